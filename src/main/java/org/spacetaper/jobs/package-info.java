/**
 * External solvers: their set-ups, the one job runner with its cache, Slurm, the round trip and
 * trust. {@link org.spacetaper.jobs.ExternalSolvers} is the way in.
 */
package org.spacetaper.jobs;
