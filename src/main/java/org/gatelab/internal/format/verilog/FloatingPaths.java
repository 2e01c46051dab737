package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;

/**
 * Follows each z through a design. Verilog's {@code ?:} and its delayed assign pass a z on, and the
 * gates that they become turn it into x. That is the same to any gate that reads the result, and it
 * is refused where it would show. The reverse happens where {@code a & 1} is folded to a wire. A z
 * may come from another module, so this can be told only once the whole design is built.
 */
final class FloatingPaths {
  /** A place in a module where a z on the net {@code source} would be treated wrongly. */
  sealed interface Step {
    int source();

    /** Verilog passes the z to {@code target}, and gatelab does not. */
    record Gates(int source, int target, Position at) implements Step {}

    /** Verilog makes it x, and gatelab has a wire. */
    record Folded(int source, ParsedModule module) implements Step {}
  }

  private final Map<DesignModule, List<Step>> steps = new HashMap<>();

  void add(DesignModule module, List<Step> itsSteps) {
    if (!itsSteps.isEmpty()) {
      steps.put(module, itsSteps);
    }
  }

  /** Takes in the modules of another file. */
  void addAll(FloatingPaths other) {
    steps.putAll(other.steps);
  }

  /**
   * Reports each z that would be lost where it shows, and marks the modules that fold an operator
   * on a net that can float. Gives whether there are any, so that the design must be built again.
   */
  boolean check(DesignModule top, Diagnostics diagnostics) {
    Design design = new Design(top);
    if (steps.isEmpty() || design.modules().stream().noneMatch(DesignModule::hasSharedNets)) {
      return false;
    }
    Netlist netlist = design.lowerUnfinished(diagnostics);
    Map<Integer, List<Step>> bySource = new HashMap<>();
    collect(netlist.root(), bySource);
    List<Step> reached = new ArrayList<>();
    for (int resolver : netlist.resolvers()) {
      if (netlist.pull(resolver) == Logic.Z) {
        reached.addAll(bySource.getOrDefault(netlist.output(resolver), List.of()));
      }
    }
    boolean marked = false;
    BitSet followed = new BitSet();
    BitSet shown = new BitSet();
    Arrays.stream(netlist.outputNets()).forEach(shown::set);
    Arrays.stream(netlist.resolvers()).map(netlist::output).forEach(shown::set);
    Set<Position> reported = new HashSet<>();
    for (Step step : reached) {
      if (step instanceof Step.Folded folded) {
        folded.module().buffersFoldedOperators = true;
        marked = true;
      } else if (step instanceof Step.Gates gates
          && shows(gates.target(), bySource, shown, followed)
          && reported.add(gates.at())) {
        refusal(gates, netlist).reportTo(diagnostics);
      }
    }
    return marked;
  }

  /** Gathers the steps of all instances, on the nets of the flat circuit. */
  private void collect(Scope scope, Map<Integer, List<Step>> bySource) {
    for (Step step : steps.getOrDefault(scope.module(), List.of())) {
      int source = scope.flat(step.source());
      bySource
          .computeIfAbsent(source, net -> new ArrayList<>())
          .add(
              step instanceof Step.Gates gates
                  ? new Step.Gates(source, scope.flat(gates.target()), gates.at())
                  : step);
    }
    scope.children().forEach(child -> collect(child, bySource));
  }

  /** Whether Verilog would pass a z from this net to an output or to a shared net. */
  private static boolean shows(
      int start, Map<Integer, List<Step>> bySource, BitSet shown, BitSet followed) {
    IntList open = new IntList();
    open.add(start);
    while (!open.isEmpty()) {
      int net = open.pop();
      if (shown.get(net)) {
        return true;
      } else if (!followed.get(net)) {
        followed.set(net);
        for (Step next : bySource.getOrDefault(net, List.of())) {
          if (next instanceof Step.Gates gates) {
            open.add(gates.target());
          }
        }
      }
    }
    return false;
  }

  private static VerilogError refusal(Step.Gates step, Netlist netlist) {
    return Refusals.unsupported(
        step.at(),
        "a z that is passed on: "
            + Text.quoted(netlist.netName(step.source()))
            + " can float, and here Verilog would hand that on where a gate gives x",
        "if x will do, write ~(~name) for the net, or use bufif1; or give the net a pullup or a pulldown");
  }
}
