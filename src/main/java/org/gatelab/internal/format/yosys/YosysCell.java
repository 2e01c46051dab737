package org.gatelab.internal.format.yosys;

import static org.gatelab.internal.netlist.CellType.AND;
import static org.gatelab.internal.netlist.CellType.NAND;
import static org.gatelab.internal.netlist.CellType.NOR;
import static org.gatelab.internal.netlist.CellType.OR;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.GateKit;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/** Builds one of Yosys's single-bit cells, such as {@code $_MUX_} or {@code $_SDFFE_PN0P_}. */
public final class YosysCell {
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
    Matcher storage = STORAGE.matcher(type);
    if (storage.matches() && cell.readOptions(storage.group(1), storage.group(2))) {
      cell.storage(storage.group(1), init);
      return true;
    }
    return false;
  }

  private int pin(String name) {
    Integer net = pins.get(name);
    if (net == null) {
      throw diagnostics.fatal(
          "bad-cell",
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
      case "MUX" -> kit.finish(OR, selection(1));
      case "NMUX" -> kit.finish(NOR, selection(1));
      case "MUX4" -> kit.finish(OR, selection(2));
      case "MUX8" -> kit.finish(OR, selection(3));
      case "MUX16" -> kit.finish(OR, selection(4));
      default -> kit.finish(CellType.valueOf(kind), a, pin("B"));
    }
  }

  /** The terms of a multiplexer: data on the pins from A, and the selector on those from S. */
  private int[] selection(int selectors) {
    int[] terms = new int[1 << selectors];
    for (int way = 0; way < terms.length; way++) {
      int[] in = new int[selectors + 1];
      in[0] = pin(Character.toString('A' + way));
      for (int bit = 0; bit < selectors; bit++) {
        int selector = pin(Character.toString('S' + bit));
        in[bit + 1] = ((way >> bit) & 1) == 1 ? selector : kit.not(selector);
      }
      terms[way] = kit.gate(AND, in);
    }
    return terms;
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

  /** A control pin as an active-high net; 0 if the cell has no such pin. */
  private int active(char control) {
    if (!options.containsKey(control)) {
      return Netlist.ZERO;
    }
    int net = pin(String.valueOf(control));
    return is(control, 'P') ? net : kit.not(net);
  }

  private void storage(String family, byte init) {
    kit.start(pin("Q"), at);
    boolean falling = is('C', 'N');
    if (family.startsWith("SDFF")) {
      int d = family.equals("SDFFCE") ? enabled(cleared(pin("D"))) : cleared(enabled(pin("D")));
      kit.finishFlipFlop(d, pin("C"), Netlist.ZERO, Netlist.ZERO, falling, init);
      return;
    }
    int reset = is('V', '1') ? Netlist.ZERO : active('R');
    int set = active(is('V', '1') ? 'R' : 'S');
    if (options.containsKey('L')) {
      reset = kit.gate(AND, active('L'), kit.not(pin("AD")));
      set = kit.gate(AND, active('L'), pin("AD"));
    }
    if (options.containsKey('C')) {
      kit.finishFlipFlop(enabled(pin("D")), pin("C"), reset, set, falling, init);
    } else if (options.containsKey('E')) {
      kit.finishLatch(pin("D"), pin("E"), is('E', 'P'), reset, set, init);
    } else {
      kit.finishLatch(Netlist.ZERO, Netlist.ZERO, true, reset, set, init);
    }
  }

  /** D behind the enable, if there is one. */
  private int enabled(int d) {
    if (!options.containsKey('E')) {
      return d;
    }
    return kit.gate(
        OR, is('E', 'P') ? kit.choice(pin("E"), pin("Q"), d) : kit.choice(pin("E"), d, pin("Q")));
  }

  /** D behind the synchronous reset. */
  private int cleared(int d) {
    if (is('V', '1')) {
      return kit.gate(OR, d, active('R'));
    }
    return kit.gate(AND, d, is('R', 'P') ? kit.not(pin("R")) : pin("R"));
  }
}
