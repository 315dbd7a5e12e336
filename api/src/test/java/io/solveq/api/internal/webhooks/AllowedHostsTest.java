package io.solveq.api.internal.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decisions alone: nothing is resolved or sent. */
class AllowedHostsTest {
  private final AllowedHosts hosts =
      new AllowedHosts(List.of("hooks.example.com", "*.ci.example.org", "localhost:9000"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://hooks.example.com/done?x=1",
        "https://HOOKS.example.com:443",
        "http://hooks.example.com",
        "https://a.b.ci.example.org/",
        "http://localhost:9000/"
      })
  void aListedHostIsAllowed(String url) {
    assertThat(hosts.refusal(url)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://hooks.example.com.other.example/",
        "https://xhooks.example.com/",
        "https://hooks.example.com:8443/",
        "https://hooks.example.com@other.example/",
        "https://other.example/hooks.example.com",
        "https://other.example#.ci.example.org",
        "https://ci.example.org/",
        "https://xci.example.org/",
        "http://localhost/",
        "http://127.0.0.1:9000/",
        "ftp://hooks.example.com/",
        "hooks.example.com",
        "https://hooks.example.com\\@other.example/",
        ""
      })
  void anythingElseIsRefused(String url) {
    assertThat(hosts.refusal(url)).isPresent();
  }

  @Test
  void withNoListNothingIsAllowed() {
    assertThat(new AllowedHosts(List.of()).refusal("https://hooks.example.com/"))
        .hasValueSatisfying(why -> assertThat(why).contains("SOLVEQ_WEBHOOK_HOSTS"));
  }
}
