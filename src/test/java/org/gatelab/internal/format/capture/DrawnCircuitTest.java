package org.gatelab.internal.format.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The rules of wiring that all drawn circuits share. */
class DrawnCircuitTest {
  @TempDir Path folder;

  private Run run(String command, CircSketch sketch, Object... more) {
    Path file = sketch.save(folder, "c.circ");
    return Run.of(Stream.concat(Stream.of(command, file), Stream.of(more)).toArray());
  }

  /** The values of one output, row by row, for settings such as {@code a=0,1}. */
  private String values(CircSketch sketch, String output, String... settings) {
    Object[] options =
        Stream.concat(Stream.of("--json"), Stream.of(settings).flatMap(s -> Stream.of("--set", s)))
            .toArray();
    return run("sim", sketch, options)
        .ok()
        .json()
        .get("rows")
        .valueStream()
        .map(row -> row.get("out").get(output).asString())
        .collect(Collectors.joining());
  }

  private static List<String> strings(JsonNode list) {
    return list.valueStream().map(JsonNode::asString).toList();
  }

  @Test
  void portsGoByKindAndThenByPlace() {
    CircSketch sketch =
        new CircSketch()
            .put("I/O:LED", 500, 10, "label=y")
            .put("Wiring:Clock", 10, 10)
            .put("I/O:Button", 10, 20)
            .put("Wiring:Pin", 90, 50, "label=twice")
            .put("Wiring:Pin", 40, 50, "label=A[3..0]", "width=4")
            .put("Wiring:Pin", 200, 40)
            .put("Wiring:Pin", 500, 90, "label=twice", "output=true")
            .put("Wiring:Pin", 500, 80, "label=y", "output=true");
    JsonNode info = run("info", sketch, "--json").ok().json();
    assertThat(strings(info.get("inputs")))
        .containsExactly("in1", "A[3:0]", "in3", "button1", "clk");
    assertThat(strings(info.get("outputs"))).containsExactly("y", "out2", "led1");
  }

  @Test
  void aPinsPullBehindATriStateDriverDrawsAWarning() {
    String warning = "has a pull on the input at (370,300)";
    assertThat(run("info", pulledInside(false)).ok().err()).contains(warning);
    assertThat(run("info", pulledInside(true)).ok().err()).doesNotContain(warning);
  }

  private static CircSketch pulledInside(boolean outsideToo) {
    CircSketch sketch = new CircSketch().inputs("a", "en").outputs("y");
    sketch.triState(200, 200, "bus", "a", "en").use("inner", 400, 300, "y", "bus");
    if (outsideToo) {
      sketch.put("Wiring:Pull Resistor", 200, 200, "pull=1");
    }
    return sketch
        .circuit("inner")
        .outputs("y")
        .put("Wiring:Pin", 50, 50, "pull=up")
        .join("y", 50, 50);
  }

  @Test
  void wiresJoinAtAnEndAndNotWhereTheyCross() {
    CircSketch sketch =
        new CircSketch()
            .inputs("a")
            .outputs("tee", "cross")
            .join("a", 100, 100)
            .wire(100, 100, 200, 100)
            .wire(150, 100, 150, 200)
            .join("tee", 150, 200)
            .wire(170, 50, 170, 200)
            .join("cross", 170, 200);
    assertThat(values(sketch, "tee", "a=0,1")).isEqualTo("01");
    assertThat(values(sketch, "cross", "a=0,1")).isEqualTo("zz");
  }

  @Test
  void gatesThatShareAWireGiveXWhileTheyDisagree() {
    CircSketch sketch =
        new CircSketch()
            .inputs("a", "b")
            .outputs("y")
            .gate("AND", 200, 100, "y", "a", "b")
            .gate("OR", 200, 200, "y", "a", "b");
    assertThat(values(sketch, "y", "a=0,0,1", "b=0,1,1")).isEqualTo("0x1");
    assertThat(run("info", sketch).err())
        .contains(
            "the OR Gate at (200,200) in 'main' drives the same wire as the AND Gate at (200,100)");
  }

  @Test
  void triStateOutputsOfSubcircuitsShareABusAndItsPull() {
    CircSketch sketch =
        new CircSketch()
            .inputs("a", "p", "b", "q")
            .outputs("y")
            .use("driver", 200, 100, "y", "a", "p")
            .use("driver", 200, 200, "y", "b", "q")
            .put("Wiring:Pull Resistor", 300, 300, "pull=1")
            .join("y", 300, 300)
            .circuit("driver")
            .inputs("d", "on")
            .outputs("o")
            .triState(200, 100, "o", "d", "on");
    assertThat(values(sketch, "y", "a=0", "b=1", "p=0,1,0,1", "q=0,0,1,1")).isEqualTo("101x");
  }

