/**
 * What becomes of a layout when it is built: rounding to a fabrication grid, phase shifters of few
 * bits, random errors, and frequencies other than the design's.
 */
package org.spacetaper.analysis;
