package org.gatelab.internal.draw.schematic;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;

/** Finds what a user asks to see. */
public final class ViewFinder {
  private static final int MAX_LISTED = 8;

  /** Each cone that is tried costs a walk through the circuit. */
  private static final int MAX_CONES_TRIED = 64;

  private ViewFinder() {}

  /** The part with a path such as {@code add.low}. */
  public static Scope part(Netlist netlist, String path) {
    Map<String, Scope> parts = new LinkedHashMap<>();
    Deque<Scope> open = new ArrayDeque<>(netlist.root().children());
    while (!open.isEmpty()) {
      Scope scope = open.remove();
      String prefix = scope.prefix();
      parts.putIfAbsent(prefix.substring(0, prefix.length() - 1), scope);
      if (path.startsWith(prefix)) {
        open.addAll(scope.children());
      }
    }
    Scope found = parts.get(path);
    if (found == null) {
      List<String> known = List.copyOf(parts.keySet());
      String all = known.isEmpty() ? "it has no parts" : "it has " + Text.list(known, MAX_LISTED);
      throw new InputException(
          DiagnosticCode.UNKNOWN_PART,
          Text.quoted(netlist.name()) + " has no part " + Text.quoted(path),
          Spelling.hint(path, known, all));
    }
    return found;
  }

  /** The bits of the output port or output bit with this name; none if there is no such. */
  static BitSet outputBits(Netlist netlist, String name) {
    BitSet bits = new BitSet();
    for (Port port : netlist.outputs()) {
      for (int i = 0; i < port.width(); i++) {
        if (port.name().equals(name) || port.bitName(i).equals(name)) {
          bits.set(port.offset() + i);
        }
      }
    }
    return bits;
  }

  /** The nets of an output port, of one of its bits, or the inner net with this name. */
  public static int[] ends(Netlist netlist, String name) {
    BitSet bits = outputBits(netlist, name);
    if (!bits.isEmpty()) {
      return bits.stream().map(netlist::outputNet).toArray();
    }
    OptionalInt net = netlist.findNet(name);
    if (net.isEmpty()) {
      List<String> ports = netlist.outputs().stream().map(Port::declaration).toList();
      String all = ports.isEmpty() ? "it has no outputs" : "it has " + Text.list(ports, MAX_LISTED);
      throw new InputException(
          DiagnosticCode.UNKNOWN_OUTPUT,
          Text.quoted(netlist.name()) + " has no output or net " + Text.quoted(name),
          Spelling.hint(name, Port.bitNames(netlist.outputs()), all));
    }
    int cell = netlist.driver(net.getAsInt());
    if (cell >= 0 && netlist.isInMemory(cell) && !netlist.type(cell).isGate()) {
      throw closedMemory(netlist.scopeOf(cell));
    }
    return new int[] {net.getAsInt()};
  }

  /** The error for a request to see the inside of a memory. */
  static InputException closedMemory(Scope memory) {
    return new InputException(
        DiagnosticCode.UNKNOWN_PART,
        Text.quoted(memory.name())
            + " is a memory, which is stored as words and has no gates to show",
        "draw the circuit that holds it, where it is one box");
  }

  /** Advice for a circuit that is too large to draw, with a cone that is not if one is found. */
  static Phrase smallerPicture(Netlist netlist) {
    List<String> outputs = Port.bitNames(netlist.outputs());
    Phrase example = Phrase.EMPTY;
    long best = 0;
    for (int i = 0; i < Math.min(outputs.size(), MAX_CONES_TRIED); i++) {
      int bit = i % 2 == 0 ? i / 2 : outputs.size() - 1 - i / 2;
      long cells =
          netlist.cone(netlist.outputNet(bit)).stream().filter(n -> netlist.driver(n) >= 0).count();
      if (cells > best && cells <= Sheet.MAX_SYMBOLS / 10) {
        best = cells;
        example = Phrase.of(", as in ", Setting.CONE.with(outputs.get(bit)));
      }
    }
    Phrase advice =
        Phrase.of("draw only what feeds one output or inner net with ", Setting.CONE.with("OUTPUT"))
            .then(example);
    return netlist.root().children().isEmpty()
        ? advice
        : advice.then(", or one part with ").then(Setting.PART.with("NAME"));
  }
}
