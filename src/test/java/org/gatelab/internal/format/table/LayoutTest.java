package org.gatelab.internal.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.testing.RandomCircuits;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  private static final Netlist CIRCUIT = Tables.ports("a b[1:0]", "y");
  private static final List<String> ROWS = List.of("001>0", "110>1");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,y\n0,01,0\n1,10,1",
        "a;b;y\r\n0;01;0\r\n1;10;1\r\n",
        "a\tb\ty\r0\t01\t0\r1\t10\t1\r",
        "a\t\tb\ty\n0\t01\t\t0\n1\t10\t1\n",
        "  a   b | y\n----------\n  0  01 | 0 # first\n\n  1  10 | 1#second\n",
        "a, b, y\n0 01 0\n1 10 1\n",
        "sep=;\na;b;y\n0;01;0\n1;10;1\n",
        "\"a\",\"b\",\"y\"\n\"0\",\"01\",\"0\"\n\"1\",\"10\",\"1\"\n",
        "a,b,y\n0,=\"01\",0\n1,\"=\"\"10\"\"\",1\n",
        "a,b,y\n'0,'01,0\n1,'10,1\n",
        "a,b,y\n0.0,1.0,0.00\n1.0,10.0,1.0\n",
        "a;b;y\n0,0;1,0;0,0\n1,0;10,0;1,0\n",
        "a;b;y\nFALSCH;01;FAUX\nWAHR;10;VERDADERO\n",
        "a;b;y\nЛОЖЬ;01;false\nИСТИНА;10;True\n",
        "a b y\nL 1 l\nH 2 h\n",
        "a,b,y\n0E+00,1.00E+00,0\n1e+00,2.000E+00,1\n",
        "a,\"b[1..0]\",,\"|\",y\n0,0,1,\"|\",0\n1,1,0,\"|\",1\n",
        "a;b[0:1];;y\n0;1;0;0\n1;0;1;1\n",
        "a,b[1:0],,y\n0,1,,0\n1,2,,1\n",
        "| a | $B_1$ | $b_{0}$ | y |\n|-|-|-|-|\n|0|0|1|0|\n|1|1|0|1|\n",
        "Lab 3: a and b give y,,,,\n,,,,\nInputs,,Output,,\na,b,y,,\n0,01,0,,\n,,,,\n1,10,1,,\n",
        "Truth table of a b y\na b y\n0 01 0\n1 10 1\n",
        ",a,b,,y\n,0,01,,0\n,1,10,,1\n",
        "a,b,y\n\"# a remark, saved by a spreadsheet\",,\n0,01,0\na,b,y\n1,10,1\n",
        "a b y\n0 01 0\na b y\n1 10 1\n",
        "B1,B (0),A,y\n0,1,0,0\n1,0,1,1\n",
        "a b₁ b₀ y\n0 0 1 0\n1 1 0 1\n",
        "a b[0:1] y\n0 10 0\n1 01 1\n",
        "# Logisim-evolution\na b[2] y\n0 0x1 0\n1 -2 1\n",
        "a b[1..0] | y\n~~~~~~~~~~~\n0 01 | 0\n1 10 | 1\n",
        "\"a\",\"b[1..0]\",\"|\",\"y\"\n0,01,\"|\",0\n1,10,\"|\",1\n",
        "a | b | y\n--|---|--\n0 | 01 | 0\n1 | 10 | 1\n\nSo y is a | b.\n",
        "+---+----+---+\n| a | b  | y |\n+===+====+===+\n| 0 | 01 | 0 |\n+---+----+---+\n| 1 | 10 | 1 |\n",
        "┌─┬──┬─┐\n│a│b │y│\n├─┼──┼─┤\n│0│01│0│\n│1│10│1│\n└─┴──┴─┘\n",
        "Check this:\n\n```\na b y\n0 01 0\n1 10 1\n```\n\nHand it in by Friday.\n",
        "a\u00a0b\u00a0y\n0\u00a001\u00a00\n1\u00a010\u00a01\n\u001a",
        """
        # Lab 2

        Build a circuit with inputs a and b and output y.

        | Port | Meaning |
        |---|---|
        | a | enable |
        | b | select |

        | **a** | `b` | $y$ |
        |:-:|-|--:|
        | 0 | `01` | **0** |
        | 1 | 10 | 1 |

        Remember that y = a | b is wrong. 2 marks.
        1. Draw it.
        """
      })
  void readsTheSameTableHoweverItIsSaved(String text) {
    assertThat(Tables.read(CIRCUIT, text)).isEqualTo(ROWS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAnyEncodingWithAMark(String charset) {
    byte[] bytes = "\ufeffa\tb\ty\r\n0\t01\t0\r\n1\t10\t1\r\n".getBytes(Charset.forName(charset));
    TableFile file = new TableFile(Source.of("t", null, bytes), Radix.AUTO);
    assertThat(Tables.rows(file.checks(CIRCUIT, new Diagnostics()))).isEqualTo(ROWS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,note,y\n0,01,\"two\nlines, quoted\",0\n1,10,,1\n",
        "a b y note\n0 01 0 all is off\n1 10 1 on\n",
        ",a,b,y\n0,0,01,0\n1,1,10,1\n",
        "| # | a | b | y |\n|-|-|-|-|\n| 1 | 0 | 01 | 0 |\n| 2 | 1 | 10 | 1 |\n",
        "|a|b|y|\n|-|-|-|\n|0|01|0|\n|1|10|1|\n\nMarks:\n\n|part|marks|\n|-|-|\n|1|10|\n"
      })
  void warnsOnceOfWhatItIgnores(String text) {
    Diagnostics diagnostics = new Diagnostics();
    assertThat(Tables.rows(Tables.file(text).checks(CIRCUIT, diagnostics))).isEqualTo(ROWS);
    assertThat(diagnostics.all()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "a,b,y/0,,1 ! empty-cell ! 2:3",
        "a,b,y/0,01 ! empty-cell ! 2:5",
        "a\tb\ty/0\t01\t1/0\t\t1 ! empty-cell ! 3:3",
        "a b y/0 01 1/0 1 ! row-length ! 3:4",
        "a,b,y/0,01,1/0,1,0,1 ! row-length ! 3:7",
        "a,b,y/0,01,1/2,01,1 ! too-wide ! 3:1",
        "a,b,y/0,0x4,1 ! too-wide ! 2:3",
        "a,b,y/0,01,1/O,01,1 ! bad-value ! 3:1",
        "a,b,y/0,01,C ! bad-value ! 2:6",
        "a,b,y/0,01,1/#NV,01,1 ! spreadsheet-formula ! 3:1",
        "a,b,y/0,\"01,1/1,10,1 ! unclosed-quote ! 2:1",
        "a b y/0 01 Zq ! bad-value ! 2:6",
        "a,b,b[0],y/0,01,1,1 ! repeated-column ! 1:5",
        "a,b/0,01 ! checks-nothing ! 1:1",
        "a,b,y/0,01,x/1,01,<DC> ! checks-nothing ! 1:1",
        "a,b,y ! no-rows ! 1:1",
        "a,b,y/0,01,1/0,01,1/0,01,1/0,01,3 ! too-wide ! 5:6",
        "a,b,y/0,0x1,1/0,0x0,1/0,1x1,1 ! bad-value ! 4:3",
        "0,01,1/1,10,0 ! no-header ! 1:1",
        "a b y/loop(n,4)/0 (n) 1/end loop ! scripting ! 2:1",
        "a b y/0 01 1/repeat(2) 0 01 1 ! scripting ! 3:1",
        "a b y/let n = 1;/0 01 1 ! scripting ! 2:1",
        "a b y/bits(3,5) 1 ! scripting ! 2:1",
        "a b y/0 (1+1) 1 ! scripting ! 2:3",
        "a b[2] y <set> <seq>/0 01 1 1 1 ! scripting ! 1:10",
      })
  void refusesWithCodeAndPlace(String lines, String code, String place) {
    Diagnostic error = Tables.error(CIRCUIT, lines.replace('/', '\n'));
    assertThat(error.code().label() + " " + error.position()).isEqualTo(code + " t:" + place);
    assertThat(error.hint().in(Flags.COMMAND_LINE)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,y\n0,1", "a,b1,y\n0,1,1"})
  void anInputThatIsReadNeedsAColumn(String text) {
    Diagnostic error = Tables.error(Sketches.of("a b1 b0", "y", "y = AND a b1 b0"), text);
    assertThat(error.code().label() + " " + error.position()).isEqualTo("missing-input t:1:1");
  }

  @Test
  void aMistypedRowIsNeverTakenForProse() {
    Netlist inverter = Tables.ports("a", "y");
    assertThat(Tables.error(inverter, "a | y\n1 | 0\n\nO | 1").position().line()).isEqualTo(4);
    assertThat(Tables.error(inverter, "```\na y\n1 0\n```\nMore:\n```\nO 1\n```").position().line())
        .isEqualTo(7);
  }

  @Test
  void rowsThatDifferOnlyInBitsAreEachReadAnew() {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("n,y,b,a\n");
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < 2_000; row++) {
      String bits = Logic.text(RandomCircuits.row(random, 4, 0.05));
      String bus = (row / 50 % 2 == 0 ? "" : "0b") + bits.substring(1, 3);
      text.append(String.join(",", "1", bits.substring(3), bus, bits.substring(0, 1))).append('\n');
      rows.add(bits.substring(0, 3) + ">" + bits.substring(3));
    }
    assertThat(Tables.rows(Tables.file(text.toString()).checks(CIRCUIT, new Diagnostics())))
        .isEqualTo(rows);
  }

  @Test
  void aLooseNameMustLeaveOneCandidate() {
    Netlist circuit = Tables.ports("ab AB", "y");
    assertThat(Tables.read(circuit, "AB ab Y\n0 1 1")).containsExactly("10>1");
    assertThat(Tables.read(circuit, "Ab ab y\n0 1 1")).containsExactly("10>1");
    assertThat(Tables.file("Ab aB y\n0 1 1"))
        .satisfies(
            file ->
                assertThat(
                        assertThrows(
                            InputException.class, () -> file.checks(circuit, new Diagnostics())))
                    .hasMessageContaining("fits 'ab' and 'AB'"));
  }

  @Test
  void portsMayBeNamedLikeValues() {
    assertThat(Tables.read(Tables.ports("1 2", "22"), "Test 1\n1 2 22\n1 0 1\n0 1 x"))
        .containsExactly("10>1", "01>x");
    assertThat(Tables.read(Tables.ports("x", "1"), "x 1\nx 1\n0 0")).containsExactly("x>1", "0>0");
  }

  @Test
  void aClockIsPulsedWhereItSaysCOrIsLeftOut() {
    Netlist register = Sketches.of("d clk", "q", "q = DFF d clk");
    assertThat(Tables.read(register, "clk d q\nC 1 1\n0 X -")).containsExactly("1C>1", "x0>x");
    assertThat(Tables.read(register, "d q\n1 1")).containsExactly("1C>1");
  }

  @Test
  void rowsKeepTheirLinesAcrossBufferEnds() {
    String text = "a,b,y\r\n" + "0,01,0\r\n\r\n".repeat(30_000);
    try (Rows rows = Tables.file(text).checks(CIRCUIT, new Diagnostics()).rows()) {
      for (int line = 2; line <= 60_000; line += 2) {
        assertThat(rows.next() ? rows.line() : -1).isEqualTo(line);
      }
      assertThat(rows.next()).isFalse();
    }
  }

  @Test
  void circuitsWithTheSamePortsShareOneReadingAndItsWarnings() {
    TableFile file = Tables.file("z,a,b,y\n1,0,01,0");
    Diagnostics second = new Diagnostics();
    assertThat(file.checks(CIRCUIT, new Diagnostics()))
        .isSameAs(file.checks(Tables.ports("a b[1:0]", "y"), second));
    assertThat(second.all())
        .extracting(found -> found.code().label())
        .containsExactly("unknown-column");
    assertThat(Tables.rows(file.checks(Tables.ports("b[1:0] a z", "y"), second)))
        .containsExactly("0101>0");
  }

  @Test
  void aWorkbookIsRefusedWithTheWayOut() {
    for (byte[] start : List.of(new byte[] {'P', 'K', 3, 4}, new byte[] {-48, -49, 17, -32})) {
      Source source = Source.of("t", null, start);
      assertThat(TableFile.isTable(source)).isTrue();
      assertThat(
              Tables.error(() -> assertThat(new TableFile(source, Radix.AUTO)).isNull())
                  .hint()
                  .in(Flags.COMMAND_LINE))
          .contains("CSV");
    }
  }

  @Test
  void tablesAreToldFromCircuitsByContent() {
    assertThat(List.of("a b | y\n0 0 | 1", "Title\nx,y\n0,1"))
        .allMatch(text -> TableFile.isTable(Source.of("t", text)));
    assertThat(
            List.of(
                "{\"inputs\": []}",
                ".names a\n1 1\n",
                "# c\nINPUT(a)\nOUTPUT(a)",
                "module m(a);\nendmodule",
                ""))
        .noneMatch(text -> TableFile.isTable(Source.of("t", text)));
  }
}
