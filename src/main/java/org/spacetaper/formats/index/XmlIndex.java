package org.spacetaper.formats.index;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.spacetaper.support.InputException;
import org.spacetaper.support.TextFiles;

/** HFSS's XML metadata. A document type is refused, so no entity is ever expanded or fetched. */
final class XmlIndex {
  private static final int MAX_DEPTH = 50;

  private final Path file;
  private final List<ElementIndex.Port> ports = new ArrayList<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final Map<Double, Double> powers = new TreeMap<>();
  private Optional<String> touchstone = Optional.empty();
  private String source = "";
  private String patternFile = "";
  private String frequency = "";
  private List<String> location = List.of();

  private XmlIndex(Path file) {
    this.file = file;
  }

  static ElementIndex read(Path file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    XmlIndex index = new XmlIndex(file);
    try {
      index.walk(
          factory.createXMLStreamReader(
              new StringReader(TextFiles.read(file, ElementIndex.MAX_BYTES).strip())));
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      throw new InputException(
          file + line + ": the XML is truncated or damaged. Export the element patterns again.", e);
    }
    return new ElementIndex("hfss-index-xml", List.copyOf(index.ports), index.touchstone);
  }

  private void walk(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD || open.size() > MAX_DEPTH) {
        throw new InputException(
                "the XML has a document type or deep nesting, which no HFSS index has. Export the element patterns again.")
            .in(file);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        start(xml);
      } else if (event == XMLStreamConstants.END_ELEMENT
          && open.pop().equals("Source")
          && open.contains("ElementPatterns")) {
        endSource();
      }
    }
  }

  private void start(XMLStreamReader xml) throws XMLStreamException {
    String name = xml.getLocalName();
    switch (open.peek() + "/" + name) {
      case "Source/Filename" -> patternFile = xml.getElementText().strip();
      case "Source/ReferenceLocation" -> location = List.of(xml.getElementText().split(",", -1));
      case "Power/IncidentPower" ->
          ElementIndex.putPower(file, source, powers, frequency, xml.getElementText());
      case "TouchstoneInfo/Filename" -> touchstone = Optional.of(xml.getElementText().strip());
      default -> {
        source = name.equals("Source") ? attribute(xml, "name") : source;
        frequency = name.equals("Power") ? attribute(xml, "Freq") : frequency;
        open.push(name);
      }
    }
  }

  private void endSource() {
    if (patternFile.isEmpty()) {
      throw ElementIndex.damaged(file, source, "file name");
    }
    ports.add(
        new ElementIndex.Port(
            source,
            patternFile,
            ElementIndex.position(file, source, location),
            Map.copyOf(powers)));
    patternFile = "";
    location = List.of();
    powers.clear();
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
  }
}
