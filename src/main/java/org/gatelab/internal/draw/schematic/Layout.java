package org.gatelab.internal.draw.schematic;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.draw.schematic.Columns.Feedback;

/** Lays out a sheet. The same sheet always gives the same geometry. */
public final class Layout {
  /** The most times that wires may pass a column of gates, in total. */
  public static final int MOST_TRACKS = 40_000;

  /** Up to this many blocks and tracks, ELK's slower methods are used. */
  private static final int MOST_FOR_CARE = 600;

  /** Small sheets are laid out several times, until their sizes add up to about this. */
  private static final int EFFORT = 400;

  private static final int MOST_SEEDS = 6;

  private Layout() {}

  /**
   * The least cluttered of a few layouts.
   *
   * @throws InputException if the sheet is too large to draw
   */
  public static Geometry of(Sheet sheet, Budget budget) {
    List<Block> blocks = Blocks.of(sheet);
    boolean clocked = blocks.stream().anyMatch(block -> block.role == Block.Role.FLIP_FLOP);
    List<Columns> plans =
        (clocked ? Stream.of(Feedback.values()) : Stream.of(Feedback.REGISTER))
            .map(feedback -> new Columns(blocks, sheet.nets.size(), feedback))
            .sorted(Comparator.comparingLong(Columns::tracks))
            .toList();
    long tracks = plans.get(0).tracks();
    sheet.check(tracks, MOST_TRACKS, "wires passing columns of gates");
    long size = 1 + blocks.size() + tracks;
    if (size > MOST_FOR_CARE) {
      return new ElkGraph(sheet, blocks, plans.get(0)).layOut(1, false, budget);
    }
    Map<Geometry, Double> tried = new LinkedHashMap<>();
    for (Columns plan : plans) {
      for (int seed = 1; seed <= Math.max(1, Math.min(MOST_SEEDS, EFFORT / size)); seed++) {
        tried.computeIfAbsent(
            new ElkGraph(sheet, blocks, plan).layOut(seed, true, budget), Clutter::of);
      }
    }
    return Collections.min(tried.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
