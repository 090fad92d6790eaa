package org.spacetaper.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.project.keys.TypedText;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Thousands;
import org.spacetaper.testing.Cli;

/** A number with thousands separators is read rightly or refused, and never shrunk. */
class TypedNumbersTest {
  private static final Design DESIGN =
      DesignKeys.with(Samples.published().design(), Map.of("solver.type", "openems"));

  private static String read(String key, String typed) {
    return DesignKeys.fields(DesignKeys.with(DESIGN, Map.of(key, typed))).stream()
        .filter(field -> field.key().equals(key))
        .findFirst()
        .orElseThrow()
        .text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "method.starts | 1,000 | 1000",
        "method.starts | 1 000 | 1000",
        "method.starts | 1\u2009000 | 1000",
        "method.starts | 1'000 | 1000",
        "method.starts | 1.500 | 1500",
        "method.starts | 8,0 | 8",
        "method.seed | -123,456,789,012,345,678 | -123456789012345678",
        "frequencyHz | 28,000,000,000 | 28000000000",
        "frequencyHz | 28.000.000.000 | 28000000000",
        "frequencyHz | 2,8e10 | 28000000000",
        "solver.run.timeLimitS | 86,400.5 | 86400.5",
        "solver.run.timeLimitS | 86.400,5 | 86400.5",
        "solver.run.timeLimitS | 1,5 | 1.5",
        "element.widthMm | 3,312 | 3.312",
        "element.widthMm | 3.300 | 3.3",
        "element.permittivity | 2,200 | 2.2",
        "method.maxShiftWl | 0,020 | 0.02",
        "beams.scanDeg | -12,500 0 12,500 | -12.5; 0; 12.5",
        "array.pinned | 1,16 | 1; 16"
      })
  void whatCanMeanOnlyOneThingIsRead(String key, String typed, String value) {
    assertThat(read(key, typed)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method.starts | 1.000",
        "solver.run.timeLimitS | 3,600",
        "solver.run.timeLimitS | 86.400",
        "element.portOhm | 1,000",
        "element.widthMm | 1,200",
        "array.maxLengthWl | 1,000",
        "array.pinned | 1,001",
        "array.pinned | 1 001",
        "array.positionsWl | 0 500 1 000",
        "frequencyHz | 28,000"
      })
  void whatCanMeanTwoIsRefused(String key, String typed) {
    assertThatThrownBy(() -> read(key, typed))
        .hasMessageStartingWith(key)
        .hasMessageContainingAll("ambiguous", "thousands");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,000",
        "1,500",
        "500,1,000",
        "500,1,500",
        "1,500,2,500",
        "1,500, 2000",
        "1.000,2.000"
      })
  void aSweepRefusesAnAmbiguousList(String values) {
    assertThatThrownBy(() -> Sweep.Axis.parse("method.starts", values))
        .hasMessageContainingAll("ambiguous", "thousands");
  }

  @Test
  void aSweepReadsAClearList() {
    assertThat(Sweep.Axis.parse("method.starts", "1,000;2 000").values())
        .containsExactly("1000", "2000");
    assertThat(Sweep.Axis.parse("method.starts", "1,100,500").values())
        .containsExactly("1", "100", "500");
    assertThat(Sweep.Axis.parse("method.starts", "1, 500").values()).containsExactly("1", "500");
    assertThat(Sweep.Axis.parse("element.portOhm", "50,100").values()).containsExactly("50", "100");
    assertThat(Sweep.Axis.parse("method.maxShiftWl", "0,02;0,08").values())
        .containsExactly("0,02", "0,08");
  }

  @Property(seed = "1", tries = 300)
  void noListOfWholeNumbersComesOutSmaller(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> meant =
        random.ints(1 + random.nextInt(3), 10, 1000).map(n -> n * 100).sorted().boxed().toList();
    String mark = List.of(",", ".", " ", "\u2009", "\u202f", "'").get(random.nextInt(6));
    String typed =
        meant.stream()
            .map(n -> String.format(Locale.ROOT, "%,d", n).replace(",", mark))
            .collect(Collectors.joining(List.of(",", ", ", ";", " ").get(random.nextInt(4))));
    String key = random.nextBoolean() ? "method.step1Iterations" : "solver.run.timeLimitS";
    Thousands rule =
        new Thousands(key.endsWith("S") ? Thousands.Quantity.LARGE : Thousands.Quantity.WHOLE, 1e7);
    List<Supplier<List<Double>>> readers =
        List.of(
            () -> TypedText.numbers(key, typed, rule),
            () ->
                Sweep.Axis.parse(key, typed).values().stream()
                    .map(value -> Double.valueOf(read(key, value)))
                    .toList());
    for (Supplier<List<Double>> reader : readers) {
      try {
        assertThat(reader.get()).as(typed).allMatch(value -> value >= meant.get(0));
      } catch (InputException refusal) {
        assertThat(refusal.key()).contains(key);
      }
    }
  }

  @Test
  void aProjectFileRefusesThousandsInAWholeNumber() throws Exception {
    String text = Files.readString(Path.of("src/test/data/release-1.0.0/dipoles.json"));
    assertThatThrownBy(() -> ProjectFile.parse(text.replace("\"count\": 16", "\"count\": 16.000")))
        .hasMessageContainingAll("array.count", "16000 or 16");
    assertThat(
            ProjectFile.parse(
                    text.replace("\"count\": 16", "\"count\": 16.0, \"maxLengthWl\": 20.000"))
                .design()
                .array()
                .maxLengthWl())
        .hasValue(20);
  }

  @Test
  void aFlagIsReadByTheSameRule() {
    Cli run =
        Cli.run(
            "tolerance",
            "sample-projects/dipoles.json",
            "--trials",
            "10.000",
            "--out",
            "target/unused");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--trials: \"10.000\" is ambiguous", "10000 or 10");
  }

  @Test
  void soIsATypedFrequency() {
    assertThat(FrequencyUnit.typed("f", "28,000,000 kHz")).hasValue(28e9);
    assertThat(FrequencyUnit.typed("f", "2.450 GHz")).hasValue(2.45e9);
    assertThatThrownBy(() -> FrequencyUnit.typed("f", "2,450 MHz"))
        .hasMessageContaining("2450 or 2,45");
  }
}
