/**
 * A second-order cone solver for tall complex minimax programs: few unknowns, and very many
 * residuals of which few are active. {@link org.spacetaper.numeric.cone.ConeSolver} is the entry
 * point.
 */
package org.spacetaper.numeric.cone;
