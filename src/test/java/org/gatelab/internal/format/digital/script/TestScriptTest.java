package org.gatelab.internal.format.digital.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.format.digital.script.TestScript.Signal;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.Rows;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.TestTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a script expands to. In a script here, a backslash stands for a line end. */
class TestScriptTest {
  private static final Netlist CIRCUIT =
      Loading.text(
          "c.v",
          "module c(input k, a, en, input [2:0] w, output y, output [63:0] q);"
              + " assign y = a; assign q = 0; endmodule");

  /** The clock comes first in the file, and en starts at 1. */
  private static final List<Signal> PORTS =
      List.of(
          new Signal("K", "k", 1, true, false, BigInteger.ZERO, true, "7"),
          signal("A", "a", 1, true, 0),
          signal("~EN", "en", 1, true, 1),
          signal("W", "w", 3, true, 0),
          signal("Y", "y", 1, false, 0),
          signal("Q", "q", 64, false, 0));

  private static Signal signal(String label, String port, int width, boolean input, int start) {
    return new Signal(label, port, width, input, false, BigInteger.valueOf(start));
  }

  private static TestTable test(String script, List<Signal> ports) {
    return TestScript.table("t", script.replace('\\', '\n'), new Position("c.dig", 10, 30), ports);
  }

  private static List<String> read(Source table, Netlist circuit) {
    List<String> found = new ArrayList<>();
    try (Rows rows = new TableFile(table, Radix.BINARY).checks(circuit, new Diagnostics()).rows()) {
      while (rows.next()) {
        found.add(rows.line() + ":" + Logic.text(rows.inputs()) + ">" + Logic.text(rows.outputs()));
      }
    }
    return found;
  }

  /** Each row as its line, the bits of k, a, en and w, and then y. */
  private static String rows(String script) {
    return String.join(" ", read(test(script, PORTS).table().get(), CIRCUIT))
        .replace("x".repeat(64), "");
  }

  /** What each row expects of Q. */
  private static List<Long> values(String rows) {
    return read(test("A Q\\" + rows, PORTS).table().get(), CIRCUIT).stream()
        .map(row -> new BigInteger(row.substring(row.length() - 64), 2).longValue())
        .toList();
  }

  private static Diagnostic error(String script) {
    TestTable test = test(script, PORTS);
    return Loading.error(() -> read(test.table().get(), CIRCUIT));
  }

