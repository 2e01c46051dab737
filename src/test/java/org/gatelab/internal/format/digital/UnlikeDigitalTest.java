package org.gatelab.internal.format.digital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.format.digital.DigSketch.around;
import static org.gatelab.internal.format.digital.DigSketch.bits;
import static org.gatelab.internal.format.digital.DigSketch.entry;
import static org.gatelab.internal.format.digital.DigSketch.inverted;
import static org.gatelab.internal.format.digital.DigSketch.label;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gatelab.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Circuits that Digital refuses or runs otherwise, and their neighbours that it does not. */
class UnlikeDigitalTest {
  private static final String REFUSES = "Digital refuses to run this circuit";
  private static final String ONE_BIT =
      entry("Input Splitting", "1") + entry("Output Splitting", "1");
  private static final String STARTS_HIGH = entry("InDefault", "<value v=\"1\" z=\"false\"/>");

  @TempDir Path folder;

  private Path save(DigSketch circuit) {
    return circuit.save(folder.resolve("main.dig"));
  }

  private String warnings(DigSketch circuit) {
    return Run.of("info", save(circuit)).ok().err();
  }

  @Test
  void aSplitterIsDrivenFromItsInputs() {
    assertThat(warnings(around("Splitter", 20, ONE_BIT))).isEmpty();
    DigSketch backwards = new DigSketch().add("Splitter", 0, 0, ONE_BIT).ports("a@20,0 | y@0,0");
    Run run = Run.of("verify", save(backwards), "--expr", "y = a").ok();
    assertThat(run.err()).contains(REFUSES, "the pin at (0,0) of the Splitter");
    assertThat(run.out()).contains("may judge otherwise");
  }

  @Test
  void aPullBehindASplitterDoesNotReachWhatIsInFront() {
    DigSketch circuit =
        new DigSketch()
            .add("Driver", -20, 0)
            .add("Splitter", 0, 0, ONE_BIT)
            .add("PullUp", 20, 0)
            .ports("a@-40,0 e@-20,-20 | y@20,0");
    assertThat(warnings(circuit)).isEmpty();
    assertThat(warnings(circuit.out("front", 1, 0, 0))).contains("flows back");
  }

  @Test
  void aSplitterNeedsEveryBitUpToItsHighest() {
    DigSketch circuit =
        new DigSketch()
            .add(
                "Splitter",
                0,
                0,
                entry("Input Splitting", "0-0,2-2"),
                entry("Output Splitting", "1"))
            .ports("a@0,0 b@0,20 | y@20,0");
    assertThat(Run.of("info", save(circuit)).exits(2).err())
        .contains("none of its inputs has bit 1");
  }

  @Test
  void everyInputNeedsAnOutputEvenIfItsPartDoesNotMatter() {
    assertThat(warnings(new DigSketch().add("And", 0, 0).ports("a@0,0 | y@60,20")))
        .contains(REFUSES, "(0,40)");
    assertThat(warnings(around("Not", 40).add("Not", 200, 200))).contains(REFUSES, "(200,200)");
    assertThat(warnings(around("Not", 40).add("NotConnected", 40, 0))).contains(REFUSES);
    assertThat(warnings(around("Not", 40).add("PullUp", 0, 0).add("PullDown", 0, 0)))
        .contains(REFUSES);
  }

  @Test
  void aSubcircuitsInputMayBeOpenOnlyIfNothingReadsIt() {
    DigSketch user = new DigSketch().add("part.dig", 0, 0).ports("a@0,0 | y@60,20");
    DigSketch part = around("Not", 40).in("spare", 1, 0, 100);
    part.save(folder.resolve("part.dig"));
    assertThat(warnings(user)).isEmpty();
    part.add("LED", 0, 100).save(folder.resolve("part.dig"));
    assertThat(warnings(user)).contains(REFUSES, "the LED at (0,100) in 'part'");
  }

  @Test
  void aShortStopsDigitalEvenIfNothingReadsIt() {
    DigSketch circuit = around("Not", 40).add("VDD", 200, 0).add("VDD", 200, 0);
    assertThat(warnings(circuit)).isEmpty();
    assertThat(warnings(circuit.add("Ground", 200, 0))).contains("Digital stops with an error");
  }

