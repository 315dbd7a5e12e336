package io.solveq.common.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static Settings with(Setting setting, String value) {
    return new Settings(Map.of(setting.variable(), value));
  }

  @ParameterizedTest
  @CsvSource({"'', 2", "'  ', 2", "' 7 ', 7", "1, 1", "8, 8"})
  void aNumberIsReadAndABlankMeansTheDefault(String value, int expected) {
    assertThat(with(Setting.SLOTS, value).integer(Setting.SLOTS, 2, 1, 8)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "9", "2.5", "many", "4294967298", "99999999999999999999"})
  void aWrongNumberIsRefusedWithItsVariableAndRange(String value) {
    assertThatThrownBy(() -> with(Setting.SLOTS, value).integer(Setting.SLOTS, 2, 1, 8))
        .isInstanceOf(CannotStart.class)
        .hasMessage("SOLVEQ_SLOTS is \"%s\", but must be a whole number from 1 to 8", value);
  }

  @Test
  void theFirstChoiceIsTheDefaultAndAWrongOneListsThemAll() {
    assertThat(new Settings(Map.of()).choice(Setting.LOG_FORMAT, "text", "json")).isEqualTo("text");
    assertThatThrownBy(
            () -> with(Setting.LOG_FORMAT, "xml").choice(Setting.LOG_FORMAT, "text", "json"))
        .hasMessageEndingWith("one of text, json");
  }

  @Test
  void aListPassesOverSpacesAndEmptyItems() {
    assertThat(with(Setting.WEBHOOK_HOSTS, " a , ,b,").list(Setting.WEBHOOK_HOSTS))
        .containsExactly("a", "b");
  }

  @Test
  void aRetentionOfZeroKeepsJobsForEver() {
    assertThat(with(Setting.RETENTION_DAYS, "0").retention()).isEmpty();
    assertThat(with(Setting.RETENTION_DAYS, "30").retention()).contains(Duration.ofDays(30));
  }
}
