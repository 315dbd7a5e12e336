package io.solveq.client;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on loopback that gives its answers in order, so that a test can stage any failure. */
final class ScriptedService implements AutoCloseable {
  record Seen(String method, String target, Headers headers, String body, long nanos) {}

  final List<Seen> seen = new CopyOnWriteArrayList<>();
  private final Deque<HttpHandler> script = new ConcurrentLinkedDeque<>();
  private final HttpServer server;

  ScriptedService() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  ScriptedService answer(int status, String body, String... header) {
    script.add(
        exchange -> {
          if (header.length > 0) {
            exchange.getResponseHeaders().set(header[0], header[1]);
          }
          exchange.sendResponseHeaders(status, 0);
          exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
          exchange.close();
        });
    return this;
  }

  /** Takes the request, sends the start of an answer, and drops the connection. */
  ScriptedService breakAfter(String start) {
    script.add(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(start.getBytes(StandardCharsets.UTF_8));
          exchange.getResponseBody().flush();
          throw new IOException("dropped");
        });
    return this;
  }

  /** Sends the start of an answer, and leaves the connection open. */
  ScriptedService stallAfter(String start) {
    script.add(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(start.getBytes(StandardCharsets.UTF_8));
          exchange.getResponseBody().flush();
        });
    return this;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void handle(HttpExchange exchange) throws IOException {
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    String target = exchange.getRequestURI().toString();
    Headers headers = exchange.getRequestHeaders();
    seen.add(new Seen(exchange.getRequestMethod(), target, headers, body, System.nanoTime()));
    if (script.isEmpty()) {
      answer(500, "{\"detail\": \"one request too many\"}");
    }
    script.remove().handle(exchange);
  }
}
