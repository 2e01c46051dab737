package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.draw.Mark;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.Svg.Anchor;
import org.gatelab.internal.draw.SvgTheme;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;

/** Draws marks: a numbered frame around each marked symbol, and the texts below the picture. */
public final class MarkLayer {
  static final MarkLayer NONE = new MarkLayer();

  private static final int FRAME_GAP = 6;
  private static final int BADGE = 9;
  private static final int LINE = 21;
  private static final int INDENT = 42;

  /**
   * A symbol of a picture.
   *
   * @param position where it is written, if its cells and its part do not tell that
   * @param cells the flat cells that it stands for, beside those of its part
   */
  public record Target(Bounds box, Position position, List<Integer> cells, Optional<Scope> part) {
    /** Whether it stands for a flat cell, or for a part that holds it. */
    public boolean holds(Netlist netlist, int cell) {
      return cells.contains(cell)
          || (part.isPresent() && CriticalPath.around(netlist, cell).anyMatch(part.get()::equals));
    }
  }

  private final List<Mark> shown = new ArrayList<>();

  /** The lines of each text, by its number less one. */
  private final List<List<String>> texts = new ArrayList<>();

  private final Map<Bounds, List<Integer>> numbersOfFrames = new LinkedHashMap<>();

  private MarkLayer() {}

  /** The layer of those marks that point at something in a picture. */
  public static MarkLayer of(Netlist netlist, List<Mark> marks, Supplier<List<Target>> picture) {
    if (marks.isEmpty()) {
      return NONE;
    }
    MarkLayer layer = new MarkLayer();
    MarkFinder finder = new MarkFinder(netlist, marks);
    List<Target> all = picture.get();
    marks.stream().distinct().forEach(mark -> layer.add(mark, finder.targets(mark, all)));
    return layer;
  }

  private void add(Mark mark, List<Target> targets) {
    if (targets.isEmpty()) {
      return;
    }
    shown.add(mark);
    List<String> lines = Text.wrapped(mark.text()).lines().toList();
    if (!mark.text().isBlank() && !texts.contains(lines)) {
      texts.add(lines);
    }
    int number = texts.indexOf(lines) + 1;
    for (Target target : targets) {
      List<Integer> numbers =
          numbersOfFrames.computeIfAbsent(target.box(), first -> new ArrayList<>());
      if (number > 0 && !numbers.contains(number)) {
        numbers.add(number);
      }
    }
  }

  /** The marks that point at something. */
  public List<Mark> shown() {
    return List.copyOf(shown);
  }

  /** Starts a picture of this size, with the texts in further room below it. */
  public Markup start(SvgTheme look, String title, int width, int height) {
    List<String> lines = texts.stream().flatMap(List::stream).toList();
    int widest =
        lines.stream().mapToInt(line -> Svg.width(line, Svg.FONT) + INDENT).max().orElse(0);
    int below = lines.isEmpty() ? 0 : (lines.size() + 1) * LINE;
    Markup svg = Svg.start(look, title, Math.max(width, widest), height + below);
    int y = height + LINE / 2;
    for (int i = 0; i < texts.size(); i++) {
      svg.open("g", "class", "legend");
      badge(svg, INDENT / 2, y, i + 1);
      for (String line : texts.get(i)) {
        Svg.text(svg, "name", INDENT - 4, y, Anchor.START, line);
        y += LINE;
      }
      svg.close();
    }
    return svg;
  }

  /** Draws the frames, in the coordinates of the targets. */
  public void frames(Markup svg) {
    numbersOfFrames.forEach(
        (box, numbers) -> {
          Bounds frame = box.grown(FRAME_GAP);
          svg.open("g", "class", "mark");
          Svg.rect(svg, "marked", frame.left(), frame.top(), frame.width(), frame.height(), 6);
          int perRow = Math.max(1, frame.width() / (2 * BADGE));
          for (int i = 0; i < numbers.size(); i++) {
            int x = frame.right() - i % perRow * 2 * BADGE;
            badge(svg, x, frame.top() + i / perRow * 2 * BADGE, numbers.get(i));
          }
          svg.close();
        });
  }

  private static void badge(Markup svg, int x, int y, int number) {
    Svg.circle(svg, "badge", x, y, BADGE);
    Svg.text(svg, "number", x, y, Anchor.MIDDLE, Integer.toString(number));
  }
}
