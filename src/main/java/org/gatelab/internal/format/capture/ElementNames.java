package org.gatelab.internal.format.capture;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gatelab.internal.netlist.Slice;

/** Gives out the names of the nets and the parts of one drawn circuit, each once. */
final class ElementNames {
  private static final Pattern NOT_IN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** What would make a name look like a bit of a bus, a slice, or a net inside a part. */
  private static final Pattern STRUCTURE = Pattern.compile("[\\[\\]:.]+");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** A text as one word in small letters, such as {@code and_gate}. */
  static String word(String text) {
    String spaced = NOT_IN_WORDS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    return spaced.isEmpty() ? "part" : spaced.replace(' ', '_');
  }

  /** An element's label, or else its kind and its place, such as {@code and_gate_490_310}. */
  static String of(PlacedElement element) {
    String label = fromLabel(element.appearance().label());
    return label.isEmpty()
        ? word(element.kind()) + "_" + element.anchor().x() + "_" + element.anchor().y()
        : label;
  }

  /** A label as the name of an inner net or of a part. It may be empty. */
  static String fromLabel(String label) {
    return STRUCTURE.matcher(CapturedPorts.plain(label)).replaceAll(" ").strip().replace(' ', '_');
  }

  /** Keeps a port's name from being given out, and the name of the bus that it seems a bit of. */
  void reserve(String name) {
    taken.add(name);
    Slice.parseBit(name).ifPresent(bit -> taken.add(bit.bus()));
  }

  /** This name if it is free, and else the same with a number. */
  String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "$" + (repeats.merge(wanted, 1, Integer::sum) + 1);
    }
    return name;
  }
}
