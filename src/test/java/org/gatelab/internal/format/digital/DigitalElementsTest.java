package org.gatelab.internal.format.digital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.format.digital.DigSketch.around;
import static org.gatelab.internal.format.digital.DigSketch.bits;
import static org.gatelab.internal.format.digital.DigSketch.data;
import static org.gatelab.internal.format.digital.DigSketch.entry;
import static org.gatelab.internal.format.digital.DigSketch.inverted;
import static org.gatelab.internal.format.digital.DigSketch.label;
import static org.gatelab.internal.format.digital.DigSketch.turned;

import java.nio.file.Path;
import org.gatelab.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each element, with its pins where Digital has them, against rows that were worked out by hand.
 */
class DigitalElementsTest {
  @TempDir Path folder;

  /** Runs rows of the test language, with semicolons between the lines, on an element at (0,0). */
  private Run check(String kind, String attributes, String ports, String rows) {
    String header = ports.replaceAll("[:@]\\S*|\\|", "");
    DigSketch circuit = new DigSketch().add(kind, 0, 0, attributes).ports(ports);
    Path file = circuit.test(header + "\n" + rows.replace(";", "\n")).save(folder.resolve("c.dig"));
    return Run.of("verify", file).ok();
  }

  @Test
  void gatesMoveTheirPinsForBubblesAndWideShapes() {
    String wide = entry("wideShape", true);
    check("NAnd", wide + inverted("In_2"), "a@0,0 b@-20,40 | y@100,20", "0 0 1; 1 0 0; 1 1 1");
    check("XOr", entry("Inputs", 3), "a@0,0 b@0,20 c@0,40 | y@60,20", "1 1 1 1; 1 1 0 0");
    check("Or", turned(1) + bits(2), "a:2@0,0 b:2@40,0 | y:2@20,-60", "1 2 3; 0 2 2");
    check("Not", wide + turned(2), "a@0,0 | y@-60,0", "0 1; 1 0");
  }

  @Test
  void mirroringComesBeforeTurning() {
    String both = entry("mirror", true) + turned(1);
    check("D_FF", both, "d@0,0 c@-20,0 | q@0,-60 n@-20,-60", "1 0 0 1; 1 C 1 0");
  }

  @Test
  void splittersTakeWidthsRepeatsAndRanges() {
    check(
        "Splitter",
        entry("Input Splitting", "4-5,0-3") + entry("Output Splitting", "1*2,4-3"),
        "h:2@0,0 l:4@0,20 | p@20,0 q@20,20 r:2@20,40",
        "1 2 0 1 2; 2 9 1 0 1");
    check(
        "BitExtender",
        entry("inputBits", 2) + entry("outputBits", 4),
        "a:2@0,0 | y:4@60,0",
        "1 1; 2 14");
  }

  @Test
  void driversLetGo() {
    check("Driver", "", "a@-20,0 e@0,-20 | y@20,0", "1 0 Z; 1 1 1");
    String options = entry("flipSelPos", true) + entry("invertDriverOutput", true);
    check("DriverInvSel", options, "a@-20,0 e@0,20 | y@40,0", "1 1 Z; 1 0 0");
  }

  @Test
  void plexers() {
    String four = entry("Selector Bits", 2);
    check("Multiplexer", "", "a@0,0 b@0,40 s@20,40 | y@40,20", "1 0 0 1; 1 0 1 0");
    check("Decoder", four, "s:2@20,60 | p@40,0 q@40,60", "0 1 0; 3 0 1");
    check(
        "Demultiplexer",
        bits(2) + entry("Default", 2),
        "a:2@0,20 s@20,40 | p:2@40,0 q:2@40,40",
        "1 0 1 2; 3 1 2 3");
    check("BitSelector", four, "a:4@0,0 s:2@20,20 | y@40,0", "4 2 1; 4 1 0");
    check("PriorityEncoder", "", "a@0,0 b@0,20 | n@80,0 v@80,20", "0 0 0 0; 1 0 0 1; 1 1 1 1");
  }

