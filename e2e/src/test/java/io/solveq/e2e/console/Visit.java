package io.solveq.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ReducedMotion;
import io.solveq.common.Job;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * A fresh browser window, by default on the shared stack. Closing it fails if a page logged an
 * error, broke its content security policy or asked another host for anything.
 */
final class Visit implements AutoCloseable {
  final Page page;
  final Http http;

  private final BrowserContext context;
  private final List<String> errors = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();

  Visit() {
    this(Chromium.shared(), TestStack.shared());
  }

  Visit(Browser browser, TestStack stack) {
    http = stack.http();
    String site = http.uri().resolve("/").toString();
    context =
        browser.newContext(
            new Browser.NewContextOptions()
                .setBaseURL(site)
                .setLocale("en-GB")
                // With no GPU, an endless animation keeps a core busy.
                .setReducedMotion(ReducedMotion.REDUCE)
                .setViewportSize(1280, 800));
    context.setDefaultTimeout(Chromium.PATIENCE_MILLIS);
    page = context.newPage();
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            errors.add(message.text() + " at " + message.location());
          }
        });
    page.onRequest(
        request -> {
          if (!request.url().replaceFirst("^blob:", "").startsWith(site)) {
            errors.add("asked for " + request.url());
          }
        });
  }

  /**
   * Chromium logs each failed request as an error, even one that the page asked for and handled.
   */
  void expectFailedRequest(String reason) {
    expected.add(reason);
  }

  Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Locator link(String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  Locator at(String selector) {
    return page.locator(selector);
  }

  /** One of the large figures at the top of a job's page. */
  Locator figure(String name) {
    return at("#figures dt:text-is('" + name + "') + dd strong");
  }

  /** Waits for a job's page, and gives that job as the API has it. */
  Job shownJob() {
    return http.job(UUID.fromString(at("#job").getAttribute("data-id")));
  }

  ObjectNode example(String model) {
    return http.get("/v1/models/" + model + "/example").expect(200).as(ObjectNode.class);
  }

  @Override
  public void close() {
    context.close();
    assertThat(errors)
        .as("the browser's errors")
        .allMatch(
            error ->
                error.startsWith("Failed to load resource")
                    && expected.stream().anyMatch(error::contains));
  }
}
