package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.draw.schematic.Columns.Feedback;
import org.gatelab.internal.netlist.Netlist;

/** Lays out a sheet. The same sheet always gives the same geometry. */
public final class Layout {
  /** The most times that wires may pass a column of gates, in total. */
  public static final int MAX_TRACKS = 40_000;

  /**
   * The largest sheet for which ELK's slower methods are used. The size of a sheet is the number of
   * times that wires pass a column, plus half the number of its pins.
   */
  private static final int MAX_SIZE_FOR_CARE = 500;

  /**
   * The best arrangement is laid out again with other random seeds, until the number of tries times
   * the sheet's size is about this.
   */
  private static final int EFFORT = 1_000;

  private static final int MAX_SEEDS = 14;

  /**
   * How much more a layout may cost and still win, if its clock and reset lines run below the
   * logic.
   */
  private static final double WORTH_OF_CONTROL_BELOW = 1.2;

  private record Attempt(Arrangement arrangement, Geometry geometry, double clutter) {}

  private record Arrangement(Sheet sheet, List<LayoutBlock> blocks, Columns columns, Ranks ranks) {
    Stream<Attempt> attempts(int firstSeed, int lastSeed, Budget budget) {
      return IntStream.rangeClosed(firstSeed, lastSeed)
          .mapToObj(seed -> new ElkGraph(sheet, blocks, columns, ranks).layOut(seed, true, budget))
          .map(geometry -> new Attempt(this, geometry, LayoutCost.of(geometry)));
    }
  }

  private Layout() {}

  /**
   * The least cluttered of a few layouts, or just one for a large sheet.
   *
   * @throws InputException if the sheet is too large to draw
   */
  public static Geometry of(Sheet sheet, Budget budget) {
    List<LayoutBlock> blocks = BlockSizer.of(sheet);
    List<Columns> plans =
        feedbacks(sheet).stream()
            .map(feedback -> new Columns(blocks, sheet.signals, feedback))
            .distinct()
            .sorted(Comparator.comparingLong(Columns::tracks))
            .toList();

    long tracks = plans.get(0).tracks();
    sheet.check(tracks, MAX_TRACKS, "wires passing columns of gates");
    long size = 1 + tracks + blocks.stream().mapToLong(block -> block.sockets.size()).sum() / 2;
    if (size > MAX_SIZE_FOR_CARE) {
      Ranks ranks = VerticalOrder.plain(sheet, blocks, plans.get(0));
      return new ElkGraph(sheet, blocks, plans.get(0), ranks).layOut(1, false, budget);
    }
    List<Arrangement> arrangements = new ArrayList<>();
    for (Columns plan : plans.stream().filter(p -> p.tracks() <= MAX_SIZE_FOR_CARE).toList()) {
      VerticalOrder.all(sheet, blocks, plan)
          .forEach(ranks -> arrangements.add(new Arrangement(sheet, blocks, plan, ranks)));
    }
    int seeds = (int) Math.min(MAX_SEEDS, EFFORT / size);
    int each = Math.max(1, seeds / 6);
    Attempt leader = best(arrangements.stream().flatMap(one -> one.attempts(1, each, budget)));
    Attempt winner =
        best(
            Stream.concat(Stream.of(leader), leader.arrangement.attempts(each + 1, seeds, budget)));
    Columns columns = winner.arrangement.columns;
    if (columns.stages() != 1) {
      return winner.geometry;
    }
    Ranks ranks = VerticalOrder.withControlBelow(sheet, blocks, columns, winner.geometry);
    Attempt tidy =
        best(new Arrangement(sheet, blocks, columns, ranks).attempts(1, seeds / 2, budget));
    return (tidy.clutter < WORTH_OF_CONTROL_BELOW * winner.clutter ? tidy : winner).geometry;
  }

  private static Attempt best(Stream<Attempt> attempts) {
    return attempts.min(Comparator.comparingDouble(Attempt::clutter)).orElseThrow();
  }

  /** A column of flip-flops reads as a register, so it is offered only if they share a clock. */
  private static List<Feedback> feedbacks(Sheet sheet) {
    long clocks =
        sheet.items.stream()
            .filter(item -> item.shape() instanceof SymbolKind.Cell cell && !cell.type().isGate())
            .map(item -> item.inputs()[Netlist.PIN_CLOCK])
            .distinct()
            .count();
    return clocks > 1
        ? List.of(Feedback.TO_D)
        : clocks == 1 || sheet.buses ? List.of(Feedback.values()) : List.of(Feedback.REGISTER);
  }
}
