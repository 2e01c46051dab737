package org.gatelab.internal.components;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.logic.lowering.PlannedPart;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.Netlist;

/**
 * Puts components into a {@link GatePlan}. A word is an array of the plan's values, from the least
 * significant bit, and two operands have the same width. The same operands give the same part.
 */
public final class PlannedComponents {
  /** The most bits that select an input of a {@link #mux}. */
  public static final int MAX_SELECT_BITS = 12;

  private final GatePlan plan;
  private final ComponentLibrary library;

  public PlannedComponents(GatePlan plan, ComponentLibrary library) {
    this.plan = plan;
    this.library = library;
  }

  /** The bits of {@code a + b + carry}, and above them the carry out. */
  public int[] adder(int[] a, int[] b, int carry) {
    return chained(Component.ADDER, a, b, carry);
  }

  /** The bits of {@code a - b - borrow}, and above them the borrow out. */
  public int[] subtractor(int[] a, int[] b, int borrow) {
    return chained(Component.SUBTRACTOR, a, b, borrow);
  }

  private int[] chained(Component kind, int[] a, int[] b, int carry) {
    boolean hasCarry = carry != Netlist.ZERO;
    Position at = plan.position();
    return plan.part(
        key(kind, "", a, b, new int[] {carry}),
        a.length + 1,
        (needed, delay) -> {
          int bits = Math.min(needed.length(), a.length);
          ComponentRequest request =
              request(kind, Map.of("bits", bits), delay, at).connecting(port -> hasCarry);
          int[] in = hasCarry ? new int[] {carry} : new int[0];
          return wiring(request, at, Arrays.copyOf(a, bits), Arrays.copyOf(b, bits), in);
        });
  }

  /** The product, which has twice the bits. */
  public int[] multiplier(int[] a, int[] b, boolean signed) {
    Position at = plan.position();
    return plan.part(
        key(Component.MULTIPLIER, signed, a, b),
        2 * a.length,
        (needed, delay) -> {
          int low = needed.length();
          int bits = Math.min(low, a.length);
          // The low half of a product is the same with and without signs.
          Map<String, ?> parameters =
              Map.of("bits", bits, "productBits", low, "signed", signed && low > bits);
          ComponentRequest request = request(Component.MULTIPLIER, parameters, delay, at);
          return wiring(request, at, Arrays.copyOf(a, bits), Arrays.copyOf(b, bits));
        });
  }

  /** The bits of the quotient, and above them those of the remainder. */
  public int[] divider(int[] a, int[] b, boolean signed) {
    return whole(Component.DIVIDER, Map.of("bits", a.length, "signed", signed), 2 * a.length, a, b);
  }

  /** Whether {@code a < b}. One comparator also answers {@code b < a}. */
  public int less(int[] a, int[] b, boolean signed) {
    Map<String, ?> parameters = Map.of("bits", a.length, "signed", signed);
    return plan.hasPart(key(Component.COMPARATOR, parameters, b, a))
        ? whole(Component.COMPARATOR, parameters, 3, b, a)[2]
        : whole(Component.COMPARATOR, parameters, 3, a, b)[0];
  }

  /** A word that is moved towards its most significant bit. */
  public int[] leftShifter(int[] word, int[] amount) {
    Position at = plan.position();
    return plan.part(
        key(Component.SHIFTER, "left", word, amount),
        word.length,
        (needed, delay) -> {
          Map<String, ?> parameters = Map.of("bits", needed.length(), "amountBits", amount.length);
          ComponentRequest request = request(Component.SHIFTER, parameters, delay, at);
          return wiring(request, at, Arrays.copyOf(word, needed.length()), amount);
        });
  }

  /** A word that is moved the other way, and filled with zeros or with its sign. */
  public int[] rightShifter(int[] word, int[] amount, boolean arithmetic) {
    String mode = arithmetic ? "arithmetic" : "logical";
    Map<String, ?> parameters =
        Map.of(
            "bits", word.length, "amountBits", amount.length, "direction", "right", "mode", mode);
    return whole(Component.SHIFTER, parameters, word.length, word, amount);
  }

  /** A word with a 1 at the place that {@code select} names. */
  public int[] decoder(int[] select) {
    return whole(
        Component.DECODER, Map.of("selectBits", select.length), 1 << select.length, select);
  }

  /** The word {@code ways[select]}. Each value of {@code select} has a way. */
  public int[] mux(int[] select, int[][] ways) {
    Position at = plan.position();
    int[][] inputs = Arrays.copyOf(ways, ways.length + 1);
    inputs[ways.length] = select;
    return plan.part(
        key(Component.MUX, "", inputs),
        ways[0].length,
        (needed, delay) -> {
          int[][] used = inputs.clone();
          for (int way = 0; way < ways.length; way++) {
            int[] word = ways[way];
            used[way] = needed.stream().map(bit -> word[bit]).toArray();
          }
          Map<String, ?> parameters =
              Map.of("bits", needed.cardinality(), "selectBits", select.length);
          return new PlannedPart.Wiring(
              library.module(request(Component.MUX, parameters, delay, at), at),
              row(used),
              Sketch.reversed(needed.stream().toArray()));
        });
  }

  /** The word at an address of {@code data}, which must not change once the plan is built. */
  public int[] rom(int bits, MemoryImage data, int[] address) {
    Position at = plan.position();
    return plan.part(
        key(Component.ROM, data, address),
        bits,
        (needed, delay) -> {
          Map<String, ?> parameters = Map.of("bits", bits, "addressBits", address.length);
          DesignModule rom =
              library.memory(request(Component.ROM, parameters, delay, at), data, at);
          return new PlannedPart.Wiring(rom, row(address), outputs(rom));
        });
  }

  /** A part that has the same size whichever of its outputs are used. */
  private int[] whole(Component kind, Map<String, ?> parameters, int outputs, int[]... inputs) {
    Position at = plan.position();
    return plan.part(
        key(kind, parameters, inputs),
        outputs,
        (needed, delay) ->
            wiring(request(kind, parameters, delay, at).connecting(port -> false), at, inputs));
  }

  private static Object key(Component kind, Object variety, int[]... inputs) {
    return List.of(kind, variety, Arrays.stream(inputs).map(IntBuffer::wrap).toList());
  }

  private static ComponentRequest request(
      Component kind, Map<String, ?> parameters, int delay, Position at) {
    Map<String, Object> timed = new HashMap<>(parameters);
    timed.put("delay", delay);
    return ComponentRequest.of(kind, timed, at);
  }

  private PlannedPart.Wiring wiring(ComponentRequest request, Position at, int[]... inputs) {
    DesignModule module = library.module(request, at);
    return new PlannedPart.Wiring(module, row(inputs), outputs(module));
  }

  /** Planned outputs are numbered port by port, each from its least significant bit. */
  private static int[] outputs(DesignModule module) {
    return row(
        module.outputs().stream()
            .map(port -> IntStream.range(port.offset(), port.offset() + port.width()).toArray())
            .toArray(int[][]::new));
  }

  /** Some words as a row of ports, where the most significant bit of each comes first. */
  public static int[] row(int[]... words) {
    return Arrays.stream(words).map(Sketch::reversed).flatMapToInt(Arrays::stream).toArray();
  }
}
