package io.solveq.cli.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Aligned columns. On a narrow terminal, text is cut and extras go; a number is never cut. */
public final class TerminalTable {
  private static final int GUTTER = 2;
  private static final int NARROWEST_TEXT = 12;

  /** {@code elastic} may be cut short, and {@code extra} may be left out. */
  public record Column(String title, boolean alignedRight, boolean elastic, boolean extra) {
    public static Column word(String title) {
      return new Column(title, false, false, false);
    }

    public static Column text(String title) {
      return new Column(title, false, true, false);
    }

    public static Column number(String title) {
      return new Column(title, true, false, false);
    }

    public Column asExtra() {
      return new Column(title, alignedRight, elastic, true);
    }
  }

  private final List<Column> columns;
  private final List<List<StyledText>> rows = new ArrayList<>();

  public TerminalTable(Column... columns) {
    this(List.of(columns));
  }

  public TerminalTable(List<Column> columns) {
    this.columns = columns;
    rows.add(columns.stream().map(column -> Style.FAINT.of(column.title())).toList());
  }

  public void row(@Nullable Object... cells) {
    rows.add(Stream.of(cells).map(StyledText::from).toList());
  }

  public void print(Screen screen) {
    int[] widths = fit(screen.columns());
    int last = IntStream.range(0, widths.length).filter(c -> widths[c] > 0).max().orElse(0);
    for (List<StyledText> row : rows) {
      List<Object> pieces = new ArrayList<>();
      for (int c = 0; c <= last; c++) {
        if (widths[c] > 0) {
          StyledText cell = row.get(c).cut(widths[c]);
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
    int[] widths = new int[columns.size()];
    Arrays.setAll(widths, c -> rows.stream().mapToInt(row -> row.get(c).width()).max().orElse(0));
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
