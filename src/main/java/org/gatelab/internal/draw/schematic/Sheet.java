package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;

/** What a schematic shows, before it is laid out: items, and the {@link Signal}s that join them. */
public final class Sheet {
  /** The most gates, flip-flops and parts in one picture. */
  public static final int MAX_SYMBOLS = 1_000;

  /** The most pins and port bits in one picture. A bus that is drawn as one wire counts once. */
  public static final int MAX_PINS = 6_000;

  /** In place of a signal or a name: a pin that is not connected. */
  static final int UNUSED = ModuleBuilder.OPEN;

  /** A shape, with the signal on each of its pins. */
  record Item(SymbolKind shape, int[] inputs, int[] outputs) {}

  final Netlist netlist;
  final String title;
  final List<Port> inputs;
  final List<Port> outputs;

  /** Whether a bus is one wire, as in a block diagram, and not one wire for each bit. */
  final boolean buses;

  final List<Item> items = new ArrayList<>();
  final List<Signal> signals = new ArrayList<>();
  private long pins;

  Sheet(Netlist netlist, Scope scope, String title, boolean buses) {
    this.netlist = netlist;
    this.title = title;
    this.buses = buses;
    inputs = scope.inputs();
    outputs = scope.outputs();
  }

  /** The top module, with its parts as boxes. */
  public static Sheet of(Netlist netlist) {
    return of(netlist, netlist.root());
  }

  /** One scope, with its parts as boxes. Terminals count bits in the scope's own rows. */
  public static Sheet of(Netlist netlist, Scope scope) {
    if (scope.module().memory().isEmpty()) {
      return SheetContent.ofScope(netlist, scope);
    } else if (scope.parent().isEmpty()) {
      return flattened(netlist);
    }
    throw ViewFinder.closedMemory(scope);
  }

  /** Every gate and flip-flop, with all parts opened but the memories. */
  public static Sheet flattened(Netlist netlist) {
    BitSet all = new BitSet();
    all.set(0, netlist.netCount());
    BitSet bits = new BitSet();
    bits.set(0, netlist.outputBits());
    return SheetContent.ofNets(netlist, netlist.name(), all, bits, Map.of());
  }

  /** All that can influence an output port, one of its bits, or an inner net. */
  public static Sheet cone(Netlist netlist, String name) {
    BitSet bits = ViewFinder.outputBits(netlist, name);
    int[] ends = ViewFinder.ends(netlist, name);
    Map<Integer, String> probes = bits.isEmpty() ? Map.of(ends[0], name) : Map.of();
    return SheetContent.ofNets(
        netlist, name + " of " + netlist.name(), netlist.cone(ends), bits, probes);
  }

  /** Adds a signal, and gives its number. */
  int add(Signal signal) {
    signals.add(signal);
    return signals.size() - 1;
  }

  void add(SymbolKind shape, int[] in, int[] out) {
    boolean beside = shape instanceof SymbolKind.Tie || shape instanceof SymbolKind.NetLabel;
    pins += beside ? 0 : in.length + out.length;
    check(pins, MAX_PINS, "pins");
    items.add(new Item(shape, in, out));
  }

  /** Refuses a picture that nobody could read, and offers a smaller one. */
  void check(long amount, int most, String unit) {
    if (amount > most) {
      throw new InputException(
          DiagnosticCode.TOO_LARGE_TO_DRAW,
          Text.quoted(title)
              + " is past the limit of "
              + Text.grouped(most)
              + " "
              + unit
              + " in a schematic",
          ViewFinder.smallerPicture(netlist));
    }
  }
}
