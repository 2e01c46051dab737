package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.InitialValues.WireInit;
import org.gatelab.internal.format.verilog.Item.Argument;
import org.gatelab.internal.format.verilog.Item.Instance;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/** Connects one instance of a module, by position or by name. */
final class Connections {
  private static final int MAX_LISTED = 8;

  private final Instance instance;
  private final BuiltModule module;
  private final Symbols symbols;
  private final GatePlan plan;
  private final int[] in;
  private final int[] out;

  Connections(Instance instance, BuiltModule module, Symbols symbols) {
    this.instance = instance;
    this.module = module;
    this.symbols = symbols;
    plan = new GatePlan(symbols.builder, instance.at());
    in = new int[module.module().inputBits()];
    out = new int[module.module().outputBits()];
    Arrays.fill(out, ModuleBuilder.OPEN);
  }

  /**
   * The arguments of an instance by the names that they are for.
   *
   * @param what "port" or "parameter"
   */
  static Map<String, Expression> match(
      List<Argument> arguments, Set<String> names, Token module, String what) {
    Map<String, Expression> values = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    Iterator<String> inOrder = names.iterator();
    for (Argument argument : arguments) {
      boolean positional = argument.name().isEmpty();
      if (positional != arguments.get(0).name().isEmpty()) {
        throw mistake(
            argument,
            "this list gives some " + what + "s by name and some by position",
            "write all of them as .name(value), and look for a comma too many");
      }
      if (positional && !inOrder.hasNext()) {
        throw mistake(
            argument,
            module.shown() + " has only " + Text.count(names.size(), what),
            listing(names, what));
      }
      String name = positional ? inOrder.next() : argument.name();
      if (!names.contains(name)) {
        throw mistake(
            argument,
            module.shown() + " has no " + what + " " + Text.quoted(name),
            Spelling.hint(name, names, listing(names, what)));
      }
      if (!seen.add(name)) {
        throw mistake(
            argument, "the " + what + " " + Text.quoted(name) + " is given twice", "take one out");
      }
      if (argument.value() != null) {
        values.put(name, argument.value());
      }
    }
    return values;
  }

  /** What an instance connects to each port, with {@code .*} spelt out. */
  static Map<String, Expression> ofPorts(Instance instance, BuiltModule module) {
    List<Argument> arguments = new ArrayList<>(instance.connections());
    if (arguments.removeIf(argument -> argument.name().equals(Argument.ALL))) {
      Set<String> rest = new LinkedHashSet<>(module.ports().keySet());
      arguments.forEach(argument -> rest.remove(argument.name()));
      rest.forEach(
          port ->
              arguments.add(
                  new Argument(port, new Expression.Name(port, instance.at()), instance.at())));
    }
    return match(arguments, module.ports().keySet(), instance.module(), "port");
  }

  private static String listing(Set<String> names, String what) {
    return names.isEmpty()
        ? "it has no " + what + " to set; a delay belongs on a gate"
        : "it has " + Text.list(names.stream().map(Text::quoted).toList(), MAX_LISTED);
  }

  private static VerilogError mistake(Argument argument, String message, String hint) {
    return new VerilogError(DiagnosticCode.BAD_CONNECTION, argument.at(), message, hint);
  }

  /** Adds the part. Gates for expressions at its inputs have the given delay. */
  void build(int delay, InitialValues initial, PassedValues passed) {
    List<Argument> arguments = instance.connections();
    Set<String> ports = module.ports().keySet();
    Map<String, Expression> connected = ofPorts(instance, module);
    if (arguments.size() < ports.size()
        && arguments.stream().allMatch(one -> one.name().isEmpty())) {
      symbols.diagnostics.warning(
          DiagnosticCode.UNCONNECTED,
          instance.at(),
          instance.module().shown()
              + " has "
              + Text.count(ports.size(), "port")
              + ", but this instance lists "
              + arguments.size(),
          listing(ports, "port") + "; keep the comma for a port that stays open");
    }
    BitSet open = new BitSet();
    open.set(0, in.length);
    connected.forEach(
        (name, value) -> connect(Objects.requireNonNull(module.ports().get(name)), value, open));
    int[] nets = plan.nets(in, symbols.prefix + instance.name(), delay);
    connected.forEach(
        (name, value) -> {
          BuiltModule.Pin pin = Objects.requireNonNull(module.ports().get(name));
          if (pin.direction() == Body.Role.INPUT) {
            passed.noteConnection(value, pin.port(), in, nets);
          }
        });
    open.stream().forEach(bit -> nets[bit] = ModuleBuilder.OPEN);
    Map<Integer, WireInit> inits = initial.takeForPart(out);
    DesignModule used =
        inits.isEmpty()
            ? module.module()
            : module.redefiner().withInits(inits).orElse(module.module());
    symbols.builder.part(symbols.prefix + instance.name(), used, nets, out, instance.at());
  }

  private void connect(BuiltModule.Pin pin, Expression value, BitSet open) {
    Port port = pin.port();
    int width = port.width();
    if (pin.direction() == Body.Role.INPUT) {
      ExpressionType shape = ExpressionType.of(value, symbols);
      if (shape.width() < width && !(value instanceof Expression.Literal all && all.fills())) {
        warnOfWidth(
            port,
            value,
            shape.width(),
            shape.signed() ? "the sign fills its high bits" : "its high bits are 0");
      }
      Evaluator evaluator = new Evaluator(symbols, plan);
      int[] bits = evaluator.plain(evaluator.connected(value, width));
      System.arraycopy(BitVectors.reversed(bits), 0, in, port.offset(), width);
      open.clear(port.offset(), port.offset() + width);
      return;
    }
    boolean inout = pin.direction() == Body.Role.INOUT;
    int[] targets = symbols.targets(value, inout ? Driver.INOUT : Driver.PART);
    if (inout && targets.length != width) {
      throw new VerilogError(
          DiagnosticCode.WIDTH,
          value.at(),
          "the inout port "
              + Text.quoted(port.name())
              + " has "
              + Text.count(width, "bit")
              + " and is connected to "
              + targets.length,
          "declare the net with the range of the port; a wire that is not declared has one bit");
    } else if (targets.length != width) {
      warnOfWidth(
          port,
          value,
          targets.length,
          targets.length < width
              ? "its high bits are lost"
              : pin.signed() ? "its sign fills the rest" : "the rest are 0");
    }
    for (int bit = 0; bit < targets.length; bit++) {
      if (bit < width) {
        out[port.offset() + width - 1 - bit] = targets[bit];
      } else {
        symbols.builder.wire(
            targets[bit], pin.signed() ? targets[width - 1] : Netlist.ZERO, value.at());
      }
    }
  }

  private void warnOfWidth(Port port, Expression value, int width, String outcome) {
    symbols.diagnostics.warning(
        DiagnosticCode.WIDTH,
        value.at(),
        "the port "
            + Text.quoted(port.name())
            + " has "
            + Text.count(port.width(), "bit")
            + " and is connected to "
            + width
            + ", so "
            + outcome,
        "declare the net with the range of the port; a wire that is not declared has one bit");
  }
}
