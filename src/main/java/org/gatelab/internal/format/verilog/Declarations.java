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
import org.gatelab.internal.format.verilog.Body.Declaration;
import org.gatelab.internal.format.verilog.Body.Parameter;
import org.gatelab.internal.format.verilog.Body.Role;
import org.gatelab.internal.format.verilog.Expression.Concatenation;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Symbol.Shape;
import org.jspecify.annotations.Nullable;

/** Fills one scope: functions, parameters, declared nets and variables, then implicit wires. */
final class Declarations {
  private final Symbols symbols;
  private final ModuleContext context;

  /** Whether the scope is that of a block of statements, a function or a task. */
  private final boolean local;

  private final List<Symbol> ports = new ArrayList<>();
  private final Map<Role, Integer> portBits = new EnumMap<>(Role.class);
  private boolean sound = true;

  private Declarations(Symbols symbols, boolean local) {
    this.symbols = symbols;
    this.local = local;
    context = symbols.context;
  }

  /**
   * Declares all of a module or a generate block, and says whether that went without a mistake.
   *
   * @param header the ports that it must have
   */
  static boolean declare(
      Body body, List<Token> header, Map<String, Constant> overrides, Symbols symbols) {
    Declarations all = new Declarations(symbols, false);
    return all.each(body.subroutines, all::subroutine)
        && all.each(body.parameters, parameter -> all.parameter(parameter, overrides))
        && all.each(body.declarations, all::net)
        && all.header(header)
        && all.each(body.items, all::implicitWires);
  }

  /** The same for a block of statements, a function or a task. The first mistake is thrown. */
  static void declareLocals(Body body, Symbols symbols) {
    Declarations all = new Declarations(symbols, true);
    body.parameters.forEach(parameter -> all.parameter(parameter, Map.of()));
    body.declarations.forEach(all::net);
  }

  private <T> boolean each(List<T> things, Consumer<T> work) {
    sound &= VerilogError.reportEach(things, work, symbols.diagnostics);
    return sound;
  }

  private void subroutine(Body.Subroutine routine) {
    Body.Subroutine before = symbols.subroutines.putIfAbsent(routine.name().text(), routine);
    if (before != null) {
      throw twice(routine.name(), before.name());
    }
  }

  private void parameter(Parameter parameter, Map<String, Constant> overrides) {
    Token name = parameter.name();
    DataType type = parameter.type();
    Constant value = overrides.get(name.text());
    Shape shape;
    if (type.kind() == DataType.Kind.REAL) {
      value = value != null ? value : symbols.constant(parameter.value());
      value =
          value.real != null
              ? value
              : new Constant(
                  RealNumbers.finite(
                      FourState.number(value.resized(value.width()), value.signed).doubleValue(),
                      name.at()));
      shape = Shape.vector(value.width());
    } else if (type.hasWidth() || !parameter.unpacked().isEmpty()) {
      shape = symbols.shape(type, parameter.unpacked(), name.at());
      Limit.ARRAY_BITS.check(shape.width(0), name.at());
      int[] bits =
          value != null
              ? value.resized(shape.width(0))
              : symbols.constantEvaluator().assigned(parameter.value(), shape);
      value = new Constant(type.stored(bits), type.signed());
    } else {
      value = value != null ? value : symbols.constant(parameter.value());
      shape = Shape.vector(value.width());
      value =
          type.signed() && value.real == null
              ? new Constant(value.resized(value.width()), true)
              : value;
    }
    declareConstant(name, shape, value, symbols);
  }

  /** Declares a parameter, or the variable of a generate loop. */
  static void declareConstant(Token name, Shape shape, Constant value, Symbols symbols) {
    Symbol symbol = new Symbol(name, symbols.prefix, shape, DataType.NONE);
    symbols.context.hasReals |= value.real != null;
    symbol.value = value;
    symbol.signed = value.signed;
    Symbol before = symbols.byName.putIfAbsent(name.text(), symbol);
    if (before != null) {
      throw twice(name, before.name);
    }
  }

