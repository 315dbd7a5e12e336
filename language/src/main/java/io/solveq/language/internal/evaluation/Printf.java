package io.solveq.language.internal.evaluation;

import static java.util.Objects.requireNonNullElse;

import io.solveq.language.internal.syntax.MathProgParser.PrintfStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.ValueContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.CFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@code printf} statement. */
final class Printf implements Consumer<int[]> {
  private static final Pattern SPECIAL = Pattern.compile("(?s)\\\\(.?)|%%|%");

  private final Compiler compiler;
  private final PrintfStatementContext statement;
  private final Indexing indexing;
  private final List<Code> items;
  private final Code.Symbolic format;
  private final Code.@Nullable Symbolic target;

  Printf(Compiler compiler, PrintfStatementContext statement) {
    this.compiler = compiler;
    this.statement = statement;
    try (Indexing open = Indexing.open(compiler, statement.indexing())) {
      indexing = open;
      format = compiler.symbol(statement.items.get(0));
      items = statement.items.stream().skip(1).map(this::item).toList();
    }
    target = statement.target == null ? null : compiler.symbol(statement.target);
  }

  private Code item(ValueContext value) {
    Code code = compiler.any(value);
    return code instanceof Code.Numeric || code instanceof Code.Logical
        ? code
        : compiler.symbol(code, value);
  }

  @Override
  public void accept(int[] frame) {
    String file = target == null ? null : compiler.symbols.text(target.of(frame));
    Consumer<String> out =
        compiler.evaluator.printout.open(
            file, file != null && statement.redirect.getText().equals(">>"), statement);
    indexing.forEach(frame, () -> print(compiler.symbols.text(format.of(frame)), frame, out));
  }

  /** Items that the format has no place for are left out, and it ends where they run out. */
  private void print(String text, int[] frame, Consumer<String> out) {
    Matcher special = SPECIAL.matcher(text);
    int done = 0;
    for (int item = 0; special.find(done); ) {
      out.accept(text.substring(done, special.start()));
      done = special.end();
      if (!special.group().equals("%")) {
        String escaped = requireNonNullElse(special.group(1), "%");
        out.accept(escaped.equals("n") ? "\n" : escaped.equals("t") ? "\t" : escaped);
      } else if (item == items.size()) {
        return;
      } else {
        Matcher specifier = CFormat.SPECIFIER.matcher(text).region(special.start(), text.length());
        if (!specifier.lookingAt()) {
          throw Mistakes.in(
              statement.items.get(0),
              "has a % that begins no conversion. Use %d, %f, %e, %g or %s, and %% for the sign itself.");
        }
        out.accept(formatted(CFormat.of(specifier), item++, frame));
        done = specifier.end();
      }
    }
    out.accept(text.substring(done));
  }

  private String formatted(CFormat conversion, int position, int[] frame) {
    Code item = items.get(position);
    boolean asText = conversion.conversion() == 's';
    if (item instanceof Code.Logical test) {
      return asText
          ? conversion.format(test.holds(frame) ? "T" : "F")
          : conversion.format(test.holds(frame) ? 1 : 0);
    } else if (asText && item instanceof Code.Symbolic symbol) {
      return conversion.format(compiler.symbols.text(symbol.of(frame)));
    }
    double number = compiler.number(item, statement.items.get(position + 1)).of(frame);
    return asText ? conversion.format(CFormat.general(number)) : conversion.format(number);
  }
}