  @Test
  void theHeaderIsTheFirstLineWithNames() {
    assertThat(TestScript.signalsNamedBy("# a b\n\n ~A\tb(1) loop#c\r\n0 0 0"))
        .containsExactly("~A", "b(1)", "loop");
    assertThat(TestScript.signalsNamedBy("# nothing")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
          010 -> 8
          00x1f -> 31
          0B101 -> 5
          18446744073709551617 -> 1
          1.5 -> 1069547520
          2.0d -> 4611686018427387904
          1.5:4 -> 24
          1 + 2 * 3 -> 7
          1 << 2 + 1 -> 8
          7 - 2 - 1 -> 4
          1 | 2 ^ 3 & 5 -> 3
          2 & 2 = 2 -> 0
          1 < 2 = 2 > 1 -> 1
          (2 <= 2) + (2 >= 3) + (2 != 3) -> 2
          -1 < 0 -> 1
          -8 >> 1 -> -4
          1 << 65 -> 2
          -7 / 2 -> -3
          -7 % 2 -> -1
          ~5 -> -6
          !5 + !0 -> 1
          ite(0, 1 / 0, 4) -> 4
          signExt(4, 0x1e) -> -2
          signExt(4, 0x17) -> 7
          """)
  void expressionsWorkOnSignedWords(String expression, long value) {
    assertThat(values("0 (" + expression + ")")).containsExactly(value);
  }

  @Test
  void aLoopHasItsOwnVariablesAndAWhileHasNot() {
    assertThat(values("let s=5;\\loop(i,3)\\let s=s+i;\\0 (s)\\end loop\\0 (s)"))
        .containsExactly(5L, 6L, 8L, 5L);
    assertThat(values("let s=0;\\while(s<2)\\let s=s+1;\\end while\\0 (s)")).containsExactly(2L);
    assertThat(values("loop(i,2)\\let i=9;\\repeat(2) 0 (10*i+n)\\end loop"))
        .containsExactly(90L, 91L, 90L, 91L);
  }

  @Test
  void randomValuesAreTheSameInEveryRun() {
    String script = "repeat(20) 0 (random(1000))\\resetRandom;\\repeat(20) 0 (random(1000))";
    List<Long> drawn = values(script);
    assertThat(drawn).isEqualTo(values(script)).allMatch(value -> value >= 0 && value < 1000);
    assertThat(drawn.subList(0, 20)).isEqualTo(drawn.subList(20, 40));
    assertThat(drawn.stream().distinct().count()).isGreaterThan(10);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
          an input without a column keeps its default -> A Y\\0 1 -> 11:001000>1
          power-up comes first -> K Y\\1 1 -> 10:001000>x 11:101000>1
          lines count through comments -> \\# c\\A Y\\\\0 z # c -> 14:001000>z
          values are cut to the width -> W Y\\8 3\\(-2) 2 -> 11:001000>1 12:001110>0
          bits gives the highest first -> A W Y\\0 0 0\\bits(3, 12) -> 11:001000>0 12:011000>0
          X is 0 and 1, even on a bus -> W Y\\x 0 -> 11:001000>0 11:001001>0
          X changes in the file's order, a clock last -> K W A Y\\0 X X 0\\X 0 X 1 -> \
          11:001000>0 11:011000>0 11:001001>0 11:011001>0 \
          12:001000>1 12:011000>1 12:101000>1 12:111000>1
          clocks pulse together -> K A Y\\C c 1 -> 11:CC1000>1
          C on a clock at 1 only lowers it -> ~EN Y\\C 1\\C 0 -> 11:001000>x 11:000000>1 12:00C000>0
          C on clocks that differ -> K ~EN Y\\C C 1 -> 11:001000>x 11:101000>x 11:000000>1
          C on a bus is the number 1 -> W Y\\C 1 -> 11:001000>x 11:001001>x 11:001000>1
          Z lets an input float -> W Y\\0 0\\Z 0 -> 11:001000>0 12:001zzz>0
          init acts before power-up -> A Y\\0 1\\init W = -1; -> 11:001111>1
          a pin goes by its number too -> /7 Y\\C 1 -> 11:C01000>1
          an unused declaration is harmless -> A Y\\declare v = Y + 1;\\0 1 -> 12:001000>1
          """)
  void rowsDriveTheCircuitAsInDigital(String rule, String script, String expected) {
    assertThat(rows(script)).isEqualTo(expected);
  }

  @Test
  void aCircuitWithoutStateNeedsNoRowForPowerUp() {
    assertThat(read(test("A Y\\1 1", PORTS).checkedRows().orElseThrow().get(), CIRCUIT))
        .singleElement()
        .asString()
        .startsWith("11:011000>1");
  }

  @Test
  void aBidirectionalPortIsReadWithOutAfterItsLabel() {
    Netlist bus =
        Loading.json(
            """
            {'inputs': ['oe'], 'inouts': ['d'],
             'gates': [{'type': 'TRIBUF', 'in': ['1', 'oe'], 'out': 'd'}]}""");
    List<Signal> ports =
        List.of(
            signal("OE", "oe", 1, true, 0), new Signal("D", "d", 1, true, true, BigInteger.ZERO));
    assertThat(read(test("D_out OE\\Z 0\\1 1", ports).table().get(), bus))
        .containsExactly("11:0z>z", "12:1z>1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      value = {"C -> z", "00 -> 01", "a b -> c|d", "n#1 -> y,z", "steps -> <set>"})
  void portsMayBeNamedLikeValuesOrHoldDelimiters(String in, String out) {
    ModuleBuilder builder = new ModuleBuilder("m");
    int input = builder.input(in, Position.NONE);
    builder.wire(builder.output(out, Position.NONE), input, Position.NONE);
    Netlist circuit = builder.build();
    List<Signal> ports = List.of(signal("I", in, 1, true, 0), signal("O", out, 1, false, 0));
    assertThat(read(test("I O\\C Z\\0 1", ports).table().get(), circuit))
        .containsExactly("11:C>z", "12:0>1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
          A Y\\0 08 -> BAD_NUMBER -> 11 -> is not a number
          A Y\\0 -1 -> SYNTAX -> 11 -> there is '-'
          A Y\\0 0\\0 -> ROW_LENGTH -> 12 -> this row has 1 value
          A Y\\0 C -> BAD_CELL -> 11 -> under the output 'Y'
          A Y\\loop(i,2)\\0 0 -> SYNTAX -> 12 -> needs 'end loop'
          A Y\\0 0\\end loop -> SYNTAX -> 12 -> there is 'end'
          A Y\\let a=1\\0 0 -> SYNTAX -> 11 -> lacks its ';'
          A Y\\0 (1/0) -> BAD_VALUE -> 11 -> divides by 0
          A Y\\0 (random(0)) -> BAD_VALUE -> 11 -> random(0)
          A Y\\0 (signExt(64,0)) -> BAD_VALUE -> 11 -> cannot take 64 bits
          A Y\\0 (ite(1,2)) -> UNKNOWN_NAME -> 11 -> no function 'ite' of 2 values
          A Y\\loop(i,1)\\end loop\\0 (i) -> UNKNOWN_NAME -> 13 -> no variable 'i'
          A Y\\let m=2;\\repeat(m) 0 0 -> UNKNOWN_NAME -> 12 -> cannot use the variable 'm'
          A y\\0 0 -> UNKNOWN_COLUMN -> 10 -> names 'y', which is no input or output
          K /7 Y\\0 0 0 -> REPEATED_COLUMN -> 10 -> names '/7' twice
          A Y\\0 0\\while(!Y)\\end while -> UNSUPPORTED -> 12 -> reads the circuit's output 'Y'
          A v\\declare v = Y;\\0 0 -> UNSUPPORTED -> 11 -> works out 'v'
          A Y\\0 0\\init R1 = 2; -> UNSUPPORTED -> 12 -> sets 'R1'
          A Y\\0 0\\memory m(0) = 2; -> UNSUPPORTED -> 12 -> fills a memory
          A Y\\0 0\\program(1, 2) -> UNSUPPORTED -> 12 -> fills a memory
          A Y\\0 X -> CHECKS_NOTHING -> 10 -> every output is X
          A Y\\repeat(0) 0 0 -> CHECKS_NOTHING -> 10 -> it has no rows
          A W\\0 0 -> CHECKS_NOTHING -> 10 -> names no output
          Y\\0 -> CHECKS_NOTHING -> 10 -> names no input
          A Y\\0 0\\while(1)\\end while -> LIMIT -> 12 -> steps of one Digital test
          A Y\\repeat(1<<30) 0 0 -> LIMIT -> 11 -> rows from one Digital test
          A Q\\repeat(1<<20) 0 0 -> LIMIT -> 11 -> bits in the rows
          """)
  void aMistakeIsRefusedAtItsLine(String script, DiagnosticCode code, int line, String message) {
    Diagnostic error = error(script);
    assertThat(error.code()).isEqualTo(code);
    assertThat(error.position()).isEqualTo(new Position("c.dig", line, 0));
    assertThat(error.message().toString()).contains(message);
  }

  @Test
  void deepScriptsAreRefusedAndLongOnesAreNot() {
    assertThat(error("A Y\\0 " + "(".repeat(100_000)).code()).isEqualTo(DiagnosticCode.LIMIT);
    assertThat(error("A Y\\0 (" + "-".repeat(100_000)).code()).isEqualTo(DiagnosticCode.LIMIT);
    assertThat(error("A Y\\" + "loop(i,1)".repeat(100_000)).code()).isEqualTo(DiagnosticCode.LIMIT);
    assertThat(values("0 (0" + "+1".repeat(100_000) + ")")).containsExactly(100_000L);
  }
}