  private void net(Declaration declaration) {
    Token name = declaration.name();
    Shape shape = symbols.shape(declaration.type(), declaration.unpacked(), name.at());
    Symbol symbol = symbols.byName.get(name.text());
    if (symbol == null) {
      symbol = add(declaration, shape);
    }
    boolean port = declaration.role().isDirection();
    if (symbol.value != null || (port ? symbol.direction : symbol.kind) != null) {
      throw twice(name, symbol.name);
    }
    symbol.signed |= declaration.type().signed();
    if (port) {
      symbol.direction = declaration.role();
      Limit.PORT_BITS.check(
          portBits.merge(declaration.role(), shape.width(0), Integer::sum), name.at());
      ports.add(symbol);
    } else {
      symbol.kind = declaration.role();
      symbol.type = declaration.type();
      symbol.temporary = local || symbol.type.isNumber() || context.isLoopVariable(symbol);
    }
    if (!port
        && symbol.direction != null
        && shape.equals(Shape.BIT)
        && !symbol.shape.equals(shape)) {
      symbols.diagnostics.warning(
          DiagnosticCode.DECLARED_TWICE,
          name.at(),
          name.shown()
              + " has no range here, so it keeps the "
              + symbol.shape
              + " of its port; other tools may refuse that",
          "give both declarations the same range");
    } else if (!symbol.shape.equals(shape)) {
      throw new VerilogError(
          DiagnosticCode.DECLARED_TWICE,
          name.at(),
          name.shown()
              + " is "
              + shape
              + " here, but "
              + symbol.shape
              + " on line "
              + symbol.name.at().line(),
          "give both declarations the same range");
    }
  }

  private Symbol add(Declaration declaration, Shape shape) {
    Token name = declaration.name();
    Symbol symbol = new Symbol(name, symbols.prefix, shape, declaration.type());
    symbol.inCall = symbols.routine != null;
    symbol.startsAtZero = symbols.isAutomatic() && declaration.type().isTwoState();
    symbols.byName.put(name.text(), symbol);
    ArrayMemory.Form form =
        declaration.role() == Role.REG && !local && ArrayMemory.fits(shape)
            ? context.arrayForms.apply(name.at())
            : ArrayMemory.Form.BITS;
    if (form != ArrayMemory.Form.BITS) {
      symbol.memory = new ArrayMemory(symbol, form);
    } else {
      Limit.ARRAY_BITS.check(shape.width(0), name.at());
      context.work.spend(shape.width(0), name.at());
      context.declaredBits += symbol.inCall ? 0 : shape.width(0);
      Limit.NETS.check(context.declaredBits, name.at());
    }
    if (shape.unpacked() > 0 && !symbol.inCall) {
      context.arrays.add(symbol);
    }
    return symbol;
  }

  private static VerilogError twice(Token name, Token before) {
    return new VerilogError(
        DiagnosticCode.DECLARED_TWICE,
        name.at(),
        name.shown() + " is declared on line " + before.at().line() + " too",
        "take one out, or rename it");
  }

  /** Checks that the header lists just the inputs and outputs, and declares them. */
  private boolean header(List<Token> header) {
    Set<String> listed = new HashSet<>();
    each(header, port -> checkListed(port, listed));
    each(
        ports,
        port -> {
          if (!listed.contains(port.name.text())) {
            throw new VerilogError(
                DiagnosticCode.BAD_PORT,
                port.name.at(),
                port.name.shown() + " is not in the module's list of ports",
                "add it to the list after the module's name, or declare it as a wire");
          } else if (port.memory != null) {
            throw port.memory.misfit(ArrayMemory.Form.BITS);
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
    } else if (item instanceof Item.InstanceArray array) {
      implicitWires(array.each());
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
    } else if (connected instanceof Name name
        && name.block() == null
        && context.module.implicitWires
        && symbols.known(name.name()) == null) {
      Token token = new Token(Token.Kind.NAME, name.name(), name.at(), Map.of());
      symbols.byName.put(name.name(), new Symbol(token, symbols.prefix, Shape.BIT, DataType.NONE));
    }
  }
}
