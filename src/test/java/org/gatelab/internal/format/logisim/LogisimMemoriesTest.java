package org.gatelab.internal.format.logisim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogisimMemoriesTest {
  @TempDir Path folder;

  private static CircText rom(String contents) {
    return new CircText("2.7.1")
        .part("Memory:ROM", "addrWidth=3", "dataWidth=4", "contents=" + contents)
        .in("a -140 0 3")
        .out("q 0 0 4");
  }

  @Test
  void aRomHasItsWordsWithTheirRuns() {
    assertThat(rom("addr/data: 3 4\n5 2*c\n1\n").values(folder, "q", "a, 000, 010, 011, 100"))
        .isEqualTo("0101 1100 0001 0000");
  }

  @Test
  void aBadWordIsRefusedAtItsLineOfTheFile() {
    assertThat(rom("addr/data: 3 4\n5\n1 g\n").info(folder).exits(2).err())
        .contains("c.circ:6:3", "'g' is no number in hex");
    assertThat(rom("5 1").info(folder).exits(2).err()).contains("'addr/data: 8 8'");
  }

  @Test
  void aRomsSecondLineReadsTheNextWordAndZeroPastTheEnd() {
    CircText file =
        new CircText("3.8.0")
            .part(
                "Memory:ROM",
                "addrWidth=2",
                "dataWidth=2",
                "line=dual",
                "misaligned=true",
                "contents=addr/data: 2 2\n3 1 2 3")
            .in("a 0 10 2")
            .out("next 240 70 2");
    assertThat(file.values(folder, "next", "a, 00, 01, 11")).isEqualTo("01 10 00");
  }

  /** A small one is built from flip-flops, and a large one is not. */
  @ParameterizedTest
  @ValueSource(ints = {2, 16})
  void clearEmptiesARamOfAnySize(int addressBits) {
    CircText file =
        new CircText("2.7.1")
            .part("Memory:RAM", "bus=separate", "dataWidth=2", "addrWidth=" + addressBits)
            .partAt(-140, 0, "Wiring:Constant", "width=" + addressBits)
            .in("d -140 20 2", "c -70 40", "r -30 40")
            .out("q 0 0 2");
    assertThat(file.values(folder, "q", "d c r, 11 0 0, 11 1 0, 11 0 1, 11 1 1, 10 0 0, 10 1 0"))
        .isEqualTo("00 11 00 00 00 10");
  }

  @ParameterizedTest
  @CsvSource({"2, false", "16, true"})
  void aRamWithoutAClockFollowsItsDataAndALargeOneIsWarnedOf(int addressBits, boolean warned) {
    CircText file =
        new CircText("3.8.0")
            .part("Memory:RAM", "trigger=high", "dataWidth=2", "addrWidth=" + addressBits)
            .partAt(0, 10, "Wiring:Constant", "width=" + addressBits)
            .in("d 0 80 2", "we 0 50")
            .out("q 240 80 2");
    assertThat(file.values(folder, "q", "d we, 01 0, 01 1, 10 1, 10 0, 11 0"))
        .isEqualTo("00 01 10 10 10");
    assertThat(file.info(folder).err().contains("stores only at the end of each write"))
        .isEqualTo(warned);
  }

  @ParameterizedTest
  @CsvSource({
    "readbehav=raw, 00 11 11 00 00 11",
    "readbehav=war, 00 00 00 00 00 11",
    "asyncread=true, 00 11 00 00 11 11"
  })
  void evolutionsRamReadsAtTheEdgeUnlessToldOtherwise(String reading, String values) {
    CircText file =
        new CircText("3.8.0")
            .part("Memory:RAM", "dataWidth=2", "addrWidth=2", reading)
            .partAt(0, 90, "Wiring:Constant", "width=2", "value=0x3")
            .in("a 0 10 2", "we 0 50", "c 0 70")
            .out("q 240 90 2");
    assertThat(file.values(folder, "q", "a we c, 01 1 0, 01 1 1, 10 0 0, 10 0 1, 01 0 0, 01 0 1"))
        .isEqualTo(values);
  }

  @Test
  void aByteEnableGuardsItsByte() {
    CircText file =
        new CircText("3.8.0")
            .part("Memory:RAM", "dataWidth=10", "byteenables=byteEnables", "asyncread=true")
            .partAt(0, 10, "Wiring:Constant", "width=8")
            .partAt(0, 50, "Wiring:Constant")
            .partAt(0, 110, "Wiring:Constant", "width=10", "value=0x3ff")
            .in("high 0 70", "low 0 80", "c 0 90")
            .out("q 240 110 10");
    assertThat(file.values(folder, "q", "high low c, 1 0 0, 1 0 1"))
        .isEqualTo("0000000000 1100000000");
  }

  @Test
  void twoLinesWriteNeighboursFromAnOddAddress() {
    CircText file =
        new CircText("3.8.0")
            .part(
                "Memory:RAM",
                "dataWidth=2",
                "addrWidth=3",
                "enables=line",
                "line=dual",
                "misaligned=true")
            .partAt(0, 110, "Wiring:Constant", "width=2", "value=0x1")
            .partAt(0, 120, "Wiring:Constant", "width=2", "value=0x2")
            .in("a 0 10 3", "we 0 50", "c 0 90")
            .out("q 240 110 2");
    assertThat(file.values(folder, "q", "a we c, 011 1 0, 011 1 1, 100 0 0, 010 0 0"))
        .isEqualTo("00 01 10 00");
  }
}
