package org.spacetaper.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spacetaper.array.Layout;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.project.keys.Field;
import org.spacetaper.support.InputException;

class DesignKeysTest {
  private static final Design BASE = Samples.published().design();

  @Test
  void everyFieldTypedBackChangesNothing() {
    for (Project sample : Samples.all()) {
      Map<String, String> typed =
          DesignKeys.fields(sample.design()).stream()
              .collect(Collectors.toMap(Field::key, Field::text));
      assertThat(DesignKeys.with(sample.design(), typed)).isEqualTo(sample.design());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-7,5; 0; 7,5",
        "-7.5, 0, 7.5",
        "-7.5,0,7.5",
        "-7,5 0 7,5",
        "-7.5:7.5:7.5",
        "[-7.5, 0, 7.5]"
      })
  void listsAreReadAsPeopleTypeThem(String text) {
    assertThat(DesignKeys.with(BASE, Map.of("beams.scanDeg", text)).beams().scanDeg())
        .containsExactly(-7.5, 0.0, 7.5);
  }

  @Property(seed = "1", tries = 500)
  void anyTypedTextIsTakenOrRefusedByKey(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Field> fields = DesignKeys.fields(BASE);
    String key = fields.get(random.nextInt(fields.size())).key();
    String text =
        random
            .ints(random.nextInt(7), 0, 14)
            .mapToObj(i -> "0159-.,:; e[]x".substring(i, i + 1))
            .collect(Collectors.joining());
    try {
      Project changed = Project.of("", DesignKeys.with(BASE, Map.of(key, text)));
      assertThat(ProjectFile.parse(ProjectFile.print(changed))).isEqualTo(changed);
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).matches("(?s)[a-zA-Z0-9.]+: .*");
    }
  }

  @Test
  void aNewTypeShowsItsFieldsBeforeTheyAreValid() {
    Map<String, String> typed = Map.of("element.type", "dipole");
    assertThat(DesignKeys.fields(BASE, typed))
        .extracting(Field::key)
        .contains("element.lengthWl", "element.portOhm")
        .doesNotContain("element.widthMm");
    assertThatThrownBy(() -> DesignKeys.with(BASE, typed))
        .hasMessageStartingWith("element.lengthWl: it is missing");
  }

  @Test
  void aNewCountOrSpacingReplacesThePositions() {
    Design placed = BASE.withLayout(Layout.regular(16, 0.5));
    assertThat(DesignKeys.with(placed, Map.of("array.count", "8")).array().start())
        .isEqualTo(Layout.regular(8, 0.35));
    assertThat(DesignKeys.with(placed, Map.of("array.initialSpacingWl", "0,4")).array().start())
        .isEqualTo(Layout.regular(16, 0.4));
    assertThat(DesignKeys.with(placed, Map.of("array.count", "16"))).isEqualTo(placed);
  }

  @Test
  void pathsFollowAProjectIntoAnotherFolder() {
    Design design =
        DesignKeys.with(
            BASE, Map.of("solver.type", "pattern-folder", "solver.path", "data\\row 1"));
    Design moved = DesignKeys.relocated(design, Path.of("a"), Path.of("a", "b", "c"));
    assertThat(((SolverSetup.PatternFolder) moved.solver()).path()).isEqualTo("../../data/row 1");
  }

  @Test
  void aScanRangeKeepsTheSpacingOfTheBeams() {
    assertThat(TradeOff.SCAN_RANGE.cases(BASE, List.of(0.0, 15.0)))
        .extracting(each -> each.design().beams().scanDeg())
        .containsExactly(List.of(0.0), List.of(-15.0, -7.5, 0.0, 7.5, 15.0));
  }
}
