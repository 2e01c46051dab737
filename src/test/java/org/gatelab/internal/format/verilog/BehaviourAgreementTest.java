package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded behavioural modules must do what Icarus simulates, and what Yosys synthesises. */
class BehaviourAgreementTest {
  private static final int SEEDS = Integer.getInteger("gatelab.seeds", 40);

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  static IntStream fewerSeeds() {
    return IntStream.range(0, SEEDS / 4);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithIcarus(int seed) {
    String verilog = RandomBehaviour.module("m", seed, seed % 2 == 1, false);
    Netlist netlist = Texts.read(verilog, seed % 3 == 0 ? 0 : 1);
    List<byte[]> rows = Icarus.stimulus(netlist, seed, 60, 0);
    List<String> theirs = Icarus.outputs(folder, verilog, netlist, rows);
    assertThat(String.join("", theirs)).as(verilog).doesNotContain("x");
    Icarus.assertOutputs(theirs, verilog, netlist, rows);
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void equalsTheSynthesisOfYosys(int seed) {
    boolean clocked = seed % 2 == 1;
    String verilog = RandomBehaviour.module("m", 1000 + seed, clocked, true);
    Icarus.write(folder.resolve("m.v"), verilog);
    Programs.run(
        folder,
        Needs.program("yosys"),
        "-q",
        "-p",
        "read_verilog m.v; synth -nofsm -noabc -top m; dffunmap; write_blif theirs.blif");
    Netlist netlist = Texts.read(verilog);
    Icarus.write(folder.resolve("ours.blif"), Loading.written(netlist, CircuitFormat.BLIF));
    String script = (clocked ? "dsec" : "cec") + " theirs.blif ours.blif";
    assertThat(
            Programs.run(folder, Needs.program("berkeley-abc", "abc", "yosys-abc"), "-c", script))
        .as(verilog)
        .contains("Networks are equivalent");
  }
}
