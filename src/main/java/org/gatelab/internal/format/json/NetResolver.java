package org.gatelab.internal.format.json;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Slice;

/**
 * Gives a module's words their meaning. All that is driven must be declared before anything is
 * read, since {@code "1"} is a constant, and {@code "t"} a bus, only if no net has that name.
 */
final class NetResolver {
  private final ModuleBuilder builder;
  private final NetReferences signals;
  private final Diagnostics diagnostics;
  private final Map<String, Slice> portBuses = new HashMap<>();

  /** For each name of which bits are driven, the span of those bits. */
  private final Map<String, Slice> drivenBuses = new HashMap<>();

  /** The words that make a bus of a bare name, each with the nets that it drives. */
  private final Map<Integer, int[]> wholeBuses = new LinkedHashMap<>();

  private final BitSet drivenOnce = new BitSet();
  private final BitSet drivenTwice = new BitSet();
  private final IntList undriven = new IntList();
  private final IntList nets = new IntList();

  NetResolver(ModuleBuilder builder, NetReferences signals, Diagnostics diagnostics) {
    this.builder = builder;
    this.signals = signals;
    this.diagnostics = diagnostics;
  }

  /** The bus that a port declares, if it is one. Its name then stands for all its bits. */
  Optional<Slice> portBus(String declaration) {
    Optional<Slice> bus = declaredBus(declaration);
    bus.ifPresentOrElse(
        whole -> portBuses.putIfAbsent(whole.bus(), whole),
        () -> Slice.parseBit(declaration).ifPresent(this::noteDriven));
    return bus;
  }

  /** The bits that a word which is driven stands for, unless it is one net. */
  Optional<Slice> declaredBus(String text) {
    Slice port = portBuses.get(text);
    return port != null && !builder.hasNet(text) ? Optional.of(port) : Slice.parse(text);
  }

  /** The nets that a signal drives. A new name for several bits becomes {@code name[width-1:0]}. */
  int[] driven(int signal, long width) {
    nets.clear();
    for (int word = signals.firstWord(signal); word < signals.endWord(signal); word++) {
      String text = signals.text(word);
      Position at = signals.position(word);
      Optional<Slice> bus = declaredBus(text);
      if (signals.isNumber(word)) {
        nets.add(constant(text));
      } else if (bus.isPresent()) {
        addDriven(bus.get(), at);
      } else if (width > 1 && signals.wordCount(signal) == 1 && isNewName(text)) {
        Limit.BUS_WIDTH.check(width, at);
        addDriven(new Slice(text, (int) width - 1, 0), at);
        wholeBuses.put(word, nets.toArray());
      } else {
        Slice.parseBit(text).ifPresent(this::noteDriven);
        nets.add(builder.net(text, at));
      }
    }
    for (int i = 0; i < nets.size(); i++) {
      (drivenOnce.get(nets.get(i)) ? drivenTwice : drivenOnce).set(nets.get(i));
    }
    return nets.toArray();
  }

  /**
   * Reports each driver that shares a bus by its bare name and has another width, since it would
   * drive only the low bits. Tells whether there is none.
   */
  boolean checkSharedBuses() {
    boolean sound = true;
    for (Map.Entry<Integer, int[]> driver : wholeBuses.entrySet()) {
      String name = signals.text(driver.getKey());
      Slice own = new Slice(name, driver.getValue().length - 1, 0);
      Slice all = drivenBuses.getOrDefault(name, own);
      if (!all.equals(own) && Arrays.stream(driver.getValue()).anyMatch(drivenTwice::get)) {
        sound = false;
        diagnostics.error(
            DiagnosticCode.WIDTH_MISMATCH,
            signals.position(driver.getKey()),
            "this drives "
                + Text.count(own.width(), "bit")
                + ", but with its other drivers the bus is "
                + Text.quoted(all.toString()),
            "name the bits that are meant, as in " + Text.quoted(own.toString()));
      }
    }
    return sound;
  }

  /** Counts a pull as a driver of the bits that it names, and gives their number. */
  long notePulled(String text, Position at) {
    if (text.equals("0") || text.equals("1")) {
      builder.net(text, at);
    }
    Optional<Slice> bits = Slice.parse(text).or(() -> Slice.parseBit(text));
    bits.ifPresent(this::noteDriven);
    return bits.map(Slice::width).orElse(1L);
  }

