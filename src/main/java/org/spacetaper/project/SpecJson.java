package org.spacetaper.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.spacetaper.array.Assessment;
import org.spacetaper.array.Check;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.OverallFigures;
import org.spacetaper.support.Enums;

/** The part of {@code result.json} that holds an array against its specification. */
final class SpecJson {
  private SpecJson() {}

  static void put(ObjectNode object, Assessment assessment) {
    object.put("meetsSpec", assessment.meetsSpec());
    object.set("spec", Json.array(assessment.checks().stream().map(SpecJson::entry)));
    if (assessment.spec().bandHz().isPresent()) {
      object.set("band", Json.array(assessment.points().stream().map(SpecJson::entry)));
    }
  }

  private static ObjectNode entry(Check check) {
    ObjectNode entry =
        Json.object().put("key", check.key()).put("limit", check.limit()).putNull("worst");
    entry
        .put("met", check.verdict() == Check.Verdict.MET)
        .put("verdict", Enums.spelling(check.verdict()));
    check.doubt().ifPresent(doubt -> entry.put("notChecked", doubt));
    check
        .worst()
        .ifPresent(
            worst -> {
              entry.put("worst", worst.value()).put("frequencyHz", worst.frequencyHz());
              worst
                  .scanUv()
                  .ifPresentOrElse(
                      scan -> entry.set("scanUv", ResultJson.pair(scan)),
                      () -> entry.put("scanDeg", worst.scanDeg()));
              worst.towardUv().ifPresent(at -> entry.set("towardUv", ResultJson.pair(at)));
              worst.port().ifPresent(port -> entry.put("port", port + 1));
              worst.angleDeg().ifPresent(angle -> entry.put("angleDeg", angle));
            });
    return entry;
  }

  private static ObjectNode entry(Assessment.Point point) {
    Evaluation there = point.evaluation();
    ObjectNode entry =
        Json.object()
            .put("frequencyHz", point.frequencyHz())
            .put(ResultJson.PEAK_SIDE_LOBE, there.peakSideLobeDb())
            .put("sllDb", there.sllDb());
    OverallFigures overall = OverallFigures.of(there);
    overall.worstReflectionDb().ifPresent(worst -> entry.put("worstActiveReflectionDb", worst));
    overall.lowestGainDbi().ifPresent(lowest -> entry.put("lowestGainDbi", lowest));
    return entry;
  }
}
