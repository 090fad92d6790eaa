package org.spacetaper.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Uv;
import org.spacetaper.project.Design;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Project;
import org.spacetaper.project.Samples;

class DesignRulesTest {
  private static final Design LINE = Samples.published().design();
  private static final Design PLANE = edited(LINE, "array.rows", "4");

  /** As the form makes one edit. */
  private static Design edited(Design design, String key, String text) {
    DesignRules rules = new DesignRules();
    Map<String, String> typed = new HashMap<>(Map.of(key, text));
    typed.putAll(rules.companions(design, typed, key));
    return rules.apply(design, typed);
  }

  @Test
  void everySampleBecomesAPlaneALineAndColumnsInOneEditEach() {
    for (Project sample : Samples.all()) {
      for (int rows : new int[] {2, 3, 7}) {
        Design plane = edited(sample.design(), "array.rows", String.valueOf(rows));
        assertThat(plane.array().start().width()).isPositive();
        assertThat(plane.array().count() - sample.design().array().count()).isBetween(0, rows - 1);
        Design line = edited(plane.withLayout(plane.array().start()), "array.rows", "1");
        assertThat(line.array().isPlanar()).isFalse();
        assertThat(edited(line, "array.column", "true").array().column()).isPresent();
      }
    }
  }

  @Test
  void aLineDropsWhatOnlyAPlaneHasAndSteersToEachU() {
    Design plane =
        DesignKeys.with(
            PLANE,
            Map.of(
                "beams.scanUv",
                "0.5 0.2|0.5 -0.2|0 0",
                "beams.radiusUv",
                "0.4",
                "array.maxWidthWl",
                "3",
                "array.maxLengthWl",
                "3",
                "array.minSpacingWl",
                "0.2"));

    Design line = edited(plane, "array.rows", "1");

    assertThat(line.beams().scanDeg()).containsExactly(30.0, 0.0);
    assertThat(line.array().maxLengthWl()).isEmpty();
    assertThat(line.array().minSpacingWl()).isEqualTo(0.4);
  }

  @Test
  void scatteredElementsWithoutRowsStayInAPlaneUntilOneRowIsTyped() {
    Design scattered =
        DesignKeys.with(LINE, Map.of("beams.halfWidthDeg", "")).withLayout(Layout.grid(9, 3, 0.6));

    assertThat(edited(scattered, "array.count", "12").array().rows()).isEqualTo(3);
    assertThat(edited(scattered, "array.rows", "1").array().isPlanar()).isFalse();
  }

  @Test
  void symmetryAveragesAnEditedGridAndReplacesAScatteredOne() {
    double[] x = PLANE.array().start().positions();
    double[] y = PLANE.array().start().positionsY();
    x[0] -= 0.4;
    Layout averaged =
        edited(PLANE.withLayout(Layout.planar(x, y)), "array.symmetric", "true").array().start();
    assertThat(averaged.length()).isCloseTo(1.2 + 0.2, within(1e-9));

    x[0] = 1.2;
    assertThat(
            edited(PLANE.withLayout(Layout.planar(x, y)), "array.symmetric", "true")
                .array()
                .start())
        .isEqualTo(PLANE.array().start());
  }

  @Test
  void beamsAreTypedAsCosinesAnglesOrGrids() {
    assertThat(
            edited(PLANE, "beams.scanUv", "(0.5, −0.25)\n\n0,1; 0,2\n-0.5:1:0.5; 0.3")
                .beams()
                .directions())
        .containsExactly(new Uv(0.5, -0.25), new Uv(0.1, 0.2), new Uv(-0.5, 0.3), new Uv(0.5, 0.3));
    List<Uv> angles = edited(PLANE, "beams.scanUv", "30; 60°\n90°; 33°").beams().directions();
    assertThat(angles.get(0).u()).isCloseTo(0.25, within(1e-12));
    assertThat(angles.get(0).v()).isCloseTo(Math.sqrt(3) / 2, within(1e-12));

    Map.of(
            "0; 0\n120; 0°",
            "beam 2 points behind",
            "30; 10",
            "visible region",
            "0.5",
            "two numbers",
            " ",
            "at least one",
            "0:0.001:0.5; 0",
            "too many")
        .forEach(
            (text, words) ->
                assertThatThrownBy(() -> edited(PLANE, "beams.scanUv", text))
                    .hasMessageContaining(words));
  }
}
