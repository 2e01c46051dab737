package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.format.reading.Libraries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The lab's libraries and rules, and that they mean what they mean on the command line. */
class AssignmentsTest {
  private static final Path LESSON = Path.of("examples/3-hazards");
  private static final String USER = "module top(input a, output y); part u(a, y); endmodule";

  @TempDir Path folder;

  private static JsonNode load(Client client, String fileName, String text, String... libraries) {
    return client.call("load", Map.of("fileName", fileName, "text", text, "libraries", libraries));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pass | ''         | '' | '' | '' | false | y = a'c + ab + b'd'
          pass | AND,or,NOT | 7  | 3  | 3  | true  | y = a'c + ab + b'd'
          fail | NAND       | '' | '' | '' | false | y = a'c + ab + b'd'
          fail | ''         | 6  | '' | '' | false | y = a'c + ab + b'd'
          fail | ''         | '' | 2  | '' | false | y = a'c + ab + b'd'
          fail | ''         | '' | '' | 2  | false | y = a'c + ab + b'd'
          pass | ''         | '' | '' | '' | false | h = ab; y = a'c + h + b'd'
          fail | ''         | '' | '' | '' | true  | h = ab; y = a'c + h + b'd'
          fail | AND,OR     | 1  | 1  | 2  | true  | y = a
          """)
  void theRulesGiveTheVerdictOfTheCommandLine(
      String verdict,
      String allowed,
      String gates,
      String depth,
      String fanIn,
      boolean strict,
      String equations)
      throws IOException {
    Path file = LESSON.resolve("starter.json");
    List<Object> call = new ArrayList<>(List.of("verify", file, "--expr", equations));
    Map.of("--allow", allowed, "--max-gates", gates, "--max-depth", depth, "--max-fan-in", fanIn)
        .forEach((flag, value) -> call.addAll(value.isEmpty() ? List.of() : List.of(flag, value)));
    call.addAll(strict ? List.of("--strict") : List.of());
    try (LabServer server = LabServer.start(folder, Libraries.NONE, 0)) {
      Client client = new Client(server);
      JsonNode answer =
          client.call(
              "verify",
              Map.of(
                  "id",
                  client.load("starter.json", Files.readString(file)),
                  "kind",
                  "equations",
                  "text",
                  equations,
                  "allowed",
                  allowed.isEmpty() ? List.of() : List.of(allowed.split(",")),
                  "maxGates",
                  gates,
                  "maxDepth",
                  depth,
                  "maxFanIn",
                  fanIn,
                  "strict",
                  strict));
      assertThat(answer.get("verdict").asString()).isEqualTo(verdict);
      assertThat(Run.of(call.toArray()).out().lines().findFirst())
          .contains(file + ": " + verdict + ": " + answer.get("reason").asString());
    }
  }

  @Test
  void theTopModuleIsPickedInAPastedSpecificationToo() throws IOException {
    String part = "module part(input a, b, output y); %s (y, a, b); endmodule\n";
    String top = "module top(input a, b, output y); part p(a, b, m); or (y, m, a, b); endmodule";
    try (LabServer server = LabServer.start(folder, Libraries.NONE, 0)) {
      Client client = new Client(server);
      JsonNode loaded =
          client.call(
              "load", Map.of("fileName", "a.v", "text", part.formatted("or"), "top", "part"));
      JsonNode answer =
          client.call(
              "verify",
              Map.of(
                  "id",
                  loaded.get("id").asString(),
                  "kind",
                  "circuit",
                  "text",
                  part.formatted("and") + top));
      assertThat(answer.get("verdict").asString()).isEqualTo("fail");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "allowed, NAN, Allowed gates names",
    "maxGates, -1, Most gates and Depth cannot be negative",
    "maxDepth, two, Depth cannot be",
    "maxFanIn, 1, Fan-in cannot be below 2"
  })
  void aMistakenRuleIsNamedByItsField(String key, String value, String message) {
    try (LabServer server = LabServer.start(folder, Libraries.NONE, 0)) {
      Client client = new Client(server);
      String id = client.open("shipped", "half_adder");
      JsonNode answer =
          client.call(
              "verify", Map.of("id", id, "kind", "equations", "text", "sum = a", key, value));
      assertThat(answer.at("/diagnostics/0/message").asString()).startsWith(message);
    }
  }

  @Test
  void aLibraryFolderServesDigitalsPartsAsItIsNow() throws IOException {
    Path served = Files.createDirectory(folder.resolve("served"));
    Path chips = Files.createDirectories(folder.resolve("lib/chips"));
    String drawing =
        "<circuit><version>2</version><visualElements>%s</visualElements><wires/></circuit>";
    String element =
        "<visualElement><elementName>%s</elementName><pos x='0' y='0'/></visualElement>";
    String user =
        drawing.formatted(
            element.formatted("Out") + element.formatted("In") + element.formatted("chip.dig"));
    try (LabServer server =
        LabServer.start(served, new Libraries(List.of(), List.of(chips.getParent())), 0)) {
      Client client = new Client(server);
      assertThat(load(client, "top.dig", user).at("/diagnostics/0/code").asString())
          .isEqualTo("unknown-module");
      Files.writeString(chips.resolve("chip.dig"), drawing.formatted(""));
      assertThat(load(client, "top.dig", user).get("name").asString()).isEqualTo("top");
    }
  }

  @Test
  void onlyTheCommandLineCanNameALibraryOutsideTheFolder() throws IOException {
    Path served = Files.createDirectory(folder.resolve("served"));
    Path library =
        Files.writeString(
            folder.resolve("part.v"), "module part(input a, output y); not (y, a); endmodule");
    Files.createSymbolicLink(served.resolve("link.v"), library);
    try (LabServer server =
        LabServer.start(
            served, new Libraries(List.of(Source.of(library, Limit.FILE_BYTES)), List.of()), 0)) {
      Client client = new Client(server);
      assertThat(load(client, "top.v", USER).get("gates").asInt()).isEqualTo(1);
      Files.writeString(library, "module part(input a, output y); not (n, a), (y, n); endmodule");
      assertThat(load(client, "top.v", USER).get("gates").asInt()).isEqualTo(2);
      for (String name : List.of("../part.v", library.toString(), "link.v")) {
        assertThat(load(client, "top.v", USER, name).at("/diagnostics/0/code").asString())
            .isEqualTo("outside-folder");
      }
      assertThat(load(client, "top.v", USER, "gone.v").at("/diagnostics/0/hint").asString())
          .isEqualTo("take it off the Libraries list");
    }
  }
}
