/** Shows any {@link org.spacetaper.formats.plot.Plot} on screen, and saves it. */
package org.spacetaper.ui.chart;
