package io.solveq.formats.internal.mps;

import static java.util.Objects.requireNonNullElse;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.Direction;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads MPS, free or fixed, section by section. */
final class MpsReader {
  /** Those that are listed before COLUMNS cannot follow it in a file, except NAME and OBJSENSE. */
  private enum Section {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    LAZYCONS,
    USERCUTS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    SOS,
    QUADOBJ,
    QMATRIX,
    QSECTION,
    QCMATRIX,
    INDICATORS,
    ENDATA,
    UNSUPPORTED
  }

  private static final Map<String, Section> HEADINGS = headings();

  private final FileDraft draft;
  private final boolean fixed;
  private final MpsLines lines;
  private final MpsRows rows;
  private final MpsColumns columns;
  private final MpsExtensions extensions;
  private final Set<Section> seen = EnumSet.noneOf(Section.class);
  private Section section = Section.NAME;
  private int headingIndent = Integer.MAX_VALUE;
  private boolean awaitsValue;
  private boolean senseStated;
  private boolean pulpMaximizes;
  private boolean writtenByGlpk;

  private MpsReader(InputStream in, Charset savedIn, FileDraft draft, boolean fixed) {
    this.draft = draft;
    this.fixed = fixed;
    lines = new MpsLines(draft.file, in, savedIn, this::noteComment);
    rows = new MpsRows(lines, draft);
    columns = new MpsColumns(lines, draft, rows, fixed);
    extensions = new MpsExtensions(lines, draft, rows, columns);
  }

  /**
   * A fixed file also reads as a free one, unless it has spaces in names or blank fields, and then
   * a line has the wrong number of fields. If both ways fail, the one that got further is right.
   */
  static FileDraft read(InputFile file, Encoding encoding, Supplier<FileDraft> drafts)
      throws IOException {
    try {
      return read(file, encoding, drafts.get(), false);
    } catch (BadInput asFree) {
      if (asFree.kind() != BadInput.Kind.UNPARSEABLE) {
        throw asFree;
      }
      try {
        return read(file, encoding, drafts.get(), true);
      } catch (BadInput asFixed) {
        throw lineOf(asFixed) > lineOf(asFree) ? asFixed : asFree;
      }
    }
  }

  private static int lineOf(BadInput refusal) {
    return requireNonNullElse(refusal.faults().get(0).line(), Integer.MAX_VALUE);
  }

  private static FileDraft read(InputFile file, Encoding encoding, FileDraft draft, boolean fixed)
      throws IOException {
    try (InputStream in = encoding.utf8Bytes(file)) {
      new MpsReader(in, encoding.charset(), draft, fixed).readSections();
      return draft;
    }
  }

  private void readSections() throws IOException {
    while (section != Section.ENDATA) {
      if (!lines.next()) {
        String detail =
            "the file ends without ENDATA, so it may be cut short. Send the whole file.";
        throw Refusals.unparseable(draft.file, Math.max(1, lines.line()), 1, detail);
      }
      Section heading = heading();
      if (heading == null) {
        readData();
      } else {
        begin(heading);
      }
    }
    checkNothingFollows();
    rows.finish(writtenByGlpk);
    columns.finish();
    settleSense();
  }

  /** Data may have a heading's name, but it is indented further or has more fields. */
  private @Nullable Section heading() {
    if (lines.indent() > headingIndent || (awaitsValue && lines.indent() > 0)) {
      return null;
    }
    Section heading = HEADINGS.get(lines.upper(0));
    if (heading == null || lines.count() == 1) {
      return heading;
    }
    return switch (heading) {
      case NAME -> seen.contains(Section.ROWS) ? null : heading;
      case OBJSENSE, OBJNAME, QSECTION, QCMATRIX -> lines.count() == 2 || fixed ? heading : null;
      case LAZYCONS -> lines.count() == 2 && lines.isNumber(1) ? heading : null;
      case UNSUPPORTED -> heading;
      default -> null;
    };
  }

