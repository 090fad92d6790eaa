/** Runs jobs to their results, on this computer or by Slurm, with a cache. Knows no solver. */
package org.spacetaper.jobs.running;
