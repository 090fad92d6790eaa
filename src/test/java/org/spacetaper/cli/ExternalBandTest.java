package org.spacetaper.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.formats.touchstone.Touchstone;
import org.spacetaper.project.Engine;
import org.spacetaper.project.Placement;
import org.spacetaper.project.Preview;
import org.spacetaper.project.Project;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.project.ResultFolder;
import org.spacetaper.project.Run;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Cli;

/** A design to a specification through the real nec2c, and what can be done with its result. */
class ExternalBandTest {
  private static final String PROJECT =
      """
      {"formatVersion": 1, "frequencyHz": 3.5e9,
       "element": {"type": "dipole", "lengthWl": 0.49, "radiusWl": 0.002, "heightWl": 0.25},
       "array": {"count": 4, "initialSpacingWl": 0.5, "minSpacingWl": 0.3, "symmetric": true},
       "beams": {"scanDeg": [0, 10], "halfWidthDeg": 28, "gridStepDeg": 1},
       "method": {"starts": 1, "phaseTrim": true, "maxFullWaveRuns": 4, "tune": {"lengthWl": [0.42, 0.5]}},
       "spec": {"bandHz": [3.45e9, 3.57e9], "maxActiveReflectionDb": -10, "minGainDbi": 12.5},
       "solver": %s}
      """;
  private static final String TEMPLATED =
      """
      {"type": "command", "job": {"template": "%s", "results": "port.out", "mirror": true,
       "command": ["nec2c", "-i{{model}}", "-oport.out"],
       "options": {"axis": "x", "broadside": "z", "phaseOrigin": "global"}}}
      """;
  private static final double WAVELENGTH_M = 299_792_458 / 3.5e9;

  @TempDir static Path home;
  private static Path project;
  private static Path designed;
  private static JsonNode result;

  @TempDir Path out;

  @BeforeAll
  static void design() throws IOException {
    project = project("nec2", "{\"type\": \"nec2\"}");
    designed = home.resolve("designed");
    Cli.succeed("optimize", project, "--out", designed, "--no-benchmark");
    result = Cli.result(designed);
  }

  @Test
  void theResultKeepsItsLimitsWhenNecDrivesAllPortsAtOnce() throws IOException {
    assertThat(result.get("meetsSpec").asBoolean()).isTrue();
    assertThat(result.at("/element/lengthWl").asDouble()).isLessThan(0.48);
    assertThat(result.get("band")).hasSize(10);
    for (JsonNode point :
        List.of(result.at("/band/0"), result.at("/band/5"), result.at("/band/9"))) {
      double reflectionDb = Double.NEGATIVE_INFINITY;
      double gainDbi = Double.POSITIVE_INFINITY;
      for (JsonNode phases : result.get("phasesDeg")) {
        List<String> listing = driveAll(point.get("frequencyHz").asDouble(), phases);
        double inputW = 0;
        for (double[] source : rows(listing, "ANTENNA INPUT PARAMETERS", 3, 4)) {
          // The impedance that a source sees includes its own 50 ohm.
          Complex seen = new Complex(source[6], source[7]);
          reflectionDb =
              Math.max(reflectionDb, 20 * Math.log10(seen.subtract(100).divide(seen).abs()));
          inputW += source[10];
        }
        double powerGainDbi =
            rows(listing, "RADIATION PATTERNS", 5, 121).stream()
                .mapToDouble(row -> row[4])
                .max()
                .orElseThrow();
        gainDbi = Math.min(gainDbi, powerGainDbi + 10 * Math.log10(inputW / (4 / (8 * 50.0))));
      }
      assertThat(reflectionDb)
          .isLessThan(-9.99)
          .isCloseTo(point.get("worstActiveReflectionDb").asDouble(), within(0.02));
      assertThat(gainDbi)
          .isGreaterThan(12.48)
          .isCloseTo(point.get("lowestGainDbi").asDouble(), within(0.03));
    }
  }

  @Test
  void aTemplateThatRepeatsItsFrequenciesGivesTheSameBandButNoMatch() throws IOException {
    Cli.succeed(throughTemplate(template()));
    JsonNode again = Cli.result(out);
    assertThat(again.get("band")).hasSize(10);
    for (int n = 0; n < 10; n++) {
      for (String key : List.of("frequencyHz", "sllDb", "peakSideLobeDb")) {
        assertThat(again.get("band").get(n).get(key).asDouble())
            .isCloseTo(result.get("band").get(n).get(key).asDouble(), within(0.02));
      }
    }
    assertThat(again.get("spec").findValuesAsText("verdict"))
        .containsExactly("not-checked", "not-checked");
    assertThat(again.get("meetsSpec").asBoolean()).isFalse();
  }

