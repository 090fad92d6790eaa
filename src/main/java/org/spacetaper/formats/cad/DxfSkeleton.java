package org.spacetaper.formats.cad;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The header, tables, blocks and dictionaries that an AutoCAD 2000 file needs around its entities.
 */
final class DxfSkeleton {
  private static final int MILLIMETRES = 4;
  private static final int POINTS_AS_CIRCLED_CROSSES = 34;

  private final DxfTags tags = new DxfTags();
  private final String modelSpace = tags.newHandle();
  private final String paperSpace = tags.newHandle();
  private final String plotStyle = tags.newHandle();
  private final Drawing drawing;

  private DxfSkeleton(Drawing drawing) {
    this.drawing = drawing;
  }

  /** The whole file; {@code entities} is given the tags to add to and the handle of their owner. */
  static String around(Drawing drawing, BiConsumer<DxfTags, String> entities) {
    DxfSkeleton file = new DxfSkeleton(drawing);
    DxfTags tags = file.tags;
    tags.section("CLASSES", () -> {});
    tags.section("TABLES", file::tables);
    tags.section("BLOCKS", file::blocks);
    tags.section("ENTITIES", () -> entities.accept(tags, file.modelSpace));
    tags.section("OBJECTS", file::dictionaries);
    tags.add(0, "EOF");
    // The header names the first free handle, so it is made last.
    DxfTags header = new DxfTags();
    header.section("HEADER", () -> file.header(header));
    return header.toString() + tags;
  }

  private void header(DxfTags header) {
    Outline.Rectangle extent = drawing.extent();
    header.add(9, "$ACADVER").add(1, "AC1015");
    header.add(9, "$DWGCODEPAGE").add(3, "ANSI_1252");
    header.add(9, "$EXTMIN").point(10, extent.minX(), extent.minY());
    header.add(9, "$EXTMAX").point(10, extent.maxX(), extent.maxY());
    header.add(9, "$PDMODE").add(70, POINTS_AS_CIRCLED_CROSSES);
    header.add(9, "$PDSIZE").real(40, drawing.textHeight());
    header.add(9, "$HANDSEED").add(5, tags.newHandle());
    header.add(9, "$MEASUREMENT").add(70, 1);
    header.add(9, "$INSUNITS").add(70, MILLIMETRES);
  }

  private void tables() {
    table("VPORT", List.of("*Active"), "Viewport", name -> viewport());
    table(
        "LTYPE",
        List.of("ByBlock", "ByLayer", "Continuous"),
        "Linetype",
        name -> tags.add(3, "").add(72, 65).add(73, 0).real(40, 0));
    List<String> layers =
        Stream.concat(
                Stream.of("0"),
                drawing.figures().stream().map(figure -> figure.layer().name()).distinct())
            .toList();
    table(
        "LAYER",
        layers,
        "Layer",
        name -> tags.add(62, colour(name)).add(6, "Continuous").add(370, -3).add(390, plotStyle));
    table(
        "STYLE",
        List.of("Standard"),
        "TextStyle",
        name ->
            tags.real(40, 0)
                .real(41, 1)
                .real(50, 0)
                .add(71, 0)
                .real(42, 2.5)
                .add(3, "txt")
                .add(4, ""));
    table("VIEW", List.of(), "View", name -> {});
    table("UCS", List.of(), "UCS", name -> {});
    table("APPID", List.of("ACAD"), "RegApp", name -> {});

    String styles = beginTable("DIMSTYLE", 1);
    tags.add(100, "AcDbDimStyleTable")
        .add(0, "DIMSTYLE")
        .add(105, tags.newHandle())
        .add(330, styles);
    tableRecord("DimStyle", "Standard").add(70, 0).add(0, "ENDTAB");

    String blocks = beginTable("BLOCK_RECORD", 2);
    tags.object("BLOCK_RECORD", modelSpace, blocks);
    tableRecord("Block", "*Model_Space").object("BLOCK_RECORD", paperSpace, blocks);
    tableRecord("Block", "*Paper_Space").add(0, "ENDTAB");
  }

  /** An index into AutoCAD's palette. */
  private static int colour(String layer) {
    return layer.equals("0")
        ? 7
        : switch (Drawing.Layer.valueOf(layer)) {
          case BOARD -> 3;
          case PATCH, WIRE, POSITION -> 30;
          case FEED -> 1;
          case DIMENSIONS -> 7;
        };
  }

  /** Opens the file with the whole drawing in view. */
  private void viewport() {
    Outline.Rectangle extent = drawing.extent();
    double aspect = 1.5;
    tags.flat(10, 0, 0)
        .flat(11, 1, 1)
        .flat(12, extent.minX() + extent.width() / 2, extent.minY() + extent.height() / 2)
        .flat(16, 0, 0)
        .real(36, 1)
        .point(17, 0, 0)
        .real(40, Math.max(extent.height(), extent.width() / aspect))
        .real(41, aspect);
  }

  private void table(String type, List<String> names, String recordClass, Consumer<String> fields) {
    String owner = beginTable(type, names.size());
    for (String name : names) {
      tags.object(type, tags.newHandle(), owner);
      tableRecord(recordClass, name).add(70, 0);
      fields.accept(name);
    }
    tags.add(0, "ENDTAB");
  }

  private String beginTable(String type, int count) {
    String handle = tags.newHandle();
    tags.add(0, "TABLE")
        .add(2, type)
        .add(5, handle)
        .add(330, DxfTags.NO_OWNER)
        .add(100, "AcDbSymbolTable")
        .add(70, count);
    return handle;
  }

  private DxfTags tableRecord(String recordClass, String name) {
    return tags.add(100, "AcDbSymbolTableRecord")
        .add(100, "AcDb" + recordClass + "TableRecord")
        .add(2, name);
  }

  private void blocks() {
    block("*Model_Space", modelSpace);
    block("*Paper_Space", paperSpace);
  }

  private void block(String name, String owner) {
    tags.object("BLOCK", tags.newHandle(), owner)
        .add(100, "AcDbEntity")
        .add(8, "0")
        .add(100, "AcDbBlockBegin")
        .add(2, name)
        .add(70, 0)
        .point(10, 0, 0)
        .add(3, name)
        .add(1, "");
    tags.object("ENDBLK", tags.newHandle(), owner)
        .add(100, "AcDbEntity")
        .add(8, "0")
        .add(100, "AcDbBlockEnd");
  }

  private void dictionaries() {
    String root = tags.newHandle();
    String groups = tags.newHandle();
    String plotStyles = tags.newHandle();
    dictionary("DICTIONARY", root, DxfTags.NO_OWNER)
        .add(3, "ACAD_GROUP")
        .add(350, groups)
        .add(3, "ACAD_PLOTSTYLENAME")
        .add(350, plotStyles);
    dictionary("DICTIONARY", groups, root);
    dictionary("ACDBDICTIONARYWDFLT", plotStyles, root)
        .add(3, "Normal")
        .add(350, plotStyle)
        .add(100, "AcDbDictionaryWithDefault")
        .add(340, plotStyle);
    tags.object("ACDBPLACEHOLDER", plotStyle, plotStyles);
  }

  private DxfTags dictionary(String type, String handle, String owner) {
    return tags.object(type, handle, owner).add(100, "AcDbDictionary").add(281, 1);
  }
}
