/** Shows any {@link org.spacetaper.plot.Plot} on screen, and saves it. */
package org.spacetaper.ui.chart;
