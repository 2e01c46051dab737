package org.gatelab.internal.format.logisim;

import static org.gatelab.internal.format.capture.BlockWords.port;
import static org.gatelab.internal.format.logisim.PartLogic.ONE;
import static org.gatelab.internal.format.logisim.PartLogic.ZERO;
import static org.gatelab.internal.format.logisim.PartLogic.joined;
import static org.gatelab.internal.format.logisim.PartLogic.wordOf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.SymbolShape;

/** One of the 74xx chips in {@code chips.txt}. Its pins are called {@code pin1} and so on. */
final class TtlChip {
  /** The kind under which {@code attributes.txt} lists all the chips. */
  static final String KIND = "TTL";

  private static final LogisimTable TABLE = new LogisimTable("chips.txt");

  /** How many gate delays its flip-flops take in Logisim. */
  private static final int STEPS = 8;

  /** A gate or the like, with its pins as the table has them. */
  private record Unit(String type, List<String> outputs, List<String> inputs) {}

  private final LogisimPart part;
  private final int pins;
  private final List<Unit> units = new ArrayList<>();

  TtlChip(LogisimPart part) {
    this.part = part;
    String twin = part.text(part.kind());
    LogisimTable.Section section = TABLE.about(twin.isEmpty() ? part.kind() : twin).get(0);
    pins = Integer.parseInt(section.heading().get(0));
    for (List<String> row : section.rows()) {
      int colon = row.indexOf(":");
      units.add(new Unit(row.get(0), row.subList(1, colon), row.subList(colon + 1, row.size())));
    }
  }

  static boolean isKnown(String kind) {
    return !TABLE.about(kind).isEmpty();
  }

  /** The pins run from the bottom left corner against the clock. A unit may be left unused. */
  LogisimSymbol symbol() {
    Map<String, Role> roles = new HashMap<>();
    for (Unit unit : units) {
      unit.outputs().forEach(pin -> roles.put(name(pin), Role.OUTPUT));
      unit.inputs().forEach(pin -> roles.put(name(pin), Role.OPTIONAL));
    }
    if (part.flag("VccGndPorts")) {
      roles.put("pin" + pins / 2, Role.INPUT);
      roles.put("pin" + pins, Role.INPUT);
    }
    LogisimSymbol symbol =
        LogisimSymbol.turned(part.anchor(), part.facing())
            .body(SymbolShape.BOX, 0, -23, 10 * pins, 23)
            .caption(part.kind());
    for (int number = 1; number <= pins; number++) {
      Role role = roles.get("pin" + number);
      boolean below = number <= pins / 2;
      int x = 10 + 20 * (below ? number - 1 : pins - number);
      if (role != null) {
        symbol.pin("pin" + number, x, below ? 30 : -30, 1, role, String.valueOf(number));
      }
    }
    return symbol;
  }

  Meaning meaning() {
    return PartLogic.of(part, STEPS, logic -> units.forEach(unit -> build(logic, unit)));
  }

  private void build(PartLogic logic, Unit unit) {
    BlockLogic block = logic.block();
    if (unit.outputs().stream().map(TtlChip::name).noneMatch(block::isUsed)) {
      return;
    }
    int[] in = IntStream.range(0, unit.inputs().size()).map(i -> input(logic, unit, i)).toArray();
    int drives =
        part.flag("VccGndPorts")
            ? logic.and(block.bit("pin" + pins, ZERO), logic.not(block.bit("pin" + pins / 2, ONE)))
            : ONE;
    drives = unit.type().equals("TRIBUF") ? logic.and(drives, in[1]) : drives;
    int[] out = compute(logic, unit, in);
    for (int i = 0; i < unit.outputs().size(); i++) {
      String pin = unit.outputs().get(i);
      int value = out[Math.min(i, out.length - 1)];
      block.driveWhile(drives, name(pin), pin.startsWith("/") ? logic.not(value) : value);
    }
  }

  /** An open input spoils a gate. The other units take it for 0, or for inactive. */
  private static int input(PartLogic logic, Unit unit, int index) {
    String pin = unit.inputs().get(index);
    boolean low = pin.startsWith("/");
    BlockLogic block = logic.block();
    int level =
        switch (unit.type()) {
          case "ADDER", "MUX" -> block.bit(name(pin), ZERO);
          case "DECODER" -> block.bit(name(pin), low ? ONE : ZERO);
          case "DFF" -> low ? block.bit(name(pin), ONE) : block.bit(name(pin));
          case "TRIBUF" -> low ? block.bit(name(pin), ZERO) : block.bit(name(pin));
          default -> block.bit(name(pin));
        };
    return low ? logic.not(level) : level;
  }

  private static int[] compute(PartLogic logic, Unit unit, int[] in) {
    return switch (unit.type()) {
      case "BUF", "TRIBUF" -> wordOf(in[0]);
      case "NOT" -> wordOf(logic.not(in[0]));
      case "MUX" -> {
        int data = in.length - Integer.highestOneBit(in.length - 2);
        List<int[]> words = Arrays.stream(in, data, in.length).mapToObj(PartLogic::wordOf).toList();
        yield logic.masked(in[0], logic.selected(Arrays.copyOfRange(in, 1, data), words));
      }
      case "DECODER" -> {
        int selects = LogisimPart.indexBits(unit.outputs().size());
        yield logic.decoded(
            Arrays.copyOf(in, selects), logic.and(Arrays.copyOfRange(in, selects, in.length)));
      }
      case "ADDER" -> {
        int bits = in.length / 2;
        Map<String, int[]> outputs =
            logic
                .block()
                .component(
                    Component.ADDER,
                    Map.of("bits", bits),
                    Map.of(
                        "a", Arrays.copyOf(in, bits),
                        "b", Arrays.copyOfRange(in, bits, 2 * bits),
                        "cin", wordOf(in[2 * bits])));
        yield joined(port(outputs, "sum"), port(outputs, "cout"));
      }
      case "DFF" -> {
        BlockLogic.State state = logic.block().state(1, BigInteger.ZERO);
        state.force(in[2], wordOf(ZERO));
        state.force(in[3], wordOf(ONE));
        state.clocked(wordOf(in[0]), in[1], false);
        yield state.q();
      }
      default -> wordOf(logic.block().gates().gate(CellType.valueOf(unit.type()), in));
    };
  }

  private static String name(String pin) {
    return "pin" + pin.replace("/", "");
  }
}
