package io.solveq.language.internal.typeset;

import static java.util.Map.entry;

import io.solveq.language.internal.evaluation.Literals;
import io.solveq.language.internal.syntax.MathProgParser.BracketsContext;
import io.solveq.language.internal.syntax.MathProgParser.BranchContext;
import io.solveq.language.internal.syntax.MathProgParser.ComparisonContext;
import io.solveq.language.internal.syntax.MathProgParser.IndexingContext;
import io.solveq.language.internal.syntax.MathProgParser.InvocationContext;
import io.solveq.language.internal.syntax.MathProgParser.IteratedContext;
import io.solveq.language.internal.syntax.MathProgParser.MemberContext;
import io.solveq.language.internal.syntax.MathProgParser.NameContext;
import io.solveq.language.internal.syntax.MathProgParser.NumeralContext;
import io.solveq.language.internal.syntax.MathProgParser.PowerContext;
import io.solveq.language.internal.syntax.MathProgParser.ProductContext;
import io.solveq.language.internal.syntax.MathProgParser.QuantifierContext;
import io.solveq.language.internal.syntax.MathProgParser.QuotedContext;
import io.solveq.language.internal.syntax.MathProgParser.RangeContext;
import io.solveq.language.internal.syntax.MathProgParser.RelationContext;
import io.solveq.language.internal.syntax.MathProgParser.SetOfContext;
import io.solveq.language.internal.syntax.ModelFileText;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Writes a model's expressions as a textbook would. */
final class Mathematics {
  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          entry("<=", "\\le"),
          entry(">=", "\\ge"),
          entry("==", "="),
          entry("<>", "\\ne"),
          entry("!=", "\\ne"),
          entry(":=", "="),
          entry("in", "\\in"),
          entry("within", "\\subseteq"),
          entry("not", "\\lnot"),
          entry("!", "\\lnot"),
          entry("and", "\\land"),
          entry("&&", "\\land"),
          entry("or", "\\lor"),
          entry("||", "\\lor"),
          entry("*", "\\cdot"),
          entry("mod", "\\bmod"),
          entry("&", "\\mathbin{\\&}"),
          entry("..", ",\\dots,"),
          entry("cross", "\\times"),
          entry("inter", "\\cap"),
          entry("union", "\\cup"),
          entry("diff", "\\setminus"),
          entry("symdiff", "\\mathbin{\\triangle}"),
          entry("==>", "\\implies"),
          entry("Infinity", "\\infty"),
          entry("<<", "\\langle\\!\\langle"),
          entry(">>", "\\rangle\\!\\rangle"),
          entry("{", "\\{"),
          entry("}", "\\}"));

  private static final Map<String, String> FENCES =
      Map.of(
          "abs",
          "\\left|%s\\right|",
          "card",
          "\\left|%s\\right|",
          "sqrt",
          "\\sqrt{%s}",
          "floor",
          "\\left\\lfloor %s\\right\\rfloor",
          "ceil",
          "\\left\\lceil %s\\right\\rceil");

  private Mathematics() {}

  static String of(ParseTree part) {
    if (part instanceof TerminalNode token) {
      String text = token.getText();
      return SIGNS.getOrDefault(text, text.matches("[a-z]+") ? "\\text{ " + text + " }" : text);
    } else if (part instanceof NameContext) {
      return Latex.name(part.getText());
    } else if (part instanceof QuotedContext) {
      return "\\texttt{" + Latex.text(ModelFileText.unquoted(part.getText())) + "}";
    } else if (part instanceof NumeralContext numeral && numeral.NUMBER() != null) {
      return numeral.getText().replaceFirst("[eE]\\+?(.*)", "{\\\\times}10^{$1}");
    } else if (part instanceof MemberContext member) {
      return subscripted(of(member.name()), member.value());
    } else if (part instanceof BracketsContext brackets) {
      return "\\left(" + list(brackets.logic()) + "\\right)";
    } else if (part instanceof InvocationContext call) {
      String name = call.name().getText();
      return FENCES
          .getOrDefault(name, "\\operatorname{" + Latex.text(name) + "}\\left(%s\\right)")
          .replace("%s", list(call.value()));
    }
    return ofOperation(part);
  }

  private static String ofOperation(ParseTree part) {
    if (part instanceof PowerContext power) {
      return "{" + of(power.value(0)) + "}^{" + of(Literals.bare(power.value(1))) + "}";
    } else if (part instanceof ProductContext quotient && quotient.op.getText().equals("/")) {
      return "\\frac{"
          + of(Literals.bare(quotient.value(0)))
          + "}{"
          + of(Literals.bare(quotient.value(1)))
          + "}";
    } else if (part instanceof IteratedContext it) {
      return "\\" + it.op.getText() + "_{" + stacked(it.indexing()) + "} " + of(it.value());
    } else if (part instanceof QuantifierContext it) {
      return "\\" + it.op.getText() + "\\, " + ranges(it.indexing()) + " : " + of(it.logic());
    } else if (part instanceof SetOfContext it) {
      return "\\left\\{" + of(it.value()) + " : " + ranges(it.indexing()) + "\\right\\}";
    } else if (part instanceof RangeContext range) {
      return "\\{" + of(range.value(0)) + ",\\dots," + of(range.value(1)) + "\\}";
    } else if (part instanceof BranchContext it) {
      String otherwise = it.value().size() > 1 ? of(it.value(1)) : "0";
      return "\\begin{cases}"
          + of(it.value(0))
          + " & \\text{if } "
          + of(it.logic())
          + " \\\\ "
          + otherwise
          + " & \\text{otherwise}\\end{cases}";
    } else if (part instanceof ComparisonContext it && it.not != null) {
      return of(it.left)
          + " \\not"
          + SIGNS.getOrDefault(it.op.getText(), it.op.getText())
          + " "
          + of(it.right);
    }
    return IntStream.range(0, part.getChildCount())
        .mapToObj(part::getChild)
        .filter(child -> !(part instanceof RelationContext && child.getText().equals(",")))
        .map(Mathematics::of)
        .collect(Collectors.joining(" "));
  }

  static String subscripted(String name, List<? extends ParseTree> subscripts) {
    return subscripts.isEmpty() ? name : name + "_{" + list(subscripts) + "}";
  }

  private static String list(List<? extends ParseTree> parts) {
    return parts.stream().map(Mathematics::of).collect(Collectors.joining(", "));
  }

  /** Such as <code>i \in I, j \in J : i &lt; j</code>. */
  static String ranges(IndexingContext indexing) {
    return indexing.items.stream().map(Mathematics::of).collect(Collectors.joining(",\\ "))
        + (indexing.condition == null ? "" : " : " + of(indexing.condition));
  }

  private static String stacked(IndexingContext indexing) {
    return indexing.condition == null
        ? list(indexing.items)
        : "\\substack{" + list(indexing.items) + " \\\\ " + of(indexing.condition) + "}";
  }
}
