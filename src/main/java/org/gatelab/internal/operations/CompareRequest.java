package org.gatelab.internal.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.components.AdderStyle;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.gray.compare.ComparedCircuit;
import org.gatelab.internal.gray.compare.Comparison;
import org.gatelab.internal.gray.compare.Measurement;
import org.gatelab.internal.gray.compare.WidthRange;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.logic.rewrite.GateSet;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.packed.EngineChoice;

/** Measures circuits side by side, each after it has been rewritten into {@code gates}. */
public record CompareRequest(
    List<Entry> entries, GateSet gates, DelayModel model, EngineChoice engine) {
  private static final WidthRange CHARTED = new WidthRange(2, 8);

  /** The styles of adder part ways only past a few bits. */
  private static final WidthRange CHARTED_ADDERS = new WidthRange(2, 16);

  /** One or more circuits to compare. */
  public sealed interface Entry {}

  /** Built-in designs, each at all of these widths at which it can be built. */
  public record Designs(List<BuiltInDesign> designs, WidthRange widths) implements Entry {}

  /** Built-in adders, each at all of these widths. */
  public record Adders(List<AdderStyle> styles, WidthRange widths) implements Entry {}

  /** A user's own circuit. It is checked as an adder only if another entry is a built-in one. */
  public record Own(String name, Netlist netlist) implements Entry {}

  /** The circuits, and a measurement for each in the same order. */
  public record Result(
      DelayModel model, List<ComparedCircuit> circuits, List<Measurement> measurements) {}

  /** Simulates each circuit. */
  public Result run(Budget budget) {
    List<ComparedCircuit> circuits = new ArrayList<>();
    boolean amongAdders = entries.stream().anyMatch(CompareRequest::isAdder);
    for (Entry entry : entries) {
      if (entry instanceof Designs group) {
        circuits.addAll(ComparedCircuit.sweep(group.designs(), group.widths(), gates::apply));
      } else if (entry instanceof Adders group) {
        for (int bits = group.widths().min(); bits <= group.widths().max(); bits++) {
          for (AdderStyle style : group.styles()) {
            circuits.add(ComparedCircuit.of(style, bits, gates::apply));
          }
        }
      } else if (entry instanceof Own own) {
        circuits.add(ComparedCircuit.of(own.name(), gates.apply(own.netlist()), amongAdders));
      }
    }
    return new Result(model, circuits, new Comparison(model, engine, budget).measure(circuits));
  }

  private static boolean isAdder(Entry entry) {
    if (entry instanceof Own own) {
      return ComponentRequest.of(own.netlist().design().top())
          .filter(request -> request.component() == Component.ADDER)
          .isPresent();
    }
    return entry instanceof Adders group && !group.styles().isEmpty();
  }

  /**
   * Measures the designs that a result has at only one width at more, since a chart needs several.
   */
  public List<Measurement> forCharts(Result result, Budget budget) {
    List<Entry> charted =
        List.of(
            new Designs(atOneWidth(result, ComparedCircuit::design), CHARTED),
            new Adders(atOneWidth(result, ComparedCircuit::style), CHARTED_ADDERS));
    return new CompareRequest(charted, gates, model, engine).run(budget).measurements();
  }

  private static <T> List<T> atOneWidth(
      Result result, Function<ComparedCircuit, Optional<T>> kind) {
    List<T> all = result.circuits().stream().map(kind).flatMap(Optional::stream).toList();
    return all.stream().filter(one -> Collections.frequency(all, one) == 1).toList();
  }
}
