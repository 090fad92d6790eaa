package org.spacetaper.array;

import java.util.stream.IntStream;

/** One frequency at which a fixed array works, and how it is steered there. */
public record OperatingPoint(double frequencyHz, double designHz, Steering steering) {
  public static OperatingPoint design(double frequencyHz) {
    return new OperatingPoint(frequencyHz, frequencyHz, Steering.FIXED_PHASE);
  }

  /** The frequency over the design frequency. */
  public double ratio() {
    return frequencyHz / designHz;
  }

  /** The same steering at another frequency. */
  public OperatingPoint at(double otherHz) {
    return new OperatingPoint(otherHz, designHz, steering);
  }

  /** The same hardware and settings, as this point's patterns and beams need them. */
  public ArrayState state(ArrayState design, Beams designBeams) {
    return design
        .with(layout(design.layout()))
        .with(trim(design.layout(), designBeams, design.trim()));
  }

  /** What each port's phase at the design frequency is multiplied by. */
  public double phaseFactor() {
    return steering == Steering.TIME_DELAY ? ratio() : 1;
  }

  /** The same hardware, in this frequency's wavelengths. */
  public Layout layout(Layout design) {
    return ratio() == 1 ? design : design.scaled(ratio());
  }

  /** The beams, with the directions that they point to here. */
  public Beams beams(Beams design) {
    if (phaseFactor() == ratio()) {
      return design;
    }
    if (!design.scanUv().isEmpty()) {
      return design.withDirections(
          design.directions().stream()
              .map(each -> new Uv(each.u() / ratio(), each.v() / ratio()).visible())
              .toList());
    }
    return design.withScans(
        IntStream.range(0, design.count())
            .mapToObj(
                beam ->
                    Math.toDegrees(
                        Math.asin(Math.max(-1, Math.min(1, design.sine(beam) / ratio())))))
            .toList());
  }

  /** The trim that gives the ports their true phases, with this point's layout and beams. */
  private PhaseTrim trim(Layout design, Beams designBeams, PhaseTrim designTrim) {
    if (ratio() == 1) {
      return designTrim;
    }
    Layout layout = layout(design);
    Beams beams = beams(designBeams);
    double[][] trim = new double[beams.count()][layout.count()];
    for (int beam = 0; beam < beams.count(); beam++) {
      for (int port = 0; port < layout.count(); port++) {
        trim[beam][port] =
            phaseFactor() * BeamFormer.phase(design, designBeams, designTrim, beam, port)
                - BeamFormer.phase(layout, beams, PhaseTrim.NONE, beam, port);
      }
    }
    return new PhaseTrim(trim);
  }
}
