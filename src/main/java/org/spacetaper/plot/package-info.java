/**
 * Charts as values, without JavaFX: {@link org.spacetaper.plot.Plot}, its painters, its SVG and CSV
 * writers, and the builders of the standard charts.
 */
package org.spacetaper.plot;
