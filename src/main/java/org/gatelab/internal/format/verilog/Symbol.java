package org.gatelab.internal.format.verilog;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Body.Role;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Slice;
import org.jspecify.annotations.Nullable;

/**
 * What a name stands for: a net, a variable or a parameter, of one bit or many. Its bits have
 * <em>places</em> from 0, the least significant, and the words of an array lie side by side.
 */
final class Symbol {
  private static final int UNNAMED = -1;
  private static final int[] NO_NETS = {};

  /** The indices of one dimension. */
  record Bounds(int left, int right) {
    int width() {
      return Math.abs(left - right) + 1;
    }

    int low() {
      return Math.min(left, right);
    }

    int high() {
      return Math.max(left, right);
    }

    /** The place of an index, counted from the right. It may lie outside. */
    long place(long index) {
      return left >= right ? index - right : right - index;
    }

    int index(int place) {
      return left >= right ? right + place : right - place;
    }

    @Override
    public String toString() {
      return "[" + left + ":" + right + "]";
    }
  }

  /**
   * The dimensions in the order in which they are selected. A single bit has none.
   *
   * @param unpacked how many of them stood after the name, and so make an array
   */
  record Shape(List<Bounds> dimensions, int unpacked) {
    static final Shape BIT = new Shape(List.of(), 0);

    static Shape vector(int width) {
      return new Shape(List.of(new Bounds(width - 1, 0)), 0);
    }

    /** The bits that are left after so many dimensions have been selected. */
    int width(int selected) {
      int width = 1;
      for (int i = selected; i < dimensions.size(); i++) {
        width *= dimensions.get(i).width();
      }
      return width;
    }

    /** The shape of what is left then. */
    Shape after(int selected) {
      return new Shape(
          dimensions.subList(selected, dimensions.size()), Math.max(0, unpacked - selected));
    }

    @Override
    public String toString() {
      return dimensions.isEmpty()
          ? "one bit"
          : dimensions.stream().map(Bounds::toString).collect(Collectors.joining());
    }
  }

  final Token name;

  /** What comes before its name in the circuit, such as {@code stage[2].} */
  private final String prefix;

  final Shape shape;
  DataType type;
  boolean signed;

  /** INPUT, OUTPUT or INOUT, if it is a port. */
  @Nullable Role direction;

  /** WIRE or REG, if a declaration says so. */
  @Nullable Role kind;

  /** The value of a parameter. */
  @Nullable Constant value;

  /** Set while an array is taken to be a ROM or a RAM, which has no net for each bit. */
  @Nullable ArrayMemory memory;

  /** The RAM, if this stands for the word at its address. */
  @Nullable ArrayMemory ram;

  /** Whether it lives only for one call of a function or a task, and so never has nets. */
  boolean inCall;

  /** Whether each call can count on its being 0 at first. */
  boolean startsAtZero;

  /** Whether it is only built where something reads it, as the counter of a loop is not. */
  boolean temporary;

  /** A bit that nothing uses never becomes a net. */
  private int[] nets = NO_NETS;

  /** Whether something has asked for all places through {@link #nets}, and else for which. */
  private boolean whollyUsed;

  private @Nullable BitSet used;

  Symbol(Token name, String prefix, Shape shape, DataType type) {
    this.name = name;
    this.prefix = prefix;
    this.shape = shape;
    this.type = type;
    signed = type.signed();
  }

  boolean is(Role role) {
    return direction == role || kind == role;
  }

  int width() {
    return shape.width(0);
  }

  /** Its name in the circuit. */
  String path() {
    return prefix.isEmpty() ? name.originalName() : prefix + name.originalName();
  }

  /** The {@link FourState} value of each bit before anything assigns it. */
  int unset() {
    return type.isTwoState() ? Netlist.ZERO : is(Role.REG) ? FourState.X : FourState.Z;
  }

  /** Makes this a port of the circuit. One with several dimensions becomes a plain vector. */
  void declarePort(ModuleBuilder builder) {
    boolean vector = !shape.dimensions().isEmpty();
    Bounds bounds = flat(shape);
    nets =
        BitVectors.reversed(
            is(Role.INOUT)
                ? builder.inout(path(), vector, bounds.left(), bounds.right(), name.at())
                : declared(
                    new Port(path(), vector, bounds.left(), bounds.right(), 0, nets, name.at()),
                    builder));
    whollyUsed = true;
  }

  private int[] declared(Port port, ModuleBuilder builder) {
    return is(Role.INPUT) ? builder.input(port) : builder.output(port);
  }

  private static Bounds flat(Shape shape) {
    return shape.dimensions().size() == 1
        ? shape.dimensions().get(0)
        : new Bounds(shape.width(0) - 1, 0);
  }

  /** The nets of {@code count} bits from a place on, least significant first. */
  int[] nets(int from, int count, ModuleBuilder builder, Position use) {
    if (value != null) {
      return value.bits(from, count);
    }
    int[] found = new int[count];
    for (int i = 0; i < count; i++) {
      found[i] = ownNet(from + i, builder, use);
    }
    whollyUsed |= count == nets.length;
    if (!whollyUsed) {
      used = used == null ? new BitSet() : used;
      used.set(from, from + count);
    }
    return found;
  }

  /** The net of one bit for what drives it, which is no use of that bit. */
  int ownNet(int place, ModuleBuilder builder, Position use) {
    if (memory != null) {
      throw memory.misfit(ArrayMemory.Form.BITS);
    } else if (nets.length == 0) {
      nets = FourState.filled(UNNAMED, width());
    }
    if (nets[place] == UNNAMED) {
      nets[place] = builder.freshNet(bitName(place, builder), use);
    }
    return nets[place];
  }

  /** Such as {@code words[3][7]}. Each word of an array is a bus. */
  private String bitName(int place, ModuleBuilder builder) {
    int count = shape.dimensions().size();
    if (count == 0) {
      return path();
    }
    int outer = Math.min(shape.unpacked(), count - 1);
    StringBuilder bus = new StringBuilder(path());
    for (int i = 0; i < outer; i++) {
      int within = place % shape.width(i) / shape.width(i + 1);
      bus.append('[').append(shape.dimensions().get(i).index(within)).append(']');
    }
    Bounds bounds = flat(shape.after(outer));
    builder.declareBus(new Slice(bus.toString(), bounds.left(), bounds.right()));
    return bus + "[" + bounds.index(place % bounds.width()) + "]";
  }

  boolean isUsed(int place) {
    return whollyUsed || (used != null && used.get(place));
  }

  /** Whether {@code value} is the net of the bit at this place. */
  boolean isNet(int place, int value) {
    return value >= 0 && nets.length > 0 && nets[place] == value;
  }
}
