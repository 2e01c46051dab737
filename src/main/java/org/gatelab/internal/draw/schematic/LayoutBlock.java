package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Point;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.netlist.Netlist;

/** A rectangle that the layout moves as one. Places in it are relative to its top left corner. */
final class LayoutBlock {
  /** What the layout must know about a block's content. */
  enum Role {
    INPUT,
    OUTPUT,
    /** Its inputs may change places, since no gate cares about their order. */
    GATE,
    FLIP_FLOP,
    OTHER
  }

  /** Where a signal crosses the left edge or, if it drives, the right edge, to reach its pin. */
  record Socket(int signal, boolean drives, int y, Pin pin) {
    /** Whether it leads to the clock, the reset or the set of a flip-flop or a component. */
    boolean isControl() {
      if (pin.owner() instanceof SymbolKind.Part part && !drives) {
        return isClock() || ComponentLook.isReset(part.scope().module(), port(part));
      }
      return pin.owner() instanceof SymbolKind.Cell cell
          && !cell.type().isGate()
          && pin.index() != Netlist.PIN_D;
    }

    /** Whether a socket that {@link #isControl} leads to a clock. */
    boolean isClock() {
      return pin.owner() instanceof SymbolKind.Part part
          ? !drives && ComponentLook.isClock(part.scope().module(), port(part))
          : pin.index() == Netlist.PIN_CLOCK;
    }

    private String port(SymbolKind.Part part) {
      return part.inputs().get(pin.index()).port();
    }
  }

  /** A wire that stays inside the block, from a point on its signal to a pin. */
  record Link(int signal, List<Point> points, Pin sink) {}

  final Role role;
  final int width;
  final int height;
  final List<Symbol> symbols = new ArrayList<>();
  final List<Socket> sockets = new ArrayList<>();
  final List<Link> links = new ArrayList<>();

  /** The pins of the labels inside it, by the signals that start there. */
  final Map<Integer, Pin> labels = new HashMap<>();

  LayoutBlock(Role role, int width, int height) {
    this.role = role;
    this.width = width;
    this.height = height;
  }

  /** The output of a gate or a flip-flop, or the one socket of a terminal. */
  Socket lastSocket() {
    return sockets.get(sockets.size() - 1);
  }

  /** Adds a socket at height {@code y} for a pin at {@code at}, unless the pin is unused. */
  void connect(Sheet.Item item, boolean drives, int index, int y, Point at) {
    int signal = (drives ? item.outputs() : item.inputs())[index];
    if (signal != Sheet.UNUSED) {
      sockets.add(new Socket(signal, drives, y, new Pin(item.shape(), index, at)));
    }
  }

  /** Adds a socket that is level with its pin. */
  void connect(Sheet.Item item, boolean drives, int index, Point at) {
    connect(item, drives, index, at.y(), at);
  }
}
