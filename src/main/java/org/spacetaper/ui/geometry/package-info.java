/**
 * The array-geometry editor: a drawing to scale, a table of positions, and the rules of editing.
 */
package org.spacetaper.ui.geometry;
