package io.solveq.formats.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.modeling.Table;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Any model's instance as a workbook or as CSV files, laid out by its JSON Schema alone. */
public final class Tables {
  private final TableFaults faults = new TableFaults();
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();
  private final CellValues values;
  private final InstanceTree tree;
  private final List<Relation> relations;
  private final Limits limits;
  private final boolean asFirstRelease;
  private final SettingRows settings;
  private final SheetMatching matching;
  private final SchemaShape shape;
  private final PairedLists pairedLists = new PairedLists();
  private final Map<Cell, Cell> unreadSettings = new LinkedHashMap<>();

  /** The fields that a table has values of. Two records may have equal ones. */
  private final Set<SchemaShape.Field> filled = Collections.newSetFromMap(new IdentityHashMap<>());

  private Tables(JsonNode schema, Limits limits, boolean asFirstRelease) {
    this.limits = limits;
    this.asFirstRelease = asFirstRelease;
    values = new CellValues(root, faults, asFirstRelease);
    shape = SchemaShape.of(schema);
    relations = Relation.allOf(shape);
    settings = new SettingRows(shape, root, values, faults, unreadSettings::putIfAbsent);
    matching = new SheetMatching(relations, faults);
    tree = new InstanceTree(root, matching.tables.values(), faults);
  }

  /**
   * @param adapter turns a table that fits no list into single fields, or gives an empty map
   */
  public static TableInstance read(
      JsonNode schema, List<InputFile> unpacked, Function<Table, Map<String, String>> adapter) {
    Tables tables =
        new Tables(
            schema,
            unpacked.isEmpty() ? Limits.CONFIGURED : unpacked.get(0).limits(),
            unpacked.stream().anyMatch(InputFile::isReadAsFirstRelease));
    tables.read(tables.grids(unpacked), adapter);
    return new TableInstance(tables.root, tables.faults, tables.matching.names());
  }

  /** The sheets that {@link #read} turns back into this instance. */
  public static List<Table> sheets(JsonNode schema, JsonNode instance) {
    return InstanceSheets.of(SchemaShape.of(schema), instance);
  }

  /** A workbook to fill in, with this instance as its example. */
  public static void workbook(JsonNode schema, JsonNode instance, OutputStream out) {
    Sheets.writeXlsx(sheets(schema, instance), out);
  }

  private List<Grid> grids(List<InputFile> files) {
    CellBudget budget = new CellBudget(limits);
    List<Grid> grids = new ArrayList<>();
    long bytes = 0;
    for (InputFile file : files) {
      bytes += file.size();
      limits.checkDocumentSize(file.name(), bytes);
      if (file.isZip()) {
        grids.addAll(WorkbookGrids.read(file, budget, faults));
      } else {
        grids.add(Uncheck.get(() -> CsvGrids.read(file, budget, faults::warn)));
      }
    }
    return grids;
  }

  private void read(List<Grid> grids, Function<Table, Map<String, String>> adapter) {
    matching.match(grids, settings, header -> adapt(header, adapter));
    matching.settings.forEach(settings::read);
    Map<Header, Relation> used = new LinkedHashMap<>();
    Set<Relation> unread = new HashSet<>();
    for (Relation relation : unitsFirst()) {
      Header header = matching.tables.get(relation);
      unread.add(relation);
      if (header != null && !isOrphan(relation, unread)) {
        faults.attempt(
            () -> {
              read(relation, header, !used.containsKey(header));
              unread.remove(relation);
            });
        used.put(header, relation);
      }
    }
    used.keySet().forEach(header -> header.grid.marks.checkColumns(header, faults));
    faults.refuseIfFaulty();
    Stream.concat(matching.settings.stream(), used.keySet().stream().map(header -> header.grid))
        .distinct()
        .forEach(grid -> grid.marks.warn(values.units, faults));
    if (!asFirstRelease) {
      refuseMissedFields(used);
      pairedLists.check();
      values.units.checkImplied(filled);
    }
    used.forEach(
        (header, relation) ->
            header.reportUnused(
                faults, relation.leaf.fields().stream().map(SchemaShape.Field::name).toList()));
    if (root.isEmpty() && used.isEmpty() && matching.settings.isEmpty() && !grids.isEmpty()) {
      String detail = "this is empty, or is not JSON, YAML or any of the model's tables: ";
      throw grids.get(0).refuse(detail + matching.names() + ".");
    }
  }