  @Test
  void arithmetic() {
    String signed = bits(4) + entry("Signed", true);
    String carried = "a:4@0,0 b:4@0,20 c@0,40 | s:4@60,0 o@60,20";
    check("Add", bits(4), carried, "9 8 1 2 1");
    check("Sub", bits(4), carried, "3 3 1 15 1");
    check("Mul", signed, "a:4@0,0 b:4@0,40 | p:8@60,20", "15 3 253");
    check("Neg", bits(4), "a:4@0,0 | y:4@60,0", "3 13");
    check("BitCount", bits(8), "a:8@0,0 | y:4@60,0", "255 8; 0x51 3");
    String compared = "a:4@0,0 b:4@0,20 | g@60,0 e@60,20 l@60,40";
    check("Comparator", bits(4), compared, "15 1 1 0 0");
    check("Comparator", signed, compared, "15 1 0 0 1");
  }

  @Test
  void divisionByZeroIsByOneAndRemaindersArePositive() {
    String ports = "a:4@0,0 b:4@0,20 | q:4@60,0 r:4@60,20";
    String signed = bits(4) + entry("Signed", true);
    check("Div", bits(4), ports, "7 2 3 1; 7 0 7 0");
    check("Div", signed, ports, "9 2 12 1; 9 14 4 1");
    check("Div", signed + entry("remainderPositive", false), ports, "9 2 13 15");
  }

  @Test
  void aNegativeAmountShiftsTheOtherWay() {
    String options = entry("barrelSigned", true) + entry("barrelShifterMode", "arithmetic");
    check("BarrelShifter", bits(4) + options, "a:4@0,0 n:4@0,40 | y:4@60,20", "9 1 2; 9 15 12");
  }

  @Test
  void setWinsOverClear() {
    check("D_FF_AS", "", "s@0,0 d@0,20 c@0,40 r@0,60 | q@60,0", "1 0 0 1 1; 0 0 0 1 0; 0 1 C 0 1");
    check(
        "JK_FF_AS",
        "",
        "s@0,0 j@0,20 c@0,40 k@0,60 r@0,80 | q@60,0",
        "1 0 0 0 1 1; 0 0 0 0 1 0; 0 1 C 1 0 1");
  }

  @Test
  void flipFlopsHaveTheirDefaultsAndEdges() {
    check("T_FF", entry("Default", 1), "t@0,0 c@0,20 | q@60,0", "0 C 1; 1 C 0");
    check("T_FF", entry("withEnable", false), "c@0,0 | q@60,0", "C 1; C 0");
    check("D_FF", inverted("C"), "d@0,0 c@-20,20 | q@60,0", "0 0 0; 1 0 0; 1 1 0; 1 0 1");
    check("Register", bits(4), "d:4@0,0 c@0,20 e@0,40 | q:4@60,20", "5 C 0 0; 5 C 1 5");
    Run latch =
        check(
            "RS_FF_AS", "", "s@0,0 r@0,20 | q@60,0 n@60,20", "0 0 0 1; 1 0 1 0; 1 1 0 0; 0 1 0 1");
    assertThat(latch.err()).contains("warning", "RS_FF_AS at (0,0)", "random");
  }

  @Test
  void countersClearOnTheEdge() {
    check("Counter", "", "e@0,0 c@0,20 r@0,40 | q@60,0 o@60,20", "1 C 0 1 1; 0 0 1 1 0; 0 C 1 0 0");
    check(
        "CounterPreset",
        bits(4) + entry("maxValue", 9),
        "e@0,0 c@0,20 down@0,40 d:4@0,60 ld@0,80 r@0,100 | q:4@60,0 o@60,20",
        "1 C 1 0 0 0 9 0; 1 0 0 0 0 0 9 1; 1 C 0 0 0 0 0 0; 0 C 0 5 1 0 5 0; 0 C 0 5 1 1 0 0");
  }

  @Test
  void romsDropWhatDoesNotFit() {
    String ports = "a:2@0,0 s@0,40 | d:4@60,20";
    check("ROM", bits(4) + data("1f,2*a,\n3,7,7"), ports, "0 1 15; 2 1 10; 3 1 3; 3 0 Z");
    check("ROM", bits(4) + data("<size>4</size><long>12</long>"), ports, "0 1 12; 1 1 0");
    check("LookUpTable", data("0,1"), "a@0,0 b@0,40 | y@60,20", "1 0 1; 0 1 0");
  }

