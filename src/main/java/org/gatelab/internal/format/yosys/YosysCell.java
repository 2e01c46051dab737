package org.gatelab.internal.format.yosys;

import static org.gatelab.internal.netlist.CellType.AND;
import static org.gatelab.internal.netlist.CellType.NAND;
import static org.gatelab.internal.netlist.CellType.NOR;
import static org.gatelab.internal.netlist.CellType.OR;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.cells.ControlPaths;
import org.gatelab.internal.format.cells.GateKit;
import org.gatelab.internal.logic.lowering.AsyncControls;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.logic.lowering.Multiplexer;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/** Builds one of Yosys's single-bit cells, such as {@code $_MUX_} or {@code $_SDFFE_PN0P_}. */
public final class YosysCell {
  static final String TRI_STATE = "$_TBUF_";

  private static final Pattern GATE =
      Pattern.compile(
          "\\$_(BUF|NOT|N?AND|N?OR|XN?OR|ANDNOT|ORNOT|AOI[34]|OAI[34]|NMUX|MUX(?:4|8|16)?)_");

  /** A family, and a letter for each of its options: a polarity N or P, or a reset value 0 or 1. */
  private static final Pattern STORAGE = Pattern.compile("\\$_([A-Z]+)_([NP01]+)_");

  /**
   * For each family and number of options, what the options are about: C the clock, E the enable, R
   * a reset with the value V, S the set, and L an asynchronous load.
   */
  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          Map.entry("DFF1", "C"),
          Map.entry("DFF3", "CRV"),
          Map.entry("DFFE2", "CE"),
          Map.entry("DFFE4", "CRVE"),
          Map.entry("DFFSR3", "CSR"),
          Map.entry("DFFSRE4", "CSRE"),
          Map.entry("ALDFF2", "CL"),
          Map.entry("ALDFFE3", "CLE"),
          Map.entry("SDFF3", "CRV"),
          Map.entry("SDFFE4", "CRVE"),
          Map.entry("SDFFCE4", "CRVE"),
          Map.entry("DLATCH1", "E"),
          Map.entry("DLATCH3", "ERV"),
          Map.entry("DLATCHSR3", "ESR"),
          Map.entry("SR2", "SR"));

  private final String type;
  private final Map<String, Integer> pins;
  private final Position at;
  private final GateKit kit;
  private final Diagnostics diagnostics;
  private final Map<Character, Character> options = new HashMap<>();

  private YosysCell(
      String type, Map<String, Integer> pins, Position at, GateKit kit, Diagnostics diagnostics) {
    this.type = type;
    this.pins = pins;
    this.at = at;
    this.kit = kit;
    this.diagnostics = diagnostics;
  }

  /**
   * Adds the cell if its type is known, and tells whether it is.
   *
   * @param init the value at power-up, if it stores one
   */
  public static boolean add(
      String type,
      Map<String, Integer> pins,
      byte init,
      Position at,
      GateKit kit,
      Diagnostics diagnostics) {
    YosysCell cell = new YosysCell(type, pins, at, kit, diagnostics);
    Matcher gate = GATE.matcher(type);
    if (gate.matches()) {
      cell.gate(gate.group(1));
      return true;
    }
    if (type.equals(TRI_STATE)) {
      kit.start(cell.pin("Y"), at);
      kit.finish(CellType.TRIBUF, cell.pin("A"), cell.pin(pins.containsKey("EN") ? "EN" : "E"));
      return true;
    }
    Matcher storage = STORAGE.matcher(type);
    if (storage.matches() && cell.readOptions(storage.group(1), storage.group(2))) {
      cell.storage(storage.group(1), init);
      return true;
    }
    return false;
  }

  /**
   * Describes a cell to {@code paths}, if its type is known.
   *
   * @param named whether the design's author gave a net its name
   */
  public static void describe(
      String type, Map<String, Integer> pins, IntPredicate named, ControlPaths paths) {
    Integer out = pins.get("Y");
    if (isLogic(type) && out != null) {
      int[] in = pins.values().stream().mapToInt(net -> net).filter(net -> net != out).toArray();
      paths.addLogic(out, in, named.test(out));
    } else if (STORAGE.matcher(type).matches()) {
      pins.forEach(
          (pin, net) -> {
            if (!pin.equals("Q") && !sampledPins(type).contains(pin)) {
              paths.addControl(net);
            }
          });
    }
  }

  /** Whether cells of this type are gates or multiplexers, with their output on the pin Y. */
  static boolean isLogic(String type) {
    return GATE.matcher(type).matches();
  }

  /** The pins of a flip-flop or a latch that matter only when it takes its data. */
  static Set<String> sampledPins(String type) {
    if (type.startsWith("$_SDFF")) {
      return Set.of("D", "E", "R");
    }
    return type.contains("DFF") ? Set.of("D", "E") : Set.of("D");
  }

  /** Whether a flip-flop takes its data when the clock falls. Its first option says so. */
  static boolean hasFallingEdge(String type) {
    return type.contains("_N");
  }

  private int pin(String name) {
    Integer net = pins.get(name);
    if (net == null) {
      throw diagnostics.fatal(
          DiagnosticCode.BAD_CELL,
          at,
          "this " + type + " needs one bit on its pin " + name,
          "write the file again with Yosys");
    }
    return net;
  }

  private void gate(String kind) {
    kit.start(pin("Y"), at);
    int a = pin("A");
    switch (kind) {
      case "BUF", "NOT" -> kit.finish(CellType.valueOf(kind), a);
      case "ANDNOT" -> kit.finish(AND, a, kit.not(pin("B")));
      case "ORNOT" -> kit.finish(OR, a, kit.not(pin("B")));
      case "AOI3" -> kit.finish(NOR, kit.gate(AND, a, pin("B")), pin("C"));
      case "OAI3" -> kit.finish(NAND, kit.gate(OR, a, pin("B")), pin("C"));
      case "AOI4" -> kit.finish(NOR, kit.gate(AND, a, pin("B")), kit.gate(AND, pin("C"), pin("D")));
      case "OAI4" -> kit.finish(NAND, kit.gate(OR, a, pin("B")), kit.gate(OR, pin("C"), pin("D")));
      case "MUX", "NMUX" -> multiplexer(1, kind.equals("NMUX"));
      case "MUX4" -> multiplexer(2, false);
      case "MUX8" -> multiplexer(3, false);
      case "MUX16" -> multiplexer(4, false);
      default -> kit.finish(CellType.valueOf(kind), a, pin("B"));
    }
  }

  /** The data is on the pins from A on, and the number of the chosen one on those from S on. */
  private void multiplexer(int selectBits, boolean inverts) {
    GatePlan plan = kit.plan();
    int chosen = Multiplexer.tree(plan, pinsFrom('S', selectBits), pinsFrom('A', 1 << selectBits));
    kit.finish(plan, inverts ? plan.not(chosen) : chosen);
  }

  private int[] pinsFrom(char first, int count) {
    return IntStream.range(first, first + count)
        .map(name -> pin(Character.toString(name)))
        .toArray();
  }

  private boolean readOptions(String family, String letters) {
    String meanings = OPTIONS.getOrDefault(family + letters.length(), "");
    for (int i = 0; i < meanings.length(); i++) {
      if (Character.isDigit(letters.charAt(i)) != (meanings.charAt(i) == 'V')) {
        return false;
      }
      options.put(meanings.charAt(i), letters.charAt(i));
    }
    return !meanings.isEmpty();
  }

  private boolean is(char option, char value) {
    return options.getOrDefault(option, ' ') == value;
  }

  private void storage(String family, byte init) {
    kit.start(pin("Q"), at);
    GatePlan plan = kit.controlPlan();
    AsyncControls controls = new AsyncControls(plan);
    if (options.containsKey('R') && !family.startsWith("SDFF")) {
      controls.force(active('R', plan), resetValue());
    }
    if (options.containsKey('S')) {
      controls.force(active('S', plan), Netlist.ONE);
    }
    if (options.containsKey('L')) {
      controls.force(active('L', plan), pin("AD"));
    }
    int[] forcing = kit.controlNets(plan, controls.reset(), controls.set());
    int reset = forcing[0];
    int set = forcing[1];
    if (options.containsKey('C')) {
      kit.finishFlipFlop(data(family), pin("C"), reset, set, hasFallingEdge(type), init);
    } else if (options.containsKey('E')) {
      kit.finishLatch(pin("D"), pin("E"), is('E', 'P'), reset, set, init);
    } else {
      kit.finishLatch(Netlist.ZERO, Netlist.ZERO, true, reset, set, init);
    }
  }

  /** The value that is 1 while a control acts. */
  private int active(char control, GatePlan plan) {
    int net = pin(String.valueOf(control));
    return is(control, 'P') ? net : plan.not(net);
  }

  private int resetValue() {
    return is('V', '1') ? Netlist.ONE : Netlist.ZERO;
  }

  /** The net for a flip-flop's D: the pin D behind the enable and the synchronous reset. */
  private int data(String family) {
    GatePlan plan = kit.plan();
    boolean enableFirst = family.equals("SDFFCE");
    int next = sampled("D");
    if (enableFirst) {
      next = choice('R', resetValue(), next, plan);
    }
    if (options.containsKey('E')) {
      next = choice('E', next, pin("Q"), plan);
    }
    if (family.startsWith("SDFF") && !enableFirst) {
      next = choice('R', resetValue(), next, plan);
    }
    return kit.net(plan, next);
  }

  private int choice(char control, int ifActive, int otherwise, GatePlan plan) {
    int select = sampled(String.valueOf(control));
    return is(control, 'P')
        ? Multiplexer.of(plan, select, ifActive, otherwise)
        : Multiplexer.of(plan, select, otherwise, ifActive);
  }

  /** A pin as it is at the edge. If it carries the clock, that has its level after the edge. */
  private int sampled(String name) {
    if (pin(name) != pin("C")) {
      return pin(name);
    }
    return hasFallingEdge(type) ? Netlist.ZERO : Netlist.ONE;
  }
}
