package org.spacetaper.formats.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.spacetaper.formats.text.Decimals;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.numeric.ComplexMatrix;

/** What the option line and the keywords of a Touchstone file say about its numbers. */
final class NetworkFormat {
  private static final int MAX_PORTS = 1024;

  private enum Parameter {
    S,
    Y,
    Z
  }

  private enum Pairs {
    RI,
    MA,
    DB
  }

  private enum Shape {
    FULL,
    LOWER,
    UPPER
  }

  private final Lines lines;
  private final Decimals decimals;
  private FrequencyUnit unit = FrequencyUnit.GHZ;
  private Parameter parameter = Parameter.S;
  private Pairs pairs = Pairs.MA;
  private Shape shape = Shape.FULL;
  private double referenceOhm = 50;
  private boolean normalised = true;
  private boolean twoPortByColumn = true;
  private int ports;
  private int declaredPoints;

  NetworkFormat(Lines lines, Decimals decimals) {
    this.lines = lines;
    this.decimals = decimals;
    Matcher name = Touchstone.EXTENSION.matcher(String.valueOf(lines.file().getFileName()));
    if (name.matches() && name.group(1) != null) {
      ports =
          decimals.count(
              Integer.parseInt(name.group(1)), MAX_PORTS, "the port count in the file's name");
    }
  }

  int ports() {
    return ports;
  }

  /** The count of frequencies that the file announces, or 0. */
  int declaredPoints() {
    return declaredPoints;
  }

  double hertz(double value) {
    return value * unit.hertz();
  }

  double referenceOhm() {
    return referenceOhm;
  }

  /** The count of numbers that follow each frequency. */
  int valuesPerPoint() {
    if (ports == 0) {
      throw lines.error(
          "the count of ports is not known. Give the file its ending, such as .s16p for 16 ports.");
    }
    return shape == Shape.FULL ? 2 * ports * ports : ports * (ports + 1);
  }

  void readOptions(String options) {
    Iterator<String> words = Decimals.split(options.toUpperCase(Locale.ROOT)).iterator();
    while (words.hasNext()) {
      String word = words.next();
      switch (word) {
        case "S", "Y", "Z" -> parameter = Parameter.valueOf(word);
        case "RI", "MA", "DB" -> pairs = Pairs.valueOf(word);
        case "R" -> setReference(words.hasNext() ? decimals.value(words.next()) : 0);
        default ->
            unit =
                FrequencyUnit.of(word)
                    .orElseThrow(
                        () ->
                            lines.error(
                                "the option "
                                    + Lines.quote(word)
                                    + " is not supported. Export S parameters, with an option line such as \"# GHz S RI R 50\"."));
      }
    }
  }

  /** Takes a version 2 keyword, in lower case, with the rest of its line. */
  void readKeyword(String keyword, String argument) {
    switch (keyword) {
      case "version" -> normalised = false;
      case "number of ports" ->
          ports = decimals.count(decimals.value(argument), MAX_PORTS, "the port count");
      case "number of frequencies" ->
          declaredPoints =
              decimals.count(decimals.value(argument), Integer.MAX_VALUE, "the frequency count");
      case "two-port data order" -> twoPortByColumn = argument.equals("21_12");
      case "matrix format" ->
          shape =
              Arrays.stream(Shape.values())
                  .filter(known -> known.name().equalsIgnoreCase(argument))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          lines.error(
                              "the matrix format must be Full, Lower or Upper. Correct it."));
      case "reference" -> readReferences(argument);
      case "mixed-mode order" ->
          throw lines.error("these are mixed-mode parameters. Export single-ended ones.");
      default -> {}
    }
  }

  /** The S matrix from the numbers of one frequency. */
  ComplexMatrix scattering(double[] values) {
    ComplexMatrix matrix = new ComplexMatrix(ports, ports);
    int next = 0;
    for (int row = 0; row < ports; row++) {
      int end = shape == Shape.LOWER ? row + 1 : ports;
      for (int column = shape == Shape.UPPER ? row : 0; column < end; column++, next += 2) {
        Complex entry = entry(values[next], values[next + 1]);
        boolean transposed = ports == 2 && twoPortByColumn;
        if (shape != Shape.FULL || transposed) {
          matrix.set(column, row, entry.getReal(), entry.getImaginary());
        }
        if (shape != Shape.FULL || !transposed) {
          matrix.set(row, column, entry.getReal(), entry.getImaginary());
        }
      }
    }
    ComplexMatrix s = parameter == Parameter.S ? matrix : fromImmittance(matrix);
    if (!s.isFinite()) {
      throw lines.error("the values give no finite S matrix. Export S parameters again.");
    }
    return s;
  }

  private Complex entry(double first, double second) {
    if (pairs == Pairs.RI) {
      return new Complex(first, second);
    }
    double magnitude = pairs == Pairs.DB ? Math.pow(10, first / 20) : first;
    return new Complex(
        magnitude * Math.cos(Math.toRadians(second)), magnitude * Math.sin(Math.toRadians(second)));
  }

  /** S = 1 - 2 / (z + 1) for a normalised impedance, and its negative for an admittance. */
  private ComplexMatrix fromImmittance(ComplexMatrix matrix) {
    double scale = normalised ? 1 : parameter == Parameter.Z ? 1 / referenceOhm : referenceOhm;
    FieldMatrix<Complex> sum =
        MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), ports);
    for (int row = 0; row < ports; row++) {
      for (int column = 0; column < ports; column++) {
        sum.addToEntry(
            row,
            column,
            new Complex(matrix.re(row)[column], matrix.im(row)[column]).multiply(scale));
      }
    }
    var solver = new FieldLUDecomposition<>(sum).getSolver();
    if (!solver.isNonSingular()) {
      throw lines.error("these parameters have no S matrix. Export S parameters.");
    }
    FieldMatrix<Complex> inverse = solver.getInverse();
    double sign = parameter == Parameter.Z ? 1 : -1;
    ComplexMatrix s = new ComplexMatrix(ports, ports);
    for (int row = 0; row < ports; row++) {
      for (int column = 0; column < ports; column++) {
        Complex entry = inverse.getEntry(row, column);
        s.set(
            row,
            column,
            sign * ((row == column ? 1 : 0) - 2 * entry.getReal()),
            -2 * sign * entry.getImaginary());
      }
    }
    return s;
  }

  private void readReferences(String argument) {
    List<String> words = new ArrayList<>(Decimals.split(argument));
    while (words.size() < ports && lines.next()) {
      words.addAll(Decimals.split(TouchstoneReader.withoutComment(lines.text())));
    }
    double[] ohms = words.stream().mapToDouble(decimals::value).distinct().toArray();
    if (ohms.length != 1) {
      throw lines.error(
          "the ports do not share one reference impedance. Renormalise all of them to one, such as 50 ohms.");
    }
    setReference(ohms[0]);
  }

  private void setReference(double ohms) {
    if (ohms <= 0) {
      throw lines.error(
          "the reference impedance is not positive. Export the file renormalised, such as to 50 ohms.");
    }
    referenceOhm = ohms;
  }
}