  @Test
  void anEnableThatIsOpenTwoLevelsOutIsOn() {
    CircSketch sketch =
        new CircSketch()
            .inputs("d", "c", "e")
            .outputs("free", "held")
            .use("middle", 200, 100, "free", "d", "c", "")
            .use("middle", 200, 200, "held", "d", "c", "e")
            .circuit("middle")
            .inputs("d", "c", "e")
            .outputs("q")
            .use("bit", 200, 100, "q", "d", "c", "e")
            .circuit("bit")
            .inputs("d", "c", "e")
            .outputs("q")
            .put("Memory:Register", 200, 100, "width=1")
            .join("q", 200, 100)
            .join("d", 170, 100)
            .join("e", 170, 110)
            .join("c", 180, 120);
    assertThat(values(sketch, "free", "d=1", "e=0", "c=0,1")).isEqualTo("01");
    assertThat(values(sketch, "held", "d=1", "e=0", "c=0,1")).isEqualTo("00");
    assertThat(run("info", sketch).err()).isEmpty();
  }

  @Test
  void anOpenInputThatAGateReadsIsUnknownAndIsPointedOutWhereItIsOpen() {
    CircSketch sketch =
        new CircSketch()
            .inputs("a")
            .outputs("y")
            .use("both", 200, 100, "y", "a", "")
            .circuit("both")
            .inputs("p", "q")
            .outputs("o")
            .gate("AND", 200, 100, "o", "p", "q");
    assertThat(values(sketch, "y", "a=0,1")).isEqualTo("0x");
    assertThat(run("info", sketch).err())
        .contains("at (170,110) of the both at (200,100) in 'main'")
        .doesNotContain("in 'both'");
  }

  @Test
  void clocksAtAnyDepthAreOneInput() {
    CircSketch sketch =
        new CircSketch()
            .inputs("a")
            .outputs("y")
            .use("gated", 200, 100, "y", "a")
            .circuit("gated")
            .inputs("p")
            .outputs("o")
            .put("Wiring:Clock", 50, 300)
            .join("c", 50, 300)
            .gate("AND", 200, 100, "o", "p", "c");
    assertThat(values(sketch, "y", "a=1,1,0", "clk=0,1,1")).isEqualTo("010");
  }

  /** With four equal inputs the gates of a multiplexer dip to 0 as the select moves on. */
  @Test
  void aPartThatSwitchesAsOneSendsNoGlitchIntoAClock() {
    CircSketch sketch =
        new CircSketch()
            .inputs("one")
            .outputs("q")
            .put("Wiring:Pin", 180, 120, "label=s", "width=2")
            .put("Plexers:Multiplexer", 200, 100, "select=2", "enable=false")
            .join("edge", 200, 100)
            .put("Memory:T Flip-Flop", 400, 100)
            .join("q", 400, 100)
            .join("edge", 360, 100)
            .join("one", 360, 120);
    for (int y = 80; y <= 110; y += 10) {
      sketch.join("one", 160, y);
    }
    assertThat(values(sketch, "q", "one=1", "s=00,01,10,11,00,11,01,00")).isEqualTo("00000000");
  }

  @Test
  void slipsAreNamedWithTheirPlaces() {
    CircSketch sketch =
        new CircSketch()
            .inputs("a", "carry")
            .outputs("y", "z")
            .gate("AND", 200, 100, "y", "a", "a")
            .join("a", 100, 120)
            .wire(100, 120, 140, 120)
            .gate("OR", 200, 200, "z", "a")
            .join("cary", 500, 500);
    assertThat(run("info", sketch).ok().err())
        .contains(
            "a wire ends at (140,120), one step short of the pin at (150,120) of the AND Gate at (200,100)",
            "the OR Gate at (200,200) in 'main' leaves the inputs at (150,190)",
            "the tunnel 'cary' at (500,500) in 'main' has no partner",
            "did you mean 'carry'?");
  }

  @Test
  void allUnsupportedPartsAreInOneErrorAndOnlyIfTheyAreUsed() {
    CircSketch sketch =
        new CircSketch()
            .put("Wiring:Transistor", 100, 100)
            .put("Wiring:Transistor", 100, 200)
            .put("screen", 300, 300)
            .circuit("screen")
            .put("I/O:TTY", 50, 60)
            .circuit("plain")
            .inputs("a")
            .outputs("y")
            .gate("NAND", 200, 100, "y", "a", "a");
    assertThat(run("info", sketch).exits(2).err())
        .containsOnlyOnce("error:")
        .contains(
            "the Transistor at (100,100) and (100,200) in 'main'",
            "the TTY at (50,60) in 'screen'");
    assertThat(run("info", sketch, "--top", "plain").ok().err()).isEmpty();
  }

  @Test
  void widthsThatDisagreeAndCirclesAreErrors() {
    CircSketch wide =
        new CircSketch()
            .put("Wiring:Pin", 50, 50, "width=4")
            .put("Wiring:Pin", 50, 50, "output=true");
    assertThat(run("info", wide).exits(2).err())
        .contains("has 1 bit at (50,50), but is joined to 4 bits");
    CircSketch circle = new CircSketch().put("inner", 50, 50).circuit("inner").put("main", 50, 50);
    assertThat(run("info", circle).exits(2).err()).contains("main -> inner -> main");
  }

