package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.cli.Workbench.text;
import static org.gatelab.internal.cli.Workbench.verify;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** {@code verify} against circuits and expressions. */
class VerifyCircuitTest {
  private static final String FULL_ADDER = "circuits/full_adder.json";

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private Path halfAdder(String name, String sum, String carry) {
    return bench.circuit(
        name, "a b", "sum carry", "sum = " + sum + " a b", "carry = " + carry + " a b");
  }

  @Test
  void aFailureShowsTheInputTheOutputsTheGateAndTheReplay() {
    Path wrong = halfAdder("half.json", "OR", "AND");
    Run run = Run.of("verify", wrong, "--expr", "sum = a'b + ab'", "--expr", "carry = a & b");
    assertThat(run.exits(1).out().replace(wrong.toString(), "half.json"))
        .isEqualTo(
            """
            half.json: fail: wrong for 1 of 4 inputs

            The simplest failing input found is a=1 b=1:
              output  expected  actual
              sum            0       1

            To mend it, change the OR gate that drives 'sum' (half.json:2) to XOR.

            To see it for yourself:
              gatelab sim half.json --set a=1 --set b=1
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exhaustive", "sat"})
  void theSimplestInputHasTheFewestOnes(String method) {
    Path zero = bench.circuit("zero.json", "a[3:0]", "y", "y = XOR a[0] a[0]");
    JsonNode result = verify(1, zero, "--expr", "y = a[3] | a[1] & a[0]", "--method", method);
    assertThat(text(result, "/method")).isEqualTo(method);
    assertThat(text(result, "/mismatches/0/in/a")).isEqualTo("1000");
  }

  @Test
  void theSimplestInputIsFoundBeyondTheLowestWords() {
    Path zero = bench.circuit("zero.json", "a[15:0]", "y", "y = XOR a[0] a[0]");
    JsonNode result = verify(1, zero, "--expr", "y = a[15] | a[1] & a[0]");
    assertThat(result.get("wrongInputs").asInt()).isEqualTo((1 << 15) + (1 << 13));
    assertThat(text(result, "/mismatches/0/in/a")).isEqualTo("1" + "0".repeat(15));
  }

  @Test
  void theReplaySurvivesTheShell() {
    Path wrong = bench.circuit("it's $HOME; *.json", "a' $b[1:0]", "y", "y = AND a' $b[1] $b[0]");
    Path right = bench.circuit("right.json", "a' $b[1:0]", "y", "y = AND a' $b[1]");
    JsonNode result = verify(1, wrong, "--against", right);
    JsonNode row = bench.replay(result);
    assertThat(text(row, "/in/$b")).isEqualTo("10");
    assertThat(row.get("in")).isEqualTo(result.at("/mismatches/0/in"));
    assertThat(row.get("out")).isEqualTo(result.at("/mismatches/0/actual"));
  }

  @Test
  void bitsPairWhateverTheirCaseAndBrackets() {
    Path loose =
        bench.circuit(
            "loose.json",
            "B0 B1 b_2",
            "g2 g1 G0",
            "g2 = BUF b_2",
            "g1 = XOR b_2 B1",
            "G0 = XOR B1 B0");
    verify(0, loose, "--against", "binary-to-gray:3");
    verify(1, loose, "--against", "binary-to-gray:3", "--match", "position");
  }

  @Test
  void aNameWithTwoCandidatesIsNotGuessed() {
    Path twins = bench.circuit("twins.json", "aB Ab", "y", "y = AND aB Ab");
    Path other = bench.circuit("other.json", "ab AB", "y", "y = AND ab AB");
    assertThat(text(verify(2, twins, "--against", other), "/diagnostics/0/code"))
        .isEqualTo("ports-differ");
  }

  @Test
  void portsThatDoNotPairAreBothListedAndCanBeMapped() {
    Path mine = bench.circuit("mine.json", "p q", "s", "n = NOT q", "s = AND p n");
    Path model = bench.circuit("model.json", "b a", "y", "n = NOT b", "y = AND a n");
    assertThat(Run.of("verify", mine, "--against", model).exits(2).err())
        .contains(
            "inputs p, q; outputs s",
            "inputs b, a; outputs y",
            "--match position",
            "--map p=b,q=a,s=y");
    assertThat(Run.of("verify", "binary-to-gray:9", "--against", "gray-to-binary:9").exits(2).err())
        .contains("--map b=g,g=b");
    verify(0, mine, "--against", model, "--map", "p=a,q=b", "--map", "s=y");
    verify(0, mine, "--against", model, "--map", "p=a", "--match", "position");
    verify(1, mine, "--against", model, "--match", "position");
    verify(0, mine, "--expr", "y = a & ~b", "--map", "p=a,q=b,s=y");
    assertThat(text(verify(2, mine, "--against", model, "--map", "a=p"), "/diagnostics/0/code"))
        .isEqualTo("bad-map");
  }

  @Test
  void aMissingOutputNeverPasses() {
    Path sumOnly = bench.circuit("sum.json", "a b cin", "sum", "sum = XOR a b cin");
    assertThat(text(verify(2, sumOnly, "--against", FULL_ADDER), "/reason")).contains("cout");
    assertThat(text(verify(0, FULL_ADDER, "--expr", "sum = a ^ b ^ cin"), "/reason"))
        .contains("cout", "unchecked");
  }

  @ParameterizedTest
  @CsvSource({"b[0:2], g[2:0], b, ''", "b[2:0], g[0:2], '', g", "b[0:2], g[0:2], b, g"})
  void aReversedBusIsRecognised(String in, String out, String wrongIn, String wrongOut) {
    Path reversed =
        bench.circuit(
            "reversed.json",
            in,
            out,
            "g[2] = BUF b[2]",
            "g[1] = XOR b[2] b[1]",
            "g[0] = XOR b[1] b[0]");
    for (String model : List.of("binary-to-gray:3", "circuits/binary_to_gray_3.csv")) {
      JsonNode repair = verify(1, reversed, "--against", model).at("/repairs/0");
      assertThat(text(repair, "/kind")).isEqualTo("reversed-bus");
      assertThat(repair.at("/inputs/0").asString("")).isEqualTo(wrongIn);
      assertThat(repair.at("/outputs/0").asString("")).isEqualTo(wrongOut);
    }
  }

  @Test
  void aBusKeepsItsMeaningThroughAFormatWithoutBuses() {
    Path rising = bench.circuit("rising.json", "b[1:2]", "y", "n = NOT b[2]", "y = AND b[1] n");
    Path blif = bench.folder().resolve("rising.blif");
    Run.of("convert", rising, "-o", blif).ok();
    verify(0, blif, "--against", rising);
  }

  @Test
  void noRepairIsClaimedThatMendsOnlySomeInputs() {
    Path twice = halfAdder("twice.json", "OR", "NOR");
    assertThat(verify(1, twice, "--against", halfAdder("right.json", "XOR", "AND")).get("repairs"))
        .isEmpty();
  }

  @Test
  void aGateInAModuleIsMendedInAllItsUses() {
    Path half = halfAdder("half.json", "XOR", "NAND");
    Path full =
        bench.file(
            "full.json",
            """
            {"inputs": ["a", "b", "cin"], "outputs": ["sum", "cout"],
             "parts": [
              {"use": "half.json", "name": "low", "connect": {"a": "a", "b": "b", "sum": "p", "carry": "c"}},
              {"use": "half.json", "name": "high", "connect": {"a": "p", "b": "cin", "sum": "sum", "carry": "d"}}],
             "gates": [{"type": "OR", "in": ["c", "d"], "out": "cout"}]}
            """);
    assertThat(Run.of("verify", full, "--against", FULL_ADDER).exits(1).out())
        .contains(half + ":3) to AND, in all 2 uses");
  }

  @Test
  void anOscillationFailsWithItsLoop() {
    Path ring = bench.circuit("ring.json", "en", "y", "a = NAND en y", "b = NOT a", "y = NOT b");
    JsonNode result = verify(1, ring, "--expr", "y = ~en");
    assertThat(result.at("/oscillation/nets").toString()).isEqualTo("[\"a\",\"b\",\"y\"]");
    assertThat(result.at("/oscillation/period").asInt()).isEqualTo(6);
    assertThat(bench.runReplay(result).exits(1).err()).contains("oscillates");
  }

  @Test
  void aWrongCounterGetsItsShortestSequence() {
    Path right =
        bench.circuit(
            "right.json",
            "clk",
            "q[1:0]",
            "n = NOT q[0]",
            "t = XOR q[1] q[0]",
            "q[0] = DFF n clk",
            "q[1] = DFF t clk");
    Path wrong =
        bench.circuit(
            "wrong.json",
            "ck",
            "q[1:0]",
            "n = NOT q[0]",
            "t = OR q[1] q[0]",
            "q[0] = DFF n ck",
            "q[1] = DFF t ck");
    JsonNode result = verify(1, wrong, "--against", right);
    assertThat(result.get("stimulus")).hasSize(4);
    assertThat(text(result, "/mismatches/0/expected/q")).isEqualTo("00");
    assertThat(text(bench.replay(result), "/out/q")).isEqualTo("10");
    assertThat(text(result, "/repairs/0/to")).isEqualTo("XOR");
  }

  @Test
  void aFaultBetweenTheClocksEdgesIsReplayed() {
    Path flipFlop = bench.circuit("ff.json", "d clk", "q", "q = DFF d clk");
    Path falling =
        bench.circuit("fall.json", "d clk", "q", "c = BUF clk", "n = NOT c", "q = DFF d n");
    JsonNode result = verify(1, falling, "--against", flipFlop);
    assertThat(result.get("stimulus").findValuesAsString("clk")).containsExactly("0", "1");
    assertThat(text(bench.replay(result), "/out/q")).isEqualTo("0");
    assertThat(result.get("repairs").findValuesAsString("net")).containsExactly("c", "n");
  }

  @Test
  void tooMuchToCountIsUndecided() {
    for (int bits : new int[] {60, 64}) {
      JsonNode result =
          verify(
              3,
              "gray-to-binary:" + bits,
              "--against",
              "gray-to-binary-tree:" + bits,
              "--method",
              "exhaustive",
              "--timeout",
              0.2);
      assertThat(text(result, "/verdict")).isEqualTo("undecided");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "circuits/full_adder.csv | put --against before",
        "--against sum=a^b | goes after --expr",
        "--expr sum = a ^ b | put it in quotes",
        "--expr sum=a --allow AND OR | with commas",
        "circuits --expr sum=a | name the files in it",
        "nowhere/*.json --expr sum=a | no file matches",
        "circuits/half_adder.csv --expr sum=a | the table after --against",
        "--expr sum=a -o marks.xlsx | end the name in .csv",
        "--against circuits/full_adder.csv --expr sum=a | two specifications",
        "--expr sum=a^ | --expr:1:",
        "--expr sum=a --method guess | exhaustive, sat or auto",
        "--expr sum=a --map a | --map cannot read",
        "--expr sum=a --allow LUT | no gate type",
        "--expr sum=a --format xls | text, csv, json or junit",
        "--expr sum=a -o circuits/full_adder.json | would overwrite"
      })
  void aWrongCallSaysHowToMendIt(String arguments, String advice) {
    Object[] call = ("verify " + FULL_ADDER + " " + arguments).split(" ", -1);
    assertThat(Run.of(call).exits(2).err()).contains(advice);
  }
}
