package org.gatelab.internal.draw.schematic;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.draw.schematic.Columns.Feedback;
import org.gatelab.internal.netlist.Netlist;

/** Lays out a sheet. The same sheet always gives the same geometry. */
public final class Layout {
  /** The most times that wires may pass a column of gates, in total. */
  public static final int MOST_TRACKS = 40_000;

  /** Up to this many blocks and tracks, ELK's slower methods are used. */
  private static final int MOST_FOR_CARE = 600;

  /** Plans are tried with several seeds, until their blocks and tracks add up to about this. */
  private static final int EFFORT = 1_200;

  private static final int MOST_SEEDS = 6;

  private Layout() {}

  /**
   * The least cluttered of a few layouts, or just one for a large sheet.
   *
   * @throws InputException if the sheet is too large to draw
   */
  public static Geometry of(Sheet sheet, Budget budget) {
    List<Block> blocks = Blocks.of(sheet);
    List<Columns> plans =
        feedbacks(sheet).stream()
            .map(feedback -> new Columns(blocks, sheet.nets.size(), feedback))
            .distinct()
            .sorted(Comparator.comparingLong(Columns::tracks))
            .toList();

    long tracks = plans.get(0).tracks();
    sheet.check(tracks, MOST_TRACKS, "wires passing columns of gates");
    long size = 1 + blocks.size() + tracks;
    if (size > MOST_FOR_CARE) {
      Ranks ranks = Stacking.plain(sheet, blocks, plans.get(0));
      return new ElkGraph(sheet, blocks, plans.get(0), ranks).layOut(1, false, budget);
    }
    long seeds = Math.max(1, Math.min(MOST_SEEDS, EFFORT / size / plans.size()));
    Map<Geometry, Double> tried = new LinkedHashMap<>();
    for (Columns plan : plans.stream().filter(p -> p.tracks() <= MOST_FOR_CARE).toList()) {
      for (Ranks ranks : Stacking.all(sheet, blocks, plan)) {
        for (int seed = 1; seed <= seeds; seed++) {
          Geometry geometry = new ElkGraph(sheet, blocks, plan, ranks).layOut(seed, true, budget);
          tried.computeIfAbsent(geometry, Clutter::of);
        }
      }
    }
    return Collections.min(tried.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** A column of flip-flops reads as a register, so it is offered only if they share a clock. */
  private static List<Feedback> feedbacks(Sheet sheet) {
    long clocks =
        sheet.items.stream()
            .filter(item -> item.shape() instanceof Shape.Cell cell && !cell.type().isGate())
            .map(item -> item.inputs()[Netlist.PIN_CLOCK])
            .distinct()
            .count();
    return clocks > 1
        ? List.of(Feedback.TO_D)
        : clocks == 1 ? List.of(Feedback.values()) : List.of(Feedback.REGISTER);
  }
}
