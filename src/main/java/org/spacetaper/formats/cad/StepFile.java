package org.spacetaper.formats.cad;

import java.util.ArrayList;
import java.util.List;

/** Writes an array as one STEP AP214 part of named solids, in millimetres. */
public final class StepFile {
  private StepFile() {}

  /** An element without geometry gives a point at each position. */
  public static String text(PhysicalArray array, BoardRules rules) {
    StepData data = new StepData();
    String name = StepData.string(array.title());
    String shape = productShape(data, name);
    String context = context(data);
    String representation =
        array.hasGeometry()
            ? data.add(
                "ADVANCED_BREP_SHAPE_REPRESENTATION",
                name,
                StepData.list(
                    Prism.of(array, rules).stream()
                        .map(prism -> StepSolid.add(data, prism))
                        .toList()),
                context)
            : data.add(
                "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION",
                name,
                "(" + points(data, array) + ")",
                context);
    data.add("SHAPE_DEFINITION_REPRESENTATION", shape, representation);
    String description =
        array.hasGeometry()
            ? array.sharing().orElse(array.layout().isPlanar() ? "Planar array" : "Linear array")
            : "Positions only: the element has no geometry"
                + array.sharing().map(text -> ". " + text).orElse("");
    return """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION(('%s'),'2;1');
        FILE_NAME(%s,'',(''),(''),'Spacetaper','Spacetaper','');
        FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
        ENDSEC;
        DATA;
        %sENDSEC;
        END-ISO-10303-21;
        """
        .formatted(description, name, data);
  }

  private static String points(StepData data, PhysicalArray array) {
    List<String> points = new ArrayList<>();
    for (int n = 0; n < array.count(); n++) {
      points.add(
          data.add(
              "CARTESIAN_POINT",
              StepData.string("element " + (n + 1)),
              StepData.triple(array.xMm(n), array.yMm(n), 0)));
    }
    return data.add("GEOMETRIC_CURVE_SET", "'positions'", StepData.list(points));
  }

  private static String productShape(StepData data, String name) {
    String application =
        data.add("APPLICATION_CONTEXT", "'core data for automotive mechanical design processes'");
    data.add(
        "APPLICATION_PROTOCOL_DEFINITION",
        "'international standard'",
        "'automotive_design'",
        "2000",
        application);
    String product =
        data.add(
            "PRODUCT",
            name,
            name,
            "''",
            "(" + data.unnamed("PRODUCT_CONTEXT", application, "'mechanical'") + ")");
    data.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", "(" + product + ")");
    String definition =
        data.add(
            "PRODUCT_DEFINITION",
            "'design'",
            "''",
            data.unnamed("PRODUCT_DEFINITION_FORMATION", "''", product),
            data.add("PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'"));
    return data.unnamed("PRODUCT_DEFINITION_SHAPE", "''", definition);
  }

  private static String context(StepData data) {
    String length = data.complex("LENGTH_UNIT()", "NAMED_UNIT(*)", "SI_UNIT(.MILLI.,.METRE.)");
    String angle = data.complex("NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)");
    String solidAngle =
        data.complex("NAMED_UNIT(*)", "SI_UNIT($,.STERADIAN.)", "SOLID_ANGLE_UNIT()");
    String accuracy =
        data.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT",
            "LENGTH_MEASURE(1.E-05)",
            length,
            "'distance_accuracy_value'",
            "''");
    return data.complex(
        "GEOMETRIC_REPRESENTATION_CONTEXT(3)",
        "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" + accuracy + "))",
        "GLOBAL_UNIT_ASSIGNED_CONTEXT(" + StepData.list(List.of(length, angle, solidAngle)) + ")",
        "REPRESENTATION_CONTEXT('','3D')");
  }
}
