package io.solveq.cli.stack;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** TCP ports on loopback. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  private static final Set<Integer> HANDED_OUT = ConcurrentHashMap.newKeySet();

  // Processes that start stacks side by side, as tests do, each get a range of their own.
  private static final int FROM = Integer.getInteger("solveq.ports.from", 20_000);
  private static final int TO = Integer.getInteger("solveq.ports.to", 32_000);

  private Ports() {}

  /** Below the range of outgoing connections, so that none takes it while its owner restarts. */
  public static int free() {
    for (int tries = 0; tries < 1000; tries++) {
      int port = ThreadLocalRandom.current().nextInt(FROM, TO);
      if (isFree(port) && HANDED_OUT.add(port)) {
        return port;
      }
    }
    throw new StackException(
        "found no free port on " + LOOPBACK + " between " + FROM + " and " + TO);
  }

  public static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(LOOPBACK, port));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  static boolean accepts(int port) {
    try (Socket socket = new Socket(java.net.Proxy.NO_PROXY)) {
      socket.connect(new InetSocketAddress(LOOPBACK, port), 1000);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
