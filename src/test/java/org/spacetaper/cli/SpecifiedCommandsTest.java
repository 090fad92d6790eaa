package org.spacetaper.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.testing.Cli;
import org.spacetaper.testing.Specified;

class SpecifiedCommandsTest {
  @TempDir private Path folder;
  private Path project;

  @BeforeEach
  void save() throws IOException {
    project = Files.writeString(folder.resolve("project.json"), Specified.PROJECT);
  }

  @Test
  void theClosingTableHoldsEachLimit() {
    assertThat(Cli.succeed("evaluate", project, "--out", folder.resolve("run")).out())
        .containsPattern(
            "Realised gain +at least 20 dBi +[\\d.]+ dBi +-[\\d.]+ +missed +[\\d.]+ dBi, missed")
        .containsPattern("Active reflection: [\\d.]+ GHz, beam for -?\\d+ degrees, port \\d")
        .contains("NOT met: realised gain misses by", "worst of 10 frequencies");
  }

  @Test
  void aStudyGivesEachCasesVerdictAndTunedElement() throws IOException {
    Path out = folder.resolve("sweep");
    String text =
        Cli.succeed(
                "sweep",
                project,
                "--set",
                "array.count=3",
                "--set",
                "spec.bandHz=",
                "--set",
                "spec.zones=",
                "--set",
                "method.tune.lengthWl=0.44;0.46",
                "--vary",
                "spec.minGainDbi=5,20",
                "--out",
                out)
            .out();
    assertThat(text)
        .contains(
            "Specification",
            "spec.minGainDbi=20: The specification is NOT met",
            "spec.minGainDbi=5: Tuned element: lengthWl 0.4");
    List<String> lines = Files.readAllLines(out.resolve("sweep.csv"));
    assertThat(lines.get(0)).endsWith("benchmarkPeakSideLobeDb,meetsSpec,tuned.lengthWl");
    assertThat(lines.get(1)).containsPattern(",true,0\\.4\\d*$");
    assertThat(lines.get(2)).containsPattern(",false,0\\.4\\d*$");
  }

  @Test
  void theToleranceAnalysisTakesTheBandAndRefusesABoardForDipoles() {
    Path out = folder.resolve("tolerance");
    Cli refused = Cli.run("tolerance", project, "--etching-mm", "0.02", "--out", out);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--etching-mm", "only a patch");
    assertThat(
            Cli.succeed("tolerance", project, "--trials", "4", "--points", "2", "--out", out).out())
        .containsPattern("Yield, specification +0.0 %")
        .containsPattern("Realised gain +100.0 % miss");
    assertThat(out.resolve("band.csv")).content().contains("3450000000", "3570000000");
    assertThat(out.resolve("tolerance.json")).content().contains("\"keptBy95Percent\"");
  }

  @Test
  void aCodebookTakesARangeOfAngles() throws IOException {
    Path out = folder.resolve("book.csv");
    assertThat(
            Cli.run("export", project, "--format", "beams", "--angles", "-10:10:10", "--out", out)
                .err())
        .contains("--format codebook");
    assertThat(
            Cli.run(
                    "export",
                    project,
                    "--format",
                    "codebook",
                    "--angles",
                    "-90:0.1:90",
                    "--out",
                    out)
                .err())
        .contains("--angles", "361");
    Cli.succeed("export", project, "--format", "codebook", "--angles", "-10:5:10", "--out", out);
    assertThat(Files.readAllLines(out)).hasSize(1 + 5 * 6);
    assertThat(Files.readAllLines(folder.resolve("book-figures.csv"))).hasSize(1 + 5);
  }
}
