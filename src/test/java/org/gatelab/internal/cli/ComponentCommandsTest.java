package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.cli.Workbench.text;
import static org.gatelab.internal.cli.Workbench.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatelab.internal.components.Component;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Components as {@code NAME:BITS}: as circuits, as specifications and in comparisons. */
class ComponentCommandsTest {
  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private Path halfAdder(String inputs) {
    return bench.circuit("half.json", inputs, "sum cout", "sum = XOR a b", "cout = AND a b");
  }

  @ParameterizedTest
  @EnumSource
  void everyComponentIsACircuit(Component kind) {
    String word = kind.label() + (kind.width().isPresent() ? ":2" : ":1");
    Run.of("info", word).ok();
    Run.of("sim", word, "--random", 4).ok();
    Run.of("draw", word).ok();
    Path file = bench.file("written.json", Run.of("generate", word).ok().out());
    verify(0, file, "--against", word, "--strict");
    assertThat(Run.of("--help").out()).contains(kind.label());
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 32, 70})
  void theAdderStylesAreProvedEqual(int bits) {
    for (String style : List.of("look-ahead", "prefix")) {
      String styled = "adder:" + bits + ",style=" + style;
      assertThat(Run.of("verify", "adder:" + bits, "--against", styled).ok().out())
          .contains("proved");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "multiplier:60000 | from 1 to 256",
        "decoder:30 | from 1 to 16",
        "adder:99999999999999999999 | from 1 to 4,096",
        "adder:eight | from 1 to 4,096",
        "adder | adder:4",
        "jk | jk:1",
        "jk:2 | jk:1",
        "ader:8,style=prefix | did you mean 'adder'",
        "thing:8 | shift-register",
        "adder:8,style=quick | ripple, look-ahead or prefix",
        "adder:8, | NAME=VALUE",
        "adder:8,bits=4 | given twice",
        "prefix-adder:8,style=ripple | given twice",
        "comparator:4,signed=maybe | true or false",
        "rom:8,data=words.hex | cannot have data"
      })
  void aWrongWordGetsTheChoices(String word, String advice) {
    assertThat(Run.of("info", word).exits(2).err()).contains(advice);
  }

  @Test
  void anOptionalInputThatTheCircuitLacksIsInactiveAndSaidToBe() {
    JsonNode result = verify(0, halfAdder("a b"), "--against", "adder:1");
    assertThat(result.get("caveats").toString()).contains("checked only with cin=0");
    verify(1, halfAdder("a b"), "--against", "adder:1", "--strict");
    verify(0, halfAdder("a b"), "--against", "adder:1", "--strict", "--ignore", "cin");
  }

  @Test
  void aMisnamedInputIsNeverTakenForOneThatIsLeftOut() {
    verify(2, halfAdder("a b carry_in"), "--against", "adder:1");
    verify(1, halfAdder("a b carry_in"), "--against", "adder:1", "--match", "position");
    verify(1, halfAdder("a b cin"), "--against", "adder:1");
    // The counter ignores its d while it has no load, and this circuit ignores its clear.
    verify(2, counter("clk clear", ""), "--against", "counter:1");
  }

  private Path counter(String inputs, String moreOfFlipFlop) {
    return bench.file(
        "counter.json",
        """
        {"inputs": ["%s"], "outputs": ["q", "carry"], "wires": {"carry": "q"}, "gates": [
          {"type": "NOT", "in": ["q"], "out": "n"},
          {"type": "DFF", "d": "n", "clk": "clk", "out": "q"%s}]}
        """
            .formatted(inputs.replace(" ", "\", \""), moreOfFlipFlop));
  }

  @Test
  void theInputsThatACircuitHasAreFoundByNameByMapOrByPosition() {
    String left = "en=1, down=0, load=0 and d=0";
    Path named = counter("clk reset", ", \"reset\": \"reset\"");
    assertThat(verify(0, named, "--against", "counter:1").toString()).contains(left);
    assertThat(verify(0, named, "--against", "counter:1", "--match", "position").toString())
        .contains(left);
    Path other = counter("clk rst", ", \"reset\": \"rst\"");
    assertThat(verify(2, other, "--against", "counter:1").toString()).contains("may lack");
    assertThat(verify(0, other, "--against", "counter:1", "--map", "rst=reset").toString())
        .contains(left);
    verify(1, counter("clk reset", ""), "--against", "counter:1");
  }

  @Test
  void compareRanksTheStyles() {
    JsonNode result = Run.of("compare", "adder:16", "--json").ok().json();
    assertThat(result.get("designs").valueStream().map(row -> text(row, "/design")))
        .containsExactly("ripple-adder", "look-ahead-adder", "prefix-adder");
    for (JsonNode row : result.get("designs")) {
      assertThat(text(row, "/job") + " " + row.get("bits") + " " + row.get("correct"))
          .isEqualTo("adder 16 true");
      assertThat(row.get("worstSteps")).isEqualTo(row.get("depth"));
    }
    assertThat(result.at("/designs/0/gates").asInt()).isEqualTo(5 * 16);
    assertThat(result.at("/designs/0/depth").asInt()).isEqualTo(2 * 16 + 1);
  }

  @Test
  void aUsersAdderIsCheckedOnlyBesideABuiltInOne() {
    Path wrong = bench.circuit("wrong.json", "b a", "cout sum", "sum = OR a b", "cout = AND a b");
    assertThat(Run.of("compare", wrong).ok().out()).startsWith("Other circuits");
    assertThat(Run.of("compare", wrong, "ripple-adder:1").exits(1).out().replace('\n', ' '))
        .contains("for 1 + 1 it gives 11, not 10");
    Path other = bench.circuit("other.json", "x y", "p q", "p = NOR x y", "q = AND x y");
    assertThat(Run.of("compare", other, "ripple-adder:1").ok().out()).contains("Other circuits");
  }

  @Test
  void theProverFindsTheOneWrongSumOfAWideAdder() {
    Path rare =
        bench.file(
            "rare.json",
            """
            {"inputs": ["a[15:0]", "b[15:0]"], "outputs": ["sum[15:0]", "cout"],
             "parts": [{"component": "adder", "bits": 16,
                        "connect": {"a": "a", "b": "b", "sum": "sum", "cout": "c"}}],
             "gates": [{"type": "NOR", "in": ["a[7:0]", "b[15:8]"], "out": "zeros"},
                       {"type": "AND", "in": ["zeros", "a[15:8]", "b[7:0]"], "out": "slip"},
                       {"type": "XOR", "in": ["c", "slip"], "out": "cout"}]}
            """);
    assertThat(Run.of("compare", rare, "ripple-adder:16").exits(1).out())
        .contains("1111111100000000", "0000000011111111");
  }

  @Test
  void thePageChartsTheStyles() throws IOException {
    Path page = bench.file("page.html", "");
    Files.delete(page);
    Run.of("compare", "adder", "--bits", "2..3", "--html", page).ok();
    assertThat(Files.readString(page))
        .contains("Adders compared", "Adders: worst delay", "look-ahead-adder:3");
  }
}
