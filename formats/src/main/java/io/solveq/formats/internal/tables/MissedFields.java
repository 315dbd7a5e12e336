package io.solveq.formats.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Refuses a heading that was not read but stands for an optional field, as "demand_kg" does, unless
 * that field is given too. The job would otherwise be solved with the field's default.
 *
 * @param given the fields of which some table has a value
 */
record MissedFields(
    SchemaShape instance, Set<SchemaShape.Field> given, HeadingUnits units, TableFaults faults) {
  void checkColumns(Relation relation, Header header) {
    List<SchemaShape.Field> own = relation.leaf.fields();
    List<SchemaShape.Field> fields =
        Stream.concat(own.stream(), instance.fields().stream().filter(f -> mayJoin(f, relation)))
            .toList();
    for (int column : header.free()) {
      Cell heading = header.heading(column);
      Resemblance.fieldOf(heading, own)
          .filter(field -> given.contains(field) && hasColumnWithUnit(header, field))
          .filter(field -> header.data().stream().anyMatch(row -> row.at(column).looksNumeric()))
          .ifPresent(
              field ->
                  faults.fault(
                      heading,
                      "would be ignored, but may be another unit of %s. Head it \"%s (unit)\", or remove it."
                          .formatted(field.name(), field.name())));
      missed(heading, header.data().stream().map(row -> row.at(column)), fields)
          .ifPresent(
              field ->
                  refuse(
                      heading,
                      field,
                      own.contains(field) ? within(relation, field) : apart(field)));
    }
  }

  private static boolean hasColumnWithUnit(Header header, SchemaShape.Field field) {
    return HeadingUnits.applyTo(field)
        && field.shape().isListOfSingles()
        && header.row().cells().stream()
            .map(Cell::text)
            .anyMatch(
                text ->
                    !Words.unit(text).isEmpty()
                        && Words.bareKey(text).equals(Words.key(field.name())));
  }

  /** For a table that nothing has read. {@code absent} are the relations that no table holds. */
  static void checkIgnored(Header header, List<Relation> absent) {
    List<String> matrices =
        absent.stream().filter(r -> r.isMatrix() && !r.holdsSymbols()).map(Relation::name).toList();
    Set<String> rows =
        header.data().stream().map(row -> row.first().text()).collect(Collectors.toSet());
    boolean square =
        header.row().cells().stream().filter(cell -> rows.contains(cell.text())).count() > 1;
    if (!matrices.isEmpty()
        && (square || (header.has(List.of("from")) && header.has(List.of("to"))))) {
      throw header.grid.refuse(
          "this table would be ignored, but may be the missing %s. Name it so, or remove it."
              .formatted(String.join(" or ", matrices)));
    }
  }

  void checkSetting(Cell name, Cell value) {
    missed(name, Stream.of(value), instance.fields())
        .ifPresent(field -> refuse(name, field, apart(field)));
  }

  /** Whether someone might give this field of the instance as a column of that table. */
  private static boolean mayJoin(SchemaShape.Field field, Relation relation) {
    return field.shape().isSingle()
        || relation.holdsSymbols()
        || (relation.isMatrix() && field.shape().kind() == SchemaShape.Kind.MAP)
        || (relation.isColumn() && field.shape().isListOfSingles());
  }

  private Optional<SchemaShape.Field> missed(
      Cell heading, Stream<Cell> cells, List<SchemaShape.Field> fields) {
    return Resemblance.fieldOf(heading, fields)
        // "Weight" may well be the demand, if there is a capacity.
        .or(
            () ->
                fields.stream()
                    .filter(field -> field.shape().isListOfSingles() && isWanted(field, heading))
                    .findFirst())
        .filter(field -> !field.required() && !given.contains(field))
        .filter(field -> cells.anyMatch(cell -> Resemblance.suits(cell, field)));
  }

  private boolean isWanted(SchemaShape.Field field, Cell heading) {
    return units.fits(field, heading)
        || (HeadingUnits.applyTo(field)
            && Words.unit(heading.text()).isEmpty()
            && given.stream().anyMatch(other -> other.unitGroup().equals(field.unitGroup())));
  }

  private static String within(Relation relation, SchemaShape.Field field) {
    return field.shape().isSingle() || field.shape().isListOfSingles()
        ? "Head the column \"" + field.name() + "\", with any unit after it in brackets"
        : "Give it in a table named \"" + relation.name() + "." + field.name() + "\"";
  }

  private static String apart(SchemaShape.Field field) {
    return field.shape().isSingle()
        ? "Give it a row in the table %s, with \"%s\" and its one value"
            .formatted(SettingRows.SHEET, field.name())
        : "Give it in a table named \"" + field.name() + "\"";
  }

  private void refuse(Cell heading, SchemaShape.Field field, String fix) {
    faults.fault(
        heading,
        "would be ignored, but seems to stand for %s, which is not given. %s. If it means something else, remove it."
            .formatted(field.name(), fix));
  }
}
