package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.WordText;
import org.gatelab.internal.draw.schematic.Draft.Bits;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;

/**
 * Joins the pins of a sheet by signals. Each name is one bit of one signal: that of the pin that
 * drives it or, if it is shared, of the widest pin that touches it. A pin that is connected to
 * anything but one whole signal gets there through splitters.
 */
final class Wiring {
  /** Some neighbouring bits of a signal, counted from its most significant. */
  private record Run(int signal, int from, int length) {}

  /** A slice of a bus, and the signal that carries it. */
  private record Leg(int from, int length, int signal) {}

  private final Sheet sheet;
  private final Names names;
  private final List<Draft> drafts;
  private final WireNames labels;

  /** The place of each name that is driven. */
  private final Map<Integer, Run> places = new HashMap<>();

  /** The slices that are taken from each signal. */
  private final Map<Integer, List<Leg>> splits = new TreeMap<>();

  private final Map<Run, Integer> slices = new HashMap<>();
  private final Map<Bits, Integer> joined = new HashMap<>();
  private int splitters;

  Wiring(Sheet sheet, Names names, List<Draft> drafts) {
    this.sheet = sheet;
    this.names = names;
    this.drafts = drafts;
    long pins = drafts.stream().mapToLong(one -> one.inputs().size() + one.outputs().size()).sum();
    sheet.check(pins, Sheet.MAX_PINS, "pins");
    labels = new WireNames(sheet, names, drafts);
  }

  void run() {
    placeSharedNames();
    List<int[]> outputs = new ArrayList<>();
    for (Draft draft : drafts) {
      outputs.add(draft.outputs().stream().mapToInt(pin -> drive(draft.shape(), pin)).toArray());
    }
    for (int i = 0; i < drafts.size(); i++) {
      SymbolKind shape = drafts.get(i).shape();
      int[] inputs = drafts.get(i).inputs().stream().mapToInt(pin -> read(shape, pin)).toArray();
      sheet.add(shape, inputs, outputs.get(i));
    }
    splits.forEach((bus, legs) -> addSplitter(false, bus, sheet.signals.get(bus), legs));
  }

  private void placeSharedNames() {
    Set<Integer> driven = new LinkedHashSet<>();
    List<Bits> pins = new ArrayList<>();
    for (Draft draft : drafts) {
      pins.addAll(draft.outputs());
      draft
          .outputs()
          .forEach(pin -> pin.names().stream().filter(names::shared).forEach(driven::add));
    }
    drafts.forEach(draft -> pins.addAll(draft.inputs()));
    pins.sort(Comparator.comparingInt(Bits::width).reversed());
    for (Bits pin : pins) {
      if (driven.containsAll(pin.names()) && Set.copyOf(pin.names()).size() == pin.width()) {
        place(pin.names(), sheet.add(labels.shared(pin.names())));
        pin.names().forEach(driven::remove);
      }
    }
    driven.forEach(name -> place(List.of(name), sheet.add(labels.shared(List.of(name)))));
  }

  private void place(List<Integer> bits, int signal) {
    for (int i = 0; i < bits.size(); i++) {
      if (bits.get(i) != Sheet.UNUSED) {
        places.putIfAbsent(bits.get(i), new Run(signal, i, 1));
      }
    }
  }

  /** The longest run of a signal that these names are from {@code first} on, if they start one. */
  private @Nullable Run runAt(List<Integer> bits, int first) {
    Run start = places.get(bits.get(first));
    if (start == null) {
      return null;
    }
    int length = 1;
    while (first + length < bits.size()
        && new Run(start.signal, start.from + length, 1)
            .equals(places.get(bits.get(first + length)))) {
      length++;
    }
    return new Run(start.signal, start.from, length);
  }

  private boolean isWhole(Run run) {
    return run.length == sheet.signals.get(run.signal).width();
  }

  /** The signal on an output pin. Its shared bits are led on to their own signals. */
  private int drive(SymbolKind shape, Bits pin) {
    if (pin.isUnused()) {
      return Sheet.UNUSED;
    }
    Run all = runAt(pin.names(), 0);
    if (all != null && all.length == pin.width()) {
      return entrance(all);
    }
    int own = sheet.add(labels.of(shape, pin));
    for (int i = 0; i < pin.width(); ) {
      Run shared = runAt(pin.names(), i);
      if (shared != null) {
        legsOf(own).add(new Leg(i, shared.length, entrance(shared)));
      }
      i += shared == null ? 1 : shared.length;
    }
    place(pin.names(), own);
    return own;
  }

