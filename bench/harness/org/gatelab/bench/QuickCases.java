package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Commands that someone waits for at the keyboard. */
record QuickCases(Workshop shop, Report report) {
  private static final int REPEATS = 21;
  private static final int SHORT_RUN_ROWS = 32;

  void startUp() throws IOException {
    startUp(4, "table", "binary-to-gray:4");
    startUp(8, "compare");
  }

  /** The two take turns, so that a busy spell slows both. */
  private void startUp(int target, String... args) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    double[] ours = new double[REPEATS];
    double[] bare = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      Workshop.Run run = shop.gatelab((Object[]) args);
      Workshop.check(run.err().isEmpty(), "gatelab printed a warning: " + run.err());
      ours[i] = run.seconds();
      bare[i] = shop.run(java, "-version").seconds();
    }
    double ratio = median(ours) / median(bare);
    report.row(
        "`gatelab " + String.join(" ", args) + "`, start to exit",
        Report.seconds(median(ours)),
        "`java -version`: " + Report.seconds(median(bare)),
        Report.itsTime(median(ours), median(bare)),
        "at most " + target + "×",
        ratio <= target);
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  void timing() throws IOException {
    Workshop.Run run = shop.gatelab("timing", "gray-to-binary:12", "--json");
    report.within(
        "`timing gray-to-binary:12`, all 16,773,120 transitions",
        run.printing("\"exhaustive\": true").printing("\"worstSteps\": 11"),
        30);
  }

  /** Java's start-up is most of a run this short. */
  void shortRun() throws IOException {
    Path file = Workshop.netlist("iscas85/c17.bench");
    Circuit circuit = Circuit.read(file);
    Icarus icarus = new Icarus(shop, circuit, SHORT_RUN_ROWS);
    Rows rows = new Rows(shop, circuit);
    Path table = rows.table(SHORT_RUN_ROWS);
    double[] ours = new double[REPEATS];
    double[] theirs = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      ours[i] = shop.gatelab("sim", file, table).seconds();
      theirs[i] = icarus.whole().seconds();
    }
    Rows.agree(
        rows.simulated(file, SHORT_RUN_ROWS), icarus.whole().out().lines().toList(), "Icarus");
    report.durations(
        "c17, `sim TABLE` with " + SHORT_RUN_ROWS + " rows",
        median(ours),
        "Icarus",
        median(theirs));
  }

  void widestComparison() throws IOException {
    for (String call : List.of("compare --bits 4096", "compare --bits 4096 --basis and-or-not")) {
      report.duration("`" + call + "`", shop.gatelab((Object[]) call.split(" ")));
    }
  }

  void minimize() throws IOException {
    Path file = shop.write("adder.json", Circuit.adder(8, "OR").json());
    Workshop.Run run = shop.gatelab("minimize", file, "--json");
    report.within("minimising the outputs of an 8-bit adder", run.printing("\"c8\""), 10);
  }
}
