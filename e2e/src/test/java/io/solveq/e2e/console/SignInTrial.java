package io.solveq.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Job;
import io.solveq.common.internal.settings.Settings;
import io.solveq.db.internal.access.Keys;
import io.solveq.db.internal.access.Role;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.DatabaseAddress;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Signs in with a real key. That takes a stack of its own, so it is not part of the build. */
class SignInTrial {
  @Test
  void aKeyOpensItsOwnTenantUntilSigningOut() {
    try (TestStack stack = TestStack.named("console").setting("SOLVEQ_AUTH", "keys").start();
        Database database = new Database(DatabaseAddress.of(new Settings(stack.settings())), 1);
        Visit visit = new Visit(Chromium.shared(), stack)) {
      Keys keys = new Keys(database);
      Job foreign =
          stack
              .http()
              .with("Authorization", "Bearer " + keys.create("south", Role.SUBMIT, null).key())
              .solve(Climb.request(1, 0.001));

      visit.page.navigate("/new?model=hiking");
      visit.field("API key").fill(keys.create("north", Role.SUBMIT, null).key());
      visit.button("Sign in").click();
      assertThat(visit.at("#tenant")).hasText("north");
      assertThat(visit.at("#text")).hasValue(Pattern.compile("trails"));
      visit.button("Solve").click();
      assertThat(visit.at("[data-view=graph] svg")).isVisible();

      visit.expectFailedRequest("404");
      for (String part : List.of("", "/outline")) {
        assertThat(visit.page.navigate("/jobs/" + foreign.id() + part).status()).isEqualTo(404);
      }
      visit.page.navigate("/models");
      visit.button("Sign out").click();
      assertThat(visit.at("h1")).hasText("Sign in");
      visit.page.navigate("/");
      assertThat(visit.at("h1")).hasText("Sign in");
    }
  }
}
