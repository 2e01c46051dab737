package org.gatelab.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DrawnPlace;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Structure;

/**
 * What an assignment asks of a circuit beside its function.
 *
 * @param allowed all that may be used, or empty if there is no such rule
 * @param strict whether it is a breach that an output, a column or an equation goes unchecked
 */
public record Rules(
    Optional<AllowList> allowed, int maxGates, int maxDepth, int maxFanIn, boolean strict) {
  /** Anything goes. */
  public static final Rules NONE =
      new Rules(Optional.empty(), Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, false);

  /** The things that can be asked. */
  public enum Rule {
    ALLOW,
    MAX_FAN_IN,
    MAX_GATES,
    MAX_DEPTH,
    STRICT;

    /** The name in reports. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A rule that a circuit breaks.
   *
   * @param position the first cell that breaks it, if one can be named
   * @param drawn the symbol at that position, if its author drew one
   */
  public record Breach(Rule rule, String message, Position position, Optional<DrawnPlace> drawn) {
    public Breach(Rule rule, String message, Position position) {
      this(rule, message, position, Optional.empty());
    }

    private Breach in(Netlist circuit) {
      return new Breach(rule, message, position, DrawnPlace.at(circuit.design(), position));
    }
  }

  /** The cell types that may be used outside components. */
  Set<CellType> allowedTypes() {
    return allowed.map(AllowList::types).orElse(Set.copyOf(CellType.NAMED));
  }

  List<Breach> breaches(Netlist circuit, Structure structure, List<String> gaps) {
    List<Breach> found = new ArrayList<>();
    allowed.flatMap(list -> list.breach(circuit)).ifPresent(found::add);
    unmeasuredMemory(circuit).ifPresent(found::add);
    wideGate(circuit).ifPresent(found::add);
    int gates = structure.cost().gates();
    if (gates > maxGates) {
      String message = "it has " + Text.count(gates, "gate") + ", and the limit is " + maxGates;
      found.add(new Breach(Rule.MAX_GATES, message, Position.NONE));
    }
    if (structure.depth() > maxDepth) {
      String message = "its depth is " + structure.depth() + ", and the limit is " + maxDepth;
      found.add(new Breach(Rule.MAX_DEPTH, message, Position.NONE));
    } else if (!structure.depthIsExact() && gates > maxDepth) {
      String message = "its loops are too tangled to show that its depth is at most " + maxDepth;
      found.add(new Breach(Rule.MAX_DEPTH, message, Position.NONE));
    }
    if (strict) {
      gaps.forEach(gap -> found.add(new Breach(Rule.STRICT, gap, Position.NONE)));
    }
    found.replaceAll(breach -> breach.in(circuit));
    return found;
  }

  private Optional<Breach> wideGate(Netlist circuit) {
    for (int cell = 0; cell < circuit.cellCount(); cell++) {
      // With a pull, a shared net is an AND or an OR of its drivers.
      boolean shared = circuit.type(cell) == CellType.RESOLVER;
      if (circuit.fanIn(cell) > maxFanIn
          && (shared || AllowList.GATES.contains(circuit.type(cell)))) {
        String wide =
            shared
                ? "a net with " + circuit.fanIn(cell) + " drivers"
                : "a gate with " + circuit.fanIn(cell) + " inputs";
        String message = "it has " + wide + ", and the limit is " + maxFanIn;
        return Optional.of(new Breach(Rule.MAX_FAN_IN, message, circuit.options(cell).position()));
      }
    }
    return Optional.empty();
  }

  /**
   * A memory can hold any truth table and has no gates, so it would meet every limit on them. Where
   * there is a list of what is allowed, that list decides, and has reported the memory already.
   */
  private Optional<Breach> unmeasuredMemory(Netlist circuit) {
    if (allowed.isPresent() || circuit.memories().isEmpty()) {
      return Optional.empty();
    }
    MemoryInstance first = circuit.memories().get(0);
    String message =
        "it uses a "
            + first.memory().kind()
            + ", which a limit on gates forbids unless it is allowed by name";
    Position at = first.scope().position();
    if (maxGates < Integer.MAX_VALUE) {
      return Optional.of(new Breach(Rule.MAX_GATES, message, at));
    } else if (maxDepth < Integer.MAX_VALUE) {
      return Optional.of(new Breach(Rule.MAX_DEPTH, message, at));
    }
    return maxFanIn < Integer.MAX_VALUE
        ? Optional.of(new Breach(Rule.MAX_FAN_IN, message, at))
        : Optional.empty();
  }
}
