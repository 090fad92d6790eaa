/**
 * Writers that carry an array's geometry to drawing, board and modelling tools. All lengths are
 * millimetres; the array lies along x, broadside is +z, and the ground plane is z = 0.
 */
package org.spacetaper.formats.cad;
