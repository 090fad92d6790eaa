package org.spacetaper.ui.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spacetaper.array.Layout;
import org.spacetaper.project.Design;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.project.keys.Field;
import org.spacetaper.testing.Fixtures;

class FormUnitsTest {
  private static final Design DESIGN =
      ProjectFile.read(Fixtures.data("projects/patch-two-step.json")).design();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      frequencyHz        | WAVELENGTHS | 2,45     | 2450000000
      frequencyHz        | WAVELENGTHS | 2 450 MHz | 2450000000
      frequencyHz        | WAVELENGTHS | 2.450    | 2450000000
      frequencyHz        | WAVELENGTHS | 900 MHz  | 900000000
      frequencyHz        | WAVELENGTHS | 28e9 Hz  | 28000000000
      array.minSpacingWl | WAVELENGTHS | 4mm      | 0.4
      array.minSpacingWl | MILLIMETRES | 4        | 0.4
      array.minSpacingWl | MILLIMETRES | 0,5 λ    | 0.5
      element.widthMm    | WAVELENGTHS | 100 mil  | 2.54
      beams.halfWidthDeg | MILLIMETRES | 8°       | 8
      array.minSpacingWl | MILLIMETRES | 4 cm     | 4 cm
      frequencyHz        | WAVELENGTHS | 4 mm     | 4 mm
      """)
  void typedTextIsConvertedOrLeftToBeRefused(
      String key, DisplayUnit unit, String typed, String stored) {
    assertThat(new FormUnits(unit, 10).stored(field(DESIGN, key), typed)).isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frequencyHz | 2,450 MHz",
        "frequencyHz | 2.450 MHz",
        "frequencyHz | 2,450",
        "array.maxLengthWl | 1,200"
      })
  void aMarkThatMayGroupThousandsIsRefusedInAnyUnit(String key, String typed) {
    String stored = new FormUnits(DisplayUnit.MILLIMETRES, 10).stored(field(DESIGN, key), typed);
    assertThatThrownBy(() -> DesignKeys.with(DESIGN, Map.of(key, stored)))
        .hasMessageContainingAll(key, "thousands");
  }

  @Property(seed = "1", tries = 100)
  void aLengthTypedAsShownIsTheSameLength(
      @ForAll @DoubleRange(min = 0.01, max = 0.25) double boundWl,
      @ForAll @DoubleRange(min = 0.1, max = 3000) double wavelengthMm) {
    FormUnits units = new FormUnits(DisplayUnit.MILLIMETRES, wavelengthMm);
    Field field =
        field(
            DesignKeys.with(DESIGN, Map.of("method.maxShiftWl", Double.toString(boundWl))),
            "method.maxShiftWl");
    assertThat(Double.parseDouble(units.stored(field, units.shown(field))))
        .isCloseTo(boundWl, within(Layout.TOLERANCE_WL));
  }

  private static Field field(Design design, String key) {
    return DesignKeys.fields(design).stream()
        .filter(field -> field.key().equals(key))
        .findFirst()
        .orElseThrow();
  }
}
