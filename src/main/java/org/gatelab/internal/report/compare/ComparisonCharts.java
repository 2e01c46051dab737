package org.gatelab.internal.report.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gatelab.internal.draw.LineChart;
import org.gatelab.internal.gray.compare.Measurement;
import org.gatelab.internal.gray.designs.BuiltInDesign;

/** Charts of a comparison against width: gates and steps, for each kind of circuit. */
public final class ComparisonCharts {
  private ComparisonCharts() {}

  /** The charts of each kind of circuit that was measured at more than one width. */
  public static List<LineChart> of(List<Measurement> all) {
    List<LineChart> charts = new ArrayList<>();
    Predicate<Measurement> isAdder = one -> one.does(BuiltInDesign.Job.ADDER);
    for (boolean clocked : new boolean[] {false, true}) {
      List<Measurement> group =
          all.stream()
              .filter(isAdder.negate())
              .filter(one -> one.clocking().isPresent() == clocked)
              .toList();
      boolean known = group.stream().allMatch(one -> one.check().isPresent());
      String kind =
          clocked
              ? (known ? "Generators" : "Clocked circuits")
              : (known ? "Converters" : "Circuits");
      charts.addAll(of(kind, group));
    }
    charts.addAll(of("Adders", all.stream().filter(isAdder).toList()));
    return charts;
  }

  private static List<LineChart> of(String kind, List<Measurement> group) {
    if (group.stream().map(Measurement::bits).distinct().count() < 2) {
      return List.of();
    }
    return List.of(
        new LineChart(kind + ": size", "bits", "gates", series(group, ComparisonCharts::gates)),
        new LineChart(
            kind + ": worst delay", "bits", "steps", series(group, ComparisonCharts::steps)));
  }

  private static LineChart.Point gates(Measurement one) {
    return new LineChart.Point(one.bits(), one.cost().gates(), false);
  }

  private static LineChart.Point steps(Measurement one) {
    return new LineChart.Point(one.bits(), (double) one.steps().worst(), !one.steps().exhaustive());
  }

  private static List<LineChart.Series> series(
      List<Measurement> group, Function<Measurement, LineChart.Point> point) {
    Map<String, Map<Integer, LineChart.Point>> byDesign = new LinkedHashMap<>();
    for (Measurement one : group) {
      byDesign
          .computeIfAbsent(one.design(), design -> new TreeMap<>())
          .put(one.bits(), point.apply(one));
    }
    return byDesign.entrySet().stream()
        .map(
            design ->
                new LineChart.Series(design.getKey(), List.copyOf(design.getValue().values())))
        .toList();
  }
}
