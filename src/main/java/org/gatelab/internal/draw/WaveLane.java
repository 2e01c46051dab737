package org.gatelab.internal.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.Trace;

/**
 * One line of a timing diagram: the words that a bit or a bus shows over time.
 *
 * @param partOfBus whether it is one bit of the bus above it
 * @param glitches where a bit changes more than once within a phase, from its first change to its
 *     last
 */
record WaveLane(String name, int[] nets, boolean partOfBus, List<Hold> holds, List<Span> glitches) {
  /** A bus that is written in binary has a lane for each bit below it. */
  private static final int MAX_OPENED_BITS = WordText.MAX_BINARY_BITS;

  record Span(long from, long to) {}

  /** A word and how long it stays. It is wrong if its phase neither starts nor ends with it. */
  record Hold(long from, long to, String word, boolean wrong) {
    boolean unknown() {
      return word.indexOf('x') >= 0;
    }

    /** Whether nothing drives any of its bits. */
    boolean floating() {
      return WordText.isFloating(word);
    }

    String text() {
      return WordText.of(word);
    }
  }

  /** Whether any bit is ever z. */
  boolean floats() {
    return holds.stream().anyMatch(hold -> hold.word.contains("z"));
  }

  boolean isBus() {
    return nets.length > 1;
  }

  /** The lanes of a port up to the time {@code end}. */
  static List<WaveLane> of(Port port, Netlist netlist, Trace trace, long end) {
    List<WaveLane> lanes = new ArrayList<>();
    // A bidirectional port has lanes among the outputs too. These show what the outside drives.
    int input = netlist.inputBit(port.nets()[0]);
    String side = input >= 0 && netlist.isBidirectional(input) ? " (in)" : "";
    if (port.width() > 1) {
      WaveLane bus =
          new Reader(port.nets(), netlist, trace).lane(port.declaration() + side, false, end);
      // Glitches are marked once: on the bit, where that has a lane.
      lanes.add(
          port.width() > MAX_OPENED_BITS
              ? bus
              : new WaveLane(bus.name, bus.nets, false, bus.holds, List.of()));
    }
    for (int i = 0; port.width() <= MAX_OPENED_BITS && i < port.width(); i++) {
      Reader reader = new Reader(new int[] {port.nets()[i]}, netlist, trace);
      lanes.add(reader.lane(port.bitName(i) + side, port.width() > 1, end));
    }
    return lanes;
  }

  /** Follows some nets through a trace, phase by phase. */
  private static final class Reader {
    private final int[] nets;
    private final Netlist netlist;
    private final Trace trace;
    private final Map<Integer, List<Integer>> places = new HashMap<>();
    private final byte[] word;
    private final TreeMap<Long, String> words = new TreeMap<>();
    private final Set<Long> wrong = new HashSet<>();
    private final List<Span> glitches = new ArrayList<>();

    Reader(int[] nets, Netlist netlist, Trace trace) {
      this.nets = nets;
      this.netlist = netlist;
      this.trace = trace;
      word = new byte[nets.length];
      for (int i = 0; i < nets.length; i++) {
        places.computeIfAbsent(nets[i], net -> new ArrayList<>()).add(i);
        word[i] = trace.initial(nets[i]);
      }
    }

    WaveLane lane(String name, boolean partOfBus, long end) {
      List<Trace.Phase> phases = trace.phases();
      for (int p = 0; p < phases.size(); p++) {
        read(phases.get(p), p + 1 < phases.size() ? phases.get(p + 1).firstChange() : trace.size());
      }
      List<Hold> holds = new ArrayList<>();
      words.forEach(
          (time, text) -> {
            long to = Objects.requireNonNullElse(words.higherKey(time), end);
            if (!holds.isEmpty() && holds.get(holds.size() - 1).word.equals(text)) {
              Hold same = holds.remove(holds.size() - 1);
              holds.add(new Hold(same.from, to, text, same.wrong));
            } else {
              holds.add(new Hold(time, to, text, wrong.contains(time)));
            }
          });
      return new WaveLane(Svg.label(name), nets, partOfBus, holds, glitches);
    }

    private void read(Trace.Phase phase, int end) {
      String before = Logic.text(word);
      words.put(phase.time(), before);
      Map<Integer, Long> firstChange = new HashMap<>();
      Map<Integer, Span> repeated = new TreeMap<>();
      for (int change = phase.firstChange(); change < end; change++) {
        int net = trace.net(change);
        List<Integer> bits = places.get(net);
        if (bits != null) {
          long time = trace.time(change);
          for (int bit : bits) {
            word[bit] = trace.value(change);
          }
          words.put(time, Logic.text(word));
          Long first = firstChange.putIfAbsent(net, time);
          if (first != null && netlist.inputBit(net) < 0) {
            repeated.put(net, new Span(first, time));
          }
        }
      }
      glitches.addAll(repeated.values());
      String after = Logic.text(word);
      words.tailMap(phase.time()).entrySet().stream()
          .filter(shown -> !shown.getValue().equals(before) && !shown.getValue().equals(after))
          .filter(shown -> WordText.isKnown(shown.getValue()))
          .forEach(shown -> wrong.add(shown.getKey()));
    }
  }
}
