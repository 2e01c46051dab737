package org.gatelab.internal.format.verilog;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.format.verilog.Statement.Wait;

/**
 * Runs the processes of a test bench through time, in the order of a Verilog simulator. Within one
 * time they run in <em>waves</em>: those whose delays end, then those that these have woken, and
 * when none is left, the assignments with {@code <=}.
 */
final class BenchScheduler {
  /** Without {@code $finish}, a bench with a free-running clock runs at least this long. */
  private static final long LEAST_TIME = 1_000;

  /** A delay is no whole number of steps. */
  static final class StepTooLong extends RuntimeException {
    private static final long serialVersionUID = 1;

    StepTooLong() {
      super(null, null, false, false);
    }
  }

  /** Takes what the bench does. */
  interface Observer {
    /** Brings the wires up to date with the variables. */
    void propagate();

    /** A wave has ended. {@code woken} says that its processes were woken by events. */
    void afterWave(long time, boolean woken);
  }

  /** What is due at one time. */
  private record Due(List<BenchProcess> processes, List<Runnable> deferred) {}

  /** A process that waits for an event, with the last values of its edges and then its levels. */
  private record Sleeper(BenchProcess process, Wait events, Evaluator evaluator, int[][] seen) {}

  final BenchVariables variables = new BenchVariables(this);
  private final TreeMap<Long, Due> agenda = new TreeMap<>();
  private final List<BenchProcess> processes = new ArrayList<>();
  private final List<Sleeper> sleepers = new ArrayList<>();
  private long now;
  private boolean finished;
  private int watchers;

  /** A step is the bench's time unit divided by ten this often. */
  private final int decimals;

  /** Whether some task has a {@code $finish}, so that any call may end the run. */
  final boolean tasksMayEnd;

  private final int precision;

  BenchScheduler(ParsedModule bench, int decimals) {
    this.decimals = decimals;
    precision = bench.precision;
    tasksMayEnd =
        bench.body.subroutines.stream()
            .flatMap(task -> task.body().flattened().stream())
            .anyMatch(BenchProcess::ends);
  }

  /** The time in steps. */
  long now() {
    return now;
  }

  /** The time in the bench's unit, as {@code $time} gives it. */
  long time() {
    return BigDecimal.valueOf(now, decimals).setScale(0, RoundingMode.HALF_UP).longValue();
  }

  void add(Statement body, Symbols scope) {
    BenchProcess process =
        new BenchProcess(body, new Evaluator(scope, ConstantOperators.INSTANCE, variables), this);
    processes.add(process);
    // A simulator has the blocks that wait for a level waiting before any other starts.
    boolean watches =
        body instanceof Statement.Loop loop
            && loop.body() instanceof Wait wait
            && !wait.levels().isEmpty();
    due(0).processes().add(watches ? watchers++ : due(0).processes().size(), process);
  }

  private Due due(long time) {
    return agenda.computeIfAbsent(time, first -> new Due(new ArrayList<>(), new ArrayList<>()));
  }

  boolean isInsideElsewhere(String label, BenchProcess asking) {
    return processes.stream().anyMatch(other -> !other.equals(asking) && other.isInside(label));
  }

  void finish() {
    finished = true;
  }

  /** How a run has ended. */
  enum Ending {
    FINISH,
    /** Nothing was left to do. */
    REST,
    /** Only endless processes were left. */
    CUT_OFF
  }

  Ending run(Observer observer) {
    due(0);
    long least = BigDecimal.valueOf(LEAST_TIME).movePointRight(decimals).longValue();
    while (!finished && !agenda.isEmpty()) {
      if (agenda.firstKey() > Math.max(now, least) && !isAwaited()) {
        now = Math.max(now, least);
        return Ending.CUT_OFF;
      }
      now = agenda.firstKey();
      runTime(observer);
      agenda.remove(now);
    }
    return finished ? Ending.FINISH : Ending.REST;
  }