  /** The nets of a pull. Call this last: it warns of a name that nothing else has mentioned. */
  int[] pulled(String text, Position at) {
    Optional<Slice> bus = builder.hasNet(text) ? Optional.empty() : readBus(text);
    bus.ifPresent(bits -> Limit.BUS_WIDTH.check(bits.width(), at));
    List<String> names =
        bus.map(bits -> IntStream.range(0, (int) bits.width()).mapToObj(bits::bitName).toList())
            .orElse(List.of(text));
    if (names.stream().noneMatch(builder::hasNet)) {
      diagnostics.warning(
          DiagnosticCode.UNKNOWN_NET,
          at,
          Text.quoted(text) + " is pulled, but nothing else names it",
          "check its spelling, or leave the pull out");
    }
    return names.stream().mapToInt(name -> builder.net(name, at)).toArray();
  }

  private boolean isNewName(String text) {
    return !builder.hasNet(text) && Slice.parseBit(text).isEmpty();
  }

  private void addDriven(Slice bus, Position at) {
    noteDriven(bus);
    builder.declareBus(bus);
    add(bus, at);
  }

  /** Notes bits that are driven, so that their bare name can stand for them. */
  private void noteDriven(Slice bits) {
    drivenBuses.merge(bits.bus(), bits, Slice::span);
  }

  private void add(Slice bus, Position at) {
    Limit.BUS_WIDTH.check(nets.size() + bus.width(), at);
    nets.addAll(builder.bus(bus.bus(), bus.left(), bus.right(), at));
  }

  /**
   * The number of bits that a signal reads, if names that are yet to come have the {@code planned}
   * widths. No net is made.
   */
  long width(int signal, Map<String, Long> planned) {
    long width = 0;
    for (int word = signals.firstWord(signal); word < signals.endWord(signal); word++) {
      String text = signals.text(word);
      long bits = readBus(text).map(Slice::width).orElse(planned.getOrDefault(text, 1L));
      // The table of all names is asked last, since in a large circuit that costs the most.
      width += bits == 1 || signals.isNumber(word) || builder.hasNet(text) ? 1 : bits;
    }
    return width;
  }

  /** The bits of a signal's slices that start at no net, which reading would name. */
  long unknownBits(int signal) {
    long bits = 0;
    for (int word = signals.firstWord(signal); word < signals.endWord(signal); word++) {
      bits +=
          Slice.parse(signals.text(word))
              .filter(slice -> !builder.hasNet(slice.bitName(0)))
              .map(Slice::width)
              .orElse(0L);
    }
    return Math.min(bits, Limit.BUS_WIDTH.max());
  }

  /** The nets that a signal reads, from the most significant. */
  int[] read(int signal) {
    nets.clear();
    for (int word = signals.firstWord(signal); word < signals.endWord(signal); word++) {
      String text = signals.text(word);
      int named = signals.isNumber(word) ? -1 : builder.findNet(text);
      if (named >= 0) {
        nets.add(named);
      } else if (text.equals("0") || text.equals("1")) {
        nets.add(constant(text));
      } else {
        readOther(text, signals.position(word));
      }
    }
    return nets.toArray();
  }

  private void readOther(String text, Position at) {
    int first = nets.size();
    readBus(text).ifPresentOrElse(bus -> add(bus, at), () -> nets.add(builder.net(text, at)));
    for (int i = first; i < nets.size(); i++) {
      if (!builder.isDriven(nets.get(i))) {
        undriven.add(nets.get(i));
      }
    }
  }

  private Optional<Slice> readBus(String text) {
    return declaredBus(text).or(() -> Optional.ofNullable(drivenBuses.get(text)));
  }

  private static int constant(String digit) {
    return digit.equals("1") ? Netlist.ONE : Netlist.ZERO;
  }

  /** Whether a signal has the width that {@code owner} has. If not, an error is recorded. */
  boolean fits(int signal, long actual, String owner, long wanted, Position ownerAt) {
    if (actual != wanted && !signals.isFaulty(signal)) {
      int word = signals.firstWord(signal);
      boolean single = signals.wordCount(signal) == 1;
      diagnostics.error(
          DiagnosticCode.WIDTH_MISMATCH,
          single ? signals.position(word) : ownerAt,
          owner
              + " has "
              + Text.count(wanted, "bit")
              + ", but "
              + (single ? Text.quoted(signals.text(word)) : "the list")
              + " has "
              + Text.grouped(actual),
          wanted == 1
              ? "name one bit, like \"b[0]\"; each bit of a bus needs a gate of its own"
              : "give a bus, a slice like \"b["
                  + (wanted - 1)
                  + ":0]\", or a list of "
                  + Text.count(wanted, "net"));
    }
    return actual == wanted;
  }

  /** Keeps all that was read from being reported as undriven. */
  void excuseAll() {
    while (!undriven.isEmpty()) {
      builder.excuse(undriven.pop());
    }
  }
}
