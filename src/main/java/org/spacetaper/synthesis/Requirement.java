package org.spacetaper.synthesis;

import java.util.List;

/** One demand on an array, as the limits that it puts on a candidate's beams. */
@FunctionalInterface
interface Requirement {
  List<Limit> limits(Candidate candidate);
}
