package org.spacetaper.formats.cad;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.spacetaper.array.Element;
import org.spacetaper.formats.cad.Outline.Point;
import org.spacetaper.support.Numbers;

/** Writes the files that a board shop needs: Gerber X2 layers, an Excellon drill file and notes. */
public final class Gerber {
  private static final double PROFILE_LINE_MM = 0.05;

  private Gerber() {}

  /**
   * The text of each file by its name. Only patches make a board; other elements give one drawing
   * layer with their wires or positions.
   */
  public static Map<String, String> files(PhysicalArray array, BoardRules rules) {
    return ElementShape.choose(
        array.element(),
        patch -> board(array, patch, rules),
        dipole -> Map.of("wires.gbr", wires(array, dipole)),
        () ->
            Map.of(
                "positions.gbr",
                new GerberLayer(array, "Other,Element positions only")
                    .round("Other,Position", array.wavelengthMm() / 50)
                    .flashAtElements(0, 0)
                    .text()));
  }

  private static Map<String, String> board(
      PhysicalArray array, Element.Patch patch, BoardRules rules) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        "top-copper.gbr",
        new GerberLayer(array, "Copper,L1,Top")
            .rectangular("EtchedComponent", patch.sizeXMm(), patch.sizeYMm())
            .flashAtElements(0, 0)
            .text());
    files.put("bottom-copper.gbr", ground(array, patch, rules));
    files.put(
        "outline.gbr",
        new GerberLayer(array, "Profile,NP")
            .round("Profile", PROFILE_LINE_MM)
            .strokeAround(array.board(patch))
            .text());
    files.put("drill.drl", drills(array, patch));
    files.put("fabrication.txt", notes(array, patch, rules));
    return files;
  }

  private static String ground(PhysicalArray array, Element.Patch patch, BoardRules rules) {
    return new GerberLayer(array, "Copper,L2,Bot")
        .fill("Conductor", array.board(patch))
        .dark(false)
        .round("AntiPad", 2 * rules.openingRadiusMm(array, patch))
        .flashAtElements(patch.feedXMm(), patch.feedYMm())
        .dark(true)
        .round("ComponentPad", 2 * rules.padRadiusMm(patch))
        .flashAtElements(patch.feedXMm(), patch.feedYMm())
        .text();
  }

  private static String wires(PhysicalArray array, Element.Dipole dipole) {
    double half = dipole.lengthWl() * array.wavelengthMm() / 2;
    GerberLayer layer =
        new GerberLayer(array, "Other,Dipole wires")
            .round("Other,Wire", 2 * dipole.radiusWl() * array.wavelengthMm());
    for (int n = 0; n < array.count(); n++) {
      layer.stroke(
          List.of(
              new Point(array.xMm(n), array.yMm(n) - half),
              new Point(array.xMm(n), array.yMm(n) + half)));
    }
    return layer.text();
  }

  /** Coordinates have decimal points, so no reader has to guess at suppressed zeros. */
  private static String drills(PhysicalArray array, Element.Patch patch) {
    String holes =
        IntStream.range(0, array.count())
            .mapToObj(n -> array.probe(patch, n))
            .map(probe -> "X" + Numbers.fixed(probe.x(), 4) + "Y" + Numbers.fixed(probe.y(), 4))
            .collect(Collectors.joining("\n"));
    return """
        M48
        ; Project %s
        ; #@! TF.FileFunction,Plated,1,2,PTH
        METRIC
        ; #@! TA.AperFunction,Plated,PTH,ComponentDrill
        T01C%s
        %%
        G90
        G05
        T01
        %s
        M30
        """
        .formatted(GerberLayer.title(array), Numbers.fixed(2 * patch.probeRadiusMm(), 4), holes);
  }

  private static String notes(PhysicalArray array, Element.Patch patch, BoardRules rules) {
    Outline.Rectangle board = array.board(patch);
    return """
        Project: %s

        Two-layer antenna board for %s GHz, %s x %s mm. All files show it from the top.

        top-copper.gbr     %s patches, finished size %s x %s mm
        bottom-copper.gbr  ground; around each hole a pad of %s mm in an opening of %s mm
        outline.gbr        board edge, on the centre of the line
        drill.drl          plated holes of %s mm, one per patch

        Substrate: %s mm, relative permittivity %s, loss tangent %s.
        Copper: %s mm on both sides. The ground runs to the board edge.
        No solder mask, no legend and no copper thieving: they would detune the patches.
        %s"""
        .formatted(
            array.title() + array.caution().map(caution -> "\n" + caution).orElse(""),
            Numbers.brief(array.frequencyHz() / 1e9),
            Numbers.fixed(board.width(), 3),
            Numbers.fixed(board.height(), 3),
            array.count(),
            Numbers.brief(patch.sizeXMm()),
            Numbers.brief(patch.sizeYMm()),
            Numbers.brief(2 * rules.padRadiusMm(patch)),
            Numbers.brief(2 * rules.openingRadiusMm(array, patch)),
            Numbers.brief(2 * patch.probeRadiusMm()),
            Numbers.brief(patch.substrateHeightMm()),
            Numbers.brief(patch.permittivity()),
            Numbers.brief(patch.lossTangent()),
            Numbers.brief(rules.copperMm()),
            array
                .sharing()
                .map(text -> "\n" + WordUtils.wrap(text, 90, "\n", false) + "\n")
                .orElse(""));
  }
}
