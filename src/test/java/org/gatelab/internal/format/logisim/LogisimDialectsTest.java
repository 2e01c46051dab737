package org.gatelab.internal.format.logisim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file is read with the defaults and the pins of the program that wrote it. */
class LogisimDialectsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "2.6.1, -50, 10",
    "2.7.1, -50, 10",
    "2.13.8, -50, 20",
    "3.4.3-61c.7ae7f66, -50, 20",
    "4.0.5-HC, -50, 20",
    "2.14.8.4-cornell, -50, 20",
    "2.16.1.4.exe, -30, 10",
    "2.15.0.2, -30, 10"
  })
  void aGateHasItsProgramsSizeAndInputs(String source, int x, int y) {
    CircText file =
        new CircText(source)
            .part("Gates:AND Gate")
            .in("a " + x + " " + -y, "b " + x + " " + y)
            .out("y 0 0");
    assertThat(file.values(folder, "y", "a b, 0 1, 1 0, 1 1")).isEqualTo("0 0 1");
    assertThat(file.info(folder).ok().err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2.7.1, -20", "2.15.0, -20", "3.8.0, -30", "2.16.1.4.exe, -30", "4.0.5-HC, -30"})
  void aWideGateOfFourInputsWasOnceLopsided(String source, int top) {
    CircText file =
        new CircText(source)
            .part("Gates:OR Gate", "size=70", "inputs=4")
            .in("a -70 " + top, "b -70 " + (top + 60))
            .out("y 0 0");
    assertThat(file.values(folder, "y", "a b, 0 0, 1 0, 0 1")).isEqualTo("0 1 1");
  }

  @ParameterizedTest
  @CsvSource({"2.6.1, 1", "2.7.1, z", "2.16.1.4.exe, z", "3.6.1, 0", "3.7.0, 1"})
  void aMultiplexersEnableDependsOnTheVersion(String source, String disabled) {
    CircText file =
        new CircText(source)
            .part("Plexers:Multiplexer")
            .in("a -30 -10", "b -30 10", "s -20 20", "en -10 20")
            .out("y 0 0");
    assertThat(file.values(folder, "y", "a b s en, 1 0 0 1, 1 0 1 1, 1 0 0 0"))
        .isEqualTo("1 0 " + disabled);
  }

  @ParameterizedTest
  @CsvSource({"3.5.0, -30", "3.9.0, -20"})
  void aNarrowMultiplexersSelectHasMoved(String source, int y) {
    CircText file =
        new CircText(source)
            .part("Plexers:Multiplexer", "size=20", "selloc=tr")
            .in("a -20 -10", "b -20 10", "s -10 " + y)
            .out("y 0 0");
    assertThat(file.values(folder, "y", "a b s, 1 0 0, 1 0 1")).isEqualTo("1 0");
  }

  @ParameterizedTest
  @CsvSource({"2.7.1, 0010", "2.16.1.4.exe, 0010", "3.8.0, 1110"})
  void anExtenderFillsAsItsProgramDoes(String source, String extended) {
    CircText file =
        new CircText(source)
            .part("Wiring:Bit Extender", "in_width=2", "out_width=4")
            .in("a -40 0 2")
            .out("y 0 0 4");
    assertThat(file.values(folder, "y", "a, 10")).isEqualTo(extended);
  }

  @Test
  void itasSplitterHasFourEnds() {
    CircText file =
        new CircText("2.16.1.4.exe").part("Wiring:Splitter").in("a 0 0 4").out("y 20 -10");
    assertThat(file.values(folder, "y", "a, 1000, 0111")).isEqualTo("1 0");
  }

  @ParameterizedTest
  @CsvSource({
    "2.7.1, -40 20, -40 0, -10 30, 0 0",
    "4.0.5-HC, -40 20, -40 0, -10 30, 0 0",
    "2.13.8, -10 10, -10 50, 20 60, 50 10",
    "2.16.1.4.exe, -60 40, -60 0, -30 60, 0 0"
  })
  void aFlipFlopHasItsProgramsShape(String source, String d, String clock, String clear, String q) {
    CircText file =
        new CircText(source)
            .part("Memory:D Flip-Flop")
            .in("d " + d, "c " + clock, "r " + clear)
            .out("q " + q);
    assertThat(file.values(folder, "q", "d c r, 1 0 0, 1 1 0, 0 1 0, 0 1 1")).isEqualTo("0 1 1 0");
  }

  @Test
  void itasNegatedPresetActsAtZeroWhileAnOpenClearRests() {
    CircText file =
        new CircText("2.16.1.4.exe")
            .part("Memory:D Flip-Flop", "NegatePresetClear=true")
            .in("p -30 -20")
            .out("q 0 0");
    assertThat(file.values(folder, "q", "p, 1, 0, 1")).isEqualTo("0 1 1");
  }

  /** The same two pins at 1 count down, load, and load again. */
  @ParameterizedTest
  @CsvSource({"2.7.1, 11", "3.8.0, 10", "2.16.1.4.exe, 10"})
  void aCountersControlsDiffer(String source, String after) {
    CircText file =
        new CircText(source)
            .part("Memory:Counter", "appearance=classic", "width=2", "max=0x3")
            .in("d -30 0 2", "ld -30 -10", "ct -30 10", "c -20 20")
            .out("q 0 0 2");
    assertThat(file.values(folder, "q", "d ld ct c, 10 1 1 0, 10 1 1 1")).isEqualTo("00 " + after);
  }

  @Test
  void evolutionsLargeCounterCountsDownAndCarriesAtZero() {
    CircText file =
        new CircText("3.8.0")
            .part("Memory:Counter", "width=3", "max=0x5")
            .in("up 0 50", "c 0 80")
            .out("q 180 110 3", "carry 180 50");
    String rows = "up c, 0 0, 0 1, 1 1, 1 0, 1 1";
    assertThat(file.values(folder, "q", rows)).isEqualTo("000 101 101 101 000");
    assertThat(file.values(folder, "carry", rows)).isEqualTo("1 0 1 1 0");
  }

  @ParameterizedTest
  @CsvSource({"2.7.1, z", "3.8.0, 0", "4.1.0, 0"})
  void anOpenInputOfASubCircuitIsZeroOnlyInEvolution(String source, String value) {
    CircText file =
        new CircText(source)
            .part("sub")
            .in("unused 90 90")
            .out("y 0 0")
            .circuit("sub")
            .in("a 0 0")
            .out("b 0 0");
    assertThat(file.values(folder, "y", "unused, 0")).isEqualTo(value);
  }

  /**
   * The labels take 9 and 1 letters of 8 units in evolution's box, and 90 and 6 in Holy Cross's.
   */
  @ParameterizedTest
  @CsvSource({
    "3.8.0, appearance=classic, -30",
    "3.8.0, appearance=logisim_evolution, -130",
    "2.14.6, circuitnamedbox=true, -130",
    "3.8.0, appearance=custom, -220",
    "4.0.5-HC, clabel=, -130"
  })
  void aSubCircuitsBoxIsAsWideAsItsStyleSays(String source, String style, int input) {
    CircText file =
        new CircText(source)
            .part("sub")
            .in("a " + input + " 0")
            .out("y 0 0")
            .circuit("sub", style)
            .part("Gates:Buffer")
            .in("mmmmmmmmm -20 0")
            .out("b 0 0");
    assertThat(file.values(folder, "y", "a, 0, 1")).isEqualTo("0 1");
  }

  @ParameterizedTest
  @CsvSource({"3.5.0, -50", "3.8.0, -30"})
  void newerFilesKeepADrawingThatIsSwitchedOff(String source, int input) {
    CircText file =
        new CircText(source)
            .part("sub")
            .in("a " + input + " 0")
            .out("y 0 0")
            .circuit("sub", "appearance=classic")
            .xml("<appear><circ-port dir='in' pin='480,500' x='50' y='60'/>")
            .xml(
                "<circ-port dir='out' pin='500,500' x='100' y='60'/><circ-anchor x='100' y='60'/></appear>")
            .part("Gates:Buffer")
            .in("i -20 0")
            .out("o 0 0");
    assertThat(file.values(folder, "y", "a, 0, 1")).isEqualTo("0 1");
  }

  @ParameterizedTest
  @CsvSource({
    "3.8.0-campus, Logisim-evolution 3.8.0",
    "9.1.0, Logisim-evolution 9.1.0",
    "what, Logisim 2.7.1"
  })
  void anUnknownProgramIsWarnedOfWithWhatIsAssumed(String source, String assumed) {
    assertThat(new CircText(source).in("a 0 0").out("y 0 0").info(folder).ok().err())
        .contains("does not know the Logisim '" + source + "'", "the pins of " + assumed);
  }

  /** Pin 1 of a chip is at (10,30), and the next ones follow every 20 units. */
  @ParameterizedTest
  @CsvSource({
    "3.8.0, 7400, 10, 30, 50, 1 1 1 0",
    "3.8.0, 7402, 30, 50, 10, 1 0 0 0",
    "2.15.0, 7402, 10, 30, 50, 1 0 0 0",
    "3.8.0, 7486, 70, 90, 110, 0 1 1 0",
    "3.8.0, 74125, 10, 30, 50, 0 1 z z"
  })
  void aChipsGateIsOnThePinsOfItsDataSheet(
      String source, String chip, int a, int b, int y, String values) {
    CircText file =
        new CircText(source)
            .part("TTL:" + chip)
            .in("a " + a + " 30", "b " + b + " 30")
            .out("y " + y + " 30");
    assertThat(file.values(folder, "y", "a b, 0 0, 0 1, 1 0, 1 1")).isEqualTo(values);
  }

  @Test
  void aChipWithSupplyPinsNeedsBoth() {
    CircText file =
        new CircText("3.8.0")
            .part("TTL:7404", "VccGndPorts=true")
            .in("a 10 30", "gnd 130 30", "vcc 10 -30")
            .out("y 30 30");
    assertThat(file.values(folder, "y", "a gnd vcc, 0 0 1, 0 0 0, 0 1 1")).isEqualTo("1 z z");
  }

  @Test
  void theChipsOfSeveralGatesWork() {
    CircText adder =
        new CircText("3.8.0")
            .part("TTL:74283")
            .in("a1 90 30", "b1 110 30", "c0 130 30")
            .out("s2 10 30");
    assertThat(adder.values(folder, "s2", "a1 b1 c0, 1 0 0, 1 1 0, 0 1 1")).isEqualTo("0 1 1");
    CircText selector =
        new CircText("3.8.0")
            .part("TTL:74157")
            .in("s 10 30", "a 30 30", "b 50 30", "g 30 -30")
            .out("y 70 30");
    assertThat(selector.values(folder, "y", "s a b g, 0 1 0 0, 1 1 0 0, 0 1 0 1"))
        .isEqualTo("1 0 0");
    CircText decoder =
        new CircText("3.8.0").part("TTL:74139").in("g 10 30", "a 30 30", "b 50 30").out("y1 90 30");
    assertThat(decoder.values(folder, "y1", "g a b, 0 1 0, 0 0 1, 1 1 0")).isEqualTo("0 1 1");
    CircText flipFlop =
        new CircText("3.8.0").part("TTL:7474").in("r 10 30", "d 30 30", "c 50 30").out("qn 110 30");
    assertThat(flipFlop.values(folder, "qn", "r d c, 1 1 0, 1 1 1, 0 1 1")).isEqualTo("1 0 1");
  }
}
