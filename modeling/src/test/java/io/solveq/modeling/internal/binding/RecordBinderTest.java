package io.solveq.modeling.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.modeling.Alias;
import io.solveq.modeling.Default;
import io.solveq.modeling.Description;
import io.solveq.modeling.Faults;
import io.solveq.modeling.OneOrMany;
import io.solveq.modeling.Validated;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RecordBinderTest {
  enum Speed {
    SLOW,
    VERY_FAST
  }

  record Stop(String name, @Positive int minutes) {}

  @Description("A trip")
  record Trip(
      @NotEmpty List<Stop> stops,
      @Default("slow") Speed speed,
      @Description("Of the load") @Default("0.5") @Max(1) double keepShare,
      @Nullable OffsetDateTime leaves,
      @Default("{}") Map<String, @Positive Long> loads,
      @Default("[]") @OneOrMany @Alias("fees") List<Double> tolls)
      implements Validated {
    @Override
    public void validate(Faults faults) {
      faults.at("stops").requireUnique(stops, "name", Stop::name);
      List<String> names = stops.stream().map(Stop::name).toList();
      loads.keySet().forEach(name -> faults.at("loads", name).requireKnown(name, names, "a stop"));
    }
  }

  record Contact(
      @Email String address, @Size(max = 2) List<@Email String> copies, int from, int to) {
    @AssertTrue(message = "needs from <= to")
    boolean isOrdered() {
      return from <= to;
    }
  }

  @Max(100)
  @Constraint(validatedBy = {})
  @Retention(RetentionPolicy.RUNTIME)
  @interface Percent {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  record Shares(@Percent int own, @Max(100) int plain, List<@Max(100) Integer> listed) {}

  record Code(@Pattern(regexp = "A.*") @Pattern(regexp = ".*Z") String text) {}

  record Parcel(int net, int tare) {
    @Max(30)
    int getGross() {
      return net + tare;
    }
  }

  record Tree(int value, @Default("[]") List<Tree> children) {}

  private static <T> T bind(String json, Class<T> type) {
    byte[] bytes = json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    return RecordBinder.bind(read(bytes), type, "/instance");
  }

  private static List<String> faults(String json, Class<?> type) {
    return Assertions.catchThrowableOfType(BadInput.class, () -> bind(json, type)).faults().stream()
        .map(fault -> fault.pointer() + " " + fault.detail())
        .toList();
  }

  @Test
  void defaultsEnumsDatesAndSingleValuesAreFilledIn() {
    Trip trip =
        bind(
            "{'stops': [{'name': 7, 'minutes': 2.0}], 'leaves': '2026-03-01T08:00:00+01:00', 'tolls': 3}",
            Trip.class);

    OffsetDateTime leaves = OffsetDateTime.parse("2026-03-01T08:00:00+01:00");
    assertThat(trip)
        .isEqualTo(
            new Trip(List.of(new Stop("7", 2)), Speed.SLOW, 0.5, leaves, Map.of(), List.of(3.0)));
    assertThat(RecordBinder.bind(RecordJson.tree(trip), Trip.class, "")).isEqualTo(trip);
  }

  @Test
  void faultsOfEveryKindAreListedAtOnce() {
    String json =
        """
        {'stops': [{'name': 'a', 'minutes': -2}, {'minutes': 1.5}, {'name': 'c', 'minutes': 3000000000}, null],
         'speed': 'fast', 'keep_shar': 1, 'keep_share': 2, 'leaves': '2026-03-01', 'loads': {'a/b': '1'}}""";

    assertThat(faults(json, Trip.class))
        .containsExactly(
            "/instance/keep_shar is not a known field. Did you mean \"keep_share\"? Valid fields:"
                + " stops, speed, keep_share, leaves, loads, tolls",
            "/instance/stops/0/minutes must be positive, but is -2",
            "/instance/stops/1/name is required, but is missing",
            "/instance/stops/1/minutes must be a whole number, but is 1.5",
            "/instance/stops/2/minutes must be a whole number in plain digits, of size at most"
                + " 2147483647, but is 3000000000",
            "/instance/stops/3 must be an object, but is null",
            "/instance/speed must be one of slow, very_fast, but is \"fast\"",
            "/instance/keep_share must be at most 1, but is 2",
            "/instance/leaves must be a date and time with its zone, such as 2026-03-01T08:00:00Z,"
                + " but is \"2026-03-01\"",
            "/instance/loads/a~1b must be a whole number, but is \"1\"");
  }

  @Test
  void rulesAcrossFieldsAreListedBesideRulesOfOne() {
    String json =
        "{'stops': [{'name': 'dock', 'minutes': 0}, {'name': 'dock', 'minutes': 1}], 'loads': {'dok': 1}}";

    assertThat(faults(json, Trip.class))
        .containsExactly(
            "/instance/stops/0/minutes must be positive, but is 0",
            "/instance/stops/1/name repeats \"dock\" from stops[0]; rename or remove one of the two",
            "/instance/loads/dok is \"dok\", which is not a stop. Did you mean \"dock\"?");
  }

  @Test
  void otherJakartaRulesAreAppliedOnceEach() {
    String json =
        "{'address': '${1+1}', 'copies': ['a@b.example', 'x', 'c@d.example'], 'from': 2, 'to': 1}";

    assertThat(faults(json, Contact.class))
        .containsExactlyInAnyOrder(
            "/instance/copies must have a length of at most 2, but has 3",
            "/instance/address must be a well-formed email address, but is \"${1+1}\"",
            "/instance/copies/1 must be a well-formed email address, but is \"x\"",
            "/instance/ordered needs from <= to");
  }

  @Test
  void aRuleThatIsComposedOfStandardOnesIsApplied() {
    assertThat(faults("{'own': 101, 'plain': 102, 'listed': [103]}", Shares.class))
        .containsExactlyInAnyOrder(
            "/instance/own must be less than or equal to 100, but is 101",
            "/instance/plain must be at most 100, but is 102",
            "/instance/listed/0 must be at most 100, but is 103");
  }

  @Test
  void aRuleThatIsRepeatedIsApplied() {
    assertThat(bind("{'text': 'AZ'}", Code.class)).isEqualTo(new Code("AZ"));
    assertThat(faults("{'text': 'AB'}", Code.class))
        .containsExactly("/instance/text must match \".*Z\", but is \"AB\"");
  }

  @Test
  void aStandardRuleOnAGetterIsApplied() {
    assertThat(faults("{'net': 30, 'tare': 1}", Parcel.class))
        .containsExactly("/instance/gross must be less than or equal to 30, but is 31");
  }

  @Test
  void aFloodOfFaultsIsCutShortAndCounted() {
    String json = "{'stops': [" + "1,".repeat(999) + "1]}";

    assertThat(faults(json, Trip.class)).hasSize(201).endsWith("/instance has 800 more faults");
  }

  @Test
  void theSchemaStatesWhatTheBinderEnforces() {
    JsonNode schema = RecordBinder.schema(Trip.class);

    assertThat(schema.get("required")).hasToString("[\"stops\"]");
    assertThat(schema.at("/properties/stops/minItems").asInt()).isEqualTo(1);
    assertThat(schema.at("/properties/stops/items/properties/minutes"))
        .hasToString("{\"type\":\"integer\",\"exclusiveMinimum\":0}");
    assertThat(schema.at("/properties/keep_share"))
        .hasToString(
            "{\"type\":\"number\",\"maximum\":1,\"description\":\"Of the load\",\"default\":0.5}");
    assertThat(schema.at("/properties/speed/enum")).hasToString("[\"slow\",\"very_fast\"]");
    assertThat(schema.at("/properties/leaves/format").asText()).isEqualTo("date-time");
    assertThat(schema.at("/properties/tolls/anyOf")).hasSize(2);
    assertThat(schema.at("/properties/tolls/x-aliases/0").asText()).isEqualTo("fees");
  }

  @Test
  void aRecordMayContainItself() {
    assertThat(bind("{'value': 1, 'children': [{'value': 2}]}", Tree.class).children())
        .containsExactly(new Tree(2, List.of()));
    assertThat(RecordBinder.schema(Tree.class).at("/properties/children/items/type").asText())
        .isEqualTo("object");
  }

  /** With every digit kept, as a request is read. */
  private static JsonNode read(byte[] json) {
    try {
      return Json.MAPPER
          .reader()
          .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .without(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
