package org.gatelab.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.gray.compare.ComparedCircuit;
import org.gatelab.internal.gray.compare.Comparison;
import org.gatelab.internal.gray.compare.Measurement;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.sim.Trace;
import org.gatelab.internal.testing.Sketches;
import org.junit.jupiter.api.Test;

class WaveSvgTest {
  private static WaveSvg waves(Netlist netlist, String... rows) {
    Simulator simulator = new Simulator(netlist);
    Trace trace = new Trace(100_000);
    simulator.listen(trace);
    Arrays.stream(rows).map(Logic::parse).forEach(simulator::run);
    return new WaveSvg(netlist, trace, simulator.time());
  }

  @Test
  void aRippleCounterPassesThroughWrongWords() {
    // The count goes 1, 0, 2 and then 3, 2, 0, 4, which gives three wrong words. The
    // fourth is 100: the top bit passes no XOR, so it arrives one step before the next one.
    WaveSvg waves =
        waves(BuiltInDesign.PIPELINE_RIPPLE.build(3), "C0", "C0", "C0", "C0").withWrongWords();
    Picture picture = Picture.of(waves.render());
    assertThat(picture.texts("alarm")).containsExactly("000", "011", "000", "100");
    assertThat(picture.texts("digits")).containsSubsequence("000", "001", "011", "010", "110");
    assertThat(waves.wrongWordCount()).isEqualTo(4);
  }

  @Test
  void aBusThatIsPartlyDrivenShowsItsDigitsAndZIsNoWrongWord() {
    ModuleBuilder builder = new ModuleBuilder("wide");
    builder.inout("io", true, 11, 0, Position.NONE);
    WaveSvg waves =
        waves(builder.build(), "z".repeat(12), "zzzz10z01010", "0".repeat(12)).withWrongWords();
    Picture picture = Picture.of(waves.render());
    assertThat(picture.texts("digits")).containsOnly("0xZXa", "0x000");
    assertThat(picture.texts("note")).contains("z: not driven");
    assertThat(waves.wrongWordCount()).isZero();
  }

  @Test
  void thePictureMarksAsManyWrongWordsAsCompareCounts() {
    ComparedCircuit ripple =
        ComparedCircuit.of(BuiltInDesign.PIPELINE_RIPPLE, 4, netlist -> netlist);
    String[] period = Collections.nCopies(16, "C0").toArray(String[]::new);
    Measurement measured = Comparison.run(List.of(ripple), Budget.UNLIMITED).get(0);
    assertThat(waves(ripple.netlist(), period).withWrongWords().wrongWordCount())
        .isPositive()
        .isEqualTo(measured.clocking().orElseThrow().wrongWords());
  }

  @Test
  void aDirectGeneratorShowsNeitherWrongWordsNorGlitches() {
    Picture picture =
        Picture.of(
            waves(BuiltInDesign.DIRECT_REFLECTED.build(3), "C0", "C0", "C0", "C0")
                .withWrongWords()
                .render());
    assertThat(picture.texts("digits")).containsExactly("000", "001", "011", "010", "110");
    assertThat(picture.styled("wrong")).isEmpty();
    assertThat(picture.styled("glitch")).isEmpty();
  }

  @Test
  void aHazardIsMarkedAtItsTimeOnTheAxis() {
    // The first row rests after step 1, so a rises at 2, and y is high from 3 to 4.
    Picture plot =
        Picture.of(waves(Sketches.of("a", "y", "n = NOT a", "y = AND a n"), "0", "1").render())
            .styled("plot")
            .get(0);
    double step = (plot.number("data-right") - plot.number("data-left")) / plot.number("data-end");
    assertThat(plot.styled("glitch")).hasSize(1);
    Picture glitch = plot.styled("lane").get(1).styled("glitch").get(0);
    double middle = glitch.number("x") + glitch.number("width") / 2;
    assertThat((middle - plot.number("data-left")) / step).isBetween(3.49, 3.51);
  }

  @Test
  void wideBusesAreHexadecimalAndShowUnknownDigits() {
    Netlist netlist = BuiltInDesign.BINARY_TO_GRAY.build(10);
    Picture picture =
        Picture.of(waves(netlist, "1010101111", "00x0000001").showing(netlist.inputs()).render());
    assertThat(picture.texts("digits")).containsExactly("0x2af", "0x0X1");
    assertThat(picture.styled("plot").get(0).styled("unknown")).hasSize(1);
  }

  @Test
  void longDelaysAndEmptyRunsStillFitAPage() {
    Netlist slow = Sketches.of("<script>", "y", "y = NOT <script> #1000000");
    Picture picture = Picture.of(waves(slow, "0", "1").render());
    assertThat(picture.number("width")).isLessThan(1_300);
    assertThat(picture.texts("name")).containsExactly("<script>", "y");
    assertThat(Picture.of(waves(slow).render()).styled("wave")).isEmpty();
  }
}
