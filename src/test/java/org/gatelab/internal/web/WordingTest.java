package org.gatelab.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gatelab.internal.format.reading.Libraries;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Real mistakes, whose advice must name the lab's controls and no flag of a command. */
class WordingTest {
  private static final String TWO =
      """
      module m(input a, output y); buf (y, a); endmodule
      module n(input a, output y); not (y, a); endmodule
      """;

  @TempDir static Path folder;
  private static Client client;

  @BeforeAll
  static void start() {
    client = new Client(LabServer.start(folder, Libraries.NONE, 0));
  }

  @AfterAll
  static void stop() {
    client.server().close();
  }

  private static void says(JsonNode answer, String advice) {
    assertThat(answer.get("diagnostics").toString()).contains(advice).doesNotContain("--");
  }

  private static JsonNode load(String fileName, String text, String top) {
    return client.call("load", Map.of("fileName", fileName, "text", text, "top", top));
  }

  @Test
  void aPassInTheLabLeavesNoColumnOut() throws IOException {
    Path lesson = Path.of("examples/3-hazards");
    String id =
        load("starter.json", Files.readString(lesson.resolve("starter.json")), "")
            .get("id")
            .asString();
    String walk = Files.readString(lesson.resolve("walk.txt"));
    JsonNode answer = client.call("verify", Map.of("id", id, "kind", "table", "text", walk));
    assertThat(answer.get("verdict").asString()).isEqualTo("error");
    says(answer, "give the circuit this output, or remove the column");
    JsonNode helped = verify("equations", "h = b >> 1; g = b ^ h", "");
    assertThat(helped.get("leavesOut").asBoolean()).isTrue();
    says(helped, "unless it is a helper");
  }

  private static JsonNode verify(String kind, String text, String radix) {
    String id = client.open("design", "binary-to-gray:4");
    return client.call("verify", Map.of("id", id, "kind", kind, "text", text, "radix", radix));
  }

  @Test
  void ofLoading() {
    says(load("a.v", TWO, ""), "such as m, into Top module");
    says(load("a.v", TWO, "something"), "Top module can be");
    says(
        load("a.v", "module m(input a, output y); other u(y, a); endmodule", ""),
        "the Libraries list");
    says(load("a.v", "`include \"b.v\"\n" + TWO, "m"), "the Libraries list");
    says(
        load("a.blif", ".model m\n.inputs a\n.outputs y\n.subckt other a=a y=y\n", ""),
        "the Libraries list");
    String user = "{\"outputs\": [\"y\"], \"parts\": [{\"use\": \"../b.json\", \"connect\": {}}]}";
    says(load("a.json", user, ""), "start the lab on a folder that holds both");
  }

  @Test
  void ofVerifying() {
    says(verify("table", "b g\n10 11\n", "auto"), "by choosing the radix");
    says(verify("table", "b g\nA F\n", "decimal"), "choose hex as the radix");
    says(verify("table", "b g\n2 3\n", "binary"), "choose another radix");
    says(verify("table", "b g\n99 3\n", "auto"), "the choice of radix");
    says(verify("equations", "g[3] = b[3]", ""), "add an equation");
    says(verify("design", "gray-to-binary:4", ""), "tick Match ports by position");
  }

  @Test
  void ofASampledTiming() {
    String id = client.open("design", "gray-to-binary:24");
    assertThat(client.call("hazards", Map.of("id", id)).get("report").asString())
        .contains("'gatelab timing' can run more")
        .doesNotContain("--timeout");
  }
}
