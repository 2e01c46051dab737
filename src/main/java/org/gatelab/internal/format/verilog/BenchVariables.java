package org.gatelab.internal.format.verilog;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Symbols.Span;

/** The variables and wires of a running test bench. It cannot look at what the design gives. */
final class BenchVariables extends ConstantVariables {
  private final BenchScheduler scheduler;
  private final BenchRandom random = new BenchRandom();
  private final BenchRandom unsignedRandom = new BenchRandom();

  /** The wires that the design drives, and those that depend on them. */
  final Set<Symbol> fromDesign = new HashSet<>();

  /** How often a value has changed. */
  long changes;

  /** The variables that are clocks or asynchronous controls of the design. */
  final Set<Symbol> controls = new HashSet<>();

  /** Those among them that have changed in the running wave. */
  final Set<Symbol> moved = new HashSet<>();

  BenchVariables(BenchScheduler scheduler) {
    this.scheduler = scheduler;
  }

  @Override
  void checkUse(Symbol symbol, Position at) {
    if (fromDesign.contains(symbol)) {
      throw Refusals.beyondBench(at, "reads " + symbol.name.shown() + ", which the design drives");
    }
  }

  @Override
  public void write(Span span, int[] bits, int condition, Update update) {
    Symbol symbol = span.symbol();
    if (controls.contains(symbol)
        && update.statement().blocking()
        && FourState.isKnown(held(span))
        && !Arrays.equals(held(span), bits)
        && !moved.add(symbol)) {
      update
          .scope()
          .context
          .warnOnce(
              DiagnosticCode.RACE,
              update.at(),
              symbol.name.shown()
                  + " changes twice without a delay between; a simulator sees an edge in that pulse, but the gates see none",
              "put a delay between the two assignments");
    }
    super.write(span, bits, condition, update);
  }

  @Override
  void store(Span span, int[] bits) {
    changes += Arrays.equals(held(span), bits) ? 0 : 1;
    super.store(span, bits);
  }

  @Override
  void defer(Runnable assignment, Update update) {
    scheduler.defer(assignment, update.statement().delay(), update.scope());
  }

  @Override
  public Optional<int[]> systemFunction(Expression.Call call, Evaluator evaluator) {
    List<Expression> arguments = call.arguments();
    long value;
    if (call.name().equals("$time")) {
      return Optional.of(FourState.bits(scheduler.time(), Long.SIZE));
    } else if (call.name().equals("$random")) {
      value = arguments.isEmpty() ? random.next() : seeded(arguments.get(0), evaluator);
    } else if (call.name().equals("$urandom")) {
      value =
          (arguments.isEmpty() ? unsignedRandom.next() : seeded(arguments.get(0), evaluator))
              - (long) Integer.MIN_VALUE;
    } else if (call.name().equals("$fopen")) {
      // No file is opened: all that could write to one is skipped, and all that could read is
      // refused.
      value = 1;
    } else if (call.name().equals("$urandom_range") && !arguments.isEmpty()) {
      long one = unsigned(arguments.get(0), evaluator);
      long other = arguments.size() > 1 ? unsigned(arguments.get(1), evaluator) : 0;
      value = unsignedRandom.between(Math.min(one, other), Math.max(one, other));
    } else {
      throw Refusals.beyondBench(call.at(), "uses " + Text.quoted(call.name()));
    }
    return Optional.of(FourState.bits(value, Literals.INTEGER_WIDTH));
  }

  private static long unsigned(Expression argument, Evaluator evaluator) {
    int[] bits = evaluator.connected(argument, Literals.INTEGER_WIDTH);
    return FourState.number(bits, false).longValue();
  }

  /** Draws from the sequence whose seed is kept in a variable. */
  private int seeded(Expression seed, Evaluator evaluator) {
    BenchRandom own = new BenchRandom();
    own.seed = (int) unsigned(seed, evaluator);
    int value = own.next();
    int[] next = FourState.bits(own.seed, ExpressionType.of(seed, evaluator.symbols).width());
    new Procedure(evaluator).assign(new Statement.Assignment(seed, seed), next, evaluator.symbols);
    return value;
  }

  @Override
  public boolean systemTask(Expression.Call call, Evaluator evaluator) {
    if (MemoryLoad.isOne(call)) {
      MemoryLoad.run(call, evaluator, this);
    } else {
      var unused = systemFunction(call, evaluator);
    }
    return true;
  }
}
