package org.gatelab.internal.draw.schematic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.draw.Markup;
import org.gatelab.internal.draw.WordText;
import org.gatelab.internal.netlist.Logic;
import org.jspecify.annotations.Nullable;

/**
 * Starts the groups that show nets, and gives them the class of their value, if values are shown.
 *
 * <p>The group of one net has {@code data-net} and the class {@code v0}, {@code v1}, {@code vx} or
 * {@code vz}. That of a bus has {@code data-nets} and the class {@code bus}, with {@code vx} if any
 * bit is x, {@code vz} if all are z, and else {@code vw}. Those classes and the group's {@code
 * text.value} are all that depends on the values, so a page can show others without a new picture.
 */
public record NetStyles(SchematicSvg.@Nullable Values values) {
  /** The symbols of the values of these nets, or null if values are not shown. */
  public @Nullable String word(List<Integer> nets) {
    if (values == null) {
      return null;
    }
    StringBuilder word = new StringBuilder();
    for (int net : nets) {
      word.append(Logic.symbol(values.of(net)));
    }
    return word.toString();
  }

  /** Starts the group of some nets, with further attributes. The caller closes it. */
  public void open(Markup svg, String style, List<Integer> nets, Object... more) {
    boolean bus = nets.size() > 1;
    String word = word(nets);
    String value = word == null ? "" : " v" + (bus ? state(word) : word);
    Object[] own = {
      "class",
      style + (bus ? " bus" : "") + value,
      bus ? "data-nets" : "data-net",
      Markup.join(nets.toArray())
    };
    svg.open("g", Stream.concat(Arrays.stream(own), Arrays.stream(more)).toArray());
  }

  private static String state(String word) {
    return word.contains("x") ? "x" : WordText.isFloating(word) ? "z" : "w";
  }
}
