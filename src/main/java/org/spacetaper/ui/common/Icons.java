package org.spacetaper.ui.common;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.image.Image;

/** The application's icon. */
public final class Icons {
  private Icons() {}

  /** The icon in the sizes that window managers choose from. */
  public static List<Image> application() {
    return Stream.of(16, 32, 64, 128).map(Icons::application).toList();
  }

  /** The icon in one of the sizes of the {@code icons} folder. */
  public static Image application(int pixels) {
    String name = "/org/spacetaper/icons/spacetaper-" + pixels + ".png";
    return new Image(Objects.requireNonNull(Icons.class.getResource(name)).toExternalForm());
  }
}
