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
import org.gatelab.internal.netlist.Logic;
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

  /**
   * Icarus's own delay on a {@code bufif1} has two traits that its other gates lack. It takes no
   * time between two unknown values, and it sees its pins change one by one within a step, in an
   * order of the simulator's choosing. The last two styles each keep clear of both.
   */
  enum Style {
    /** Any cell reads any net before it. */
    FREE,
    /**
     * The same, but pins are read at the end of a step, and a driver's delay stands before them.
     */
    DELAY_BEFORE_PINS,
    /** Data comes from i[3:2] in even steps, and enables from i[1:0] in odd ones. */
    STAGGERED
  }

  /** Modules that wait until a step's changes are over, and that delay what a driver is to do. */
  private static final String PIN_DELAY =
      """
      module settle (output reg calm_a, calm_b, input a, b);
        reg tick = 0;
        initial tick <= 1;
        always @(a, b) tick <= ~tick;
        always @(tick) {calm_a, calm_b} = {^a, ^b};
      endmodule
      module pin_delay #(parameter D = 1) (output late_d, late_e, input early_d, early_e);
        reg [1:0] wanted;
        settle both (d, e, early_d, early_e);
        always @(d, e) #0 wanted = e === 0 ? 2'b00 : d === 1'bx ? 2'bxx : {d, e};
        assign #D {late_d, late_e} = wanted;
      endmodule
      """;

  record Sample(Netlist netlist, String verilog) {}

  private final Style style;

  private final Random random;
  private final StringBuilder file;
  private final String name;
  private final ModuleBuilder builder;
  private final List<String> ports = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();
  private final List<Integer> readable = new ArrayList<>();

  private RandomTriStates(String name, Style style, Random random, StringBuilder file) {
    this.style = style;
    this.name = name;
    this.random = random;
    this.file = file;
    builder = new ModuleBuilder(name);
    ports.add("input [" + (INPUTS - 1) + ":0] i");
    Arrays.stream(builder.input("i", INPUTS - 1, 0, AT)).forEach(readable::add);
  }

  /** Every net of the top module is one of its ports. */
  static Sample of(long seed, Style style) {
    RandomTriStates top =
        new RandomTriStates(
            "top",
            style,
            new Random(seed),
            new StringBuilder(style == Style.DELAY_BEFORE_PINS ? PIN_DELAY : ""));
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

  /**
   * Gives two nets their drivers, and perhaps a pull at the depth {@code pull}. Only a net with one
   * driver is pulled up, since Icarus can get that wrong beside two with unknown enables.
   */
  private void share(int[] nets, int depth, int pull) {
    List<Integer> later = new ArrayList<>();
    boolean hasPart = depth > 0 && random.nextBoolean();
    for (int net : nets) {
      int drivers = 1 + random.nextInt(4) / 3;
      for (int i = 0; i < drivers; i++) {
        driver(net);
      }
      if (pull == depth && random.nextInt(4) > 0) {
        boolean up = name.equals("top") && !hasPart && drivers == 1;
        builder.pull(net, Logic.of(up), AT);
        body.append((up ? "pullup (" : "pulldown (") + builder.netName(net) + ");\n");
      }
      later.add(net);
    }
    if (hasPart) {
      later.add(part(random.nextBoolean() ? nets : new int[] {nets[1], nets[0]}, depth - 1, pull));
    }
    readable.addAll(later);
  }

  /** Adds a part that drives the shared nets and reads them, and gives its ordinary output. */
  private int part(int[] shared, int depth, int pull) {
    String label = "u" + ports.size();
    RandomTriStates inner = new RandomTriStates(name + "_" + label, style, random, file);
    boolean inout = random.nextBoolean();
    int[] own = inner.bus("s", inout);
    boolean whole = shared[0] < shared[1];
    // Icarus makes an output one net with the outside only if a whole vector is connected to it.
    if (!whole) {
      inner.ports.set(1, "inout [1:0] s");
    }
    inner.share(own, depth, pull);
    inner.gate(inner.output("r"));
    int[] in =
        IntStream.range(0, INPUTS)
            .map(i -> style == Style.STAGGERED ? readable.get(i) : any())
            .toArray();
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
            + "}, "
            + (whole ? names(shared[0]).replace("[1]", "") : "{" + names(shared) + "}")
            + ", "
            + names(result)
            + ");\n");
    return result;
  }

  private void gate(int out) {
    CellType type = GATES.get(random.nextInt(GATES.size()));
    int delay = 1 + random.nextInt(4);
    int[] in = {any(), any()};
    if (style == Style.DELAY_BEFORE_PINS) {
      builder.gate(type, out, in, CellOptions.GATE.withDelay(delay));
      String calm = "a" + body.length() + ", b" + body.length();
      body.append("settle c" + body.length() + " (" + calm + ", " + names(in) + ");\n");
      body.append(
          type.name().toLowerCase(Locale.ROOT)
              + " #"
              + delay
              + " ("
              + names(out)
              + ", "
              + calm
              + ");\n");
    } else {
      cell(type, delay, out, in);
    }
    readable.add(out);
  }

  private void driver(int out) {
    int delay = 1 + random.nextInt(4);
    int[] in =
        style == Style.STAGGERED
            ? new int[] {pulses(0, 2), pulses(2, 1)}
            : new int[] {any(), any()};
    if (style != Style.DELAY_BEFORE_PINS) {
      cell(CellType.TRIBUF, delay, out, in);
      return;
    }
    builder.gate(CellType.TRIBUF, out, in, CellOptions.GATE.withDelay(delay));
    String late = "d" + body.length() + ", e" + body.length();
    String label = "p" + body.length();
    body.append("pin_delay #(" + delay + ") " + label + " (" + late + ", " + names(in) + ");\n");
    body.append("bufif1 (" + names(out) + ", " + late + ");\n");
  }

  /** A net that follows two inputs on paths of unequal length, and so may change twice in a row. */
  private int pulses(int firstInput, int lastDelay) {
    int slow = builder.freshNet("slow", AT);
    int out = builder.freshNet("pin", AT);
    body.append("wire " + names(slow, out) + ";\n");
    int which = random.nextInt(2);
    cell(CellType.NOT, 2 + 2 * random.nextInt(2), slow, readable.get(firstInput + which));
    cell(
        GATES.get(random.nextInt(GATES.size())),
        lastDelay,
        out,
        slow,
        readable.get(firstInput + 1 - which));
    return out;
  }

  private void cell(CellType type, int delay, int out, int... in) {
    builder.gate(type, out, in, CellOptions.GATE.withDelay(delay));
    String keyword = type == CellType.TRIBUF ? "bufif1" : type.name().toLowerCase(Locale.ROOT);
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