  private boolean isAwaited() {
    return processes.stream().anyMatch(BenchProcess::isUnfinished);
  }

  private void runTime(Observer observer) {
    Due due = due(now);
    List<BenchProcess> woken = new ArrayList<>();
    do {
      boolean byEvents = !woken.isEmpty();
      if (byEvents || !due.processes().isEmpty()) {
        for (BenchProcess process : take(byEvents ? woken : due.processes())) {
          process.resume();
          observer.propagate();
          wake(woken);
        }
      } else {
        take(due.deferred()).forEach(Runnable::run);
        observer.propagate();
        wake(woken);
      }
      observer.afterWave(now, byEvents);
    } while (!woken.isEmpty() || !due.processes().isEmpty() || !due.deferred().isEmpty());
  }

  private static <T> List<T> take(List<T> all) {
    List<T> taken = List.copyOf(all);
    all.clear();
    return taken;
  }

  /** Schedules an assignment with {@code <=}. */
  void defer(Runnable assignment, List<Expression> delay, Symbols scope) {
    Evaluator evaluator = new Evaluator(scope, ConstantOperators.INSTANCE, variables);
    due(delay.isEmpty() ? now : after(delay, evaluator)).deferred().add(assignment);
  }

  private long after(List<Expression> delay, Evaluator evaluator) {
    Expression first = delay.get(0);
    BigDecimal units;
    if (RealNumbers.isReal(first, evaluator.symbols)) {
      units =
          BigDecimal.valueOf(RealNumbers.value(first, evaluator))
              .setScale(precision, RoundingMode.HALF_UP);
    } else {
      int[] bits = evaluator.own(first);
      boolean signed = ExpressionType.of(first, evaluator.symbols).signed();
      units =
          FourState.isKnown(bits)
              ? new BigDecimal(FourState.number(bits, signed))
              : BigDecimal.ZERO;
    }
    Delays.checkSign(units, first.at());
    BigDecimal steps = units.movePointRight(decimals);
    if (!Delays.isWhole(steps)) {
      throw new StepTooLong();
    }
    long time = now + steps.min(BigDecimal.valueOf(Long.MAX_VALUE / 2)).longValue();
    Limit.BENCH_TIME.check(time, first.at());
    return time;
  }

  /** Resumes a process once its delay is over, or one of its events has come. */
  void await(BenchProcess process, Wait wait, Evaluator evaluator) {
    if (!wait.delay().isEmpty()) {
      due(after(wait.delay(), evaluator)).processes().add(process);
    } else if (wait.edges().isEmpty() && wait.levels().isEmpty()) {
      throw Refusals.beyondBench(wait.at(), "has logic of its own in an always block");
    } else {
      sleepers.add(new Sleeper(process, wait, evaluator, watched(wait, evaluator)));
    }
  }

  private static int[][] watched(Wait wait, Evaluator evaluator) {
    return Stream.concat(wait.edges().stream().map(Statement.Edge::signal), wait.levels().stream())
        .map(evaluator::own)
        .toArray(int[][]::new);
  }

  private void wake(List<BenchProcess> woken) {
    sleepers.removeIf(sleeper -> hasFired(sleeper) && woken.add(sleeper.process()));
  }

  private static boolean hasFired(Sleeper sleeper) {
    int[][] values = watched(sleeper.events(), sleeper.evaluator());
    List<Statement.Edge> edges = sleeper.events().edges();
    boolean fired = false;
    for (int i = 0; i < values.length; i++) {
      int[] before = sleeper.seen()[i];
      sleeper.seen()[i] = values[i];
      if (i >= edges.size()) {
        fired |= !Arrays.equals(before, values[i]);
      } else {
        int reached = FourState.of(!edges.get(i).falling());
        fired |=
            before[0] != values[i][0] && (values[i][0] == reached || before[0] == (reached ^ 1));
      }
    }
    return fired;
  }
}
