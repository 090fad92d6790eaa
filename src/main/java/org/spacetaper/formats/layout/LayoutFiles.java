package org.spacetaper.formats.layout;

import java.nio.file.Path;
import java.util.Arrays;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Wavelength;
import org.spacetaper.formats.text.CsvText;
import org.spacetaper.support.Numbers;

/** Reads and writes tables of element positions. */
public final class LayoutFiles {
  /** The name of the position table in an output or pattern folder. */
  public static final String NAME = "layout.csv";

  private LayoutFiles() {}

  /** The positions in a CSV or TSV table, in ascending order and not centred. */
  public static Layout read(Path file, double frequencyHz) {
    return Layout.of(Arrays.stream(positionsWl(file, frequencyHz)).sorted().toArray());
  }

  /** The distinct positions in a table, in the order of its element numbers. */
  public static double[] positionsWl(Path file, double frequencyHz) {
    return PositionTable.read(file, frequencyHz);
  }

  /** The table {@code element,x_wl,x_mm}. */
  public static String csv(Layout layout, double frequencyHz) {
    CsvText table = new CsvText("element", "x_wl", "x_mm");
    for (int n = 0; n < layout.count(); n++) {
      double x = layout.position(n);
      table.row(
          n + 1, Numbers.fixed(x, 12), Numbers.fixed(x * Wavelength.millimetres(frequencyHz), 9));
    }
    return table.toString();
  }

  /** The array table of CST and Antenna Magus, with all ports in phase. */
  public static String tsv(Layout layout, double frequencyHz) {
    return tsv(layout, frequencyHz, new double[layout.count()]);
  }

  /** The array table of CST and Antenna Magus: metres, unit magnitudes and each port's phase. */
  public static String tsv(Layout layout, double frequencyHz, double[] phasesDeg) {
    StringBuilder text = new StringBuilder("# Created by Spacetaper\n# unit: meters\n");
    text.append("# design frequency: ").append(Numbers.fixed(frequencyHz, 0)).append(" Hz\n");
    text.append("# Element\tX\tY\tZ\tMagnitude\tPhase\tPhi\tTheta\tGamma\n");
    for (int n = 0; n < layout.count(); n++) {
      String metres =
          Numbers.fixed(layout.position(n) * Wavelength.millimetres(frequencyHz) / 1e3, 12);
      text.append(
              String.join(
                  "\t",
                  Integer.toString(n + 1),
                  metres,
                  "0",
                  "0",
                  "1",
                  Numbers.fixed(phasesDeg[n], 6),
                  "0",
                  "0",
                  "0"))
          .append('\n');
    }
    return text.toString();
  }
}
