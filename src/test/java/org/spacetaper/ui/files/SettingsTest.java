package org.spacetaper.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.ui.common.Theme;

class SettingsTest {
  @TempDir Path home;

  @Test
  void twoWindowsKeepEachOthersChanges() {
    Settings one = new Settings(home);
    ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    one.remember("theme", theme);
    Path file = home.resolve("Entwurf ä.json");

    new Settings(home).addRecent(file);
    theme.set(Theme.DARK);

    ObjectProperty<Theme> later = new SimpleObjectProperty<>(Theme.LIGHT);
    new Settings(home).remember("theme", later);
    assertThat(later.get()).isEqualTo(Theme.DARK);
    assertThat(one.recent()).containsExactly(file);
  }

  @Test
  void aDamagedFileGivesTheDefaults() throws IOException {
    Files.writeString(home.resolve("workbench.properties"), "theme=DARK\nrecent=\\u12");
    ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    new Settings(home).remember("theme", theme);
    assertThat(theme.get()).isEqualTo(Theme.LIGHT);
    assertThat(new Settings(home).recent()).isEmpty();
  }
}
