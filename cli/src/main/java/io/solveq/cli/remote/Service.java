package io.solveq.cli.remote;

import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.client.internal.Endpoint;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.Patience;
import java.net.http.HttpClient;
import java.security.GeneralSecurityException;
import java.time.Duration;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;

/** The connection of a command to the service. */
public final class Service {
  private static final Patience PATIENCE =
      new Patience(
          Duration.ZERO,
          Duration.ofMinutes(5),
          reason -> Screen.ERR.line(Style.DOUBTFUL.of(reason + "; trying again")));

  private Service() {}

  /** The service in SOLVEQ_URL. */
  public static HttpTransport connect() {
    try {
      return connect(Endpoint.of(System.getenv()));
    } catch (IllegalArgumentException e) {
      throw Refusal.badInput(e.getMessage() + " (see SOLVEQ_URL and SOLVEQ_API_KEY)");
    }
  }

  /** Calls fail at once if the service has never answered, and otherwise wait out its restart. */
  public static HttpTransport connect(Endpoint endpoint) {
    HttpClient.Builder http = HttpTransport.defaults();
    if (endpoint.url().getScheme().equals("http")) {
      http.sslContext(trustingNobody());
    }
    return new HttpTransport(endpoint, PATIENCE, http.build());
  }

  /** Ends the HTTP client's thread, for which the JVM would otherwise wait 300 ms at exit. */
  public static void release() {
    Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().endsWith("-SelectorManager"))
        .forEach(Thread::interrupt);
  }

  /** Plain HTTP never uses it, and the default takes a while to read every root certificate. */
  private static SSLContext trustingNobody() {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(new KeyManager[0], new TrustManager[0], null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
