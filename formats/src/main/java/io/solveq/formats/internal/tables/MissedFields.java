package io.solveq.formats.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Refuses a heading that was not read but stands for an optional field, as "demand_kg" does, unless
 * that field is given too. The job would otherwise be solved with the field's default.
 *
 * @param given whether any table has a value of the field
 */
record MissedFields(SchemaShape instance, Predicate<SchemaShape.Field> given, TableFaults faults) {
  void checkColumns(Relation relation, Header header) {
    List<SchemaShape.Field> own = relation.leaf.fields();
    List<SchemaShape.Field> fields =
        Stream.concat(own.stream(), instance.fields().stream().filter(f -> mayJoin(f, relation)))
            .toList();
    for (int column : header.free()) {
      Cell heading = header.heading(column);
      missed(heading, header.data().stream().map(row -> row.at(column)), fields)
          .ifPresent(
              field ->
                  refuse(
                      heading,
                      field,
                      own.contains(field) ? within(relation, field) : apart(field)));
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
        || (relation.isColumn() && field.shape().isListOfSingles());
  }

  private Optional<SchemaShape.Field> missed(
      Cell heading, Stream<Cell> cells, List<SchemaShape.Field> fields) {
    return Resemblance.fieldOf(heading, fields)
        .filter(field -> !field.required() && !given.test(field))
        .filter(field -> cells.anyMatch(cell -> Resemblance.suits(cell, field)));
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
