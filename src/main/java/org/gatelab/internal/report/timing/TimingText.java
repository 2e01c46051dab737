package org.gatelab.internal.report.timing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Controls;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.report.TextTable;
import org.gatelab.internal.sim.packed.Tally;
import org.gatelab.internal.timing.ClockFigures;
import org.gatelab.internal.timing.Route;
import org.gatelab.internal.timing.Timing;

/** A {@link Timing} as text for people. */
public final class TimingText {
  private static final int LABEL_WIDTH = 17;
  private static final int MAX_BARS = 16;
  private static final int LONGEST_BAR = 40;
  private static final int MAX_NAMES = 12;

  private final Timing timing;
  private final Netlist netlist;
  private final TimingWords words;
  private final Controls controls;
  private final StringBuilder text = new StringBuilder();

  private TimingText(Timing timing, Controls controls) {
    this.controls = controls;
    this.timing = timing;
    netlist = timing.netlist();
    words = new TimingWords(netlist);
  }

  /** The whole report, with its last line end. */
  public static String of(Timing timing, Controls controls) {
    return new TimingText(timing, controls).report();
  }

  private String report() {
    line("circuit", netlist.name());
    line(
        "depth",
        (timing.structure().depthIsExact() ? "" : "at least ")
            + Text.count(timing.structure().depth(), "gate"));
    line("critical path", words.path(timing.structure().criticalPath()));
    line("transitions", coverage());
    List<String> unknown = new HazardSummary(timing).unknown();
    for (int i = 0; i < unknown.size(); i++) {
      line(i == 0 ? "unknown" : "", unknown.get(i));
    }
    if (netlist.resolvers().length > 0) {
      line("tri-state", "a passage through z or x is a change, and so can be a hazard;");
      line("", "an output that starts or ends as z or x is not searched for hazards");
    }
    if (IntStream.range(0, netlist.inputBits()).anyMatch(netlist::isBidirectional)) {
      line("", "bidirectional ports were driven from outside with 0 and 1, never z");
    }
    line("worst case", worstCase());
    timing.witness().ifPresent(this::witness);
    timing.memory().flatMap(Timing.Memory::clocking).ifPresent(this::clocking);
    timing.memory().flatMap(Timing.Memory::oscillation).ifPresent(this::oscillation);
    if (timing.tally().count() > 0) {
      activity(timing.tally());
      text.append("\n" + histogram(timing.tally()));
      text.append("\n" + HazardText.of(timing, controls));
    }
    return Text.printable(text.toString());
  }

  /** Adds a line, unless it has no value. */
  private void line(String label, String value) {
    if (!value.isEmpty()) {
      text.append(label + " ".repeat(LABEL_WIDTH - label.length()) + value + "\n");
    }
  }

  private String coverage() {
    String count = Text.grouped(timing.tally().count());
    if (timing.exhaustive()) {
      return count + ", exhaustive: " + transitions();
    }
    if (!timing.cutShort() && timing.unknown().filter(unknown -> !unknown.resolved()).isPresent()) {
      return count + ", not exhaustive: a sample of the states";
    }
    return count
        + (timing.cutShort() ? ", sampled until the time ran out" : ", sampled")
        + Setting.TIMEOUT
            .ifOffered(
                Phrase.of("; a longer ", Setting.TIMEOUT.named()).then(" runs more"),
                Phrase.of("; 'gatelab timing' can run more"))
            .in(controls);
  }

  private String transitions() {
    if (timing.memory().isEmpty()) {
      return "every ordered pair of input words";
    }
    return timing.memory().get().clocking().isPresent()
        ? "every clock edge or change of the other inputs, in every reachable state"
        : "every change of the inputs in every reachable state";
  }

  private String worstCase() {
    String found = Text.count(timing.worstSteps(), "step");
    Optional<Long> bound = timing.bound().map(Route::steps);
    if (timing.exhaustive()) {
      return found
          + bound
              .filter(steps -> steps > timing.worstSteps())
              .map(steps -> ", although the longest path has a delay of " + Text.grouped(steps))
              .orElse("");
    }
    if (timing.isExact()) {
      return found + ", which is the delay of the longest path, so no transition takes more";
    }
    return "at least "
        + found
        + " (simulated)"
        + bound
            .map(steps -> ", at most " + Text.grouped(steps) + " (the delay of the longest path)")
            .orElse(", with no bound from the wiring");
  }

