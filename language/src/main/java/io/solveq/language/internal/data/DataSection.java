package io.solveq.language.internal.data;

import com.carrotsearch.hppc.IntArrayList;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.language.internal.evaluation.Declared;
import io.solveq.language.internal.evaluation.DeclaredParameter;
import io.solveq.language.internal.evaluation.DeclaredSet;
import io.solveq.language.internal.evaluation.Translation;
import io.solveq.language.internal.syntax.DataLexer;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.syntax.Origin;
import io.solveq.program.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.antlr.v4.runtime.Token;

/** Reads a data section into a model's sets and parameters. */
public final class DataSection {
  private final Translation model;
  private final DataTokens tokens;

  private DataSection(Translation model, DataLexer lexer) {
    this.model = model;
    this.tokens = new DataTokens(lexer, model.symbols());
  }

  public static void read(Translation model, String name, String text) {
    new DataSection(model, new DataLexer(ModelFileText.characters(name, text))).read();
  }

  /** What follows {@code data;} in a model's own file, if anything does. */
  public static void read(Translation model, ModelFileText file) {
    Token start = file.dataStart();
    if (start != null) {
      DataLexer lexer = new DataLexer(start.getInputStream());
      start.getInputStream().seek(start.getStopIndex() + 1);
      lexer.setLine(start.getLine());
      lexer.setCharPositionInLine(start.getCharPositionInLine() + 1);
      new DataSection(model, lexer).read();
    }
  }

  private void read() {
    if (tokens.skip("data")) {
      tokens.require(";");
    }
    while (!tokens.atEnd() && !tokens.skip("end")) {
      if (tokens.skip("set")) {
        set();
      } else if (!tokens.skip("param")) {
        throw tokens.unexpected("set, param or end");
      } else if (tokens.is(":")
          || (tokens.is("default") && !model.declared().containsKey("default"))) {
        severalParameters();
      } else {
        parameter();
      }
    }
    tokens.skip(";");
    ModelFileText.requireNoStatementAfterEnd(tokens.current());
  }

  private <T extends Declared> T named(Class<T> kind, String inWords) {
    if (!tokens.isSymbol()) {
      throw tokens.unexpected("the name of a " + inWords);
    }
    String name = tokens.text();
    Declared found = model.declared().get(name);
    if (!kind.isInstance(found)) {
      List<String> names = model.all(kind).stream().map(Declared::name).toList();
      throw tokens
          .origin()
          .refuse(
              "the model declares no %s %s.%s Declare it, or remove these data. Those of a variant go in the job's parameters."
                  .formatted(inWords, Refusals.quote(name), Suggestions.didYouMean(name, names)));
    }
    tokens.advance();
    return kind.cast(found);
  }

  private void set() {
    Origin origin = tokens.origin();
    DeclaredSet set = named(DeclaredSet.class, "set");
    IntArrayList subscripts = new IntArrayList();
    if (tokens.skip("[")) {
      do {
        subscripts.add(tokens.symbol("a subscript"));
      } while (tokens.skip(","));
      tokens.require("]");
    }
    if (subscripts.size() != set.dimension()) {
      throw origin.refuse(
          "%s has %s subscripts here, but is declared with %s. Each set of an array has its own statement."
              .formatted(set.name(), subscripts.size(), set.dimension()));
    }
    BiConsumer<int[], Origin> member = set.give(subscripts.toArray(), origin);
    DataRecords.Entry entry =
        (tuple, place, inTable) -> {
          if (!inTable || tokens.skip("+")) {
            member.accept(tuple, place);
          } else if (!tokens.skip("-")) {
            throw tokens.unexpected("+ or -");
          }
        };
    new DataRecords(tokens, set.name(), set.arity(), entry).read(true);
  }

  private void parameter() {
    DeclaredParameter parameter = named(DeclaredParameter.class, "parameter");
    if (tokens.skip("default")) {
      Origin origin = tokens.origin();
      parameter.giveDefault(tokens.symbol("the default"), origin);
    }
    new DataRecords(
            tokens,
            parameter.name(),
            parameter.dimension(),
            (tuple, place, inTable) -> value(parameter, tuple, inTable))
        .read(false);
  }

  /** In a table, a point stands for no value. */
  private void value(DeclaredParameter parameter, int[] tuple, boolean inTable) {
    if (!inTable || !tokens.skip(".")) {
      Origin origin = tokens.origin();
      parameter.give(tuple, tokens.symbol("a value of " + parameter.name()), origin);
    }
  }

  /** A table with a column for each parameter, whose keys may also make a set. */
  private void severalParameters() {
    Origin origin = tokens.origin();
    Integer fallback = tokens.skip("default") ? tokens.symbol("the default") : null;
    tokens.require(":");
    DeclaredSet set =
        model.declared().get(tokens.text()) instanceof DeclaredSet
            ? named(DeclaredSet.class, "set")
            : null;
    if (set != null) {
      tokens.require(":");
    }
    List<DeclaredParameter> parameters = new ArrayList<>();
    do {
      parameters.add(named(DeclaredParameter.class, "parameter"));
      tokens.skip(",");
    } while (!tokens.skip(":="));
    int[] key = new int[parameters.get(0).dimension()];
    if (key.length == 0
        || parameters.stream().anyMatch(each -> each.dimension() != key.length)
        || (set != null && (set.arity() != key.length || set.dimension() > 0))) {
      throw origin.refuse(
          "the parameters of one table, and its set, must have the same number of subscripts, and at least one. Split the table.");
    } else if (fallback != null) {
      parameters.forEach(each -> each.giveDefault(fallback, origin));
    }
    BiConsumer<int[], Origin> member =
        set == null ? (tuple, place) -> {} : set.give(new int[0], origin);
    while (!tokens.skip(";")) {
      Origin row = tokens.origin();
      for (int i = 0; i < key.length; i++) {
        key[i] = tokens.symbol("a subscript");
        tokens.skip(",");
      }
      member.accept(key, row);
      for (DeclaredParameter parameter : parameters) {
        value(parameter, key, true);
        tokens.skip(",");
      }
    }
  }
}
