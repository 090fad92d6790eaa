/**
 * The workbench's actions on external solvers: Test set-up, convergence studies and Verify with.
 */
package org.spacetaper.ui.solver;
