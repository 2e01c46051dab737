package org.gatelab.internal.components;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lists the ports of each component, in the order of a row. */
final class ComponentPorts {
  private final List<ComponentPort> ports = new ArrayList<>();

  /** Whether a word of one bit is still a bus, as in the memories and the Gray designs. */
  private final boolean alwaysBuses;

  private ComponentPorts(boolean alwaysBuses) {
    this.alwaysBuses = alwaysBuses;
  }

  static List<ComponentPort> of(ComponentRequest request) {
    Component component = request.component();
    boolean alwaysBuses = component.isMemory() || component.grayDesign().isPresent();
    return List.copyOf(new ComponentPorts(alwaysBuses).list(request).ports);
  }

  private ComponentPorts list(ComponentRequest request) {
    int n = request.bits();
    int selectBits = (Integer) request.value(ComponentParameter.SELECT_BITS).orElse(0);
    return switch (request.component()) {
      case JK -> in("j", "k").flipFlop();
      case T -> in("t").flipFlop();
      case SR -> in("s", "r").flipFlop();
      case LATCH -> in(n, "d").in("en").out(n, "q");
      case REGISTER -> in(n, "d").in("clk").optional("en", "reset").out(n, "q");
      case COUNTER ->
          in("clk")
              .optional("en", "reset", "down", "load")
              .optional(n, "d")
              .out(n, "q")
              .out("carry");
      case SHIFT_REGISTER ->
          in("sin", "clk").optional("en", "reset", "load").optional(n, "d").out(n, "q");
      case MUX -> in(n, numbered("d", selectBits)).in(selectBits, "s").out(n, "y");
      case DEMUX -> in(n, "d").in(selectBits, "s").out(n, numbered("y", selectBits));
      case DECODER -> in(selectBits, "s").optional("en").out(1 << selectBits, "y");
      case PRIORITY_ENCODER -> in(n, "d").optional("en").out(request.indexBits(), "y").out("valid");
      case HALF_ADDER -> in("a", "b").out("sum", "cout");
      case FULL_ADDER -> in("a", "b", "cin").out("sum", "cout");
      case ADDER -> in(n, "a", "b").optional("cin").out(n, "sum").out("cout");
      case SUBTRACTOR -> in(n, "a", "b").optional("bin").out(n, "diff").out("bout");
      case COMPARATOR -> in(n, "a", "b").out("lt", "eq", "gt");
      case MULTIPLIER -> in(n, "a", "b").out(request.productBits(), "product");
      case DIVIDER -> in(n, "a", "b").out(n, "quotient", "remainder");
      case SHIFTER -> in(n, "d").in(request.amountBits(), "amount").out(n, "y");
      case ROM -> in(request.addressBits(), "address").out(n, "q");
      case RAM -> in(request.addressBits(), "address").in(n, "d").in("write", "clk").out(n, "q");
      case BINARY_TO_GRAY -> in(n, "b").out(n, "g");
      case GRAY_TO_BINARY, GRAY_TO_BINARY_TREE -> in(n, "g").out(n, "b");
      case PIPELINE, PIPELINE_RIPPLE, DIRECT_MINTERM, DIRECT_REFLECTED ->
          in("clk").optional("rst").out(n, "g");
    };
  }

  private ComponentPorts flipFlop() {
    return in("clk").optional("en", "reset", "set").out("q", "qn");
  }

  private static String[] numbered(String stem, int selectBits) {
    return IntStream.range(0, 1 << selectBits).mapToObj(i -> stem + i).toArray(String[]::new);
  }

  private ComponentPorts in(String... names) {
    return add(names, 1, false, true, false);
  }

  private ComponentPorts in(int width, String... names) {
    return add(names, width, isBus(width), true, false);
  }

  private ComponentPorts optional(String... names) {
    return add(names, 1, false, true, true);
  }

  private ComponentPorts optional(int width, String... names) {
    return add(names, width, isBus(width), true, true);
  }

  private ComponentPorts out(String... names) {
    return add(names, 1, false, false, false);
  }

  private ComponentPorts out(int width, String... names) {
    return add(names, width, isBus(width), false, false);
  }

  private boolean isBus(int width) {
    return alwaysBuses || width > 1;
  }

  private ComponentPorts add(
      String[] names, int width, boolean bus, boolean input, boolean optional) {
    for (String name : names) {
      ports.add(new ComponentPort(name, width, bus, input, optional));
    }
    return this;
  }
}
