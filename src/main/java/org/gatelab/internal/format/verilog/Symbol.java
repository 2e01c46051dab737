package org.gatelab.internal.format.verilog;

import java.util.Arrays;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.ParsedModule.Role;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Slice;
import org.jspecify.annotations.Nullable;

/** What a name in a module stands for: a net, a reg or a parameter, of one bit or many. */
final class Symbol {
  private static final int UNNAMED = -1;
  private static final int[] NO_NETS = {};

  /** Its indices. Those of a single bit are 0. */
  record Bounds(boolean vector, int left, int right) {
    static final Bounds BIT = new Bounds(false, 0, 0);

    int width() {
      return Math.abs(left - right) + 1;
    }

    boolean descends() {
      return left >= right;
    }

    /** The place of an index, counted from the least significant bit. It may lie outside. */
    long place(long index) {
      return descends() ? index - right : right - index;
    }

    @Override
    public String toString() {
      return vector ? "[" + left + ":" + right + "]" : "one bit";
    }
  }

  final Token name;
  final Bounds bounds;

  /** INPUT, OUTPUT or INOUT, if it is a port. */
  @Nullable Role direction;

  /** WIRE or REG, if a declaration says so. */
  @Nullable Role kind;

  /** The value of a parameter. */
  final @Nullable Constant value;

  /** Least significant first. A bit that nothing uses never becomes a net. */
  private int[] nets = NO_NETS;

  Symbol(Token name, Bounds bounds, @Nullable Constant value) {
    this.name = name;
    this.bounds = bounds;
    this.value = value;
  }

  boolean is(Role role) {
    return direction == role || kind == role;
  }

  /** Makes this a port of the circuit. */
  void declarePort(ModuleBuilder builder) {
    String port = name.originalName();
    if (is(Role.INOUT)) {
      nets =
          BitVectors.reversed(
              builder.inout(port, bounds.vector(), bounds.left(), bounds.right(), name.at()));
      return;
    }
    Port shape = new Port(port, bounds.vector(), bounds.left(), bounds.right(), 0, nets, name.at());
    nets = BitVectors.reversed(is(Role.INPUT) ? builder.input(shape) : builder.output(shape));
  }

  /** The nets of {@code count} bits from a place on, least significant first. */
  int[] nets(int from, int count, ModuleBuilder builder, Position use) {
    if (value != null) {
      return value.bits(from, count);
    }
    if (nets.length == 0) {
      nets = new int[bounds.width()];
      Arrays.fill(nets, UNNAMED);
      if (bounds.vector()) {
        builder.declareBus(new Slice(name.originalName(), bounds.left(), bounds.right()));
      }
    }
    for (int place = from; place < from + count; place++) {
      if (nets[place] == UNNAMED) {
        int index = bounds.descends() ? bounds.right() + place : bounds.right() - place;
        String own = name.originalName();
        nets[place] = builder.freshNet(bounds.vector() ? own + "[" + index + "]" : own, use);
      }
    }
    return Arrays.copyOfRange(nets, from, from + count);
  }
}
