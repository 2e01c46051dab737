package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Item.Argument;
import org.gatelab.internal.format.verilog.Item.Gate;
import org.gatelab.internal.format.verilog.Item.Instance;

/**
 * Spells out an array of gates or instances. A connection as wide as the port goes to all of them.
 * One as wide as all their ports together is shared out, with the lowest bits for the right index.
 */
final class InstanceArrays {
  private final Symbols scope;
  private final Symbol.Bounds bounds;

  private InstanceArrays(Symbols scope, Symbol.Bounds bounds) {
    this.scope = scope;
    this.bounds = bounds;
  }

  /** {@code modules} finds the module of an instance, or records an error. */
  static List<Item> expand(
      Item.InstanceArray array, Symbols scope, Function<Instance, Optional<BuiltModule>> modules) {
    Symbol.Bounds bounds = scope.bounds(array.range());
    Limit.BUS_WIDTH.check(bounds.width(), array.range().left().at());
    InstanceArrays all = new InstanceArrays(scope, bounds);
    IntFunction<Item> member;
    if (array.each() instanceof Instance instance) {
      Optional<BuiltModule> module = modules.apply(instance);
      if (module.isEmpty()) {
        return List.of();
      }
      member = place -> all.instance(instance, module.get(), place);
    } else if (array.each() instanceof Item.TriStateGate driver) {
      member =
          place ->
              new Item.TriStateGate(
                  all.gate(driver.gate(), place), driver.invertsData(), driver.activeLow());
    } else {
      member = place -> all.gate((Gate) array.each(), place);
    }
    return IntStream.range(0, bounds.width()).mapToObj(member).toList();
  }

  private Gate gate(Gate gate, int place) {
    List<Expression> terminals =
        gate.terminals().stream().map(pin -> share(pin, 1, place)).toList();
    String name = gate.name().isEmpty() ? "" : indexed(gate.name(), place);
    return new Gate(gate.type(), name, gate.delay(), gate.init(), terminals, gate.at());
  }

  private Instance instance(Instance instance, BuiltModule module, int place) {
    List<Argument> connections = new ArrayList<>();
    Connections.ofPorts(instance, module)
        .forEach(
            (port, value) -> {
              int width = Objects.requireNonNull(module.ports().get(port)).port().width();
              connections.add(new Argument(port, share(value, width, place), value.at()));
            });
    return new Instance(
        instance.module(),
        indexed(instance.name(), place),
        instance.parameters(),
        connections,
        instance.at());
  }

  private String indexed(String name, int place) {
    return name + "[" + bounds.index(place) + "]";
  }

  private Expression share(Expression connection, int portWidth, int place) {
    int width = ExpressionType.of(connection, scope).width();
    if (width == portWidth || (connection instanceof Expression.Literal all && all.fills())) {
      return connection;
    } else if (width == (long) portWidth * bounds.width()) {
      return new Expression.Portion(connection, place * portWidth, portWidth, connection.at());
    }
    throw new VerilogError(
        DiagnosticCode.WIDTH,
        connection.at(),
        "this has "
            + Text.count(width, "bit")
            + ", and goes to "
            + bounds.width()
            + " ports of "
            + portWidth,
        "give it "
            + portWidth
            + " for all of them, or "
            + (long) portWidth * bounds.width()
            + " to share out");
  }
}
