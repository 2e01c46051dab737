package org.gatelab.internal.draw.schematic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gatelab.internal.draw.schematic.Draft.Bits;
import org.gatelab.internal.netlist.Slice;

/**
 * Decides which name is written on a wire, and which nets reach their readers by name alone. In a
 * large block diagram those are the clock and the control lines, which would hide the data path.
 */
final class WireNames {
  /** A block diagram with fewer parts and banks than this has a wire for everything. */
  private static final int MIN_CROWDED = 8;

  /** An input that so many parts read is a clock or a reset. */
  private static final int MIN_READERS = 4;

  /** A part with so many outputs of one bit is a control unit. */
  private static final int MIN_CONTROL_LINES = 5;

  private final Sheet sheet;
  private final Names names;
  private final Set<List<Integer>> ofPorts = new HashSet<>();
  private final Map<String, Set<Integer>> bitsOfBus = new HashMap<>();
  private final Set<Integer> byName = new HashSet<>();

  WireNames(Sheet sheet, Names names, List<Draft> drafts) {
    this.sheet = sheet;
    this.names = names;
    for (Draft draft : drafts) {
      for (Bits pin : Stream.concat(draft.inputs().stream(), draft.outputs().stream()).toList()) {
        if (draft.shape() instanceof SymbolKind.Terminal terminal
            && terminal.label().equals(fullName(pin.names()))) {
          ofPorts.add(pin.names());
        }
        for (int name : sheet.buses ? pin.names() : List.<Integer>of()) {
          names
              .bit(name)
              .ifPresent(
                  bit -> bitsOfBus.computeIfAbsent(bit.bus(), b -> new HashSet<>()).add(name));
        }
      }
    }
    List<Draft> boxes = drafts.stream().filter(draft -> isBox(draft.shape())).toList();
    if (sheet.buses && boxes.size() >= MIN_CROWDED && boxes.size() * 3 > drafts.size()) {
      chooseNetLabels(drafts, boxes);
    }
  }

  private static boolean isBox(SymbolKind shape) {
    return shape instanceof SymbolKind.Part
        || (shape instanceof SymbolKind.TriState bank && bank.cells().size() > 1);
  }

  private void chooseNetLabels(List<Draft> drafts, List<Draft> boxes) {
    Map<Integer, Integer> readers = new HashMap<>();
    boxes.forEach(box -> singleBits(box.inputs()).forEach(n -> readers.merge(n, 1, Integer::sum)));
    for (Draft draft : drafts) {
      List<Integer> lines = singleBits(draft.outputs());
      if (draft.shape() instanceof SymbolKind.Terminal) {
        lines.stream().filter(n -> readers.getOrDefault(n, 0) >= MIN_READERS).forEach(byName::add);
      } else if (draft.shape() instanceof SymbolKind.Part && lines.size() >= MIN_CONTROL_LINES) {
        lines.stream().filter(readers::containsKey).forEach(byName::add);
      }
    }
  }

  private List<Integer> singleBits(List<Bits> pins) {
    return pins.stream()
        .filter(pin -> pin.width() == 1 && !pin.isUnused())
        .map(pin -> pin.names().get(0))
        .filter(name -> !names.shared(name) && Names.isWorthShowing(names.text(name)))
        .toList();
  }

  /** Whether a pin gets a {@link SymbolKind.NetLabel} in place of a wire. */
  boolean isReadByName(SymbolKind reader, Bits pin) {
    return isBox(reader) && pin.width() == 1 && byName.contains(pin.names().get(0));
  }

  /** The signal that an output pin drives. */
  Signal of(SymbolKind source, Bits pin) {
    boolean named =
        sheet.buses && (source instanceof SymbolKind.Part || byName.contains(pin.names().get(0)));
    return signal(pin, pin.nets(), named && pin.names().stream().noneMatch(names::shared), false);
  }

  /** The signal of a shared net or bus. */
  Signal shared(List<Integer> bits) {
    Bits pin = names.pin(bits);
    return signal(pin, pin.nets(), true, true);
  }

  /** Splitters count by the range in a wire's name, if that is shown, and else by its pin's. */
  private Signal signal(Bits pin, List<Integer> nets, boolean named, boolean shared) {
    String text = named ? fullName(pin.names()) : "";
    Optional<Slice> slice = pin.width() > 1 && named ? names.slice(pin.names()) : Optional.empty();
    boolean asPin =
        slice.stream().allMatch(s -> s.left() == pin.left() && s.right() == pin.right());
    boolean atPort = asPin && ofPorts.contains(pin.names()) && !byName.contains(pin.names().get(0));
    if (slice.isPresent() && isWhole(slice.get())) {
      text = slice.get().bus();
    }
    if (text.isEmpty() || atPort || !Names.isWorthShowing(text)) {
      return shared && !atPort
          ? new Signal(nets, pin.width() - 1, 0, "", true)
          : new Signal(nets, pin.left(), pin.right(), "", shared);
    }
    return new Signal(
        nets, slice.map(Slice::left).orElse(0), slice.map(Slice::right).orElse(0), text, shared);
  }

  private boolean isWhole(Slice slice) {
    return slice.right() == 0
        && slice.left() > 0
        && bitsOfBus.getOrDefault(slice.bus(), Set.of()).size() == slice.width();
  }

  /** The one name of all these bits, such as {@code t[3:0]}, or empty if they have none. */
  String fullName(List<Integer> bits) {
    if (bits.size() == 1) {
      return bits.get(0) == Sheet.UNUSED ? "" : names.text(bits.get(0));
    }
    return names.slice(bits).map(Slice::toString).orElse("");
  }
}
