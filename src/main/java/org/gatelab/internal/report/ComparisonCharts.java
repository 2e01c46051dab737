package org.gatelab.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gatelab.internal.draw.Chart;
import org.gatelab.internal.gray.Measurement;

/** Charts of a comparison against width: gates and steps, for converters and clocked circuits. */
public final class ComparisonCharts {
  private ComparisonCharts() {}

  /** The charts of each kind of circuit that was measured at more than one width. */
  public static List<Chart> of(List<Measurement> all) {
    List<Chart> charts = new ArrayList<>();
    for (boolean clocked : new boolean[] {false, true}) {
      List<Measurement> group =
          all.stream().filter(one -> one.clocking().isPresent() == clocked).toList();
      if (group.stream().map(Measurement::bits).distinct().count() > 1) {
        boolean known = group.stream().allMatch(one -> one.check().isPresent());
        String kind =
            clocked
                ? (known ? "Generators" : "Clocked circuits")
                : (known ? "Converters" : "Circuits");
        charts.add(
            new Chart(kind + ": size", "bits", "gates", series(group, ComparisonCharts::gates)));
        charts.add(
            new Chart(
                kind + ": worst delay", "bits", "steps", series(group, ComparisonCharts::steps)));
      }
    }
    return charts;
  }

  private static Chart.Point gates(Measurement one) {
    return new Chart.Point(one.bits(), one.cost().gates(), false);
  }

  private static Chart.Point steps(Measurement one) {
    return new Chart.Point(one.bits(), (double) one.steps().worst(), !one.steps().exhaustive());
  }

  private static List<Chart.Series> series(
      List<Measurement> group, Function<Measurement, Chart.Point> point) {
    Map<String, Map<Integer, Chart.Point>> byDesign = new LinkedHashMap<>();
    for (Measurement one : group) {
      byDesign
          .computeIfAbsent(one.design(), design -> new TreeMap<>())
          .put(one.bits(), point.apply(one));
    }
    return byDesign.entrySet().stream()
        .map(design -> new Chart.Series(design.getKey(), List.copyOf(design.getValue().values())))
        .toList();
  }
}
