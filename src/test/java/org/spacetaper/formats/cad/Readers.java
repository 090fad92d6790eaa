package org.spacetaper.formats.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spacetaper.array.Column;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.Outside;
import org.spacetaper.testing.Fixtures;

/** The arrays that tests export, and what outside programs read back of them. */
public final class Readers {
  public static final String AWKWARD_NAME = "=\"Zoë's\" <b>&%%d*^J \\P ${data} 天线 _";
  public static final double MICROMETRE = 1e-3;
  static final double WAVELENGTH_MM = 299.792458 / 28;
  static final Layout LAYOUT = Layout.of(-0.912345, -0.5, 0.0123456, 0.61, 1.3337);
  static final Element.Patch E_PLANE =
      new Element.Patch(Element.Plane.E, 4.1, 3.2, 0.5, 2.2, 0.001, 0.8, 0.15, 50);

  private Readers() {}

  static PhysicalArray array(Element element) {
    return new PhysicalArray(AWKWARD_NAME + "\n0\nEOF", element, LAYOUT, Fixtures.FREQUENCY_HZ);
  }

  /** Three radiators whose x does not ascend, away from the origin. */
  static PhysicalArray scattered(Element element) {
    return new PhysicalArray(
        "Plane",
        element,
        Layout.planar(new double[] {0.7, -0.4, 0.1}, new double[] {0.2, 0.5, 1.3}),
        Fixtures.FREQUENCY_HZ);
  }

  /** Five columns of three. */
  static PhysicalArray columns(Element element) {
    return array(element).inColumns(new Column(3, 0.6));
  }

  static double mm(double wavelengths) {
    return wavelengths * WAVELENGTH_MM;
  }

  static double xMm(int element) {
    return LAYOUT.position(element) * WAVELENGTH_MM;
  }

  /** What a script of {@code src/test/data/readers} prints about a file with this text. */
  static JsonNode python(Path folder, String script, String text)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("exported"), text, StandardCharsets.US_ASCII);
    return new ObjectMapper()
        .readTree(
            Outside.run(
                folder,
                "/usr/bin/python3",
                Fixtures.data("readers/" + script).toString(),
                "exported"));
  }

  static double[] numbers(JsonNode list) {
    return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  /** For each match, its groups as numbers. */
  public static List<double[]> numbers(String text, String regex) {
    return Pattern.compile(regex, Pattern.MULTILINE)
        .matcher(text)
        .results()
        .map(
            match ->
                IntStream.rangeClosed(1, match.groupCount())
                    .mapToDouble(group -> Double.parseDouble(match.group(group)))
                    .toArray())
        .toList();
  }

  static void assertPlace(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(MICROMETRE));
  }
}