  private void witness(Timing.Witness witness) {
    if (witness.route().nets().length > 0) {
      line("  inputs", words.inputs(witness.from(), witness.to()));
      line(
          "  outputs",
          TimingWords.changes(netlist.outputs(), witness.outputsBefore(), witness.outputsAfter()));
      line("  path", words.path(witness.route().nets()));
    }
  }

  private void clocking(ClockFigures clocking) {
    int[] nets = Arrays.stream(clocking.clocks()).map(netlist::inputNet).toArray();
    line("clock", Text.list(words.names(nets), MAX_NAMES));
    line("clock to output", figure(clocking.toOutput(), timing.exhaustive()));
    line("shortest period", period(clocking));
    clocking.limitingRoute().ifPresent(route -> line("  path", words.path(route.nets())));
    if (clocking.racing().length > 0) {
      int[] racing = Arrays.stream(clocking.racing()).map(netlist::output).toArray();
      line(
          "  race",
          "at any period, D changes in the step of the clock edge for "
              + Text.list(words.names(racing), MAX_NAMES)
              + "; the period leaves this out");
    }
  }

  private String period(ClockFigures clocking) {
    OptionalLong safe = clocking.safePeriod();
    if (clocking.isPeriodExact()
        || (safe.isPresent() && safe.equals(clocking.period().structural()))) {
      return figure(clocking.period(), clocking.isPeriodExact());
    }
    return "at least "
        + Text.count(clocking.period().simulated(), "step")
        + " (simulated), "
        + (safe.isPresent()
            ? "at most " + Text.grouped(safe.getAsLong()) + " (simulated)"
            : "with no bound from the wiring");
  }

  private String figure(ClockFigures.Figure figure, boolean exact) {
    OptionalLong structural = figure.structural();
    String simulated = Text.count(figure.simulated(), "step");
    if (structural.equals(OptionalLong.of(figure.simulated()))) {
      return simulated + " (simulated and structural)";
    }
    return (exact ? "" : "at least ")
        + simulated
        + " (simulated)"
        + (structural.isEmpty()
            ? ""
            : ", at most " + Text.grouped(structural.getAsLong()) + " (structural)");
  }

  private void oscillation(Timing.Oscillation oscillation) {
    line(
        oscillation.isFault() ? "oscillates" : "input race",
        words.inputs(oscillation.from(), oscillation.to()));
    line(
        "  loop",
        Text.list(words.names(oscillation.nets()), MAX_NAMES)
            + " never come to rest, with a period of "
            + Text.count(oscillation.period(), "step")
            + "; no figure includes this");
  }

  private void activity(Tally tally) {
    double events = (double) tally.events() / tally.count();
    line("mean", decimal(tally.meanSteps()) + " steps");
    line(
        "activity",
        decimal(events)
            + " events per transition, "
            + decimal(events / Math.max(1, netlist.cellCount()))
            + (netlist.flipFlopCount() == 0 ? " per gate" : " per gate or flip-flop")
            + "; the most is "
            + Text.grouped(tally.maxEvents()));
    line("glitches", decimal((double) tally.glitches() / tally.count()) + " per transition");
  }

  private static String decimal(double number) {
    return String.format(Locale.ROOT, number > 0 && number < 0.01 ? "%.2g" : "%,.2f", number);
  }

  /** A bar for each number of steps, or for each range of them if there are many. */
  private static String histogram(Tally tally) {
    long lowest = tally.histogram().firstKey();
    long width =
        tally.histogram().size() <= MAX_BARS ? 1 : (tally.worstSteps() - lowest) / MAX_BARS + 1;
    Map<Long, Long> bars = new TreeMap<>();
    tally
        .histogram()
        .forEach((steps, count) -> bars.merge(steps - (steps - lowest) % width, count, Long::sum));
    long tallest = Collections.max(bars.values());
    TextTable table = new TextTable(List.of("steps", "transitions", ""));
    bars.forEach(
        (steps, count) ->
            table.add(
                List.of(
                    width == 1 ? Long.toString(steps) : steps + ".." + (steps + width - 1),
                    Text.grouped(count),
                    "#".repeat((int) Math.ceil((double) LONGEST_BAR * count / tallest)))));
    return table.toString();
  }
}
