package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs gatelab and its peers as whole processes, and prints the figures as Markdown. */
public final class Bench {
  /** A named measurement. It throws if a program fails or if two programs disagree. */
  private interface Case {
    void run() throws IOException;
  }

  private Bench() {}

  private static Map<String, Case> cases(Workshop shop, Report report) {
    SimulationCases simulation = new SimulationCases(shop, report);
    ValueCases values = new ValueCases(shop, report);
    SizeCases size = new SizeCases(shop, report);
    ProofCases proofs = new ProofCases(shop, report);
    QuickCases quick = new QuickCases(shop, report);
    Map<String, Case> cases = new LinkedHashMap<>();
    cases.put("s38417", () -> simulation.clocked("s38417", 1_200, 100_000, 20));
    cases.put("s5378", () -> simulation.clocked("s5378", 25_000, 700_000, 10));
    cases.put("c7552", simulation::mixedDelays);
    cases.put("c6288-timed", simulation::packedAndTimed);
    cases.put("c6288-values", values::multiplier);
    cases.put("s5378-values", values::clocked);
    cases.put("start-up", quick::startUp);
    cases.put("short-run", quick::shortRun);
    cases.put("streaming", size::streaming);
    cases.put("scaling", size::scaling);
    cases.put("loading", size::loading);
    cases.put("memory", size::memory);
    cases.put("timing", quick::timing);
    cases.put("wide-compare", quick::widestComparison);
    cases.put("wide-proof", proofs::wideConverters);
    cases.put("generators", proofs::generators);
    cases.put("c499", proofs::iscasPair);
    cases.put("epfl", proofs::epflPairs);
    cases.put("sin", proofs::sin);
    cases.put("grading", proofs::grading);
    cases.put("minimize", quick::minimize);
    return cases;
  }

  /**
   * The arguments are a scratch folder, then the cases to run, or none for all. The exit code is 1
   * if a case failed or missed its target, and 2 for an unknown name.
   */
  public static void main(String[] args) throws IOException {
    Workshop shop = new Workshop(Path.of(args[0]));
    Report report = new Report();
    Map<String, Case> cases = cases(shop, report);
    List<String> names =
        args.length > 1 ? List.of(args).subList(1, args.length) : List.copyOf(cases.keySet());
    if (!cases.keySet().containsAll(names)) {
      System.err.println("the cases are: " + String.join(" ", cases.keySet()) + ", or loops alone");
      System.exit(2);
    }
    shop.gatelab("--version"); // The launcher builds the jar now, and not inside a measurement.
    report.begin(shop.versions());
    for (String name : names) {
      try {
        cases.get(name).run();
      } catch (Workshop.Missing e) {
        report.skipped(name, e.getMessage());
      } catch (IOException e) {
        report.failed(name, e.getMessage());
      }
    }
    System.exit(report.allMet() ? 0 : 1);
  }
}
