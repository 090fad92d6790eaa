package org.spacetaper.formats.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.support.InputException;
import org.spacetaper.testing.Fixtures;

class OutputFolderTest {
  @TempDir Path out;
  private final PatternSet read =
      Reference.read(Fixtures.data("reference/openems/irregular-5"), ImportOptions.DEFAULT, 5)
          .patterns();
  private final PatternSet patterns =
      new PatternSet(
          read.layout(), read.field(), true, read.scattering(), Basis.FULL_WAVE, "openEMS");

  @Test
  void importsAgainWithItsLayoutBesideOrInside() throws IOException {
    PatternFolder.write(out, patterns.layout(), patterns, 28e9);
    assertThat(Files.readAllLines(out.resolve("patterns/port_05.csv")))
        .hasSize(362)
        .startsWith("angle_deg,re,im", "-90,-0.092963,-0.183391");
    assertThat(Reference.read(out.resolve("patterns"), ImportOptions.DEFAULT, 5).patterns())
        .usingRecursiveComparison()
        .withComparatorForType(Comparator.comparing(value -> Math.round(1e9 * value)), Double.class)
        .ignoringFields("field")
        .isEqualTo(patterns);
    assertThat(Reference.read(out, ImportOptions.DEFAULT, 5).patterns().field().im(3))
        .containsExactly(patterns.field().im(3), within(1e-12));
    Files.move(out.resolve("layout.csv"), out.resolve("patterns/layout.csv"));
    ImportedPatterns moved =
        Reference.read(
            Files.move(out.resolve("patterns"), out.resolve("elsewhere")),
            ImportOptions.DEFAULT,
            5);
    assertThat(moved.patterns().basisFor(patterns.layout())).isEqualTo(Basis.FULL_WAVE);
    assertThat(moved.warnings()).isEmpty();
  }

  @Test
  void aPredictionStaysAPredictionThroughTwoRoundTrips() {
    Layout moved = patterns.layout().scaled(1.05);
    PatternFolder.write(out, patterns.layout(), patterns, 28e9);
    PatternFolder.write(out, moved, patterns, 28e9);
    assertThat(out.resolve("array.s5p")).doesNotExist();
    ImportedPatterns imported = Reference.read(out, ImportOptions.DEFAULT, 5);
    assertThat(imported.patterns().layout().hasSameGaps(moved)).isTrue();
    assertThat(imported.patterns().basisFor(moved)).isEqualTo(Basis.OTHER_LAYOUT);
    assertThat(imported.warnings())
        .singleElement()
        .asString()
        .contains("not simulated at this layout");
    PatternFolder.write(out, moved, imported.patterns(), 28e9);
    assertThat(
            Reference.read(out, ImportOptions.DEFAULT, 5).patterns().basisFor(moved).isVerified())
        .isFalse();
  }

  @Test
  void filesOfALargerEarlierArrayAreRemoved() throws IOException {
    PatternSet larger =
        Reference.read(Fixtures.data("reference/openems/regular-050"), ImportOptions.DEFAULT, 16)
            .patterns();
    PatternFolder.write(out, larger.layout(), larger, 28e9);
    Path mine = Files.writeString(out.resolve("patterns/notes.txt"), "mine");
    PatternFolder.write(out, patterns.layout(), patterns.mean(), 28e9);
    assertThat(out.resolve("array.s16p")).doesNotExist();
    assertThat(mine).exists();
    assertThat(Reference.read(out, ImportOptions.DEFAULT, 5).patterns().basis())
        .isEqualTo(Basis.MEAN_PATTERN);
  }

  @Test
  void theUsersOwnPatternsAreNotOverwritten() throws IOException {
    Path simulated =
        Files.writeString(
            Files.createDirectory(out.resolve("patterns")).resolve("port_01.csv"), "mine");
    assertThatThrownBy(() -> PatternFolder.write(out, patterns.layout(), patterns, 28e9))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("another output folder");
    assertThat(simulated).hasContent("mine");
  }

  @Test
  void aDamagedRecordIsNotPassedOver() throws IOException {
    PatternFolder.write(out, patterns.layout().scaled(1.05), patterns, 28e9);
    Path record = out.resolve("patterns/provenance.json");
    Files.writeString(record, Files.readString(record).substring(0, 40));
    assertThatThrownBy(() -> Reference.read(out, ImportOptions.DEFAULT, 5))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("provenance.json");
  }
}
