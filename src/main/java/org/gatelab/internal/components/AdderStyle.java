package org.gatelab.internal.components;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.Position;

/** How an adder finds its carries. */
public enum AdderStyle {
  RIPPLE("Each full adder waits for the carry of the one below."),
  LOOK_AHEAD("Groups of four find their carries at once, from generate and propagate signals."),
  PREFIX("A parallel-prefix tree finds every carry, in blocks that double at each level.");

  private final String description;

  AdderStyle(String description) {
    this.description = description;
  }

  /** The labels of all the styles. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(AdderStyle::label).toList();
  }

  /** The name that users type, such as {@code look-ahead}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The style that a name such as {@code prefix-adder} holds. */
  public static Optional<AdderStyle> ofAdder(String name) {
    return Arrays.stream(values())
        .filter(style -> Component.folded(style.adderName()).equals(Component.folded(name)))
        .findFirst();
  }

  /** What a comparison calls an adder of this style, such as {@code prefix-adder}. */
  public String adderName() {
    return label() + "-adder";
  }

  /** The request for an adder of this style, with a carry in. */
  public ComponentRequest request(int bits) {
    return ComponentRequest.of(
        Component.ADDER, Map.of("bits", bits, "style", label()), Position.NONE);
  }

  /** One sentence on how it works. */
  public String description() {
    return description;
  }
}
