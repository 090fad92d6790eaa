package org.spacetaper.ui.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spacetaper.support.InputException;

class PastedPositionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0.5\n0.25\n1",
        "\uFEFF−0,5\r\n\r\n0,25\r\n1\r\n",
        "-0,5\t0,25\t1",
        "-0,5; 0,25; 1",
        "-0,5 0,25 1",
        "-0,5, 0,25, 1",
        "[-0.5, 0.25, 1]",
        "-0.5,0.25,1",
        "My layout\nx (mm)\n-5\n2,5\n10",
        "element,x_wl,x_mm\n1,-0.5,-5\n2,0.25,2.5\n3,1,10",
        "No.\tPosition (mm)\n1\t-5\n2\t2,5\n3\t10",
        "1 -0,5\n2 0,25\n3 1"
      })
  void readsWhatSpreadsheetsAndScriptsCopy(String text) {
    assertThat(PastedPositions.read(text, 1, 10)).containsExactly(-0.5, 0.25, 1.0);
  }

  @Test
  void takesTheEditorsUnitUnlessAHeadingNamesOne() {
    assertThat(PastedPositions.read("5\n10", 10, 10)).containsExactly(0.5, 1.0);
    assertThat(PastedPositions.read("x_wl\n5\n10", 10, 10)).containsExactly(5.0, 10.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "positions",
        "0\nabc\n1",
        "0\t5\n1\t7",
        "0\n1e999",
        "n x_wl x_mm\n1 0 0\n2 1 10"
      })
  void refusesWhatItCannotReadForSure(String text) {
    assertThatThrownBy(() -> PastedPositions.read(text, 1, 10)).isInstanceOf(InputException.class);
  }

  @Property(seed = "1", tries = 200)
  void readsBackAnyColumnWithEitherDecimalMark(@ForAll long seed, @ForAll boolean commas) {
    List<Double> x = new Random(seed).doubles(9, -40, 40).sorted().boxed().toList();
    String text = x.stream().map(String::valueOf).collect(Collectors.joining("\n"));
    assertThat(PastedPositions.read(commas ? text.replace('.', ',') : text, 1, 10)).isEqualTo(x);
  }

  @Property(seed = "1", tries = 1000)
  void neverCrashes(
      @ForAll
          @Chars({'1', '2', '.', ',', ';', '-', 'e', 'm', ' ', '\t', '\n'})
          @StringLength(max = 16)
          String text) {
    try {
      assertThat(PastedPositions.read(text, 1, 10)).isNotEmpty().allMatch(Double::isFinite);
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageContaining("clipboard");
    }
  }
}
