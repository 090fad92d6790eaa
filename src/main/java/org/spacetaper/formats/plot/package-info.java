/**
 * Charts as values, without JavaFX: {@link org.spacetaper.formats.plot.Plot}, its painters, its SVG
 * and CSV writers, and the builders of the standard charts.
 */
package org.spacetaper.formats.plot;
