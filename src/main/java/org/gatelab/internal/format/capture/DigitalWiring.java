package org.gatelab.internal.format.capture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.jgrapht.alg.util.UnionFind;

/**
 * Warns of wiring that works here and not in Digital. There a splitter passes values only from its
 * inputs to its outputs, and a circuit does not start unless each input has an output on its wire.
 * Wires run on through the ports of sub-circuits, so each use of one is followed by itself.
 */
final class DigitalWiring {
  /** A bundle of wires in one use of a circuit. */
  private record Bundle(int use, Coordinates point) {}

  /** A pin on a bundle, through which its element reads, drives or does both. */
  private record Contact(
      CapturedCircuit circuit,
      PlacedElement element,
      ElementPin pin,
      Bundle bundle,
      boolean reads,
      boolean drives) {
    Meaning meaning() {
      return element.built();
    }

    boolean isSplitter() {
      return meaning() instanceof Meaning.Splitter;
    }

    String place() {
      return (element.pins().size() > 1 ? "the pin at " + pin.at() + " of " : "")
          + circuit.placed(element);
    }
  }

  /** The blocks with an output that can be Z. */
  private static final String TRI_STATE_BLOCKS = "(EEP)?ROM.*|RAM.*|PinControl|BusSplitter";

  private final CaptureBuilder load;
  private final UnionFind<Bundle> joined = new UnionFind<>(Set.of());
  private final Set<Bundle> known = new HashSet<>();
  private final List<Contact> contacts = new ArrayList<>();

  /** For each input of a splitter, the outputs that have bits of it. */
  private final IdentityHashMap<Contact, List<Contact>> passedOn = new IdentityHashMap<>();

  /** The contacts on each wire, once all ports are joined. */
  private final Map<Bundle, List<Contact>> wires = new LinkedHashMap<>();

  private int uses;
  private long work;

  private DigitalWiring(CaptureBuilder load) {
    this.load = load;
  }

  /** Gives at most one warning of each kind. */
  static void review(CapturedCircuit top, CaptureBuilder load) {
    DigitalWiring wiring = new DigitalWiring(load);
    wiring.walk(top);
    if (wiring.isTooLarge()) {
      load.lookup
          .diagnostics()
          .warning(
              DiagnosticCode.ACTS_UNLIKE_ORIGINAL,
              top.position(),
              "this circuit is too large for gatelab to check that Digital accepts its wiring",
              "start it once in Digital");
      return;
    }
    wiring.contacts.forEach(
        contact ->
            wiring
                .wires
                .computeIfAbsent(wiring.wire(contact), key -> new ArrayList<>())
                .add(contact));
    if (!wiring.warnOfRefusal()) {
      wiring.warnOfBackflow();
      wiring.warnOfShort();
    }
  }

  private boolean isTooLarge() {
    return work > Limit.DRAWN_BITS.max() / 10;
  }

  /** Collects the contacts of one use of a circuit, and gives the bundles of its ports by id. */
  private Map<String, Bundle> walk(CapturedCircuit circuit) {
    int use = uses++;
    DrawnNets nets = load.nets(circuit);
    Function<ElementPin, Bundle> bundleOf = pin -> bundle(use, nets.bundle(pin.at()));
    Map<String, Bundle> ports = new HashMap<>();
    for (PlacedElement element : circuit.elements()) {
      work += 1 + element.pins().size();
      Meaning meaning = element.built();
      if (isTooLarge()) {
        break;
      } else if (use > 0 && meaning instanceof Meaning.Terminal port && port.kind().isPin()) {
        ElementPin pin = element.pins().get(0);
        ports.put(port.id(), bundleOf.apply(pin));
        if (!port.kind().isInput() && !nets.isAttached(pin)) {
          // Digital refuses a sub-circuit whose output touches nothing, even if that is not used.
          contacts.add(new Contact(circuit, element, pin, bundle(uses++, pin.at()), true, false));
        }
      } else if (meaning instanceof Meaning.Subcircuit sub) {
        Map<String, Bundle> inner = walk(sub.circuit().get());
        for (ElementPin pin : element.pins()) {
          Bundle outer = bundleOf.apply(pin);
          joined.union(outer, inner.getOrDefault(pin.name(), outer));
        }
      } else if (meaning instanceof Meaning.Splitter splitter) {
        addSplitter(circuit, element, splitter, bundleOf);
      } else {
        for (ElementPin pin : element.pins()) {
          boolean drives = pin.role().drives() || meaning instanceof Meaning.Pull;
          boolean alone = pin.role().reads() && !nets.isAttached(pin);
          contacts.add(
              new Contact(
                  circuit,
                  element,
                  pin,
                  bundleOf.apply(pin),
                  pin.role().reads() || !drives,
                  drives && !alone));
        }
      }
    }
    return ports;
  }

