/** Checks of an external solver: the set-up trial, convergence studies and verification. */
package org.spacetaper.jobs.checks;