  /** The signal by which to drive some bits of a shared one: that one itself, or a tap into it. */
  private int entrance(Run run) {
    if (isWhole(run)) {
      return run.signal;
    }
    Signal bus = sheet.signals.get(run.signal);
    int slice = sheet.add(bus.slice(run.from, run.length));
    addSplitter(true, run.signal, bus, List.of(new Leg(run.from, run.length, slice)));
    return slice;
  }

  private List<Leg> legsOf(int bus) {
    return splits.computeIfAbsent(bus, signal -> new ArrayList<>());
  }

  /** The signal on an input pin. */
  private int read(SymbolKind shape, Bits pin) {
    if (pin.isUnused()) {
      return Sheet.UNUSED;
    } else if (labels.isReadByName(shape, pin)) {
      String name = names.text(pin.names().get(0));
      return beside(new SymbolKind.NetLabel(pin.nets().get(0), name), pin.nets());
    } else if (joined.containsKey(pin)) {
      return joined.get(pin);
    }
    List<Leg> legs = new ArrayList<>();
    for (int i = 0; i < pin.width(); ) {
      Run run = runAt(pin.names(), i);
      int length = run != null ? run.length : undrivenLength(pin.names(), i);
      if (pin.names().get(i) != Sheet.UNUSED) {
        legs.add(
            new Leg(i, length, run != null ? slice(run) : tie(pin.names().subList(i, i + length))));
      }
      i += length;
    }
    if (legs.get(0).length == pin.width()) {
      return legs.get(0).signal;
    }
    Signal bus = new Signal(pin.nets(), pin.left(), pin.right(), "", false);
    int signal = sheet.add(bus);
    addSplitter(true, signal, bus, legs);
    joined.put(pin, signal);
    return signal;
  }

  /** The signal that carries a run to its readers. */
  private int slice(Run run) {
    if (isWhole(run)) {
      return run.signal;
    }
    return slices.computeIfAbsent(
        run,
        key -> {
          int leg = sheet.add(sheet.signals.get(run.signal).slice(run.from, run.length));
          legsOf(run.signal).add(new Leg(run.from, run.length, leg));
          return leg;
        });
  }

  /** How many names from {@code first} on are constants, or else one slice that nothing drives. */
  private int undrivenLength(List<Integer> bits, int first) {
    int end = first + 1;
    if (isConstant(bits.get(first))) {
      while (end < bits.size() && isConstant(bits.get(end))) {
        end++;
      }
      return end - first;
    }
    while (end < bits.size()
        && !places.containsKey(bits.get(end))
        && names.shared(bits.get(end)) == names.shared(bits.get(first))
        && names.slice(bits.subList(end - 1, end + 1)).isPresent()
        && (end == first + 1 || !bits.get(end).equals(bits.get(end - 2)))) {
      end++;
    }
    return end - first;
  }

  private static boolean isConstant(int name) {
    return name == Netlist.ZERO || name == Netlist.ONE;
  }

  /** Constants and undriven names get a new signal and a label at each pin that reads them. */
  private int tie(List<Integer> bits) {
    String label =
        isConstant(bits.get(0))
            ? WordText.shortened(bits.stream().map(String::valueOf).collect(Collectors.joining()))
            : Svg.label(labels.fullName(bits)) + (names.shared(bits.get(0)) ? " = z" : " = x");
    List<Integer> nets = names.pin(bits).nets();
    return beside(new SymbolKind.Tie(nets, label), nets);
  }

  private int beside(SymbolKind label, List<Integer> nets) {
    int signal = sheet.add(new Signal(nets, nets.size() - 1, 0, "", false));
    sheet.add(label, new int[0], new int[] {signal});
    return signal;
  }

  private void addSplitter(boolean joins, int signal, Signal bus, List<Leg> unsorted) {
    List<Leg> legs =
        unsorted.stream()
            .sorted(Comparator.comparingInt(Leg::from).thenComparingInt(Leg::length))
            .toList();
    List<String> ranges =
        legs.stream().map(leg -> bus.slice(leg.from, leg.length).range()).toList();
    int[] ends = legs.stream().mapToInt(Leg::signal).toArray();
    int[] whole = {signal};
    sheet.add(
        new SymbolKind.Splitter(splitters++, joins, ranges),
        joins ? ends : whole,
        joins ? whole : ends);
  }
}
