package io.solveq.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Items in aligned columns. On a narrow terminal, text is cut and extras go; a number is never cut.
 */
public final class TerminalTable<T> {
  private static final int GUTTER = 2;
  private static final int NARROWEST_TEXT = 12;

  /** {@code elastic} may be cut short, and {@code extra} may be left out. */
  private record Column(
      List<StyledText> cells, boolean alignedRight, boolean elastic, boolean extra) {}

  private final List<T> items;
  private final List<Column> columns = new ArrayList<>();
  private boolean extra;

  public TerminalTable(List<T> items) {
    this.items = items;
  }

  public TerminalTable<T> word(String title, Function<T, @Nullable Object> cell) {
    return add(title, cell, false, false);
  }

  public TerminalTable<T> text(String title, Function<T, @Nullable Object> cell) {
    return add(title, cell, false, true);
  }

  public TerminalTable<T> number(String title, Function<T, @Nullable Object> cell) {
    return add(title, cell, true, false);
  }

  /** Makes the columns that follow extras, or ordinary ones again. */
  public TerminalTable<T> extras(boolean on) {
    extra = on;
    return this;
  }

  private TerminalTable<T> add(
      String title, Function<T, @Nullable Object> cell, boolean right, boolean elastic) {
    List<StyledText> cells = new ArrayList<>(List.of(Style.FAINT.of(title)));
    items.forEach(item -> cells.add(StyledText.from(cell.apply(item))));
    columns.add(new Column(cells, right, elastic, extra));
    return this;
  }

  public void print(Screen screen) {
    int[] widths = fit(screen.columns());
    int last = IntStream.range(0, widths.length).filter(c -> widths[c] > 0).max().orElse(0);
    for (int row = 0; row <= items.size(); row++) {
      List<Object> pieces = new ArrayList<>();
      for (int c = 0; c <= last; c++) {
        if (widths[c] > 0) {
          StyledText cell = columns.get(c).cells().get(row).cut(widths[c]);
          int padding = widths[c] - cell.width();
          int before = columns.get(c).alignedRight() ? padding : 0;
          pieces.add(" ".repeat(before));
          pieces.add(cell);
          pieces.add(c == last ? "" : " ".repeat(padding - before + GUTTER));
        }
      }
      screen.line(pieces.toArray());
    }
  }

  /** A column that is left out has the width 0. */
  private int[] fit(int room) {
    int[] widths = columns.stream().mapToInt(TerminalTable::width).toArray();
    for (int c = widths.length - 1; c >= 0; c--) {
      if (columns.get(c).extra() && total(widths, NARROWEST_TEXT) > room) {
        widths[c] = 0;
      }
    }
    int cap = Math.min(room, IntStream.of(widths).max().orElse(0));
    while (cap > NARROWEST_TEXT && total(widths, cap) > room) {
      cap--;
    }
    int textWidth = cap;
    return IntStream.range(0, widths.length).map(c -> capped(widths, c, textWidth)).toArray();
  }

  private static int width(Column column) {
    return column.cells().stream().mapToInt(StyledText::width).max().orElse(0);
  }

  private int total(int[] widths, int cap) {
    return IntStream.range(0, widths.length)
            .filter(c -> widths[c] > 0)
            .map(c -> capped(widths, c, cap) + GUTTER)
            .sum()
        - GUTTER;
  }

  private int capped(int[] widths, int column, int cap) {
    return columns.get(column).elastic() ? Math.min(widths[column], cap) : widths[column];
  }
}
