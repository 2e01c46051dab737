package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Speaks HTTP to a lab by hand, so that a test can send headers that a library would not. */
record Client(LabServer server) {
  record Response(int status, String head, String body) {}

  String host() {
    return URI.create(server.address()).getAuthority();
  }

  Response send(String requestLine, String body, String... headers) {
    URI address = URI.create(server.address());
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    String head =
        requestLine
            + " HTTP/1.1\r\nConnection: close\r\nContent-Length: "
            + bytes.length
            + "\r\n"
            + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining())
            + "\r\n";
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      socket.getOutputStream().write(bytes);
      String[] answer =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split("\r\n\r\n", 2);
      return new Response(Integer.parseInt(answer[0].substring(9, 12)), answer[0], answer[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Response post(String name, String body) {
    return send(
        "POST /internal/" + name, body, "Host: " + host(), "Content-Type: application/json");
  }

  JsonNode call(String name, Map<String, ?> arguments) {
    Response response = post(name, JsonMapper.shared().writeValueAsString(arguments));
    assertThat(response.status()).as(response.body()).isEqualTo(200);
    return JsonMapper.shared().readTree(response.body());
  }

  /** The code of the error with which a call must fail. */
  String failure(String name, Map<String, ?> arguments) {
    JsonNode answer = call(name, arguments);
    assertThat(answer.has("failed")).as("%s", answer).isTrue();
    return answer.at("/diagnostics/0/code").asString();
  }

  /** Loads a circuit that must be right, and gives its id. */
  String load(String fileName, String text) {
    JsonNode answer = call("load", Map.of("fileName", fileName, "text", text));
    assertThat(answer.has("id")).as("%s", answer).isTrue();
    return answer.get("id").asString();
  }

  /** Loads a document of the gallery. */
  String open(String kind, String name) {
    return load(
        "open.json", call("open", Map.of("kind", kind, "name", name)).get("text").asString());
  }
}
