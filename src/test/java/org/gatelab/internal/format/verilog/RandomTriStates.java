package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/**
 * A seeded design with tri-state drivers, pulls, parts and bidirectional ports, and without loops.
 * It is made twice over, in a builder and as Verilog text, with no help from a reader or a writer.
 */
final class RandomTriStates {
  private static final Position AT = Position.NONE;
  private static final List<CellType> GATES =
      List.of(CellType.AND, CellType.NAND, CellType.OR, CellType.XOR);
  private static final int INPUTS = 4;

  record Sample(Netlist netlist, String verilog) {}

  private final Random random;
  private final StringBuilder file;
  private final String name;
  private final ModuleBuilder builder;
  private final List<String> ports = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();
  private final List<Integer> readable = new ArrayList<>();

  private RandomTriStates(String name, Random random, StringBuilder file) {
    this.name = name;
    this.random = random;
    this.file = file;
    builder = new ModuleBuilder(name);
    ports.add("input [" + (INPUTS - 1) + ":0] i");
    Arrays.stream(builder.input("i", INPUTS - 1, 0, AT)).forEach(readable::add);
  }

  /** Every net of the top module is one of its ports. */
  static Sample of(long seed) {
    RandomTriStates top = new RandomTriStates("top", new Random(seed), new StringBuilder());
    for (int stage = 0; stage < 5; stage++) {
      top.share(top.bus("s" + stage, top.random.nextInt(3) == 0), 2, top.random.nextInt(4));
      top.gate(top.output("g" + stage));
    }
    return new Sample(new Design(top.finish()).lower(new Diagnostics()), top.file.toString());
  }

  private int[] bus(String port, boolean inout) {
    ports.add((inout ? "inout" : "output") + " [1:0] " + port);
    return inout ? builder.inout(port, true, 1, 0, AT) : builder.output(port, 1, 0, AT);
  }

  private int output(String port) {
    ports.add("output " + port);
    return builder.output(port, AT);
  }

  /** Gives two nets their drivers. They may be pulled to {@code pull}, if that is 0 or 1. */
  private void share(int[] nets, int depth, int pull) {
    List<Integer> later = new ArrayList<>();
    for (int net : nets) {
      for (int drivers = 1 + random.nextInt(4) / 3; drivers > 0; drivers--) {
        cell(CellType.TRIBUF, "bufif1", net);
      }
      if (pull <= 1 && random.nextBoolean()) {
        builder.pull(net, (byte) pull, AT);
        body.append((pull == 1 ? "pullup (" : "pulldown (") + builder.netName(net) + ");\n");
      }
      later.add(net);
    }
    if (depth > 0 && random.nextBoolean()) {
      later.add(part(random.nextBoolean() ? nets : new int[] {nets[1], nets[0]}, depth - 1, pull));
    }
    readable.addAll(later);
  }

  /** Adds a part that drives the shared nets and reads them, and gives its ordinary output. */
  private int part(int[] shared, int depth, int pull) {
    String label = "u" + ports.size();
    RandomTriStates inner = new RandomTriStates(name + "_" + label, random, file);
    boolean inout = random.nextBoolean();
    // Where a simulator keeps the two sides of an output apart, a part sees only its own drivers.
    inner.share(inner.bus("s", inout), inout ? depth : 0, pull);
    if (!inout) {
      inner.readable.subList(INPUTS, inner.readable.size()).clear();
    }
    inner.gate(inner.output("r"));
    int[] in = IntStream.generate(this::any).limit(INPUTS).toArray();
    int result = name.equals("top") ? output("r" + label) : builder.net("r" + label);
    builder.part(
        label,
        inner.finish(),
        Arrays.copyOf(in, inout ? INPUTS + 2 : INPUTS),
        new int[] {shared[0], shared[1], result},
        AT);
    body.append(
        inner.name
            + " "
            + label
            + " ({"
            + names(in)
            + "}, {"
            + names(shared)
            + "}, "
            + names(result)
            + ");\n");
    return result;
  }

  private void gate(int out) {
    CellType type = GATES.get(random.nextInt(GATES.size()));
    cell(type, type.name().toLowerCase(Locale.ROOT), out);
    readable.add(out);
  }

  private void cell(CellType type, String keyword, int out) {
    int[] in = {any(), any()};
    int delay = 1 + random.nextInt(4);
    builder.gate(type, out, in, CellOptions.GATE.withDelay(delay));
    body.append(keyword + " #" + delay + " (" + names(out) + ", " + names(in) + ");\n");
  }

  /** Half of the choices are inputs, which keeps x from taking over. */
  private int any() {
    return readable.get(random.nextInt(random.nextBoolean() ? INPUTS : readable.size()));
  }

  private String names(int... nets) {
    return Arrays.stream(nets).mapToObj(builder::netName).collect(Collectors.joining(", "));
  }

  private DesignModule finish() {
    file.append("module " + name + " (" + String.join(", ", ports) + ");\n" + body + "endmodule\n");
    return builder.define();
  }
}
