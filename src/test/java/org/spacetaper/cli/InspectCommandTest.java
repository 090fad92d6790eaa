package org.spacetaper.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spacetaper.formats.farfield.FieldPair;
import org.spacetaper.formats.farfield.Radiator;
import org.spacetaper.formats.farfield.SolverFile;
import org.spacetaper.testing.Cli;
import org.spacetaper.testing.Fixtures;

class InspectCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheSphericalFieldOfAFileWithOtherComponents() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("côté 1.txt"),
            SolverFile.CUT.text(Radiator.SKEWED, SolverFile.Grid.COARSE));
    JsonNode json = inspect(file, "--at", "-60,120");
    FieldPair expected = Radiator.SKEWED.at(-60, 120);
    assertThat(json.get("format").asText()).isEqualTo("grasp-cut");
    assertThat(json.get("frequencyHz").isNull()).isTrue();
    assertThat(json.at("/eTheta/0").asDouble()).isCloseTo(expected.first().getReal(), within(1e-7));
    assertThat(json.at("/ePhi/1").asDouble())
        .isCloseTo(expected.second().getImaginary(), within(1e-7));
  }

  @Test
  void readsATableThroughAMappingFile() throws IOException {
    Path table = Files.writeString(folder.resolve("ff.dat"), "a l p\n80 20 180\n90 0 0\n");
    Path mapping =
        Files.writeString(
            folder.resolve("m.json"),
            """
        {"angles": "from-axis", "angle": "a", "components": "co-polar", "values": "db-phase", "first": ["l", "p"]}""");
    assertThat(inspect(table, "--mapping", mapping, "--at", "10,0").at("/coPolar/0").asDouble())
        .isCloseTo(-10, within(1e-9));
  }

  @Test
  void describesATouchstoneFile() throws IOException {
    JsonNode json = inspect(Fixtures.data("reference/openems/irregular-5/array.s5p"));
    assertThat(json.get("ports").asInt()).isEqualTo(5);
    assertThat(json.get("frequencyHz").asDouble()).isEqualTo(28e9);
    assertThat(json.at("/reflectionDb/0").asDouble())
        .isCloseTo(20 * Math.log10(Math.hypot(0.03043, 0.09625)), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--at|30|two angles",
        "--at|NaN,0|two angles",
        "--at|30,90|does not cover",
        "--block|1|no block 1",
        "--block|-1|no block -1"
      })
  void badUsageEndsWithStatus2(String option, String value, String cause) {
    Cli run =
        Cli.run(
            "inspect", Fixtures.data("reference/openems/irregular-5/port_01.csv"), option, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  private static JsonNode inspect(Object... arguments) throws IOException {
    return new ObjectMapper()
        .readTree(
            Cli.succeed(Stream.concat(Stream.of("inspect"), Stream.of(arguments)).toArray()).out());
  }
}
