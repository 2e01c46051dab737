package org.gatelab.internal.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.SystemFailure;
import org.gatelab.internal.base.Threads;
import org.gatelab.internal.format.reading.Libraries;

/**
 * The lab's HTTP server. It listens on loopback, and answers only its own page: another site that
 * the user has open can neither call it nor frame it.
 */
public final class LabServer implements AutoCloseable {
  /** The most bytes in one request. */
  static final int MAX_REQUEST_BYTES = 8 << 20;

  private static final String CALLS = "/internal/";
  private static final int CONNECTIONS = 16;
  private static final int HTTP_PORT = 80;
  private static final Duration TIME_PER_CALL = Duration.ofSeconds(15);

  /** Allows inline styles, which pictures and the editor need, but only the jar's own scripts. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:;"
          + " style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none';"
          + " frame-ancestors 'none'";

  private final HttpServer server;
  private final ExecutorService connections = Threads.pool("connection", CONNECTIONS);
  private final CallRouter calls;
  private final Set<String> hosts;

  private LabServer(HttpServer server, CallRouter calls) {
    this.server = server;
    this.calls = calls;
    int port = server.getAddress().getPort();
    hosts =
        port == HTTP_PORT
            ? Set.of("127.0.0.1", "localhost")
            : Set.of("127.0.0.1:" + port, "localhost:" + port);
  }

  /**
   * Starts a lab over a folder.
   *
   * @param libraries files and folders in which every circuit's modules are looked for too
   * @param port 0 for any free port
   * @throws InputException if the folder is missing or the port cannot be had
   */
  public static LabServer start(Path folder, Libraries libraries, int port) {
    return start(folder, libraries, port, TIME_PER_CALL);
  }

  static LabServer start(Path folder, Libraries libraries, int port, Duration timePerCall) {
    ServedFolder served = new ServedFolder(folder, libraries);
    // Without this, an answer's body waits 40 ms for the acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    // A client that stops halfway through a request gives its thread back after this many seconds.
    System.setProperty("sun.net.httpserver.maxReqTime", "60");
    LabServer lab = new LabServer(bind(port), new CallRouter(served, timePerCall));
    lab.server.setExecutor(lab.connections);
    lab.server.createContext("/", lab::handle);
    lab.server.start();
    return lab;
  }

  private static HttpServer bind(int port) {
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      return HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (IOException e) {
      throw new InputException(
          DiagnosticCode.PORT,
          "cannot listen on port " + port + ": " + SystemFailure.reason(e),
          "if a lab is running there, use or stop that one; --port 0 picks a free port");
    }
  }

  /** What to open in a browser. */
  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    server.stop(0);
    calls.close();
    connections.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response answer = answer(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", answer.type());
      headers.set("Content-Security-Policy", POLICY);
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      boolean head = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(answer.status(), head ? -1 : answer.body().length);
      if (!head) {
        exchange.getResponseBody().write(answer.body());
      }
    }
  }

  private Response answer(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    String host = String.valueOf(headers.getFirst("Host")).toLowerCase(Locale.ROOT);
    String origin = headers.getFirst("Origin");
    if (!hosts.contains(host) || (origin != null && !origin.equals("http://" + host))) {
      return Response.refusal(403, "The lab answers only its own page, at " + address());
    }
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    String method = exchange.getRequestMethod();
    if (!path.startsWith(CALLS)) {
      return method.equals("GET") || method.equals("HEAD")
          ? Assets.get(path)
          : Response.refusal(405, "The lab's files can only be read.");
    } else if (!method.equals("POST")) {
      return Response.refusal(405, "A call is a POST.");
    } else if (!String.valueOf(headers.getFirst("Content-Type")).startsWith("application/json")) {
      // No form on another site can send this type.
      return Response.refusal(415, "A call is application/json.");
    }
    byte[] body = exchange.getRequestBody().readNBytes(MAX_REQUEST_BYTES + 1);
    return body.length > MAX_REQUEST_BYTES
        ? Response.refusal(413, "A call holds at most " + (MAX_REQUEST_BYTES >> 20) + " MB.")
        : calls.answer(path.substring(CALLS.length()), body);
  }
}
