/** The export dialog, with its preview. */
package org.spacetaper.ui.exporting;
