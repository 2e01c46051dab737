package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Logic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SimCommandTest {
  private static final String LATCH =
      """
      {"inputs": ["s", "r"], "outputs": ["q"], "gates": [
        {"type": "NAND", "in": ["s", "qn"], "out": "q"}, {"type": "NAND", "in": ["r", "q"], "out": "qn"}]}
      """;

  private static final String SHIFT =
      """
      {"inputs": ["d", "clk"], "outputs": ["q"], "gates": [
        {"type": "DFF", "d": "d", "clk": "clk", "out": "m"}, {"type": "DFF", "d": "m", "clk": "clk", "out": "q"}]}
      """;

  @TempDir Path folder;

  /** Runs sim on a circuit from standard input, or on a design that the words start with. */
  private static Run sim(String circuit, String words) {
    return Run.withInput(
        circuit, (Object[]) ("sim " + (circuit.isEmpty() ? "" : "- ") + words).split(" ", -1));
  }

  private static String column(Run run, String side, String port) {
    return run.json()
        .get("rows")
        .valueStream()
        .map(row -> row.get(side).get(port).asString())
        .collect(Collectors.joining(" "));
  }

  @Test
  void tracesThePapersExampleStepByStep() {
    assertThat(sim("", "gray-to-binary:3 --set g=110 --trace").ok().out())
        .isEqualTo(
            """
            g   | b     steps events glitches
            110 | 100       2      2        0
            #   step 0: g[2]=1 g[1]=1 g[0]=0
            #   step 1: b[1]=0
            #   step 2: b[0]=0
            # 1 row, 2 events, 0 glitches; the slowest row takes 2 steps
            """);
    JsonNode change =
        sim("", "gray-to-binary:3 --set g=110 --trace --json").json().at("/rows/0/changes/4");
    assertThat(change.toString())
        .isEqualTo("{\"time\":2,\"step\":2,\"net\":\"b[0]\",\"value\":\"0\"}");
  }

  @Test
  void cyclesPulseTheClockAndHoldTheEndOfAList() {
    Run run = sim("", "pipeline:3 --cycles 5 --set rst=0,1,0 --json").ok();
    assertThat(column(run, "out", "g")).isEqualTo("001 000 001 011 010");
    assertThat(run.err()).isEmpty();
    assertThat(sim("", "pipeline:3 --cycles 1").ok().err()).contains("rst is held at 0");
  }

  @Test
  void randomRowsFollowTheSeedAndSpareClocksAndSetInputs() {
    Run run = sim("", "pipeline:3 --random 4 --set rst=0 --json").ok();
    assertThat(column(run, "in", "clk") + column(run, "out", "g"))
        .isEqualTo("0 0 0 0001 011 010 110");
    assertThat(run.json().findValues("pulsed")).hasSize(4);
    String rows = sim("", "binary-to-gray:70 --random 9 --seed 5").ok().out();
    assertThat(rows).isEqualTo(sim("", "binary-to-gray:70 --random 9 --seed 5").out());
    assertThat(rows).isNotEqualTo(sim("", "binary-to-gray:70 --random 9 --seed 6").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --summary", " --delay-model transport"})
  void bothEnginesPrintTheSame(String more) {
    String words = "gray-to-binary-tree:9 --random 700 --json" + more;
    Run packed = sim("", words).ok();
    assertThat(packed).isEqualTo(sim("", words + " --engine event"));
    assertThat(packed.json().has("rows")).isEqualTo(!more.contains("summary"));
    assertThat(packed.json().at("/summary/rows").asInt()).isEqualTo(700);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format text", "--format csv", "--format markdown", "--trace --wave"})
  void whatItPrintsRunsAgainWithoutAWord(String form) {
    Run first = sim("", "pipeline-ripple:3 --random 12 " + form).ok();
    assertThat(
            Run.withInput(
                first.out(), (Object[]) ("sim pipeline-ripple:3 - " + form).split(" ", -1)))
        .isEqualTo(first);
  }

  @Test
  void aTableMayLeaveOutWhatIsSetAndLeaveOutputsBlank() {
    Run run =
        Run.withInput("clk,g\nC,\nC,", "sim", "pipeline:2", "-", "--set", "rst=0", "--json").ok();
    assertThat(column(run, "out", "g")).isEqualTo("01 11");
  }

  @Test
  void aCounterFailsWhenItsClockIsTooFast() {
    String words = "pipeline:6 --cycles 40 --json";
    String right =
        IntStream.rangeClosed(1, 40)
            .mapToObj(n -> Logic.text(Logic.word(n ^ n >> 1, 6)))
            .collect(Collectors.joining(" "));
    assertThat(column(sim("", words + " --period 30").ok(), "out", "g")).isEqualTo(right);
    assertThat(column(sim("", words + " --period 2").ok(), "out", "g")).isNotEqualTo(right);
  }

  @Test
  void warnsOfARace() {
    Run run = sim(SHIFT, "--set d=0,1 --set clk=0,1 --json").ok();
    assertThat(run.err()).contains("race in row 2");
    assertThat(run.json().at("/races/0/flipFlop").asString()).isEqualTo("m");
  }

  @Test
  void anOscillationKeepsTheRowsBeforeItAndTheDump() throws IOException {
    Path vcd = folder.resolve("latch.vcd");
    Run run = sim(LATCH, "--set s=0,1 --set r=0,1 --json --vcd " + vcd).exits(1);
    assertThat(column(run, "out", "q")).isEqualTo("1");
    assertThat(run.json().get("oscillation").toString())
        .isEqualTo("{\"row\":2,\"period\":2,\"nets\":[\"q\",\"qn\"]}");
    assertThat(Files.readString(vcd)).contains("$enddefinitions", "#20");
    assertThat(sim(LATCH, "--set s=0,1 --set r=0,1 --trace").exits(1).out())
        .contains("0 0 | 1", "row 2 does not come to rest");
  }

  @Test
  void explainsAnXByItsLoop() {
    assertThat(sim(LATCH, "--set s=1,0 --set r=1").ok().err())
        .isEqualTo(
            "note: in row 1, q is X because the loop through q and qn is uninitialised: no input has set it since power-up\n");
    assertThat(sim(LATCH, "--set s=1,x --set r=0,1").ok().err())
        .endsWith("q is X because the input s is X\n");
  }

  @Test
  void explainsAnXThatAFlipFlopOfGatesHasStored() {
    assertThat(sim("", "circuits/master_slave_flip_flop.json --set d=1,x").ok().err())
        .endsWith("because the loop through q and q_n took an X in row 2 from the input d\n");
  }

  @Test
  void explainsAnXThatPassedThroughFlipFlops() {
    assertThat(sim(SHIFT, "--set d=1,x,0,0").ok().err())
        .isEqualTo(
            "note: in row 3, q is X because the flip-flop q took an X in row 3 from the input d\n");
    String unset = SHIFT.replace("\"out\": \"q\"", "\"out\": \"q\", \"init\": \"x\"");
    assertThat(sim(unset, "--set d=1 --set clk=0").ok().err())
        .contains("the flip-flop q powered up as X");
    unset = SHIFT.replace("\"out\": \"m\"", "\"out\": \"m\", \"init\": \"x\"");
    assertThat(sim(unset, "--set d=1").ok().err())
        .contains("q took an X in row 1 from the flip-flop m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "event"})
  void aMaskedXIsNotBlamed(String engine) {
    String circuit =
        """
        {"inputs": ["a", "b", "c"], "outputs": ["y"], "gates": [
          {"type": "AND", "in": ["a", "b"], "out": "n"}, {"type": "OR", "in": ["n", "c"], "out": "y"}]}
        """;
    Run run = sim(circuit, "--set a=x --set b=0 --set c=1,x --json --engine " + engine).ok();
    assertThat(run.json().at("/unknowns/0/origins").toString())
        .isEqualTo("[{\"kind\":\"input\",\"nets\":[\"c\"]}]");
    assertThat(run.json().at("/unknowns/0/row").asInt()).isEqualTo(2);
  }

  @Test
  void waveTakesAPictureButNeverTheTable() throws IOException {
    Path table = Files.writeString(folder.resolve("in.csv"), "g\n00\n11\n");
    Path picture = folder.resolve("out.svg");
    assertThat(Run.of("sim", "gray-to-binary:2", "--wave", table).ok().out()).contains("╳11");
    assertThat(Run.of("sim", "gray-to-binary:2", "--wave", picture, table).ok().out())
        .doesNotContain("╳");
    assertThat(Files.readString(picture)).contains("<svg");
    Run.of("sim", "gray-to-binary:2", "--set", "g=00", "--vcd", table).exits(2);
    assertThat(table).hasContent("g\n00\n11\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "binary-to-gray:4 | --set b=0",
        "binary-to-gray:4 b=1 | write --set b=1",
        "binary-to-gray:4 --set b | NAME=VALUE",
        "binary-to-gray:4 --set b=11 | --radix",
        "binary-to-gray:4 --set b=16 | does not fit in 4 bits",
        "binary-to-gray:4 --set b= | is empty",
        "binary-to-gray:4 --set g=1 | is an output",
        "binary-to-gray:4 --set b=1 --set b0=1 | set twice",
        "binary-to-gray:2 --set b0=1 | no value for b[1]",
        "binary-to-gray:2 --set b0=1,b1=0 | its own --set",
        "binary-to-gray:2 --set b0=1,0 --set b1=0,1,1 | has 3 values",
        "binary-to-gray:2 --cycles 3 | needs a clock",
        "pipeline:2 circuits/half_adder.json | a table is needed",
        "pipeline:2 --cycles 0 | at least 1",
        "pipeline:2 --cycles 1 --set rst=1,0 | lists 2 values",
        "pipeline:2 --cycles 2 --random 2 | only one",
        "pipeline:2 --cycles 2 --seed 2 | without --random",
        "pipeline:2 --cycles 2 --period 1 | at least 2 steps",
        "pipeline:2 --cycles 2 --wave a.png | .svg",
        "pipeline:2 --cycles 2 --wave --json | FILE.svg",
        "pipeline:2 --cycles 2000 --wave | --vcd",
        "pipeline:2 --cycles 2 --format xml | csv",
        "- - | read only once",
      })
  void aWrongCallSaysWhatToDo(String words, String advice) {
    Run run = sim("", words).exits(2);
    assertThat(run.err()).contains(advice);
    assertThat(run.out()).isEmpty();
  }
}