  @Test
  void clockedRams() {
    String ports = "a:2@0,0 d:4@0,20 w@0,40 c@0,60 l@0,80 | q:4@60,40";
    check("RAMDualPort", bits(4), ports, "1 6 1 C 0 Z; 1 0 0 0 1 6; 2 0 0 0 1 0");
    check("EEPROMDualPort", bits(4) + data("0,9"), ports, "1 0 0 0 1 9");
    check(
        "BlockRAMDualPort",
        bits(4),
        "a:2@0,0 d:4@0,20 w@0,60 c@0,80 | q:4@60,40",
        "1 6 1 C 0; 1 0 0 C 6");
    check(
        "RegisterFile",
        bits(4),
        "d:4@0,0 w@0,20 rw:2@0,40 c@0,60 ra:2@0,80 rb:2@0,100 | a:4@80,0 b:4@80,20",
        "5 1 1 C 1 2 5 0; 7 1 2 C 1 2 5 7");
  }

  @Test
  void aSmallRamWritesAllThroughThePulseAndALargeOneWarns() {
    String rows = "0 5 1 5; 1 5 1 5; 1 5 0 5; 0 0 0 5";
    assertThat(check("RAMAsync", bits(4), "a:2@0,0 d:4@0,20 w@0,40 | q:4@60,20", rows).err())
        .isEmpty();
    Run large =
        check(
            "RAMAsync",
            bits(4) + entry("AddrBits", 16),
            "a:16@0,0 d:4@0,20 w@0,40 | q:4@60,20",
            "0 0 0 0; 9 5 1 5; 3 0 0 0; 9 0 0 5");
    assertThat(large.err()).contains("only when a write ends");
  }

  @Test
  void anEepromTakesTheAddressFirstAndTheDataLast() {
    Path file =
        new DigSketch()
            .add("EEPROM", 0, 0, bits(4), data("3"))
            .ports("a:2@0,0 s@0,20 w@0,60 o@0,80 d:4@60,40")
            .test(
                "a s w o d d_out\n0 1 0 1 Z 3\n1 1 0 0 7 X\n1 1 1 0 7 X\n2 1 1 0 9 X\n2 1 0 0 9 X\n1 1 0 1 Z 9\n2 1 0 1 Z 0")
            .save(folder.resolve("e.dig"));
    Run.of("verify", file).ok();
  }

  @Test
  void aDelayTakesItsSteps() {
    Path file = around("Delay", 40, entry("delayTime", 7)).save(folder.resolve("d.dig"));
    assertThat(
            Run.of("sim", file, "--set", "a=0,1", "--json").ok().json().at("/rows/1/steps").asInt())
        .isEqualTo(7);
  }

  @Test
  void aResetPulsesAtPowerUp() {
    Path file =
        new DigSketch()
            .add("RS_FF_AS", 0, 0)
            .add("Reset", 0, 0, entry("invertOutput", false))
            .ports("r@0,20 | q@60,0 pulse@0,0")
            .test("r q pulse\n0 1 0\n1 0 0")
            .save(folder.resolve("r.dig"));
    assertThat(Run.of("verify", file).ok().err()).contains("Reset at (0,0)");
  }

  @Test
  void aButtonIsOneWhilePressed() {
    Path file =
        new DigSketch()
            .add("Button", 0, 0, label("b"), entry("activeLow", true))
            .out("y", 1, 0, 0)
            .save(folder.resolve("b.dig"));
    Run.of("verify", file, "--expr", "y = !b").ok();
  }

  @Test
  void everyListedElementHasAMeaningAndCanBeDrawn() {
    for (String kind : SymbolTable.kinds()) {
      Path file = around("Not", 40).add(kind, 400, 400).save(folder.resolve("all.dig"));
      assertThat(Run.of("draw", file).ok().out()).as(kind).contains("<svg");
    }
  }
}
