package org.gatelab.internal.draw.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gatelab.internal.netlist.Slice;

/** Groups tri-state drivers, or pulls, that act together on neighbouring bits of one bus. */
final class Banks {
  /**
   * A driver or a pull.
   *
   * @param name the shared net that it acts on
   * @param common what all of a bank must agree in: the enable, or the value that is pulled to
   */
  record Member(int name, int common, int cell, int data) {}

  private record Key(String bus, int common) {}

  private Banks() {}

  /**
   * The banks, each from its most significant bit. A member that has no neighbour is a bank of one.
   *
   * @param ascending the buses whose indices count up from the most significant bit
   */
  static List<List<Member>> of(List<Member> members, Names names, Set<String> ascending) {
    List<List<Member>> banks = new ArrayList<>();
    Map<Key, TreeMap<Long, Deque<Member>>> groups = new LinkedHashMap<>();
    for (Member member : members) {
      Optional<Slice> bit = names.bit(member.name());
      if (bit.isEmpty()) {
        banks.add(List.of(member));
      } else {
        long index = bit.get().left();
        groups
            .computeIfAbsent(new Key(bit.get().bus(), member.common()), key -> new TreeMap<>())
            .computeIfAbsent(
                ascending.contains(bit.get().bus()) ? index : -index, place -> new ArrayDeque<>())
            .add(member);
      }
    }
    for (TreeMap<Long, Deque<Member>> byPlace : groups.values()) {
      while (!byPlace.isEmpty()) {
        banks.add(takeRun(byPlace));
      }
    }
    return banks;
  }

  /** Takes one member from each place, from the first place up to a gap. */
  private static List<Member> takeRun(NavigableMap<Long, Deque<Member>> byPlace) {
    List<Member> run = new ArrayList<>();
    for (long place = byPlace.firstKey(); byPlace.containsKey(place); place++) {
      Deque<Member> waiting = byPlace.get(place);
      run.add(waiting.remove());
      if (waiting.isEmpty()) {
        byPlace.remove(place);
      }
    }
    return run;
  }
}
