package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.format.reading.Libraries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What the server refuses, and that it lives on afterwards. */
class LabServerTest {
  private static final String WIRE = "{\"inputs\": [\"a\"], \"outputs\": [\"a\"]}";

  @TempDir Path outside;
  private Path served;
  private LabServer server;
  private Client client;

  @BeforeEach
  void start() throws IOException {
    served = Files.createDirectory(outside.resolve("served"));
    Files.writeString(outside.resolve("secret.json"), WIRE);
    server = LabServer.start(served, Libraries.NONE, 0);
    client = new Client(server);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void answersOnlyItsOwnHostAndOrigin() {
    String own = "Host: " + client.host();
    String type = "Content-Type: application/json";
    String call = "POST /internal/gallery";
    assertThat(server.address()).startsWith("http://127.0.0.1:");
    assertThat(client.send("GET /", "", own).head()).contains("200", "frame-ancestors 'none'");
    assertThat(client.send("GET /", "", own.replace("127.0.0.1", "localhost")).status())
        .isEqualTo(200);
    assertThat(client.send(call, "{}", own, type, "Origin: http://" + client.host()).status())
        .isEqualTo(200);
    assertThat(client.send("GET /", "", own.replace("127.0.0.1", "other.example")).status())
        .isEqualTo(403);
    assertThat(client.send("GET /", "").status()).isEqualTo(403);
    for (String origin : List.of("http://other.example", "null", "http://127.0.0.1:1")) {
      assertThat(client.send(call, "{}", own, type, "Origin: " + origin).status()).isEqualTo(403);
    }
    assertThat(client.send(call, "{}", own, "Content-Type: text/plain").status()).isEqualTo(415);
    assertThat(client.send("GET /internal/gallery", "", own).status()).isEqualTo(405);
  }

  @Test
  void servesNoFileButItsOwnPage() {
    for (String path :
        List.of("/Assets.class", "/../draw/waves.css", "/%2e%2e/draw/waves.css", "/secret.json")) {
      assertThat(client.send("GET " + path, "", "Host: " + client.host()).status())
          .as(path)
          .isEqualTo(404);
    }
  }

  @Test
  void readsAndWritesInsideItsFolderOnly() throws IOException {
    Files.createSymbolicLink(served.resolve("link.json"), outside.resolve("secret.json"));
    Files.createSymbolicLink(served.resolve("broken.json"), outside.resolve("new.json"));
    Files.createSymbolicLink(served.resolve("up"), outside);
    Files.createDirectory(served.resolve(".settings"));
    Files.writeString(served.resolve("own.json"), WIRE);
    Files.createSymbolicLink(served.resolve("alias.json"), served.resolve("own.json"));
    assertThat(client.call("gallery", Map.of()).get("files").toString())
        .isEqualTo("[\"alias.json\",\"own.json\"]");
    for (String name :
        List.of(
            "../secret.json",
            outside.resolve("secret.json").toString(),
            "link.json",
            "broken.json",
            "up/secret.json",
            "up/new.json",
            ".settings/tasks.json")) {
      assertThat(client.failure("open", Map.of("kind", "file", "name", name)))
          .isEqualTo("outside-folder");
      assertThat(client.failure("save", Map.of("name", name, "text", "{}")))
          .isEqualTo("outside-folder");
      assertThat(client.failure("load", Map.of("fileName", name, "inFolder", true, "text", WIRE)))
          .isEqualTo("outside-folder");
      assertThat(client.failure("load", Map.of("fileName", "a.json", "text", using(name))))
          .isEqualTo("unknown-module");
    }
    assertThat(client.failure("save", Map.of("name", "run.sh", "text", "")))
        .isEqualTo("unknown-format");
    assertThat(outside.resolve("secret.json")).hasContent(WIRE);
    assertThat(outside.resolve("new.json")).doesNotExist();
    assertThat(client.load("a.json", using("alias.json"))).isNotEmpty();
  }

  @Test
  void aTextIsNotSavedUnderTheEndingOfAnotherFormat() {
    assertThat(client.failure("save", Map.of("name", "a.v", "text", WIRE)))
        .isEqualTo("other-format");
    assertThat(served).isEmptyDirectory();
    client.call("save", Map.of("name", "a.v", "text", "module unfinished("));
    assertThat(served.resolve("a.v")).hasContent("module unfinished(");
  }

  @Test
  void aDrawnFileIsNotReplacedByAnotherFormat() throws IOException {
    Path drawn = Files.copy(Path.of("docs/pictures/half_adder.circ"), served.resolve("a.circ"));
    String version = ServedFolder.digest(Files.readAllBytes(drawn));
    assertThat(client.failure("save", Map.of("name", "a.circ", "text", WIRE, "version", version)))
        .isEqualTo("other-format");
    assertThat(drawn).hasSameBinaryContentAs(Path.of("docs/pictures/half_adder.circ"));
  }

  private static String using(String file) {
    return """
        {"inputs": ["a"], "outputs": ["a"], "parts": [{"use": "%s", "name": "p", "connect": {"a": "a"}}]}"""
        .formatted(file);
  }

  @Test
  void boundsTheSizeOfRequestsFilesAndCircuits() throws IOException {
    assertThat(client.post("load", " ".repeat(LabServer.MAX_REQUEST_BYTES + 1)).status())
        .isEqualTo(413);
    Files.write(served.resolve("large.json"), new byte[ServedFolder.MAX_FILE_BYTES + 1]);
    assertThat(client.failure("open", Map.of("kind", "file", "name", "large.json")))
        .isEqualTo("limit");
    StringBuilder doubling =
        new StringBuilder("module m0(input a, output y); not (y, a); endmodule\n");
    for (int i = 1; i <= 20; i++) {
      doubling.append(
          "module m%d(input a, output y); m%d p(a, w); m%d q(w, y); endmodule%n"
              .formatted(i, i - 1, i - 1));
    }
    JsonNode answer = client.call("load", Map.of("fileName", "a.v", "text", doubling.toString()));
    assertThat(answer.at("/diagnostics/0/message").asString()).contains("limit of 200,000 gates");
    String id = client.load("a.json", WIRE);
    assertThat(client.failure("run", Map.of("id", id, "rows", Collections.nCopies(10_001, "0"))))
        .isEqualTo("limit");
  }

  @Test
  void aMalformedCallGetsAMessage() {
    String id = client.load("a.json", WIRE);
    for (String body : List.of("", "[", "[]", "{\"id\": {}}", "{\"rows\": [[]]}", "{} {}")) {
      assertThat(client.post("run", body).body())
          .contains("\"failed\": true")
          .doesNotContain("fault of its own");
    }
    assertThat(client.failure("run", Map.of("id", id, "rows", List.of("01"))))
        .isEqualTo("bad-request");
    assertThat(client.failure("cause", Map.of("id", id, "rows", List.of("0"), "net", 9)))
        .isEqualTo("bad-request");
    assertThat(client.failure("run", Map.of("id", "other", "rows", List.of("0"))))
        .isEqualTo("not-loaded");
  }

  @Test
  void workPastTheDeadlineGivesAMessage() {
    try (LabServer hasty = LabServer.start(served, Libraries.NONE, 0, Duration.ZERO)) {
      assertThat(new Client(hasty).failure("compare", Map.of("bits", 12)))
          .isEqualTo("too-much-work");
    }
  }

  @Test
  void aBusyPortOrAMissingFolderIsExplained() {
    Run busy = Run.of("serve", served, "--port", URI.create(server.address()).getPort()).exits(2);
    assertThat(busy.err()).contains("cannot listen on port", "--port 0");
    assertThat(Run.of("serve", served.resolve("none")).exits(2).err()).contains("no such folder");
    assertThat(Run.of("serve", "--port", 70_000).exits(2).err()).contains("no port 70000");
  }
}
