package org.qaplab.io.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;

/**
 * The XML files inside a workbook. They are read here and not by a library, since those at hand do
 * not say which columns are hidden, and take memory for whatever address a cell claims.
 */
final class WorkbookParts {
  /** Is shown each element as it opens. */
  interface Visitor {
    void visit(String element, XMLStreamReader xml) throws XMLStreamException;
  }

  private final ZipFile zip;
  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
  private final Set<String> seen = new HashSet<>();

  WorkbookParts(ZipFile zip, Path file) throws IOException {
    this.zip = zip;
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    long left = Limits.DATA_FILE_BYTES;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (InputStream in = zip.getInputStream(entry)) {
        left -= in.skip(left + 1);
      }
      if (left < 0) {
        throw new BadInputException(
            file
                + " is larger than the limit of "
                + (Limits.DATA_FILE_BYTES >> 20)
                + " MB, unpacked");
      }
    }
  }

  /** A part is walked once at most, however many sheets claim it. One that is absent is empty. */
  void walk(String target, Visitor visitor) {
    ZipEntry entry = zip.getEntry(target.startsWith("/") ? target.substring(1) : "xl/" + target);
    if (entry == null || !seen.add(entry.getName())) {
      return;
    }
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(xml.getLocalName(), xml);
        }
      }
    } catch (IOException | XMLStreamException e) {
      throw new IllegalArgumentException(target, e);
    }
  }

  /** Empty if the element lacks it. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  static boolean isSet(XMLStreamReader xml, String name) {
    return attribute(xml, name).equals("1") || attribute(xml, name).equals("true");
  }

  /**
   * Reads to the end of a cell or string: its formula "f", value "v" and text "t", where present.
   */
  static Map<String, String> contents(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    Map<String, String> contents = new HashMap<>();
    boolean isPhonetic = false;
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(element)) {
      String name = xml.isStartElement() ? xml.getLocalName() : "";
      isPhonetic |= name.equals("rPh");
      if (!isPhonetic && (name.equals("f") || name.equals("v") || name.equals("t"))) {
        contents.merge(name, xml.getElementText(), (a, b) -> a.length() > 1000 ? a : a + b);
      }
    }
    return contents;
  }
}