  @Test
  void aTemplateOfOneFrequencyLeavesTheBandNotChecked() throws IOException {
    Cli run =
        Cli.succeed(
            throughTemplate(
                template()
                    .replaceAll("\\{\\{.frequencies}}\n", "")
                    .replace("{{fMHz}}", "{{frequencyMHz}}")));
    assertThat(run.err()).contains("{{#frequencies}}");
    assertThat(Cli.result(out).at("/spec/0/key").asText()).isEqualTo("bandHz");
    assertThat(Cli.result(out).get("spec").findValuesAsText("verdict")).containsOnly("not-checked");
  }

  @Test
  void aTemplateThatIgnoresATunedDimensionIsRefusedBeforeAnyJob() throws IOException {
    String fixed = template().replace("{{halfLengthMm}}", "20");
    for (Cli run :
        List.of(
            Cli.run(throughTemplate(fixed)),
            Cli.run(throughTemplate(fixed, "--set", "method.tune=false")))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("solver.job.template", "element.lengthWl", "{{halfLengthMm}}");
    }
    assertThat(jobs()).isEmpty();
  }

  @Test
  void theOutputFolderHoldsSOverTheBandAndImportsAsTheTunedElementsAlone() throws IOException {
    assertThat(Touchstone.summary(designed.resolve("array.s4p")).frequenciesHz())
        .hasSize(10)
        .contains(3.45e9, 3.5e9, 3.57e9);
    Cli.succeed(imported(designed));
    JsonNode again = Cli.result(out);
    assertThat(again.get("verified").asBoolean()).isTrue();
    assertThat(again.at("/band/0/worstActiveReflectionDb").asDouble())
        .isCloseTo(result.at("/band/4/worstActiveReflectionDb").asDouble(), within(1e-6));
    assertThat(again.get("meetsSpec").asBoolean()).isFalse();

    Cli.succeed(imported(designed.resolve("layout.csv")));
    assertThat(Cli.result(out).get("verified").asBoolean()).isFalse();
  }

  @Test
  void retrimmingLowersTheLevelOnTheJobsThatAreDone() throws IOException {
    List<Object> evaluate =
        new ArrayList<>(
            List.of(
                "evaluate",
                project,
                "--out",
                out,
                "--no-benchmark",
                "--layout",
                designed.resolve("layout.csv"),
                "--set",
                "element.lengthWl=" + result.at("/element/lengthWl")));
    Cli.succeed(evaluate.toArray());
    JsonNode geometric = Cli.result(out);
    List<String> done = jobs();
    evaluate.add("--retrim");
    assertThat(Cli.succeed(evaluate.toArray()).err()).doesNotContain("raise the mask level");
    JsonNode trimmed = Cli.result(out);
    assertThat(jobs()).hasSize(1).isEqualTo(done);
    assertThat(geometric.has("phasesDeg")).isFalse();
    assertThat(trimmed.get("phasesDeg")).hasSize(2);
    assertThat(trimmed.get("positionsWl")).isEqualTo(geometric.get("positionsWl"));
    assertThat(trimmed.get("meetsSpec").asBoolean()).isTrue();
    assertThat(trimmed.get("sllDb").asDouble())
        .isCloseTo(result.get("sllDb").asDouble(), within(0.1))
        .isLessThan(geometric.get("sllDb").asDouble());

    evaluate.addAll(List.of("--set", "spec.maxActiveReflectionDb=-25"));
    assertThat(Cli.succeed(evaluate.toArray()).err()).contains("raise the mask level");

    evaluate.addAll(List.of("--set", "method.phaseTrim=false"));
    Cli refused = Cli.run(evaluate.toArray());
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("method.phaseTrim");
  }

  @Test
  void aConvergenceStudyTakesTheTunedElementOverTheBand() throws IOException {
    Cli.succeed(
        "convergence",
        project,
        "--layout",
        designed,
        "--study",
        "mesh",
        "--values",
        "11,21",
        "--out",
        out);
    List<String> table = Files.readAllLines(out.resolve("mesh-study.csv"));
    int column = List.of(table.get(0).split(",", -1)).indexOf("sll_db");
    assertThat(Double.parseDouble(table.get(2).split(",", -1)[column]))
        .isCloseTo(result.get("sllDb").asDouble(), within(1e-3));
  }

