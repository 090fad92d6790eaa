package org.spacetaper.formats.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spacetaper.formats.cad.Readers.WAVELENGTH_MM;
import static org.spacetaper.formats.cad.Readers.assertPlace;
import static org.spacetaper.formats.cad.Readers.numbers;
import static org.spacetaper.formats.cad.Readers.xMm;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.array.Element;
import org.spacetaper.testing.Fixtures;

class DxfTest {
  @TempDir Path folder;

  @Test
  void ezdxfFindsEveryPatchAndFeedInItsPlace() throws Exception {
    JsonNode found = read(Readers.E_PLANE);

    assertThat(found.get("layers").valueStream().map(JsonNode::asText))
        .contains("PATCH", "FEED", "BOARD", "DIMENSIONS");
    assertThat(found.get("PATCH")).hasSize(5);
    assertThat(found.get("FEED")).hasSize(5);
    for (int n = 0; n < 5; n++) {
      double left = xMm(n) - 1.6;
      double right = xMm(n) + 1.6;
      assertPlace(
          numbers(found.get("PATCH").get(n)), left, -2.05, right, -2.05, right, 2.05, left, 2.05);
      assertPlace(numbers(found.get("FEED").get(n)), xMm(n) - 0.8, 0, 0.15);
    }
    double half = WAVELENGTH_MM / 2;
    assertPlace(
        numbers(found.get("BOARD").get(0)),
        xMm(0) - half,
        -half,
        xMm(4) + half,
        -half,
        xMm(4) + half,
        half,
        xMm(0) - half,
        half);
    assertThat(found.get("texts").valueStream().map(JsonNode::asText))
        .contains(Readers.AWKWARD_NAME + " 0 EOF", "-9.768");
  }

  @Test
  void dipolesAreWires() throws Exception {
    JsonNode found = read(Fixtures.DIPOLE);

    assertThat(found.get("WIRE")).hasSize(5);
    assertPlace(
        numbers(found.get("WIRE").get(4)),
        xMm(4),
        -0.235 * WAVELENGTH_MM,
        xMm(4),
        0.235 * WAVELENGTH_MM);
  }

  @Test
  void anElementWithoutGeometryGivesPointsAndSaysSo() throws Exception {
    JsonNode found = read(new Element.Isotropic());

    assertPlace(numbers(found.get("POSITION").get(2)), xMm(2), 0);
    assertThat(found.get("texts").toString()).contains("positions only");
  }

  private JsonNode read(Element element) throws Exception {
    JsonNode found =
        Readers.python(folder, "read_dxf.py", Dxf.text(new Drawing(Readers.array(element))));
    assertThat(found.get("faults")).isEmpty();
    assertThat(found.get("millimetres").asBoolean()).isTrue();
    assertThat(found.get("open").asInt()).isZero();
    return found;
  }
}
