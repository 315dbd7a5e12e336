package io.solveq.formats.internal.tables;

import static java.util.Objects.requireNonNullElse;

import io.solveq.formats.internal.files.SafeXml;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads from a workbook's XML what the library that gives its cells does not tell. */
final class WorkbookParts {
  /** The library knows this flag only as "true", and Excel writes "1". */
  boolean countsFrom1904;

  /** Set by programs that write formulas and cannot compute them. */
  boolean awaitsCalculation;

  private final ZipFile parts;
  private final XMLInputFactory factory = SafeXml.factory();
  private final Map<String, String> pathsById = new HashMap<>();
  private final Set<String> struckStyles = new HashSet<>();
  private String book = "xl/workbook.xml";
  private String styles = "xl/styles.xml";

  WorkbookParts(ZipFile parts) throws IOException {
    this.parts = parts;
    eachLink("", (link, path) -> book = leadsTo(link, "officeDocument") ? path : book);
    eachLink(book, (link, path) -> styles = leadsTo(link, "styles") ? path : styles);
    eachLink(book, (link, path) -> pathsById.put(text(link, "Id"), path));
    eachElement(
        book,
        xml -> {
          countsFrom1904 |= isSet(xml, "date1904");
          awaitsCalculation |= isSet(xml, "fullCalcOnLoad");
        });
    findStruckStyles();
  }

  /** A cell names its style, and a style its font, by their places in two lists. */
  private void findStruckStyles() throws IOException {
    AtomicInteger font = new AtomicInteger(-1);
    Set<String> struckFonts = new HashSet<>();
    AtomicInteger style = new AtomicInteger();
    eachElement(
        styles,
        xml -> {
          String element = xml.getLocalName();
          if (element.equals("font")) {
            font.incrementAndGet();
          } else if (element.equals("strike")
              && (text(xml, "val").isEmpty() || isSet(xml, "val"))) {
            struckFonts.add(font.toString());
          } else if (element.equals("cellXfs")) {
            // Those before it were named styles, which cells do not refer to.
            style.set(0);
            struckStyles.clear();
          } else if (element.equals("xf")) {
            int place = style.getAndIncrement();
            if (struckFonts.contains(text(xml, "fontId"))) {
              struckStyles.add(String.valueOf(place));
            }
          }
        });
  }

  /** For a sheet whose cells are in the grid. */
  void mark(Sheet sheet, Grid grid) throws IOException {
    eachElement(
        pathsById.getOrDefault(sheet.getId(), ""),
        xml -> {
          String element = xml.getLocalName();
          if (element.equals("mergeCell")) {
            grid.marks.merge(CellRangeAddress.valueOf(text(xml, "ref")));
          } else if (element.equals("row") && isSet(xml, "hidden") && !text(xml, "r").isEmpty()) {
            grid.marks.hideRow(Integer.parseInt(text(xml, "r")));
          } else if (element.equals("col") && isSet(xml, "hidden")) {
            grid.marks.hideColumns(
                Integer.parseInt(text(xml, "min")) - 1, Integer.parseInt(text(xml, "max")));
          } else if (element.equals("c")
              && struckStyles.contains(text(xml, "s"))
              && !text(xml, "r").isEmpty()) {
            grid.marks.strike(new CellAddress(text(xml, "r")));
          }
        });
  }

  private static boolean leadsTo(XMLStreamReader link, String type) {
    return text(link, "Type").endsWith("/" + type);
  }

  /** The links of a part, each with the path that it leads to. */
  private void eachLink(String part, BiConsumer<XMLStreamReader, String> action)
      throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    eachElement(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        link -> {
          String target = text(link, "Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          action.accept(link, requireNonNullElse(FilenameUtils.normalize(path, true), path));
        });
  }

  private void eachElement(String part, Consumer<XMLStreamReader> action) throws IOException {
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

  private static boolean isSet(XMLStreamReader xml, String attribute) {
    String value = text(xml, attribute);
    return value.equals("1") || value.equals("true");
  }

  private static String text(XMLStreamReader xml, String attribute) {
    return requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }
}