  private void begin(Section next) {
    if (awaitsValue) {
      throw lines.refuse(0, "comes before " + section + " has its value.");
    }
    checkOrder(next);
    extensions.endSection();
    section = next;
    seen.add(next);
    switch (next) {
      case ROWS -> headingIndent = lines.indent();
      case OBJSENSE, OBJNAME -> {
        awaitsValue = lines.count() == 1;
        if (!awaitsValue) {
          readValue(1);
        }
      }
      case USERCUTS -> draft.warnings.add("user cuts are read as ordinary constraints.");
      case COLUMNS -> rows.close();
      case QUADOBJ, QMATRIX -> extensions.beginObjectiveMatrix(next == Section.QUADOBJ);
      case QSECTION, QCMATRIX -> extensions.beginRowMatrix(next == Section.QSECTION);
      case UNSUPPORTED ->
          throw lines.refuse(
              0, "is a section that is not supported. Write it with linear or quadratic rows.");
      default -> {}
    }
  }

  private void checkOrder(Section next) {
    boolean anywhere =
        next == Section.NAME || next == Section.OBJSENSE || next == Section.UNSUPPORTED;
    boolean early = next.compareTo(Section.COLUMNS) <= 0;
    if (!anywhere && early == seen.contains(Section.COLUMNS)) {
      throw lines.refuse(0, early ? "cannot come after COLUMNS." : "cannot come before COLUMNS.");
    }
  }

  private void readData() {
    if (awaitsValue) {
      awaitsValue = false;
      readValue(0);
      return;
    }
    if (lines.count() == 1 && lines.indent() == 0 && section != Section.SOS) {
      throw lines.refuse(0, "is not a section of MPS. Is the file misspelled or cut short?");
    }
    if (fixed) {
      lines.splitFixed();
      if (lines.count() == 0) {
        return;
      }
    }
    switch (section) {
      case COLUMNS -> columns.readEntries();
      case ROWS, LAZYCONS, USERCUTS -> rows.readRow();
      case RHS -> rows.sides.read();
      case RANGES -> rows.ranges.read();
      case BOUNDS -> columns.readBound();
      case SOS -> extensions.readSetLine();
      case QUADOBJ, QMATRIX, QSECTION, QCMATRIX -> extensions.readProducts();
      case INDICATORS -> extensions.readIndicator();
      default -> throw lines.refuse(0, "stands where a section such as ROWS should begin.");
    }
  }

  private void readValue(int field) {
    lines.joinFrom(field);
    if (section == Section.OBJNAME) {
      rows.nameObjective(lines.text(field));
      return;
    }
    String word = lines.upper(field);
    if (!word.matches("(MAX|MIN)(IMI[SZ]E|IMUM)?")) {
      throw lines.refuse(field, "is not a sense. Write MAX or MIN.");
    }
    draft.sense = word.startsWith("MAX") ? Direction.MAXIMIZE : Direction.MINIMIZE;
    senseStated = true;
  }

  private void checkNothingFollows() throws IOException {
    while (lines.next()) {
      if (HEADINGS.containsKey(lines.upper(0))) {
        throw lines.refuse(0, "comes after ENDATA. Move ENDATA to the end of the model.");
      }
      draft.warnings.add("the text after ENDATA is ignored.");
    }
  }

  private void noteComment(String comment) {
    pulpMaximizes |= comment.equalsIgnoreCase("*SENSE:Maximize");
    writtenByGlpk |= comment.matches("\\* Class: {6}(LP|MIP)");
  }

  private void settleSense() {
    if (!senseStated && pulpMaximizes) {
      draft.sense = Direction.MAXIMIZE;
      draft.warnings.add(
          "the objective is maximized, as PuLP's comment *SENSE:Maximize says. Most solvers ignore"
              + " that comment. Add an OBJSENSE section to settle it.");
    } else if (!senseStated && writtenByGlpk) {
      draft.warnings.add(
          "the objective is minimized. GLPK leaves the sense out of MPS files, so if this model"
              + " maximizes, add OBJSENSE MAX or send it in LP format.");
    }
  }

  private static Map<String, Section> headings() {
    Map<String, Section> headings = new HashMap<>();
    for (Section known : EnumSet.range(Section.NAME, Section.ENDATA)) {
      headings.put(known.name(), known);
    }
    headings.put("OBJSENS", Section.OBJSENSE);
    headings.put("SETS", Section.SOS);
    headings.put("DELAYEDROWS", Section.LAZYCONS);
    headings.put("MODELCUTS", Section.USERCUTS);
    for (String other : "CSECTION GENCONS PWLOBJ PWLNAM PWLCON REFROW SCENARIOS".split(" ", -1)) {
      headings.put(other, Section.UNSUPPORTED);
    }
    return Map.copyOf(headings);
  }
}