  @Test
  void aChipNeedsItsSupplyTheRightWayRound() {
    new DigSketch()
        .add("PowerSupply", 0, 0)
        .add("Not", 0, 0)
        .ports("VCC@0,0 GND@0,20 | y@40,0")
        .save(folder.resolve("chip.dig"));
    assertThat(warnings(chip("VDD", "Ground"))).isEmpty();
    assertThat(warnings(chip("Ground", "VDD")))
        .contains("the chip at (0,0) in 'main' has 0 on VCC and 1 on GND");
    assertThat(warnings(chip("Ground", "Ground"))).contains("0 on VCC and 0 on GND");
  }

  private static DigSketch chip(String vcc, String ground) {
    return new DigSketch()
        .add("chip.dig", 0, 0)
        .add(vcc, 0, 0)
        .add(ground, 0, 40)
        .out("y", 1, 60, 20);
  }

  @Test
  void anInputsDefaultDecidesWhetherPowerUpIsAnEdge() {
    String free = entry("withEnable", false);
    DigSketch rising = new DigSketch().add("T_FF", 0, 0, free).out("q", 1, 60, 0);
    assertThat(warnings(rising.add("In", 0, 0, label("c"), STARTS_HIGH)))
        .contains("takes that for an edge");
    DigSketch falling = new DigSketch().add("T_FF", 0, 0, free, inverted("C")).out("q", 1, 60, 0);
    assertThat(warnings(falling.add("In", -20, 0, label("c"), STARTS_HIGH))).isEmpty();
  }

  @Test
  void flipFlopsThatDifferOnlyInTheirEdgeStayApart() {
    DigSketch circuit =
        new DigSketch()
            .add("D_FF", 0, 0)
            .add("D_FF", 0, 100, inverted("C"))
            .wire(0, 0, 0, 100)
            .wire(0, 20, -20, 120)
            .ports("d@0,0 c@0,20 | p@60,0 q@60,100")
            .test("d c p q\n1 0 0 0\n1 1 1 0\n1 0 1 1");
    Run.of("verify", save(circuit)).ok();
  }

  @Test
  void aLatchOfGatesThatStaysUnknownIsBlamedOnPowerUp() {
    DigSketch ring =
        new DigSketch()
            .add("Or", 0, 0)
            .wire(60, 20, 0, 40)
            .ports("a@0,0 | y@60,20")
            .test("a y\n0 0");
    assertThat(Run.of("verify", save(ring)).exits(1).err())
        .contains("warning", "Digital starts such a latch at random");
  }

  @Test
  void aStopElementIsWarnedOf() {
    assertThat(warnings(around("Not", 40).add("Stop", 0, 0)))
        .contains("ends the simulation in Digital");
  }

  @Test
  void aRomsFileNeedsDigitalsHeader() throws IOException {
    DigSketch rom =
        new DigSketch()
            .add("ROM", 0, 0, entry("autoReload", true), entry("lastDataFile", "w.hex"))
            .ports("a:2@0,0 s@0,40 | y@60,20");
    Files.writeString(folder.resolve("w.hex"), "v2.0 raw\r\n1\r\n");
    assertThat(warnings(rom)).isEmpty();
    Files.writeString(folder.resolve("w.hex"), "1\n");
    assertThat(warnings(rom)).contains("Digital refuses to load this file");
  }

  @Test
  void aRamOnABusKeepsItsWordsWithoutDelays() {
    // The address jumps between 0 and 3 during a write, which must spare the words 1 and 2.
    String rows =
        """
        a cs we oe d e y
        0 1 1 0 3 1 3
        3 1 1 0 3 1 3
        0 1 1 0 3 1 3
        0 1 0 0 3 1 3
        1 1 0 1 0 0 0
        2 1 0 1 0 0 0
        3 1 0 1 0 0 3
        """;
    DigSketch circuit =
        new DigSketch()
            .add("RAMSinglePortSel", 0, 0, bits(2))
            .add("PullDown", 60, 40, bits(2))
            .add("Driver", 200, 200, bits(2))
            .wire(220, 200, 60, 40)
            .ports("a:2@0,0 cs@0,20 we@0,60 oe@0,80 d:2@180,200 e@200,180 | y:2@60,40")
            .test(rows);
    Run.of("verify", save(circuit), "--default-delay", "0").ok();
    Run.of("verify", save(circuit)).ok();
  }
}
