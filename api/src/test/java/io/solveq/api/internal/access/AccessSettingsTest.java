package io.solveq.api.internal.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decisions alone: nothing listens. */
class AccessSettingsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "::",
        "solveq.example.com",
        "127.0.0.1.example.com",
        "localhost.example.com"
      })
  void anAddressThatOthersReachNeedsKeysOrAPlainWaiver(String host) {
    assertThatThrownBy(() -> AccessSettings.of(new Settings(Map.of("SOLVEQ_HTTP_HOST", host))))
        .isInstanceOf(CannotStart.class)
        .hasMessageContaining("SOLVEQ_AUTH=keys");
    assertThat(
            AccessSettings.of(new Settings(Map.of("SOLVEQ_HTTP_HOST", host, "SOLVEQ_AUTH", "keys")))
                .needsKey())
        .isTrue();
    assertThat(
            AccessSettings.of(
                    new Settings(
                        Map.of(
                            "SOLVEQ_HTTP_HOST", host, "SOLVEQ_ALLOW_ANYONE_WITHOUT_A_KEY", "true")))
                .needsKey())
        .isFalse();
  }

  @Test
  void aMisspelledModeIsNotTakenForNone() {
    assertThatThrownBy(() -> AccessSettings.of(new Settings(Map.of("SOLVEQ_AUTH", "key"))))
        .hasMessage("SOLVEQ_AUTH is \"key\", but must be one of none, keys, oidc");
  }
}
