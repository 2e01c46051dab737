package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Body.Range;
import org.gatelab.internal.format.verilog.Body.Subroutine;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Symbol.Bounds;
import org.gatelab.internal.format.verilog.Symbol.Shape;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The names of one scope, and the nets and constants that they stand for. A scope is a module that
 * is being built, or a generate block, a block or a call inside one.
 */
final class Symbols {
  /** Some neighbouring bits of a symbol, from a place that counts from the least significant. */
  record Span(Symbol symbol, int from, int width) {
    static Span of(Symbol symbol) {
      return new Span(symbol, 0, symbol.width());
    }
  }

  /** A function or a task, with the scope that it is declared in. */
  record Callee(Subroutine routine, Symbols home) {}

  /** An item, with the scope that it stands in. */
  record Placed(Item item, Symbols scope) {}

  final ModuleContext context;
  final ModuleBuilder builder;
  final Diagnostics diagnostics;

  /** What comes before the names of its nets and parts. */
  final String prefix;

  /** The function or the task that it lies in, whose variables have no nets. */
  final @Nullable Subroutine routine;

  private final @Nullable Symbols outer;
  final Map<String, Symbol> byName = new LinkedHashMap<>();
  final Map<String, Subroutine> subroutines = new HashMap<>();

  /** The generate blocks directly inside it, by names such as {@code stage[2]}. */
  final Map<String, Symbols> blocks = new HashMap<>();

  /** The scopes of the blocks of statements that declare something. */
  private final Map<Body, Symbols> locals = new HashMap<>();

  private final Map<Body, Symbols> calls = new HashMap<>();

  /** Width and value both need a constant, which would take exponential time where they nest. */
  private final IdentityHashMap<Expression, Constant> constants = new IdentityHashMap<>(2);

  /** The outermost scope. */
  Symbols(ModuleContext context) {
    this(context, null, "", null);
  }

  private Symbols(
      ModuleContext context, @Nullable Symbols outer, String prefix, @Nullable Subroutine routine) {
    this.context = context;
    this.outer = outer;
    this.prefix = prefix;
    this.routine = routine;
    builder = context.builder;
    diagnostics = context.diagnostics;
  }

  /** A new scope inside this one, with a name for its nets or an empty one. */
  Symbols inner(String name) {
    return new Symbols(context, this, name.isEmpty() ? prefix : prefix + name + ".", routine);
  }

  /** The scope for a call of something that is declared here: a new one, or that of all calls. */
  Symbols forCall(Subroutine called, boolean shared) {
    Symbols scope = shared ? calls.get(called.locals()) : null;
    if (scope == null) {
      scope = new Symbols(context, this, prefix, called);
      Declarations.declareLocals(called.locals(), scope);
    }
    if (shared) {
      calls.put(called.locals(), scope);
    }
    return scope;
  }

  /** Whether its variables start anew each time that it is entered. */
  boolean isAutomatic() {
    return routine != null && routine.automatic();
  }

  /** The scope of a block's statements, which is the same each time that it runs. */
  Symbols of(Statement.Block block) {
    Body declared = block.locals();
    if (declared == null) {
      return this;
    }
    Symbols scope = locals.get(declared);
    if (scope == null) {
      scope = anew(block.label(), declared);
      locals.put(declared, scope);
    }
    return scope;
  }

  /** A new scope for one run of a block. */
  Symbols anew(String label, Body declared) {
    Symbols scope = inner(label);
    Declarations.declareLocals(declared, scope);
    return scope;
  }

  /** Its own symbols, and those of the blocks of statements inside it. */
  Stream<Symbol> withLocals() {
    return Stream.concat(
        byName.values().stream(), locals.values().stream().flatMap(Symbols::withLocals));
  }

  /** An evaluator that refuses all but constants. */
  Evaluator constantEvaluator() {
    return new Evaluator(this, ConstantOperators.INSTANCE, new ConstantVariables());
  }

  /** The value of an expression that must be constant, in its own width. */
  Constant constant(Expression expression) {
    Constant known = constants.get(expression);
    if (known == null) {
      known =
          RealNumbers.isReal(expression, this)
              ? new Constant(RealNumbers.value(expression, constantEvaluator()))
              : new Constant(
                  constantEvaluator().own(expression),
                  ExpressionType.of(expression, this).signed());
      constants.put(expression, known);
    }
    return known;
  }

  /** An index, a count or a delay. */
  int integer(Expression expression) {
    if (expression instanceof Literal plain
        && plain.isKnown()
        && !plain.fills()
        && plain.value().bitLength() < Math.min(plain.width(), Integer.SIZE)) {
      return plain.value().intValue();
    }
    Constant value = constant(expression);
    if (!value.isKnown()) {
      throw new VerilogError(
          DiagnosticCode.BAD_CONSTANT,
          expression.at(),
          "this is x: it divides by zero, or has x or z in it",
          "check the parameters");
    }
    return value.clamped();
  }

