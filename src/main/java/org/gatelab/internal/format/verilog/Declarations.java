package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.ParsedModule.Declaration;
import org.gatelab.internal.format.verilog.ParsedModule.Parameter;
import org.gatelab.internal.format.verilog.ParsedModule.Role;
import org.gatelab.internal.format.verilog.Symbol.Bounds;
import org.jspecify.annotations.Nullable;

/** Fills a module's {@link Symbols}: parameters, then declared nets, then implicit wires. */
final class Declarations {
  private final ParsedModule module;
  private final Symbols symbols;
  private final List<Symbol> ports = new ArrayList<>();
  private final Map<Role, Integer> portBits = new EnumMap<>(Role.class);
  private long bits;

  private boolean sound = true;

  private Declarations(ParsedModule module, Symbols symbols) {
    this.module = module;
    this.symbols = symbols;
  }

  /** Declares everything, and says whether that went without a mistake. */
  static boolean declare(ParsedModule module, Map<String, Constant> overrides, Symbols symbols) {
    Declarations all = new Declarations(module, symbols);
    return all.each(module.parameters, parameter -> all.parameter(parameter, overrides))
        && all.each(module.declarations, all::net)
        && all.header()
        && all.each(module.items, all::implicitWires);
  }

  private <T> boolean each(List<T> things, Consumer<T> work) {
    sound &= VerilogError.reportEach(things, work, symbols.diagnostics);
    return sound;
  }

  private void parameter(Parameter parameter, Map<String, Constant> overrides) {
    Token name = parameter.name();
    Bounds bounds = symbols.bounds(parameter.range());
    Constant value = overrides.get(name.text());
    if (value == null) {
      value = symbols.constant(parameter.value(), bounds.width());
    }
    boolean signed = parameter.signed() || (!bounds.vector() && value.signed());
    if (!bounds.vector()) {
      bounds = new Bounds(true, value.width() - 1, 0);
    }
    Constant typed = Constant.wrap(value.value(), bounds.width(), signed);
    Symbol before = symbols.byName.putIfAbsent(name.text(), new Symbol(name, bounds, typed));
    if (before != null) {
      throw twice(name, before);
    }
  }

  private void net(Declaration declaration) {
    Token name = declaration.name();
    Bounds bounds = symbols.bounds(declaration.range());
    Symbol symbol = symbols.byName.get(name.text());
    if (symbol == null) {
      bits += bounds.width();
      Limit.NETS.check(bits, name.at());
      symbol = new Symbol(name, bounds, null);
      symbols.byName.put(name.text(), symbol);
    }
    boolean port = declaration.role().isDirection();
    if (symbol.value != null || (port ? symbol.direction : symbol.kind) != null) {
      throw twice(name, symbol);
    }
    if (port) {
      symbol.direction = declaration.role();
      Limit.PORT_BITS.check(
          portBits.merge(declaration.role(), bounds.width(), Integer::sum), name.at());
      ports.add(symbol);
    } else {
      symbol.kind = declaration.role();
    }
    checkAgreement(symbol, name, bounds);
  }

  private static void checkAgreement(Symbol symbol, Token name, Bounds bounds) {
    if (!symbol.bounds.equals(bounds)) {
      throw new VerilogError(
          DiagnosticCode.DECLARED_TWICE,
          name.at(),
          name.shown()
              + " is "
              + bounds
              + " here, but "
              + symbol.bounds
              + " on line "
              + symbol.name.at().line(),
          "give both declarations the same range");
    }
    if ((symbol.is(Role.INPUT) || symbol.is(Role.INOUT)) && symbol.is(Role.REG)) {
      throw new VerilogError(
          DiagnosticCode.WIRE_OR_REG,
          name.at(),
          (symbol.is(Role.INPUT) ? "the input " : "the inout ") + name.shown() + " cannot be a reg",
          "declare it without 'reg'");
    }
  }

  private static VerilogError twice(Token name, Symbol before) {
    return new VerilogError(
        DiagnosticCode.DECLARED_TWICE,
        name.at(),
        name.shown() + " is declared on line " + before.name.at().line() + " too",
        "take one out, or rename it");
  }

  /** Checks that the header lists just the inputs and outputs, and declares them. */
  private boolean header() {
    Set<String> listed = new HashSet<>();
    each(module.ports, port -> checkListed(port, listed));
    each(
        ports,
        port -> {
          if (!listed.contains(port.name.text())) {
            throw new VerilogError(
                DiagnosticCode.BAD_PORT,
                port.name.at(),
                port.name.shown() + " is not in the module's list of ports",
                "add it to the list after the module's name, or declare it as a wire");
          }
          port.declarePort(symbols.builder);
        });
    return sound;
  }

  private void checkListed(Token port, Set<String> listed) {
    Symbol symbol = symbols.byName.get(port.text());
    if (!listed.add(port.text())) {
      throw new VerilogError(
          DiagnosticCode.DUPLICATE_PORT,
          port.at(),
          "the port " + port.shown() + " is listed twice",
          "take one out");
    }
    if (symbol == null || symbol.direction == null) {
      throw new VerilogError(
          DiagnosticCode.BAD_PORT,
          port.at(),
          "the port " + port.shown() + " is neither an input nor an output",
          "declare it below the header with 'input', 'output' or 'inout'");
    }
  }

  private void implicitWires(Item item) {
    if (item instanceof Item.Gate gate) {
      gate.terminals().forEach(this::implicitWire);
    } else if (item instanceof Item.TriStateGate driver) {
      implicitWires(driver.gate());
    } else if (item instanceof Item.Pull pull) {
      implicitWire(pull.target());
    } else if (item instanceof Item.Instance instance) {
      instance.connections().forEach(connection -> implicitWire(connection.value()));
    } else if (item instanceof Item.Assign assign) {
      implicitWire(assign.target());
    }
  }

  private void implicitWire(@Nullable Expression connected) {
    if (connected instanceof Concatenation all) {
      all.parts().forEach(this::implicitWire);
    } else if (connected instanceof Name name && module.implicitWires) {
      symbols.byName.computeIfAbsent(
          name.name(),
          text ->
              new Symbol(new Token(Token.Kind.NAME, text, name.at(), Map.of()), Bounds.BIT, null));
    }
  }
}
