package org.spacetaper.jobs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.jobs.Rig;
import org.spacetaper.jobs.UserJob;
import org.spacetaper.jobs.checks.SetupReport.Verdict;

class SetupTrialTest {
  private Rig rig;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    rig = new Rig(folder);
  }

  @Test
  void aSoundSetUpPassesAndIsRunAfreshEachTime() {
    UserJob job = rig.script(Rig.SOLVE);
    assertThat(trial(job).verdict()).isEqualTo(Verdict.PASSED);
    trial(job);
    assertThat(rig.lines("started")).hasSize(8);
  }

  @Test
  void explainsAScriptThatIsNotInTheJobsFolder() {
    UserJob job = rig.script(Rig.SOLVE);
    assertThat(
            remarks(
                Rig.job(List.of("sh", "solver.sh"), "port.out", job.options(), false),
                Verdict.FAILED))
        .contains("write {{projectDir}}/solver.sh");
  }

  @Test
  void noticesAModelThatIgnoresThePositions() throws IOException {
    editTemplate("{{xMm}}", "{{n}}00");
    assertThat(remarks(rig.script(Rig.SOLVE), Verdict.WARNING))
        .contains("same amplitude patterns for two different layouts");
  }

  @Test
  void noticesAModelThatAlwaysDrivesOnePort() throws IOException {
    editTemplate("EX 0 {{port}}", "EX 0 1");
    assertThat(remarks(rig.script(Rig.SOLVE), Verdict.WARNING)).contains("drives its own port");
  }

  @Test
  void noticesWrongUnits() throws IOException {
    editTemplate("GS 0 0 0.001", "GS 0 0 0.002");
    assertThat(remarks(rig.script(Rig.SOLVE), Verdict.WARNING)).contains("check the model's units");
  }

  @Test
  void noticesPortsWithoutLoads() throws IOException {
    editTemplate("{{portOhm}}", "0");
    assertThat(remarks(rig.script(Rig.SOLVE), Verdict.WARNING)).contains("units and loads");
  }

  @Test
  void refusesMirroringForALopsidedModel() throws IOException {
    editTemplate("GS 0", "GW 9 11 60 -21 21 60 21 21 0.1\nGS 0");
    UserJob job = rig.script(Rig.SOLVE);
    assertThat(remarks(Rig.job(job.command(), job.results(), job.options(), true), Verdict.FAILED))
        .contains("turn solver.job.mirror off");
  }

  private void editTemplate(String from, String to) throws IOException {
    Path template = rig.folder.resolve("dipoles.nec");
    Files.writeString(template, Files.readString(template).replace(from, to));
  }

  private SetupReport trial(UserJob job) {
    return SetupTrial.run(rig.trusted(job, Rig.once()), rig.context(), rig.control);
  }

  private String remarks(UserJob job, Verdict verdict) {
    SetupReport report = trial(job);
    assertThat(report.verdict()).as(report.toString()).isEqualTo(verdict);
    return report.remarks().stream()
        .filter(remark -> remark.verdict() == verdict)
        .map(SetupReport.Remark::text)
        .collect(Collectors.joining("\n"));
  }
}
