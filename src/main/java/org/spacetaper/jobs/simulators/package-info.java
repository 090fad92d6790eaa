/**
 * Turns a set-up into jobs, and their output into patterns, once the user trusts it. {@link
 * org.spacetaper.jobs.simulators.ExternalSolvers} is the way in.
 */
package org.spacetaper.jobs.simulators;