  Bounds bounds(Range range) {
    int left = integer(range.left());
    int right = integer(range.right());
    if (Math.abs((long) left - right) >= Integer.MAX_VALUE) {
      Limit.BUS_WIDTH.check(Long.MAX_VALUE, range.left().at());
    } else if (Math.max(Math.abs((long) left), Math.abs((long) right)) >= Integer.MAX_VALUE) {
      throw new VerilogError(
          DiagnosticCode.BAD_SELECT,
          range.left().at(),
          "this range's indices are too large",
          "count from 0");
    }
    return new Bounds(left, right);
  }

  /** The shape of what is declared with this type, and these ranges after its name. */
  Shape shape(DataType type, List<Range> unpacked, Position at) {
    if (type.packed().isEmpty() && unpacked.isEmpty()) {
      return Shape.BIT;
    }
    List<Bounds> dimensions =
        Stream.concat(unpacked.stream(), type.packed().stream()).map(this::bounds).toList();
    long bits = 1;
    for (int i = dimensions.size() - 1; i >= 0; i--) {
      bits *= dimensions.get(i).width();
      if (i >= unpacked.size()) {
        Limit.BUS_WIDTH.check(bits, type.packed().get(0).left().at());
      } else if (bits > (long) Memory.MAX_BITS << Memory.MAX_ADDRESS_BITS) {
        Limit.ARRAY_BITS.check(bits, at);
      }
    }
    return new Shape(dimensions, unpacked.size());
  }

  /** The symbol that a name stands for here, if any. */
  @Nullable Symbol known(String name) {
    Symbol symbol = byName.get(name);
    return symbol != null || outer == null ? symbol : outer.known(name);
  }

  Symbol find(Name name) {
    Expression block = name.block();
    Symbols scope = block == null ? this : block(block);
    Symbol symbol = block == null ? known(name.name()) : scope.byName.get(name.name());
    if (symbol == null) {
      throw new VerilogError(
          DiagnosticCode.UNDECLARED,
          name.at(),
          Text.quoted(name.name()) + " is not declared",
          Spelling.hint(
              name.name(),
              scope.visible(each -> each.byName.keySet()),
              "declare it as an input, a wire or a parameter"));
    }
    return symbol;
  }

  /** The generate block that a reference such as {@code stage[i - 1]} names. */
  private Symbols block(Expression reference) {
    Name name = reference.base();
    StringBuilder label = new StringBuilder(name.name());
    reference.selectors().forEach(index -> label.append("[" + integer(index.first()) + "]"));
    Expression parent = name.block();
    for (Symbols scope = parent == null ? this : block(parent); scope != null; ) {
      Symbols found = scope.blocks.get(label.toString());
      if (found != null) {
        return found;
      }
      scope = parent == null ? scope.outer : null;
    }
    throw Refusals.unsupported(
        name.at(),
        "names that reach into another module",
        "bring the net out through a port; AND is written &");
  }

  Callee callee(Expression.Call call) {
    for (Symbols scope = this; scope != null; scope = scope.outer) {
      Subroutine routine = scope.subroutines.get(call.name());
      if (routine != null) {
        return new Callee(routine, scope);
      }
    }
    throw new VerilogError(
        DiagnosticCode.UNDECLARED,
        call.at(),
        "there is no function or task " + Text.quoted(call.name()),
        Spelling.hint(
            call.name(),
            visible(each -> each.subroutines.keySet()),
            "a bit is selected as in a[0], AND is written &, and an instance of a module belongs"
                + " outside always blocks"));
  }

  private List<String> visible(Function<Symbols, Set<String>> names) {
    List<String> all = new ArrayList<>(names.apply(this));
    all.addAll(outer == null ? List.of() : outer.visible(names));
    return all;
  }

  /** The bits that a reference with constant indices stands for. */
  Span span(Expression reference) {
    return reference instanceof Name name
        ? Span.of(find(name))
        : new Selection(reference, constantEvaluator()).span();
  }

  int[] nets(Span span, Position use) {
    return span.symbol().nets(span.from(), span.width(), builder, use);
  }

  /** The nets that {@code driver} is to drive, least significant first. */
  int[] targets(Expression target, Driver driver) {
    if (target instanceof Expression.Concatenation all) {
      return BitVectors.joined(all.parts(), part -> targets(part, driver), all.at());
    } else if (target instanceof Expression.Portion part) {
      return Arrays.copyOfRange(
          targets(part.whole(), driver), part.from(), part.from() + part.width());
    }
    driver.check(target, this);
    return nets(span(target), target.at());
  }
}
