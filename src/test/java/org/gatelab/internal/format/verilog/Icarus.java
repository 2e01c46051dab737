package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.OutputFile;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.io.CircuitWriter;
import org.gatelab.internal.format.vcd.Dump;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.structure.Clocks;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.gatelab.internal.testing.RandomCircuits;

/** Runs rows of inputs through Verilog text in Icarus, and through a netlist in gatelab. */
final class Icarus {
  /** Longer than any circuit here takes to come to rest. */
  static final int PHASE = 1000;

  private Icarus() {}

  static String export(Netlist netlist) {
    return export(netlist, new Diagnostics());
  }

  static String export(Netlist netlist, Diagnostics diagnostics) {
    StringWriter out = new StringWriter();
    try {
      CircuitWriter.write(netlist, CircuitFormat.VERILOG, out, diagnostics);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return out.toString();
  }

  /** Random rows. If there is a clock, each is three: with the clock at 0, at 1 and at 0. */
  static List<byte[]> stimulus(Netlist netlist, long seed, int count, double unknown) {
    Random random = new Random(seed);
    OptionalInt clock = Clocks.single(netlist);
    List<byte[]> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      byte[] row = RandomCircuits.row(random, netlist.inputBits(), unknown);
      for (byte level : Logic.parse(clock.isPresent() ? "010" : "0")) {
        clock.ifPresent(bit -> row[bit] = level);
        rows.add(row.clone());
      }
    }
    return rows;
  }

  /** The outputs at rest after each row. The netlist gives only the module's name and ports. */
  static List<String> outputs(Path folder, String verilog, Netlist netlist, List<byte[]> rows) {
    return run(folder, verilog, netlist, rows, "").lines().toList();
  }

  /** Asserts that the outputs at rest are the same after every row. */
  static void assertSameOutputs(Path folder, String verilog, Netlist netlist, List<byte[]> rows) {
    assertOutputs(outputs(folder, verilog, netlist, rows), verilog, netlist, rows);
  }

  /** The same for outputs that Icarus has given already. */
  static void assertOutputs(
      List<String> theirs, String verilog, Netlist netlist, List<byte[]> rows) {
    Simulator simulator = new Simulator(netlist);
    assertThat(theirs).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      simulator.run(rows.get(i));
      assertThat(Logic.text(simulator.outputs()))
          .as("row %d, %s, of%n%.4000s", i, Logic.text(rows.get(i)), verilog)
          .isEqualTo(theirs.get(i));
    }
  }

  /**
   * Asserts that each one-bit net of the module changes to the same values at the same steps, and
   * gives the number of changes. Only the last value of a step counts.
   */
  static int assertSameChanges(Path folder, String verilog, Netlist netlist, List<byte[]> rows) {
    run(folder, verilog, netlist, rows, "$dumpfile(\"dump.vcd\"); $dumpvars(1, dut);");
    List<NavigableMap<Long, String>> ours = changes(netlist, rows);
    int count = 0;
    for (var variable : Dump.read(read(folder.resolve("dump.vcd"))).entrySet()) {
      String name = variable.getKey().replaceFirst("bench\\.dut\\.\\\\?", "");
      NavigableMap<Long, String> theirs = new TreeMap<>();
      variable.getValue().forEach(one -> theirs.put(one.time(), one.value().replace('z', 'x')));
      List<String> expected = withoutRepeats(theirs);
      int net =
          netlist
              .findNet(name)
              .orElseGet(() -> netlist.findNet(name.replaceFirst("_1$", "")).orElseThrow());
      assertThat(withoutRepeats(ours.get(net)))
          .as("%s in %s", name, netlist.name())
          .isEqualTo(expected);
      count += expected.size();
    }
    return count;
  }

  static List<String> withoutRepeats(NavigableMap<Long, String> values) {
    List<String> changes = new ArrayList<>();
    String last = "x";
    for (Map.Entry<Long, String> value : values.entrySet()) {
      if (!value.getValue().equals(last)) {
        changes.add(value.toString());
      }
      last = value.getValue();
    }
    return changes;
  }

  /** Each net's values, by the time that they would have in the test bench. */
  private static List<NavigableMap<Long, String>> changes(Netlist netlist, List<byte[]> rows) {
    List<NavigableMap<Long, String>> nets = new ArrayList<>();
    Simulator simulator = new Simulator(netlist);
    simulator.listen(
        new Listener() {
          private long shift;

          @Override
          public void start(byte[] values) {
            for (byte value : values) {
              nets.add(new TreeMap<>(Map.of(0L, String.valueOf(Logic.symbol(value)))));
            }
          }

          @Override
          public void phase(long row, long time) {
            shift = (row - 1) * PHASE - time;
          }

          @Override
          public void change(long time, int net, byte value) {
            nets.get(net).put(time + shift, String.valueOf(Logic.symbol(value)));
          }
        });
    rows.forEach(simulator::run);
    return nets;
  }

  private static String run(
      Path folder, String verilog, Netlist netlist, List<byte[]> rows, String extra) {
    List<String> connections = new ArrayList<>();
    netlist.inputs().forEach(port -> connections.add(connection(port, "in")));
    // An output that names an input has another name in Verilog, and shows nothing new.
    netlist.outputs().stream()
        .filter(port -> netlist.inputs().stream().noneMatch(in -> in.name().equals(port.name())))
        .forEach(port -> connections.add(connection(port, "out")));
    write(
        folder.resolve("rows.txt"),
        rows.stream().map(Logic::text).collect(Collectors.joining("\n")));
    write(
        folder.resolve("all.v"),
        verilog
            + String.format(
                Locale.ROOT,
                """

        module bench;
          reg [0:%1$d] rows [1:%3$d];
          reg [0:%1$d] in;
          wire [0:%2$d] out;
          integer i;
          \\%4$s dut (%5$s);
          initial begin
            $readmemb("rows.txt", rows); %6$s
            for (i = 1; i <= %3$d; i = i + 1) begin in = rows[i]; #%7$d $display("%%b", out); end
          end
        endmodule
        """,
                netlist.inputBits() - 1,
                netlist.outputBits() - 1,
                rows.size(),
                netlist.name(),
                String.join(",\n", connections),
                extra,
                PHASE));
    Programs.run(
        folder,
        Needs.program("iverilog"),
        "-gstrict-expr-width",
        "-s",
        "bench",
        "-o",
        "all.vvp",
        "all.v");
    return Programs.run(folder, Needs.program("vvp"), "all.vvp");
  }

  private static String connection(Port port, String row) {
    int last = port.offset() + port.width() - 1;
    return ".\\" + port.name() + " (" + row + "[" + port.offset() + ":" + last + "])";
  }

  static String read(Path file) {
    return Source.of(file, Limit.FILE_BYTES).text();
  }

  static Path write(Path file, String text) {
    OutputFile.write(file, out -> out.write(text));
    return file;
  }
}