  /** Each join leads from an input to an output, and the inputs are the first pins. */
  private void addSplitter(
      CapturedCircuit circuit,
      PlacedElement element,
      Meaning.Splitter splitter,
      Function<ElementPin, Bundle> bundleOf) {
    int inputs = splitter.joins().stream().mapToInt(Meaning.Join::otherPin).min().orElse(0);
    List<Contact> ends = new ArrayList<>();
    for (ElementPin pin : element.pins()) {
      boolean input = ends.size() < inputs;
      ends.add(new Contact(circuit, element, pin, bundleOf.apply(pin), input, !input));
    }
    contacts.addAll(ends);
    splitter.joins().stream()
        .map(join -> List.of(join.pin(), join.otherPin()))
        .distinct()
        .forEach(
            pins ->
                passedOn
                    .computeIfAbsent(ends.get(pins.get(0)), key -> new ArrayList<>())
                    .add(ends.get(pins.get(1))));
  }

  private Bundle bundle(int use, Coordinates point) {
    Bundle bundle = new Bundle(use, point);
    if (known.add(bundle)) {
      joined.addElement(bundle);
    }
    return bundle;
  }

  private Bundle wire(Contact contact) {
    return joined.find(contact.bundle());
  }

  /** Warns of the first wire that keeps Digital from starting, and says whether there is one. */
  private boolean warnOfRefusal() {
    for (List<Contact> wire : wires.values()) {
      List<Contact> drivers = wire.stream().filter(Contact::drives).toList();
      if (drivers.isEmpty()) {
        Contact first = wire.stream().filter(Contact::isSplitter).findFirst().orElse(wire.get(0));
        return refusal(
            first,
            "is connected to no output",
            first.isSplitter()
                ? "a splitter conducts both ways here, and in Digital only from its inputs to its outputs; drive each of its inputs"
                : "connect it, or take the part away");
      }
      for (Contact driver : drivers) {
        if (drivers.size() > 1 && driver.element().kind().equals("NotConnected")) {
          return refusal(driver, "shares its wire with an output", "take it away");
        } else if (driver.meaning() instanceof Meaning.Pull pull
            && pull.up()
            && drivers.stream()
                .anyMatch(other -> other.meaning().equals(new Meaning.Pull(false)))) {
          return refusal(driver, "shares its wire with a PullDown", "keep one of the pulls");
        }
      }
    }
    return false;
  }

  private boolean refusal(Contact contact, String fault, String hint) {
    warn(
        contact,
        "Digital refuses to run this circuit, since " + contact.place() + " " + fault,
        hint);
    return true;
  }

