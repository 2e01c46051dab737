package org.gatelab.internal.format.verilog;

import java.util.List;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Body.Range;
import org.gatelab.internal.netlist.CellType;
import org.jspecify.annotations.Nullable;

/** One thing that a module does. A delay is the values after {@code #}, or empty. */
sealed interface Item {
  /** A primitive, with its outputs first. Its name may be empty. */
  record Gate(
      CellType type,
      String name,
      List<Expression> delay,
      byte init,
      List<Expression> terminals,
      Position at)
      implements Item {}

  /** {@code bufif0}, {@code bufif1}, {@code notif0} or {@code notif1}: output, data and enable. */
  record TriStateGate(Gate gate, boolean invertsData, boolean activeLow) implements Item {}

  /** From {@code pullup} or {@code tri1} with the value 1, and their opposites with 0. */
  record Pull(Expression target, byte value) implements Item {}

  record Assign(Expression target, List<Expression> delay, Expression value) implements Item {}

  /** {@code name} is its name in the circuit, and {@code at} is where that stands. */
  record Instance(
      Token module, String name, List<Argument> parameters, List<Argument> connections, Position at)
      implements Item {}

  /** {@code .name(value)}, or with an empty name a value that is matched by position. */
  record Argument(String name, @Nullable Expression value, Position at) {
    /** The name in {@code .*}, which connects each further port to the net of its own name. */
    static final String ALL = "* ";
  }

  /** A gate or an instance with a range after its name, which makes one for each index. */
  record InstanceArray(Item each, Range range) implements Item {}

  /** With the keyword {@code always}, or one of SystemVerilog's such as {@code always_comb}. */
  record Always(Token keyword, Statement body) implements Item {}

  /** An {@code initial} block, or if it {@code declares}, the value in a declaration. */
  record Initial(Statement body, boolean declares) implements Item {}

  /** An {@code init} attribute, which counts only where a gate drives the net. */
  record GateInit(Expression target, Expression value) implements Item {}

  /** The inside of a generate construct, with its label or an empty one. */
  record GenerateBlock(String label, Body body, Position at) implements Item {}

  /** The first block whose condition holds is built. A last one without a condition is the else. */
  record GenerateChoice(List<Expression> conditions, List<GenerateBlock> blocks) implements Item {}

  record GenerateLoop(
      Token variable, Expression start, Expression condition, Expression next, GenerateBlock block)
      implements Item {}
}
