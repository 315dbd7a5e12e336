package io.solveq.intake.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
  private static ObjectNode json(String text) {
    return Json.read(text.replace('\'', '"'), ObjectNode.class);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          options merge        | {'options': {'seed': 1, 'threads': 2}} | {'options': {'seed': 3}}       | {'options': {'seed': 3, 'threads': 2}}
          null drops a key     | {'labels': {'a': 'x', 'b': 'y'}}       | {'labels': {'a': null}}        | {'labels': {'b': 'y'}}
          changes add up       | {'changes': [{'omit': 'a'}]}           | {'changes': [{'omit': 'b'}]}   | {'changes': [{'omit': 'a'}, {'omit': 'b'}]}
          the rest is replaced | {'instance': {'a': 1}, 'name': 'n'}    | {'instance': {'b': 2}}         | {'instance': {'b': 2}, 'name': 'n'}
          the same variant     | {'variant': 'v', 'parameters': {'p': 1}} | {'variant': 'v'}             | {'variant': 'v', 'parameters': {'p': 1}}
          another variant      | {'variant': 'v', 'parameters': {'p': 1}, 'changes': []} | {'variant': 'w'} | {'variant': 'w', 'changes': []}
          another model        | {'model': 'm', 'variant': 'v', 'parameters': {}, 'changes': [], 'options': {}} | {'model': 'n'} | {'model': 'n', 'options': {}}
          """)
  void oneRequestIsLaidOverAnotherWhichStaysAsItWas(
      String rule, String base, String overrides, String expected) {
    ObjectNode original = json(base);

    assertThat(Overrides.apply(original, json(overrides))).as(rule).isEqualTo(json(expected));
    assertThat(original).isEqualTo(json(base));
  }
}
