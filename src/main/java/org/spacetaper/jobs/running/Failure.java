package org.spacetaper.jobs.running;

/** What the failure of one job, at every attempt, means for the others. */
public enum Failure {
  /** No more jobs start, and the work fails once those that run have ended. */
  ENDS_ALL,
  /** Only the job's own result fails. */
  STAYS_ALONE
}
