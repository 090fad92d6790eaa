package org.spacetaper.ui.common;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.spacetaper.analysis.SpecRows;
import org.spacetaper.array.Check;
import org.spacetaper.array.Evaluation;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.support.Enums;

/** How a result stands against all limits of its specification together. */
public record SpecVerdict(Check.Verdict verdict, String sentence) {
  /** Absent where there is no limit to keep. */
  public static Optional<SpecVerdict> of(Evaluation result) {
    return result
        .assessment()
        .filter(all -> !all.checks().isEmpty())
        .map(
            all ->
                new SpecVerdict(SpecRows.verdict(all), BasisNotes.minus(SpecRows.sentence(all))));
  }

  public String word() {
    return SpecRows.word(verdict);
  }

  /** Colours a node for a verdict, or for none. */
  public static void paint(Node node, Optional<Check.Verdict> shown) {
    for (Check.Verdict verdict : Check.Verdict.values()) {
      node.pseudoClassStateChanged(
          PseudoClass.getPseudoClass(Enums.spelling(verdict)), shown.equals(Optional.of(verdict)));
    }
  }
}
