/** The tolerance dialog: Monte Carlo analysis, and the side lobe level across a band. */
package org.spacetaper.ui.tolerance;
