package org.gatelab.internal.format.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.sim.Simulator;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.gatelab.internal.testing.RandomCircuits;

/** Runs a circuit with bidirectional ports in Icarus and in gatelab, and keeps z apart from x. */
final class TriStateBench {
  private TriStateBench() {}

  /** Random rows with some x, and with z on most bidirectional inputs. */
  static List<byte[]> rows(Netlist netlist, long seed, int count, double unknown) {
    Random random = new Random(seed);
    List<byte[]> rows = new ArrayList<>();
    while (rows.size() < count) {
      byte[] row = RandomCircuits.row(random, netlist.inputBits(), unknown);
      for (int bit = 0; bit < row.length; bit++) {
        row[bit] = netlist.isBidirectional(bit) && random.nextInt(3) > 0 ? Logic.Z : row[bit];
      }
      rows.add(row);
    }
    return rows;
  }

  /** Each step that ends with other outputs than the one before, as {@code time=outputs}. */
  static List<String> ourChanges(Netlist netlist, List<byte[]> rows) {
    NavigableMap<Long, String> outputs = new TreeMap<>();
    Simulator simulator = new Simulator(netlist);
    simulator.listen(
        new Listener() {
          private byte[] values = {};
          private long shift;

          @Override
          public void start(byte[] initial) {
            values = initial;
            note(0);
          }

          @Override
          public void phase(long row, long time) {
            shift = (row - 1) * Icarus.PHASE - time;
          }

          @Override
          public void change(long time, int net, byte value) {
            values[net] = value;
            note(time + shift);
          }

          private void note(long time) {
            byte[] row = new byte[netlist.outputBits()];
            for (int bit = 0; bit < row.length; bit++) {
              row[bit] = values[netlist.outputNet(bit)];
            }
            outputs.put(time, Logic.text(row));
          }
        });
    rows.forEach(simulator::run);
    return Icarus.withoutRepeats(outputs);
  }

  /** The same from Icarus. */
  static List<String> theirChanges(
      Path folder, String verilog, Netlist netlist, List<byte[]> rows) {
    NavigableMap<Long, String> printed = new TreeMap<>();
    for (String line :
        run(folder, verilog, netlist, rows, "$monitor(\"%0d %b\", $time, out);", "")) {
      printed.put(Long.parseLong(line.split(" ", -1)[0]), line.split(" ", -1)[1]);
    }
    return Icarus.withoutRepeats(printed);
  }

  /**
   * Asserts that Icarus makes the same changes at the same steps from a time on, and gives them.
   */
  static List<String> assertSameChanges(
      Path folder, String verilog, Netlist netlist, List<byte[]> rows, int from) {
    List<String> theirs = since(from, theirChanges(folder, verilog, netlist, rows));
    List<String> ours = since(from, ourChanges(netlist, rows));
    for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
      assertThat(ours.get(i)).as("change %d of%n%s", i, verilog).isEqualTo(theirs.get(i));
    }
    assertThat(ours).hasSameSizeAs(theirs);
    return ours;
  }

  private static List<String> since(int time, List<String> changes) {
    return changes.stream()
        .filter(change -> Long.parseLong(change.split("=", -1)[0]) >= time)
        .toList();
  }

  /** Asserts that the outputs at rest are the same after every row, and gives them. */
  static List<String> assertSameAtRest(
      Path folder, String verilog, Netlist netlist, List<byte[]> rows) {
    List<String> theirs = run(folder, verilog, netlist, rows, "", "$display(\"%b\", out)");
    Icarus.assertOutputs(theirs, verilog, netlist, rows);
    return theirs;
  }

  private static List<String> run(
      Path folder,
      String verilog,
      Netlist netlist,
      List<byte[]> rows,
      String start,
      String afterRow) {
    StringJoiner connections = new StringJoiner(", ");
    StringBuilder outside = new StringBuilder();
    Map<String, String> seen = new LinkedHashMap<>();
    for (Port port : netlist.outputs()) {
      String wire = "o" + seen.size();
      seen.put(port.name(), wire);
      outside.append("wire [1:" + port.width() + "] " + wire + ";\n");
      connections.add(".\\" + port.name() + " (" + wire + ")");
    }
    for (Port port : netlist.inputs()) {
      String bits = "in[" + port.offset() + ":" + (port.offset() + port.width() - 1) + "]";
      if (netlist.isBidirectional(port.offset())) {
        outside.append("assign " + seen.get(port.name()) + " = " + bits + ";\n");
      } else {
        connections.add(".\\" + port.name() + " (" + bits + ")");
      }
    }
    StringBuilder bench = new StringBuilder("module bench;\n");
    bench.append("reg [0:" + (netlist.inputBits() - 1) + "] in;\n").append(outside);
    bench.append(
        "wire [1:"
            + netlist.outputBits()
            + "] out = {"
            + String.join(", ", seen.values())
            + "};\n");
    bench.append(
        "\\" + netlist.name() + " dut (" + connections + ");\ninitial begin " + start + "\n");
    for (byte[] row : rows) {
      bench.append(
          "in = "
              + row.length
              + "'b"
              + Logic.text(row)
              + "; #"
              + Icarus.PHASE
              + " "
              + afterRow
              + ";\n");
    }
    Icarus.write(folder.resolve("all.v"), verilog + bench + "end\nendmodule\n");
    Programs.run(folder, Needs.program("iverilog"), "-s", "bench", "-o", "all.vvp", "all.v");
    return Programs.run(folder, Needs.program("vvp"), "all.vvp").lines().toList();
  }
}
