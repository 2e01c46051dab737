package org.gatelab.internal.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.TabulateRequest;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.report.circuit.TruthTableView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The value z, and the columns of bidirectional ports. */
class FloatingValuesTest {
  /** Inputs en, d and bus; outputs bus and y. */
  private static Netlist pad() {
    ModuleBuilder builder = new ModuleBuilder("pad");
    int enable = builder.input("en", Position.NONE);
    int data = builder.input("d", Position.NONE);
    int bus = builder.inout("bus", false, 0, 0, Position.NONE)[0];
    builder.gate(CellType.TRIBUF, bus, data, enable);
    builder.gate(CellType.NOT, builder.output("y", Position.NONE), bus);
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({
    "AUTO, z, zzzzzzzz",
    "AUTO, Z, zzzzzzzz",
    "AUTO, <float>, zzzzzzzz",
    "AUTO, zzzz_ZZZZ, zzzzzzzz",
    "AUTO, 10zx01Z0, 10zx01z0",
    "AUTO, 0b1z, 0000001z",
    "AUTO, 0xAz, 1010zzzz",
    "AUTO, 0xz3, zzzz0011",
    "AUTO, 0oz7z, zz111zzz",
    "HEX, zF, zzzz1111",
    "HEX, zz, zzzzzzzz",
    "DECIMAL, z, zzzzzzzz",
    "DECIMAL, zzzzzzzz, zzzzzzzz",
    "BINARY, 0xz00001, 0xz00001"
  })
  void readsZInEveryRadix(Radix radix, String cell, String bits) {
    Netlist ports = Tables.ports("a[7:0]", "y[7:0]");
    TableFile file = new TableFile(Source.of("t", "a | y\n" + cell + " | " + cell), radix);
    assertThat(Tables.rows(file.checks(ports, new Diagnostics())))
        .containsExactly(bits + ">" + bits);
    byte[] row = new byte[8];
    InputSettings.of(List.of("a=" + cell), ports, radix, new Diagnostics()).apply(0, row);
    assertThat(Logic.text(row)).isEqualTo(bits);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0xz", "0bz1", "1z", "zzz", "-z", "0xzzz", "12z"})
  void refusesWhatLeavesBitsOpen(String cell) {
    Diagnostic error = Tables.error(Tables.ports("a[7:0]", "y"), "a y\n" + cell + " 1");
    assertThat(error.position().line()).isEqualTo(2);
  }

  @Test
  void aFloatingBusSaysNothingAboutTheRadix() {
    assertThat(Tables.read(Tables.ports("a", "y[3:0]"), "a y\n0 zzzz\n1 12\n1 10"))
        .containsExactly("0>zzzz", "1>1100", "1>1010");
  }

  @Test
  void zStaysAName() {
    for (String header : List.of("x y z", "a z0 z1", "x c_in Z")) {
      String text = "My truth table\n" + header + "\n0 1 1\n1 0 1";
      Table table = Tables.file(text).alone(List.of(), new Diagnostics());
      assertThat(Tables.rows(table)).containsExactly("0>11", "1>01");
    }
    assertThat(Tables.read(Tables.ports("a", "z"), "|a|z|\n|-|-|\n|0|z|\n|1|1|\n\nz = 1\n"))
        .containsExactly("0>z", "1>1");
    Diagnostics diagnostics = new Diagnostics();
    Table repeated = Tables.file("x z\n0 1\nx z\n1 0").checks(Tables.ports("x", "z"), diagnostics);
    assertThat(Tables.rows(repeated)).containsExactly("0>1", "1>0");
    assertThat(diagnostics.all()).hasSize(1);
  }

  @Test
  void aColumnOfZIsNoRemark() {
    assertThat(Tables.error(Tables.ports("a", "y"), "a | y w\n0 | 1 z\n1 | 1 z").code())
        .isEqualTo(DiagnosticCode.UNMATCHED_COLUMN);
  }

  @Test
  void theBarOrTheOrderSaysWhichSideAColumnIs() {
    assertThat(Tables.read(pad(), "en d bus | bus y\n0 0 1 | z 0")).containsExactly("001>z0");
    assertThat(Tables.read(pad(), "en,d,bus,bus,y\n0,0,1,z,0")).containsExactly("001>z0");
    assertThat(Tables.read(pad(), "en d | bus y\n1 1 | 1 0")).containsExactly("11z>10");
    assertThat(Tables.read(pad(), "en,d,,BUS,y\n1,1,,1,0")).containsExactly("11z>10");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"en d bus y\n1 1 1 0", "en d | bus | y\n1 1 | 1 | 0", "en d BUS bus y\n1 1 z 1 0"})
  void aColumnInDoubtIsNeverReadInSilence(String text) {
    assertThat(Tables.error(pad(), text).code()).isEqualTo(DiagnosticCode.AMBIGUOUS_COLUMN);
    Diagnostics diagnostics = new Diagnostics();
    stimulus(text, diagnostics);
    assertThat(diagnostics.all())
        .extracting(Diagnostic::code)
        .contains(DiagnosticCode.AMBIGUOUS_COLUMN);
  }

  @Test
  void aSimulationDoesNotDriveWhatStandsRightOfTheBar() {
    Diagnostics diagnostics = new Diagnostics();
    assertThat(stimulus("en d | bus\n1 1 | 0", diagnostics)).containsExactly("11z>xx");
    assertThat(stimulus("en d\n1 1", diagnostics)).containsExactly("11z>xx");
    assertThat(diagnostics.all()).isEmpty();
  }

  private static List<String> stimulus(String text, Diagnostics diagnostics) {
    InputSettings none = InputSettings.of(List.of(), pad(), Radix.AUTO, diagnostics);
    return Tables.rows(Tables.file(text).stimulus(pad(), none, diagnostics));
  }

  @ParameterizedTest
  @EnumSource(TableFormat.class)
  void theTruthTableHasZAndReadsBack(TableFormat format) {
    StringWriter text = new StringWriter();
    Diagnostics diagnostics = new Diagnostics();
    new TruthTableView(new TabulateRequest(pad(), List.of()), diagnostics)
        .print(new PrintWriter(text), format);
    assertThat(String.join(" ", Tables.read(pad(), text.toString())))
        .isEqualTo(
            "000>01 001>10 00z>zx 010>01 011>10 01z>zx 100>01 101>xx 10z>01 110>xx 111>10 11z>10");
    assertThat(diagnostics.all())
        .extracting(Diagnostic::code)
        .containsExactly(DiagnosticCode.BUS_FIGHT);
  }

  @Test
  void aFunctionHasNoZ() {
    Source table = Source.of("t", "a | y\n0 | z\n1 | 1");
    assertThat(
            Tables.error(() -> TruthTables.read(table, Radix.AUTO, List.of(), new Diagnostics()))
                .code())
        .isEqualTo(DiagnosticCode.HIGH_IMPEDANCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "# floats\n", "Now it floats.\n"})
  void aRowWithZAndARemarkIsNoProse(String gap) {
    String text = "a | y | note\n1 | 1 | driven\n" + gap + "0 | z | open";
    Table table = Tables.file(text).checks(Tables.ports("a", "y"), new Diagnostics());
    assertThat(Tables.rows(table)).containsExactly("1>1", "0>z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en d bus | bus y\n0 0 1 | 1 0", "en d bus bus y\n0 0 1 1 0"})
  void anIgnoredPortIsStillDriven(String text) {
    assertThat(checks(text, new Matching(false, Map.of(), Set.of("bus"))))
        .containsExactly("001>x0");
  }

  @Test
  void byPositionOnlyABarShowsThatNoColumnDrives() {
    Matching byPosition = new Matching(true, Map.of(), Set.of());
    assertThat(checks("p q | r s\n1 1 | 1 0", byPosition)).containsExactly("11z>10");
    assertThat(checks("p q r s t\n0 0 1 1 0", byPosition)).containsExactly("001>10");
    for (String text : List.of("p q r | s\n1 1 1 | 0", "p q r s\n1 1 1 0")) {
      assertThat(Tables.error(() -> checks(text, byPosition)).code())
          .isEqualTo(DiagnosticCode.AMBIGUOUS_COLUMN);
    }
  }

  private static List<String> checks(String text, Matching matching) {
    Diagnostics diagnostics = new Diagnostics();
    Gaps gaps = new Gaps(matching, diagnostics);
    return Tables.rows(Tables.file(text).checks(pad(), matching, gaps, diagnostics).table());
  }
}