  private void refuseMissedFields(Map<Header, Relation> used) {
    shape.fields().stream().filter(field -> !field.in(root).isMissingNode()).forEach(filled::add);
    MissedFields missed = new MissedFields(shape, filled, values.units, faults);
    used.forEach((header, relation) -> missed.checkColumns(relation, header));
    unreadSettings.forEach(missed::checkSetting);
    used.keySet().stream()
        .flatMap(header -> header.titles().stream())
        .filter(row -> row.cells().size() == 2)
        .forEach(row -> missed.checkSetting(row.first(), row.cells().get(1)));
    List<Relation> absent =
        relations.stream().filter(r -> r.parent == null && !filled.contains(r.field)).toList();
    matching.ignored.forEach(header -> MissedFields.checkIgnored(header, absent));
    faults.refuseIfFaulty();
  }

  /** The list that names a group's units must be known before the headings that use them. */
  private List<Relation> unitsFirst() {
    Set<String> groups =
        relations.stream().map(r -> r.field.unitGroup()).collect(Collectors.toSet());
    return relations.stream()
        .sorted(Comparator.comparing(relation -> !groups.contains(relation.name())))
        .toList();
  }

  /** A table whose parent was refused is skipped, since each of its rows would be refused too. */
  private boolean isOrphan(Relation relation, Set<Relation> unread) {
    return unread.contains(relation.parent) && matching.tables.containsKey(relation.parent);
  }

  private void read(Relation relation, Header header, boolean firstUse) {
    if (firstUse) {
      RowChecks.checkWidths(header, faults);
      TotalRows totals = new TotalRows(header, faults);
      totals.checkPlainTotal();
      if (!asFirstRelease && !relation.holdsTuples()) {
        totals.checkOthers();
      }
    }
    if (relation.holdsRecords()) {
      RecordRows rows = new RecordRows(relation, header, tree, values);
      rows.read(field -> hasTable(relation, field));
      filled.addAll(rows.filled());
    } else {
      readValues(relation, header);
    }
    if (!header.data().isEmpty()) {
      filled.add(relation.field);
    }
    tree.fillGaps(relation, header.row().first());
  }

  private void readValues(Relation relation, Header header) {
    if (!asFirstRelease) {
      RowChecks.checkHasHeadings(header);
      IndexOrder.checkKeys(relation, header);
    }
    if (!relation.endsInList()) {
      new MapRows(relation, header, tree, values).read();
      return;
    }
    ListRows rows = new ListRows(relation, header, tree, values);
    rows.read(Collections.frequency(matching.tables.values(), header) > 1);
    if (!asFirstRelease) {
      pairedLists.add(rows.namesOfEntries());
    }
  }

  private boolean hasTable(Relation parent, SchemaShape.Field field) {
    return matching.tables.keySet().stream()
        .anyMatch(relation -> relation.parent == parent && relation.field.equals(field));
  }

  private boolean adapt(Header header, Function<Table, Map<String, String>> adapter) {
    List<Cell> headings = header.row().cells();
    if ((long) headings.size() * header.data().size() > limits.values()) {
      return false;
    }
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Grid.Row row : header.data()) {
      List<@Nullable Object> cells = new ArrayList<>();
      headings.forEach(heading -> cells.add(row.at(heading.column()).text()));
      rows.add(cells);
    }
    List<String> names = headings.stream().map(cell -> Words.snakeCase(cell.text())).toList();
    Map<String, String> fields =
        adapter.apply(new Table(Words.snakeCase(header.grid.name()), names, rows));
    fields.forEach((name, text) -> settings.set(name, cellWith(header, text)));
    return !fields.isEmpty();
  }

  private static Cell cellWith(Header header, String text) {
    return header.data().stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.text().equals(text))
        .findFirst()
        .orElse(header.row().first().withText(text));
  }
}
