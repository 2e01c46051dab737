package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** {@code verify} with the tests of a Digital file. */
class DigitalTestsTest {
  @TempDir Path folder;
  private Workbench bench;

  @BeforeEach
  void openBench() {
    bench = new Workbench(folder);
  }

  private static String element(String kind, int x, int y, String entries) {
    return ("<visualElement><elementName>%s</elementName><elementAttributes>%s</elementAttributes>"
            + "<pos x=\"%d\" y=\"%d\"/></visualElement>")
        .formatted(kind, entries, x, y);
  }

  private static String pin(String kind, String label, int x, int y) {
    return element(
        kind, x, y, "<entry><string>Label</string><string>" + label + "</string></entry>");
  }

  /** A file whose script starts in line 2. Pins that touch are joined, so it needs no wires. */
  private Path dig(String name, String script, String... elements) {
    String test =
        "<entry><string>Testdata</string><testData>\n<dataString>"
            + script.replace("&", "&amp;").replace("<", "&lt;")
            + "</dataString></testData></entry>";
    return bench.file(
        name,
        "<circuit><version>2</version><visualElements>"
            + element("Testcase", 400, 400, test)
            + String.join("", elements)
            + "</visualElements><wires/></circuit>");
  }

  private Path flipFlop(String script) {
    return dig(
        "ff.dig",
        script,
        element("D_FF", 0, 0, ""),
        pin("In", "D", 0, 0),
        pin("Clock", "C", 0, 20),
        pin("Out", "Q", 60, 0));
  }

  private static JsonNode grade(int exit, Path student, Path teacher, String match) {
    return Workbench.verify(exit, student, "--against", teacher, "--tests", "--match", match);
  }

  @Test
  void aWrongRowIsNamedByItsLineInTheFile() {
    JsonNode result =
        Workbench.verify(1, flipFlop("C D Q\nloop(i,4)\nC (i) (i)\n0 0 0\nend loop\n"));
    assertThat(result.get("mismatches").valueStream().map(row -> row.get("line").asInt()))
        .containsExactly(5, 5);
    assertThat(Workbench.text(bench.replay(result), "/out/Q")).isEqualTo("1");
  }

  @Test
  void aClockThatTheHeaderLeavesOutStandsStill() {
    Workbench.verify(0, flipFlop("D Q\n1 0\n1 0"));
    Workbench.verify(1, flipFlop("D Q\n1 1\n1 1"));
  }

  @Test
  void aOneOnTheClockInTheFirstRowIsAnEdge() {
    Path toggle =
        bench.file(
            "toggle.v",
            "module t(input C, D, output reg Q = 0); always @(posedge C) Q <= ~Q; endmodule");
    grade(0, toggle, flipFlop("C Q\n1 1\nC 1\nC 0"), "name");
  }

  @Test
  void convertKeepsTheVerdict() {
    Path copy = folder.resolve("copy.json");
    List<String> scripts = List.of("C D Q\nC 1 1\n1 1 1\nC 0 1", "C D Q\nC 1 0", "C D Q\nC 1 (Q)");
    for (int exit = 0; exit < scripts.size(); exit++) {
      Path file = flipFlop(scripts.get(exit));
      Workbench.verify(exit, file);
      String said = Run.of("convert", file, "-o", copy).ok().err();
      assertThat(said.contains("cannot be written as a table")).isEqualTo(exit == 2);
      Workbench.verify(exit, copy);
      Run.of("info", copy).ok();
    }
  }

  /** Y is A and not B. A is drawn above B, though the file and the test name B first. */
  private Path teacher(String... more) {
    return dig(
        "teacher.dig",
        "Y B A\nloop(i,4)\n(i=1) bits(2,i)\nend loop",
        pin("In", "B", 0, 100),
        pin("In", "A", 0, 0),
        pin("Out", "Y", 200, 0),
        String.join("", more));
  }

  @Test
  void positionGoesByWhereThePinsAreDrawn() {
    grade(
        0, bench.circuit("r.json", "p q", "r", "n = NOT p", "r = NOR n q"), teacher(), "position");
    grade(
        1, bench.circuit("w.json", "q p", "r", "n = NOT p", "r = NOR n q"), teacher(), "position");
  }

  @Test
  void theTeachersCircuitNeedNotBeOneThatCanBeBuilt() {
    Path teacher = teacher(element("NFET", 100, 0, ""), element("missing.dig", 100, 100, ""));
    Path student = bench.circuit("r.json", "b a", "y", "n = NOT a", "y = NOR n b");
    assertThat(Workbench.text(grade(0, student, teacher, "name"), "/reason"))
        .isEqualTo(
            "it passes the specification's test: right in all 4 rows, covering all 4 inputs");
    assertThat(Run.of("verify", student, "--against", teacher).exits(2).err())
        .contains("missing.dig", "this file holds 1 test, which --tests would run");
  }

  @Test
  void aCircuitThatLacksStateFailsAndTheTestIsNotBlamed() {
    Path latch =
        dig(
            "latch.dig",
            "E D Q\n1 1 1\n0 0 1\n1 0 0\n0 0 0",
            pin("In", "E", 0, 0),
            pin("In", "D", 0, 40),
            pin("Out", "Q", 200, 0));
    grade(1, bench.circuit("and.json", "E D", "Q", "Q = AND E D"), latch, "name");
  }

  @Test
  void aFileOfPinsCanTestABidirectionalPort() {
    Path bus =
        dig(
            "bus.dig",
            "oe D D_out\n1 Z 1\n0 Z Z\n0 0 0",
            pin("In", "oe", 0, 0),
            pin("In", "D", 0, 40));
    String module = "module m(input oe, inout D); assign D = oe ? 1'b%d : 1'bz; endmodule";
    grade(0, bench.file("r.v", module.formatted(1)), bus, "position");
    grade(1, bench.file("w.v", module.formatted(0)), bus, "name");
  }

  @Test
  void aTestThatCannotBeRunStopsTheWholeCall() {
    Path teacher = flipFlop("C D Q\nC 1 1\nprogram(1)");
    Run run = Run.of("verify", teacher, teacher, "--against", teacher, "--tests").exits(2);
    assertThat(run.err()).containsOnlyOnce("ff.dig:4: error: 'program' fills a memory");
    assertThat(run.out()).isEmpty();
  }
}
