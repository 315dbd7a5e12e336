package io.solveq.e2e.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.solveq.catalog.internal.plugins.PluginJar;
import io.solveq.common.Job;
import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.TestStack;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionPagesTest {
  @AutoClose private final Visit visit = new Visit();
  @TempDir Path folder;

  static void publish(Path folder, String model, String version, double price) {
    Path jar =
        PluginJar.shop(model, version, price)
            .writeTo(folder.resolve(model + "-" + version + ".jar"));
    new Cli(TestStack.shared().settings()).run("publish", jar).expect(0);
  }

  @Test
  void anEarlierVersionIsListedChosenForARerunAndBenchmarked() {
    publish(folder, "shop", "<b>1", 3);
    Job old = visit.http.solve(visit.example("shop"));
    publish(folder, "shop", "2", 2);

    visit.page.navigate("/new?parent=" + old.id());
    assertThat(visit.at("#version option:checked")).containsText("current");
    visit.field("Version").selectOption(old.modelDigest());
    visit.button("Solve").click();
    assertThat(visit.figure("Objective")).hasText("21");
    assertThat(visit.at("#origin")).containsText("version <b>1");

    visit.page.navigate("/models/shop");
    assertThat(visit.at("#versions tbody tr")).hasCount(2);
    visit.button("Benchmark").click();
    assertThat(visit.at("#results .badge:text-is('Win')")).hasCount(2);
    assertThat(visit.at("#summary tbody tr").last().locator("td").nth(1)).hasText("2");
  }

  @Test
  void aModelThatIsNotListedIsNotSwappedForAnother() {
    visit.page.navigate("/new?model=gone");

    assertThat(visit.at("#verdict")).containsText("The model gone is retired");
    assertThat(visit.at("#model")).hasValue("");
  }
}
