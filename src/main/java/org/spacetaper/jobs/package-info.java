/** The set-ups of solvers, and what the subpackages that run them share. */
package org.spacetaper.jobs;
