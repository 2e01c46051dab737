package org.gatelab.internal.format.json;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads one entry of {@code gates}. Its keys come in any order, so it is judged at its end. */
final class CellParser {
  private static final String GATE =
      "a gate is {\"type\": \"AND\", \"in\": [\"a\", \"b\"], \"out\": \"y\"}";
  private static final String FLIP_FLOP =
      "a flip-flop is {\"type\": \"DFF\", \"d\": \"next\", \"clk\": \"clk\", \"out\": \"q\"}";
  private static final AllowedKeys KEYS =
      new AllowedKeys(
          "a gate", "type", "in", "out", "name", "delay", "init", "d", "clk", "reset", "set",
          "edge");
  private static final List<String> TYPES = CellType.NAMED.stream().map(CellType::name).toList();
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "INV", "NOT",
          "INVERTER", "NOT",
          "BUFFER", "BUF",
          "FF", "DFF",
          "FLIPFLOP", "DFF",
          "NXOR", "XNOR",
          "TRI", "TRIBUF",
          "TRISTATE", "TRIBUF",
          "TRI-STATE", "TRIBUF",
          "BUFIF1", "TRIBUF");

  private final JsonInput in;
  private final NetReferences signals;
  private final Diagnostics diagnostics;
  private final Position position;

  private @Nullable CellType type;
  private boolean typeGiven;
  private String name = "";
  private int delay;
  private byte init = -1;
  private boolean falling;
  private int out = NetReferences.ABSENT;
  private int inputs = NetReferences.ABSENT;
  private int d = NetReferences.ABSENT;
  private int clock = NetReferences.ABSENT;
  private int reset = NetReferences.ABSENT;
  private int set = NetReferences.ABSENT;
  private @Nullable Position flipFlopKeyAt;
  private String flipFlopKey = "";
  private boolean allKeysKnown;

  CellParser(JsonInput in, NetReferences signals, Diagnostics diagnostics, int defaultDelay) {
    this.in = in;
    this.signals = signals;
    this.diagnostics = diagnostics;
    position = in.position();
    delay = defaultDelay;
  }

  /** Adds the cell at the cursor. A faulty one still drives its output, to spare further errors. */
  void readInto(ModuleText module) {
    if (!in.expect(JsonToken.START_OBJECT, "a gate", GATE)) {
      module.incomplete = true;
      return;
    }
    allKeysKnown = KEYS.read(in, diagnostics, this::member);
    ModuleText.Cell cell = type == null ? null : type.isGate() ? gate(type) : flipFlop();
    if (!typeGiven) {
      has(NetReferences.ABSENT, "type");
    }
    if (!has(out, "out") || signals.isFaulty(out)) {
      module.incomplete = true;
    } else if (cell != null) {
      module.cells.add(cell);
    } else {
      module.cells.add(
          new ModuleText.Gate(CellType.BUF, out, NetReferences.ABSENT, options(Logic.X)));
    }
  }

  private void member(String key) {
    switch (key) {
      case "type" -> readType();
      case "in" -> inputs = signals.read(in);
      case "out" -> out = signals.read(in);
      case "name" -> name = in.string("'name'", "write \"name\": \"carry\"");
      case "delay" -> readDelay();
      case "init" -> readInit();
      default -> flipFlopMember(key);
    }
  }

  private void flipFlopMember(String key) {
    flipFlopKey = key;
    flipFlopKeyAt = in.keyPosition();
    switch (key) {
      case "d" -> d = signals.read(in);
      case "clk" -> clock = signals.read(in);
      case "reset" -> reset = signals.read(in);
      case "set" -> set = signals.read(in);
      default -> readEdge();
    }
  }

  private void readType() {
    typeGiven = true;
    if (!in.expect(JsonToken.VALUE_STRING, "'type'", GATE)) {
      return;
    }
    type = typeNamed(in.text(), in.position(), diagnostics).orElse(null);
  }

  /** The type with this name. If empty, an error is recorded. */
  static Optional<CellType> typeNamed(String word, Position at, Diagnostics diagnostics) {
    Optional<CellType> type = CellType.named(word);
    if (type.isEmpty()) {
      String meant = SYNONYMS.get(word.toUpperCase(Locale.ROOT));
      String all =
          "the types are " + Text.list(TYPES, TYPES.size()) + "; other circuits go under \"parts\"";
      Optional<String> component =
          Component.named(word)
              .map(
                  kind ->
                      "it is a component: put {\"component\": \""
                          + kind.label()
                          + "\", ...} under \"parts\"");
      diagnostics.error(
          DiagnosticCode.UNKNOWN_TYPE,
          at,
          "there is no gate type " + Text.quoted(word),
          meant != null
              ? "did you mean " + Text.quoted(meant) + "?"
              : component.orElse(Spelling.hint(word, TYPES, all)));
    }
    return type;
  }

  private void readDelay() {
    long steps = in.wholeNumber().orElse(-1);
    Limit.DELAY.check(steps, in.position());
    if (steps < 0) {
      in.reject(
          "'delay'",
          "a whole number of steps, 0 or more",
          "write digits without quotes, like \"delay\": 2; for finer times, multiply all delays alike");
    } else {
      delay = (int) steps;
    }
  }

  private void readInit() {
    OptionalLong number = in.wholeNumber();
    String value = number.isPresent() ? Long.toString(number.getAsLong()) : in.text();
    switch (value) {
      case "0" -> init = Logic.ZERO;
      case "1" -> init = Logic.ONE;
      case "x", "X" -> init = Logic.X;
      default ->
          in.reject("'init'", "0, 1 or, for a flip-flop, \"x\"", "it is the value at power-up");
    }
  }

  private void readEdge() {
    falling = in.text().equalsIgnoreCase("falling");
    if (!falling && !in.text().equalsIgnoreCase("rising")) {
      in.reject(
          "'edge'",
          "\"rising\" or \"falling\"",
          Spelling.hint(
              in.text(), List.of("rising", "falling"), "leave it out for the rising edge"));
    }
  }

  private ModuleText.@Nullable Cell gate(CellType gateType) {
    if (flipFlopKeyAt != null) {
      diagnostics.error(
          DiagnosticCode.UNKNOWN_KEY,
          flipFlopKeyAt,
          "only a DFF has the key " + Text.quoted(flipFlopKey),
          GATE);
      return null;
    }
    if (init == Logic.X) {
      diagnostics.error(
          DiagnosticCode.WRONG_VALUE,
          position,
          "a gate's 'init' must be 0 or 1",
          "leave it out, and the gate starts at X");
    }
    return has(inputs, "in") ? new ModuleText.Gate(gateType, out, inputs, options(Logic.X)) : null;
  }

  private ModuleText.@Nullable Cell flipFlop() {
    if (inputs != NetReferences.ABSENT) {
      rejectInputsOfFlipFlop(position, diagnostics);
      return null;
    }
    return has(d, "d") && has(clock, "clk")
        ? new ModuleText.FlipFlop(out, d, clock, reset, set, falling, options(Logic.ZERO))
        : null;
  }

  static void rejectInputsOfFlipFlop(Position at, Diagnostics diagnostics) {
    diagnostics.error(
        DiagnosticCode.UNKNOWN_KEY, at, "a DFF has no key 'in'; it has 'd' and 'clk'", FLIP_FLOP);
  }

  private CellOptions options(byte defaultInit) {
    return new CellOptions(name, delay, init < 0 ? defaultInit : init, position);
  }

  private boolean has(int signal, String key) {
    if (signal == NetReferences.ABSENT && allKeysKnown) {
      boolean flipFlop = type == CellType.DFF;
      diagnostics.error(
          DiagnosticCode.MISSING_KEY,
          position,
          "this " + (flipFlop ? "flip-flop" : "gate") + " has no " + Text.quoted(key),
          flipFlop ? FLIP_FLOP : GATE);
    }
    return signal != NetReferences.ABSENT;
  }
}
