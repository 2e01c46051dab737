package org.gatelab.internal.format.capture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.Meaning.PortKind;
import org.gatelab.internal.netlist.Slice;

/** Lists and names the ports of a drawn circuit. */
public final class CapturedPorts {
  /** From top to bottom, and then from left to right. */
  public static final Comparator<PlacedElement> AS_DRAWN =
      Comparator.<PlacedElement>comparingInt(element -> element.anchor().y())
          .thenComparingInt(element -> element.anchor().x());

  /**
   * A port, and the element that it is.
   *
   * @param index the element's place among those of its circuit
   */
  public record Named(String name, PlacedElement element, int index, Meaning.Terminal terminal) {}

  private CapturedPorts() {}

  /**
   * The inputs and then the outputs among some elements, in the order of a row. Shared clocks are
   * left out. A port without a label of its own is numbered within its kind and by where it is
   * drawn, as {@code in2} is.
   */
  public static List<Named> of(CaptureTool tool, List<PlacedElement> elements) {
    List<Named> labelled = new ArrayList<>();
    for (int index = 0; index < elements.size(); index++) {
      PlacedElement element = elements.get(index);
      if (element.built() instanceof Meaning.Terminal terminal
          && terminal.kind() != PortKind.SHARED_CLOCK) {
        labelled.add(new Named(nameOf(element), element, index, terminal));
      }
    }
    Comparator<Named> byKind = Comparator.comparing(port -> port.terminal().kind());
    labelled.sort(
        tool.listsPortsAsDrawn() ? byKind.thenComparing(Named::element, AS_DRAWN) : byKind);
    return numbered(labelled);
  }

  /** A label as a name. A range at its end, as in {@code A[3..0]}, is no part of that. */
  private static String nameOf(PlacedElement element) {
    String label = plain(element.appearance().label());
    return Slice.parseLoosely(label).map(Slice::bus).orElse(label);
  }

  /** A label on one line, without the space around it. */
  public static String plain(String label) {
    return Text.printable(label.strip().replaceAll("\\s+", " "));
  }

  private static List<Named> numbered(List<Named> labelled) {
    // An LED that has the label of a pin does not cost that pin its name.
    Map<String, Long> onPins = uses(labelled.stream().filter(CapturedPorts::isPin).toList());
    Map<String, Long> onAll = uses(labelled);
    Set<String> taken = new HashSet<>(onAll.keySet());
    labelled.forEach(port -> Slice.parseBit(port.name()).ifPresent(bit -> taken.add(bit.bus())));
    Map<PortKind, Integer> counts = new EnumMap<>(PortKind.class);
    Map<Integer, Integer> numbers = new HashMap<>();
    for (Named port :
        labelled.stream().sorted(Comparator.comparing(Named::element, AS_DRAWN)).toList()) {
      numbers.put(port.index(), counts.merge(port.terminal().kind(), 1, Integer::sum));
    }
    List<Named> ports = new ArrayList<>();
    for (Named port : labelled) {
      PortKind kind = port.terminal().kind();
      String name = port.name();
      if (name.isEmpty()
          || (isPin(port) ? onPins : onAll).getOrDefault(name, 0L) > 1
          || Slice.parseBit(name).filter(bit -> onAll.containsKey(bit.bus())).isPresent()) {
        name = stem(kind) + numbers.get(port.index());
        while (!taken.add(name)) {
          name += "_";
        }
      }
      ports.add(new Named(name, port.element(), port.index(), port.terminal()));
    }
    return ports;
  }

  private static boolean isPin(Named port) {
    return port.terminal().kind().isPin();
  }

  private static Map<String, Long> uses(List<Named> ports) {
    return ports.stream()
        .map(Named::name)
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  private static String stem(PortKind kind) {
    return switch (kind) {
      case INPUT -> "in";
      case BUTTON -> "button";
      case SHARED_CLOCK -> "clk";
      case SWITCH -> "switch";
      case OUTPUT -> "out";
      case LED -> "led";
      case DISPLAY -> "display";
    };
  }
}