  /**
   * Warns of a splitter through which a value can flow back to something that reads it. That takes
   * a wire in front of it which can be Z, and another driver behind it.
   */
  private void warnOfBackflow() {
    Set<Bundle> floating = downstream(wire -> wire.stream().anyMatch(DigitalWiring::canLetGo));
    Set<Bundle> watched =
        downstream(wire -> floating.contains(wire(wire.get(0))) && hasSeveralReaders(wire));
    Set<Bundle> shared = new HashSet<>();
    wires.forEach(
        (wire, on) -> {
          if (on.stream().filter(Contact::drives).count() > 1) {
            shared.add(wire);
          }
        });
    for (Contact input : contacts) {
      for (Contact output : passedOn.getOrDefault(input, List.of())) {
        if (shared.contains(wire(output))
            && floating.contains(wire(input))
            && (watched.contains(wire(input)) || repeatsBits(input))) {
          warn(
              output,
              output.place()
                  + " shares its wire with another driver or a pull, whose value flows back through it here, and not in Digital",
              "put a Driver between the splitter and that wire");
          return;
        }
      }
    }
  }

  /** Warns of two outputs on one wire that cannot let go of it, unless they are equal constants. */
  private void warnOfShort() {
    Set<Bundle> floating = downstream(wire -> wire.stream().anyMatch(DigitalWiring::canLetGo));
    Set<PlacedElement> passOnZ = Collections.newSetFromMap(new IdentityHashMap<>());
    passedOn.keySet().stream()
        .filter(input -> floating.contains(wire(input)))
        .forEach(input -> passOnZ.add(input.element()));
    for (List<Contact> wire : wires.values()) {
      List<Contact> firm =
          wire.stream()
              .filter(one -> one.drives() && !canLetGo(one) && !passOnZ.contains(one.element()))
              .toList();
      for (Contact other : firm.stream().skip(1).toList()) {
        if (!(other.meaning() instanceof Meaning.Constant
            && other.meaning().equals(firm.get(0).meaning()))) {
          warn(
              other,
              "Digital stops with an error whenever "
                  + other.place()
                  + " disagrees with "
                  + firm.get(0).place()
                  + "; here their wire is only X then",
              "leave one output on the wire");
          return;
        }
      }
    }
  }

  private static boolean canLetGo(Contact contact) {
    Meaning meaning = contact.meaning();
    return contact.drives()
        && (meaning instanceof Meaning.Pull
            || meaning instanceof Meaning.Decoration
            || (meaning instanceof Meaning.Gate gate && gate.type() == CellType.TRIBUF)
            || (meaning instanceof Meaning.Terminal port && port.start().isEmpty())
            || (meaning instanceof Meaning.Block
                && contact.element().kind().matches(TRI_STATE_BLOCKS)));
  }

  /** A tunnel or a probe passes nothing on, and so does not count. */
  private static boolean hasSeveralReaders(List<Contact> wire) {
    return wire.stream()
            .filter(Contact::reads)
            .map(Contact::meaning)
            .filter(
                meaning ->
                    !(meaning instanceof Meaning.Tunnel || meaning instanceof Meaning.Decoration))
            .count()
        > 1;
  }

  /** Whether a splitter has one bit on several outputs. */
  private static boolean repeatsBits(Contact end) {
    return end.meaning() instanceof Meaning.Splitter splitter
        && splitter.joins().stream().map(join -> List.of(join.pin(), join.bit())).distinct().count()
            < splitter.joins().size();
  }

  /** The wires that pass a test, and all that splitters lead to from them. */
  private Set<Bundle> downstream(Predicate<List<Contact>> test) {
    Set<Bundle> reached = new HashSet<>();
    Deque<Bundle> open = new ArrayDeque<>();
    wires.forEach(
        (wire, on) -> {
          if (test.test(on)) {
            open.add(wire);
          }
        });
    while (!open.isEmpty()) {
      Bundle next = open.remove();
      if (reached.add(next)) {
        for (Contact contact : wires.getOrDefault(next, List.of())) {
          passedOn.getOrDefault(contact, List.of()).forEach(output -> open.add(wire(output)));
        }
      }
    }
    return reached;
  }

  private void warn(Contact contact, String message, String hint) {
    load.lookup
        .diagnostics()
        .warning(DiagnosticCode.ACTS_UNLIKE_ORIGINAL, contact.element().position(), message, hint);
  }
}
