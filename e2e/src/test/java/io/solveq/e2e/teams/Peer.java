package io.solveq.e2e.teams;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.solveq.common.internal.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/**
 * The outside world, on loopback: an identity provider, a trace collector and a webhook receiver.
 */
final class Peer {
  record Received(String path, Map<String, List<String>> headers, String body) {}

  final List<Received> received = new CopyOnWriteArrayList<>();
  final Map<String, Supplier<Integer>> statuses = new ConcurrentHashMap<>();
  private final HttpServer server;
  private final KeyPair signer = newSigner();

  Peer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  void close() {
    server.stop(0);
  }

  String host() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  String url() {
    return "http://" + host();
  }

  List<Received> at(String path) {
    return received.stream().filter(request -> request.path().equals(path)).toList();
  }

  String token(Map<String, Object> claims) throws GeneralSecurityException {
    return token(claims, signer);
  }

  String token(Map<String, Object> claims, KeyPair keys) throws GeneralSecurityException {
    long now = Instant.now().getEpochSecond();
    Map<String, Object> all =
        new HashMap<>(
            Map.of("iss", url(), "aud", "solveq", "sub", "service", "iat", now, "exp", now + 600));
    all.putAll(claims);
    String content =
        encode(Json.bytes(Map.of("alg", "RS256", "kid", "1"))) + "." + encode(Json.bytes(all));
    Signature signature = Signature.getInstance("SHA256withRSA");
    signature.initSign(keys.getPrivate());
    signature.update(content.getBytes(StandardCharsets.US_ASCII));
    return content + "." + encode(signature.sign());
  }

  static KeyPair newSigner() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(2048);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    Map<String, List<String>> headers = new HashMap<>();
    exchange
        .getRequestHeaders()
        .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
    String sent = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1);
    int status = statuses.getOrDefault(path, () -> 200).get();
    received.add(new Received(path, headers, sent));
    RSAPublicKey key = (RSAPublicKey) signer.getPublic();
    byte[] body =
        switch (path) {
          case "/.well-known/openid-configuration" ->
              Json.bytes(Map.of("issuer", url(), "jwks_uri", url() + "/keys"));
          case "/keys" ->
              Json.bytes(
                  Map.of(
                      "keys",
                      List.of(
                          Map.of(
                              "kty",
                              "RSA",
                              "kid",
                              "1",
                              "n",
                              encode(key.getModulus().toByteArray()),
                              "e",
                              encode(key.getPublicExponent().toByteArray())))));
          default -> new byte[0];
        };
    exchange.getResponseHeaders().add("Content-Type", "application/json");
    exchange.getResponseHeaders().add("Location", url() + "/redirected");
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