  @Test
  void aPreviewIsCreditedToTheSimulatedElementOnly() {
    Project stored = ProjectFile.read(designed.resolve(ResultFolder.PROJECT));
    Run run = stored.runs().get(0);
    Engine engine = new Engine(run.inputs(), home, out);
    Placement tuned = Placement.of(run.best());
    Preview same = Preview.of(engine, tuned, stored.runs(), new RunControl()).orElseThrow();
    assertThat(same.standIn()).isFalse();
    assertThat(same.evaluation().sllDb()).isCloseTo(result.get("sllDb").asDouble(), within(1e-6));
    Placement own = new Placement(tuned.layout(), tuned.scanDeg(), tuned.trim());
    assertThat(Preview.of(engine, own, stored.runs(), new RunControl()).orElseThrow().standIn())
        .isTrue();
  }

  private static String template() throws IOException {
    return Files.readString(Path.of("sample-projects/external/dipoles.nec"));
  }

  private Object[] throughTemplate(String template, String... more) throws IOException {
    String name = out.getFileName() + ".nec";
    Files.writeString(home.resolve(name), template);
    return Stream.concat(
            Stream.of(
                "evaluate",
                project(name, TEMPLATED.formatted(name)),
                "--layout",
                designed,
                "--out",
                out,
                "--trust",
                "--no-benchmark"),
            Stream.of(more))
        .toArray();
  }

  private Object[] imported(Path layout) {
    return new Object[] {
      "evaluate",
      project,
      "--layout",
      layout,
      "--out",
      out,
      "--set",
      "method.tune=false",
      "--set",
      "solver.type=pattern-folder",
      "--set",
      "solver.path=designed"
    };
  }

  private static Path project(String name, String solver) throws IOException {
    return Files.writeString(home.resolve(name + ".json"), PROJECT.replace("%s", solver));
  }

  /** The listing of every job, with the time when it was written. */
  private List<String> jobs() throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      return files
          .filter(file -> file.endsWith("array.out") || file.endsWith("port.out"))
          .map(file -> file + " " + file.toFile().lastModified())
          .toList();
    }
  }

  /** One beam of the result by a deck of this test's own. */
  private List<String> driveAll(double frequencyHz, JsonNode phasesDeg) throws IOException {
    double tip = result.at("/element/lengthWl").asDouble() / 2 * WAVELENGTH_M;
    StringBuilder wires = new StringBuilder();
    StringBuilder loads = new StringBuilder();
    StringBuilder sources = new StringBuilder();
    for (int n = 0; n < 4; n++) {
      double x = result.get("positionsWl").get(n).asDouble() * WAVELENGTH_M;
      double phase = Math.toRadians(phasesDeg.get(n).asDouble());
      wires.append(
          String.format(
              Locale.ROOT,
              "GW %d 21 %.7f -%.7f %.7f %2$.7f %3$.7f %4$.7f %5$.8f%n",
              n + 1,
              x,
              tip,
              WAVELENGTH_M / 4,
              0.002 * WAVELENGTH_M));
      loads.append("LD 4 " + (n + 1) + " 11 11 50 0\n");
      sources.append(
          String.format(
              Locale.ROOT, "EX 0 %d 11 0 %.7f %.7f%n", n + 1, Math.cos(phase), Math.sin(phase)));
    }
    Files.writeString(
        out.resolve("beam.nec"),
        "CE\n"
            + wires
            + "GE 1\nGN 1\n"
            + loads
            + "FR 0 1 0 0 "
            + frequencyHz / 1e6
            + " 0\n"
            + sources
            + "RP 0 121 1 1000 -30 0 0.5 0\nEN\n");
    assertThat(
            new ProcessBuilder("nec2c", "-ibeam.nec", "-obeam.out")
                .directory(out.toFile())
                .start()
                .onExit()
                .join()
                .exitValue())
        .isZero();
    return Files.readAllLines(out.resolve("beam.out"));
  }

  /** The numbers in the rows of a table, which begin some lines below its title. */
  private static List<double[]> rows(List<String> listing, String title, int below, int count) {
    return listing.stream()
        .dropWhile(line -> !line.contains(title))
        .skip(below)
        .limit(count)
        .map(
            line ->
                Stream.of(line.strip().split(" +", -1))
                    .filter(word -> !word.matches("[A-Z]+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }
}
