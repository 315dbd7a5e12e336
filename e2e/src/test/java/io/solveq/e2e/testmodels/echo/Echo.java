package io.solveq.e2e.testmodels.echo;

import io.solveq.modeling.Description;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Objective;
import io.solveq.modeling.Point;
import io.solveq.modeling.Values;
import io.solveq.modeling.Variables;
import io.solveq.modeling.View;
import java.util.Arrays;
import java.util.List;

/** Repeats a text wherever a model can put one: the log, a key, the solution and every view. */
@Description("Repeats a text")
public final class Echo implements Model<Echo.Said, Variables<String>, Echo.Said> {
  private static final Objective HEARD = Objective.maximize("heard", "How much was repeated");

  public record Said(String text) {}

  @Override
  public String name() {
    return "echo";
  }

  @Override
  public Variables<String> formulate(Formulation f, Said said) {
    f.log(said.text());
    Variables<String> repeat = f.binary("repeat", List.of(said.text()));
    f.optimize(HEARD, repeat.sum());
    return repeat;
  }

  @Override
  public Said solution(Said said, Variables<String> repeat, Values values) {
    return said;
  }

  @Override
  public List<View> views(Said said, Said solution) {
    String text = said.text();
    List<String> names = List.of(text, "other");
    List<Point> points = List.of(new Point(0, -1), new Point(2, 3));
    return List.of(
        new View.Grid(text, names, List.of(List.of(text, 1.5), Arrays.asList("none", null))),
        new View.Bars(text, List.of(new View.Bar(text, 2, 3.0), new View.Bar("other", -1, null))),
        new View.HeatMap(
            text,
            names,
            names,
            List.of(List.of(1.0, -2.0), Arrays.asList(null, 4.0)),
            List.of(new View.Cell(0, 1))),
        new View.Gantt(
            text,
            List.of(
                new View.Task(text, text, text, 0, 2), new View.Task(text, "other", "b", 1, 3))),
        new View.Graph(
            text,
            List.of(new View.Vertex(text, null, true), new View.Vertex("other", null, false)),
            List.of(
                new View.Edge(text, "other", text, true),
                new View.Edge("other", text, null, false))),
        new View.Curves(text, text, text, List.of(new View.Curve(text, points, points))));
  }

  @Override
  public Said example() {
    return new Said("hello");
  }
}
