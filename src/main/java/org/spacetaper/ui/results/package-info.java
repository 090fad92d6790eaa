/** The charts and tables of the shown result, alone or against the benchmark and other runs. */
package org.spacetaper.ui.results;
