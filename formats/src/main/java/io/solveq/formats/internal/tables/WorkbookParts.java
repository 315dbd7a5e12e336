package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNullElse;

import io.solveq.formats.internal.files.SafeXml;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads from a workbook's XML what the library that gives its cells does not tell. */
final class WorkbookParts {
  /** The library knows this flag only as "true", and Excel writes "1". */
  boolean countsFrom1904;

  /** Set by programs that write formulas and cannot compute them. */
  boolean awaitsCalculation;

  private final ZipFile parts;
  private final XMLInputFactory factory = SafeXml.factory();
  private final Map<String, String> pathsById = new HashMap<>();
  private final Map<String, String> pathsByType = new HashMap<>();
  private @Nullable StruckCells struckCells;

  private interface ElementAction {
    void accept(XMLStreamReader xml) throws XMLStreamException;
  }

  WorkbookParts(ZipFile parts) throws IOException {
    this.parts = parts;
    readLinks("");
    String book = pathsByType.getOrDefault("officeDocument", "xl/workbook.xml");
    readLinks(book);
    eachElement(
        book,
        xml -> {
          countsFrom1904 |= isSet(xml, "date1904");
          awaitsCalculation |= isSet(xml, "fullCalcOnLoad");
        });
  }

  /** For a sheet whose cells are in the grid. */
  void mark(Sheet sheet, Grid grid) throws IOException {
    StruckCells struck = struckCells();
    eachElement(
        pathsById.getOrDefault(sheet.getId(), ""),
        xml -> {
          String element = xml.getLocalName();
          if (element.equals("mergeCell")) {
            grid.marks.merge(CellRangeAddress.valueOf(text(xml, "ref")));
          } else if (element.equals("row") && isHidden(xml, "ht") && !text(xml, "r").isEmpty()) {
            grid.marks.hideRow(Integer.parseInt(text(xml, "r")));
          } else if (element.equals("col") && isHidden(xml, "width")) {
            grid.marks.hideColumns(
                Integer.parseInt(text(xml, "min")) - 1, Integer.parseInt(text(xml, "max")));
          } else {
            struck.inSheet(xml, grid.marks);
          }
        });
  }

  /** Read at the first need, which a job of the first release never has. */
  private StruckCells struckCells() throws IOException {
    if (struckCells == null) {
      struckCells = new StruckCells();
      eachElement(pathsByType.getOrDefault("styles", ""), struckCells::inStyles);
      eachElement(pathsByType.getOrDefault("sharedStrings", ""), struckCells::inSharedTexts);
    }
    return struckCells;
  }

  private static boolean isHidden(XMLStreamReader xml, String size) {
    return isSet(xml, "hidden") || text(xml, size).equals("0") || text(xml, size).equals("0.0");
  }

  private void readLinks(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    eachElement(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        link -> {
          String target = text(link, "Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          String plain = requireNonNullElse(FilenameUtils.normalize(path, true), path);
          pathsById.put(text(link, "Id"), plain);
          pathsByType.put(text(link, "Type").replaceFirst(".*/", ""), plain);
        });
  }

  private void eachElement(String part, ElementAction action) throws IOException {
    ZipArchiveEntry entry = parts.getEntry(part);
    if (entry == null) {
      return;
    }
    try (InputStream in = parts.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          action.accept(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  static boolean isSet(XMLStreamReader xml, String attribute) {
    String value = text(xml, attribute);
    return value.equals("1") || value.equals("true");
  }

  static String text(XMLStreamReader xml, String attribute) {
    return requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }
}
