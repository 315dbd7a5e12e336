package io.solveq.formats.internal.tables;

import static io.solveq.formats.internal.tables.WorkbookParts.isSet;
import static io.solveq.formats.internal.tables.WorkbookParts.text;

import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Finds the cells that are struck out, whole or in part. A cell names its style and its text, and a
 * style its font, by their places in the workbook's lists.
 */
final class StruckCells {
  private final Set<String> fonts = new HashSet<>();
  private final Set<String> styles = new HashSet<>();
  private final Set<String> texts = new HashSet<>();
  private int lastFont = -1;
  private int lastStyle = -1;
  private int lastText = -1;
  private String address = "";
  private boolean mayHaveStruckText;

  void inStyles(XMLStreamReader xml) {
    String element = xml.getLocalName();
    if (element.equals("font")) {
      lastFont++;
    } else if (strikes(xml)) {
      fonts.add(Integer.toString(lastFont));
    } else if (element.equals("cellXfs")) {
      // Those before it were named styles, which cells do not refer to.
      lastStyle = -1;
      styles.clear();
    } else if (element.equals("xf")) {
      lastStyle++;
      if (fonts.contains(text(xml, "fontId"))) {
        styles.add(Integer.toString(lastStyle));
      }
    }
  }

  void inSharedTexts(XMLStreamReader xml) {
    if (xml.getLocalName().equals("si")) {
      lastText++;
    } else if (strikes(xml)) {
      texts.add(Integer.toString(lastText));
    }
  }

  void inSheet(XMLStreamReader xml, SheetMarks marks) throws XMLStreamException {
    boolean isStruck = false;
    switch (xml.getLocalName()) {
      case "c" -> {
        address = text(xml, "r");
        mayHaveStruckText = !texts.isEmpty() && text(xml, "t").equals("s");
        isStruck = styles.contains(text(xml, "s"));
      }
      case "v" -> isStruck = mayHaveStruckText && texts.contains(xml.getElementText());
      case "strike" -> isStruck = strikes(xml);
      // A conditional format's font belongs to no cell.
      case "extLst" -> address = "";
      default -> {}
    }
    if (isStruck && !address.isEmpty()) {
      marks.strike(new CellAddress(address));
    }
  }

  private static boolean strikes(XMLStreamReader xml) {
    return xml.getLocalName().equals("strike") && (text(xml, "val").isEmpty() || isSet(xml, "val"));
  }
}
