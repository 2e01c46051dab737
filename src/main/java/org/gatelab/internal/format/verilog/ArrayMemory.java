package org.gatelab.internal.format.verilog;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentParameter;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.components.PlannedComponents;
import org.gatelab.internal.format.memory.MemoryFiller;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.verilog.Symbol.Bounds;
import org.gatelab.internal.format.verilog.Symbols.Span;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * An array that is built as a ROM or a RAM component. Each array is first taken to be a ROM. A use
 * that does not fit throws a {@link Misfit}, and the module is built again with the next form.
 */
final class ArrayMemory {
  enum Form {
    /** Only initial blocks write it. */
    ROM,
    /** One clocked block writes it, and all reads and writes have the same nets as the address. */
    RAM,
    /** Each bit is a net, with a flip-flop or whatever else drives it. */
    BITS
  }

  /** The array that is declared at {@code array} needs a more general form. */
  static final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Position array;
    final Form form;

    Misfit(Position array, Form form) {
      super(null, null, false, false);
      this.array = array;
      this.form = form;
    }
  }

  final Symbol array;
  private final Form form;
  private final Bounds addresses;
  private final int bits;
  private final int addressBits;

  /** The words at power-up. */
  private final MemoryImage image;

  /** A RAM's word at its one address, which statements treat as a variable. */
  private final Symbol word;

  private @Nullable IndexValue address;
  private boolean built;

  ArrayMemory(Symbol array, Form form) {
    this.array = array;
    this.form = form;
    addresses = array.shape.dimensions().get(0);
    bits = array.shape.width(1);
    addressBits = Math.max(1, BigInteger.valueOf(addresses.high()).bitLength());
    image = request(false, 0).blankContents();
    Token name = new Token(Token.Kind.NAME, array.path() + "$word", array.name.at(), Map.of());
    word = new Symbol(name, "", Symbol.Shape.vector(bits), array.type);
    word.kind = Body.Role.REG;
    word.temporary = true;
    word.ram = this;
  }

  /** Whether a memory component can have this shape. */
  static boolean fits(Symbol.Shape shape) {
    return shape.unpacked() == 1
        && shape.width(1) <= Memory.MAX_BITS
        && shape.dimensions().get(0).low() >= 0
        && shape.dimensions().get(0).high() < 1 << Memory.MAX_ADDRESS_BITS;
  }

  Misfit misfit(Form needed) {
    return new Misfit(array.name.at(), needed);
  }

  private ComponentRequest request(boolean falling, int delay) {
    Map<String, ?> parameters =
        Map.of(
            "bits", bits,
            "addressBits", addressBits,
            "init", array.type.isTwoState() ? 0 : ComponentParameter.UNKNOWN,
            "edge", falling ? "falling" : "rising",
            "delay", delay);
    return ComponentRequest.of(Component.RAM, parameters, array.name.at());
  }

  /** Some bits at power-up, by their places in the array. */
  int[] initial(int from, int count) {
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      byte level = image.bit(addresses.index((from + i) / bits), (from + i) % bits);
      values[i] = level == Logic.X ? FourState.X : level;
    }
    return values;
  }

  void setInitial(int from, int[] values) {
    for (int i = 0; i < values.length; i++) {
      int at = addresses.index((from + i) / bits);
      long mask = 1L << ((from + i) % bits);
      long ones = (image.ones(at) & ~mask) | (values[i] == Netlist.ONE ? mask : 0);
      long unknowns = (image.unknowns(at) & ~mask) | (GatePlan.isConstant(values[i]) ? 0 : mask);
      image.set(at, ones, unknowns);
    }
  }

  /** A filler that writes over the words at power-up. */
  MemoryFiller filler(ModuleLookup lookup) {
    // Without a first page, a filler would take all words to be 0.
    image.set(0, image.ones(0), image.unknowns(0));
    return lookup.newContents(request(false, 0), image);
  }

  /** The word at an index. */
  int[] read(IndexValue index, PlannedVariables variables, Position at) {
    PlannedOperators operators = variables.operators;
    int inRange = index.inRange(operators);
    if (inRange != Netlist.ONE && FourState.isConstant(inRange)) {
      return FourState.filled(FourState.X, bits);
    } else if (form == Form.ROM && FourState.isKnown(index.bits())) {
      return initial((int) addresses.place(index.value()) * bits, bits);
    }
    int[] stored =
        form == Form.ROM
            ? operators.parts.rom(bits, image, operators.operand(lowBits(index)))
            : variables.read(Span.of(wordAt(index)), at);
    return Arrays.stream(stored).map(bit -> operators.choose(inRange, bit, FourState.X)).toArray();
  }

  private int[] lowBits(IndexValue index) {
    return BitVectors.resized(index.bits(), addressBits, index.signed());
  }

  /** The variable that stands for the word at an index of a RAM. */
  Symbol wordAt(IndexValue index) {
    if (form == Form.ROM) {
      throw misfit(Form.RAM);
    }
    address = address == null ? index : address;
    if (FourState.isConstant(index.bits())
        || Arrays.stream(index.bits()).anyMatch(bit -> bit < 0)
        || !Arrays.equals(lowBits(index), lowBits(address))) {
      throw misfit(Form.BITS);
    }
    return word;
  }

  /** Adds the RAM. {@code data} and {@code write} are nets. */
  void build(
      int[] data,
      int write,
      int clock,
      boolean falling,
      int delay,
      ModuleContext context,
      Position at) {
    if (built) {
      throw misfit(Form.BITS);
    }
    built = true;
    int[] in =
        PlannedComponents.row(
            lowBits(Objects.requireNonNull(address)), data, new int[] {write}, new int[] {clock});
    context.builder.part(
        array.path(),
        context.lookup.components().memory(request(falling, delay), image, at),
        in,
        PlannedComponents.row(word.nets(0, bits, context.builder, at)),
        at);
  }

  /** Throws if this was taken to be a RAM, and no clocked block has built it. */
  void requireBuilt() {
    if (form == Form.RAM && !built) {
      throw misfit(Form.BITS);
    }
  }
}
