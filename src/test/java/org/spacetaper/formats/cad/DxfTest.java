package org.spacetaper.formats.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spacetaper.formats.cad.Readers.WAVELENGTH_MM;
import static org.spacetaper.formats.cad.Readers.assertPlace;
import static org.spacetaper.formats.cad.Readers.mm;
import static org.spacetaper.formats.cad.Readers.numbers;
import static org.spacetaper.formats.cad.Readers.xMm;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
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

  @Test
  void aPlaneHasEachCentreInItsPlaceAndInATable() throws Exception {
    JsonNode found = read(Readers.scattered(Fixtures.PATCH));

    assertPlace(numbers(found.get("FEED").get(2)), mm(0.1), mm(1.3) - 0.9, 0.05);
    assertPlace(
        Arrays.copyOf(numbers(found.get("PATCH").get(1)), 2), mm(-0.4) - 1.65, mm(0.5) - 1.65);
    assertPlace(
        numbers(found.get("BOARD").get(0)),
        mm(-0.9),
        mm(-0.3),
        mm(1.2),
        mm(-0.3),
        mm(1.2),
        mm(1.8),
        mm(-0.9),
        mm(1.8));
    assertThat(found.get("texts").valueStream().map(JsonNode::asText))
        .containsSequence("2", "-4.283", "5.353");
    assertPlace(
        numbers(read(Readers.scattered(new Element.Isotropic())).get("POSITION").get(0)),
        mm(0.7),
        mm(0.2));
  }

  @Test
  void columnsHaveAllTheirRadiatorsAndSayWhichShareAPort() throws Exception {
    JsonNode found = read(Readers.columns(Fixtures.DIPOLE));

    assertThat(found.get("WIRE")).hasSize(15);
    assertPlace(
        numbers(found.get("WIRE").get(5)), xMm(1), mm(0.6 - 0.235), xMm(1), mm(0.6 + 0.235));
    assertThat(found.get("texts").toString()).contains("Each column of 3 shares one port");
  }

  private JsonNode read(Element element) throws Exception {
    return read(Readers.array(element));
  }

  private JsonNode read(PhysicalArray array) throws Exception {
    JsonNode found = Readers.python(folder, "read_dxf.py", Dxf.text(Drawing.withCentres(array)));
    assertThat(found.get("faults")).isEmpty();
    assertThat(found.get("millimetres").asBoolean()).isTrue();
    assertThat(found.get("open").asInt()).isZero();
    return found;
  }
}