  @Test
  void anEmptyFileIsCalledEmpty() throws IOException {
    Path file = Files.createFile(folder.resolve("empty.circ"));
    assertThat(Run.of("info", file).exits(2).err()).contains("this file is empty");
  }

  @Test
  void anEntityIsNeverResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "hidden");
    Path file =
        Files.writeString(
            folder.resolve("e.circ"),
            "<!DOCTYPE project [<!ENTITY e SYSTEM \""
                + secret.toUri()
                + "\">]>\n"
                + new CircSketch().inputs("&e;"));
    Run run = Run.of("info", file).exits(2);
    assertThat(run.err()).contains("DOCTYPE").doesNotContain("hidden");
  }

  @Test
  void aRepairAndABrokenRuleNameTheSymbol() {
    CircSketch sketch =
        new CircSketch()
            .inputs("a", "b")
            .outputs("y")
            .use("inner", 200, 100, "y", "a", "b")
            .circuit("inner")
            .inputs("p", "q")
            .outputs("o")
            .gate("OR", 300, 200, "o", "p", "q");
    assertThat(run("verify", sketch, "--expr", "y = a & b", "--allow", "AND").exits(1).out())
        .contains("change the OR Gate at (300,200) in 'inner' (", ") to AND.")
        .contains("not allowed is the OR Gate at (300,200) in 'inner'");
    JsonNode symbol =
        run("verify", sketch, "--expr", "y = a & b", "--json")
            .json()
            .requiredAt("/results/0/repairs/0/symbol");
    assertThat(symbol.toString())
        .isEqualTo(
            "{\"circuit\":\"inner\",\"component\":\"OR Gate\",\"label\":\"\",\"x\":300,\"y\":200}");
  }

  @Test
  void anXorOfThreeInputsIsExactlyOneAndIsPointedOut() {
    CircSketch sketch =
        new CircSketch()
            .inputs("a", "b", "c")
            .outputs("y")
            .gate("XOR", 200, 100, "y", "a", "b", "c");
    Run run = run("verify", sketch, "--expr", "y = a ^ b ^ c").exits(1);
    assertThat(run.out()).contains("wrong for 1 of 8 inputs");
    assertThat(run.err())
        .contains("reacts to exactly one 1", "comes from the XOR Gate at (200,100)");
  }

  @Test
  void aClassIsGradedByWhereItsPinsAreDrawnAndEachFailureIsPictured() throws IOException {
    Path pictures = Files.createDirectory(folder.resolve("pictures"));
    Path answer =
        Files.writeString(
            folder.resolve("answer.txt"), "a b | y\n0 0 | 0\n0 1 | 0\n1 0 | 1\n1 1 | 0\n");
    Path right = unlabelled("AND").save(folder, "ada.circ");
    Path wrong = unlabelled("OR").save(folder, "ben.circ");
    Run.of("verify", right, wrong, "--against", answer, "--match", "position", "--draw", pictures)
        .exits(1);
    try (Stream<Path> drawn = Files.list(pictures)) {
      List<Path> all = drawn.toList();
      assertThat(all).singleElement().asString().endsWith("ben.circ.svg");
      assertThat(Files.readString(all.get(0)).replaceAll("<[^>]*>|\\s+", " ").replaceAll(" +", " "))
          .contains(
              "out1 is 1 for in1=0 in2=0, and should be 0", "change the OR Gate at (200,100)");
    }
  }

  @Test
  void aLabelWithSpacesCanHeadTheOnlyColumnOfATable() throws IOException {
    Path table = Files.writeString(folder.resolve("in.csv"), "carry in\r\n0\r\n1\r\n");
    CircSketch sketch =
        new CircSketch()
            .inputs("carry in")
            .outputs("y")
            .gate("NAND", 200, 100, "y", "carry in", "carry in");
    JsonNode rows = run("sim", sketch, table, "--json").ok().json().get("rows");
    assertThat(rows.valueStream().map(row -> row.at("/out/y").asString()))
        .containsExactly("1", "0");
  }

  @Test
  void pinsThatDoNotPairByNameGetAdviceToPairThemByPlace() {
    assertThat(
            run("verify", unlabelled("AND"), "--against", "circuits/half_adder.csv").exits(2).err())
        .contains("by where they are drawn", "--match position");
  }

  /** The lower pin stands first in the file, and is inverted. */
  private static CircSketch unlabelled(String gate) {
    return new CircSketch()
        .put("Wiring:Pin", 140, 120)
        .put("Wiring:Pin", 150, 80)
        .put("Gates:" + gate + " Gate", 200, 100, "inputs=2", "negate1=true")
        .put("Wiring:Pin", 200, 100, "output=true");
  }
}
