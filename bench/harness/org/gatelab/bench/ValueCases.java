package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;

/** Simulation against peers that give values only, without steps, events or glitches. */
record ValueCases(Workshop shop, Report report) {
  private static final String WORK = "c6288, values only, exhaustive `verify`, per circuit";
  private static final int VERILATOR_ROWS = 5_000_000;
  private static final int CLOCKED_ROWS = 250_000;
  private static final int ABC_ROWS = 1 << 25;
  private static final int ABC_WORD_BITS = 32;

  /** The second circuit is ABC's rewriting of the first, so that they differ in structure. */
  void multiplier() throws IOException {
    Path file = Workshop.netlist("iscas85/c6288.bench");
    Circuit circuit = Circuit.read(file);
    Path rewritten = shop.file("rewritten.blif");
    shop.abc("read " + file + "; strash; dc2; write_blif " + rewritten);
    Workshop.Run run =
        shop.gatelab(
                "verify", file, "--against", rewritten, "--method", "exhaustive", "--timeout", 600)
            .printing("4,294,967,296");
    double ours = 2 * Math.pow(2, circuit.inputs().size()) / run.seconds();
    report.faster(WORK, ours, "ABC `&sim`", abc(circuit), 5);
    report.faster(WORK, ours, "Verilator", Verilator.rate(shop, file, VERILATOR_ROWS), 100);
  }

  /** The best rate over some block sizes. It wants a flip-flop, and it prints no outputs. */
  private double abc(Circuit circuit) throws IOException {
    String flipFlop = "OUTPUT(held)\nheld = DFF(" + circuit.inputs().get(0) + ")\n";
    String load =
        "read " + shop.write("abc.bench", circuit.bench() + flipFlop) + "; strash; zero; &get";
    double loading = shop.abc(load).seconds();
    double best = 0;
    for (int words : new int[] {16, 64, 256, 1024}) {
      int frames = ABC_ROWS / ABC_WORD_BITS / words;
      Workshop.Run run = shop.abc(load + "; &sim -T 600 -W " + words + " -F " + frames);
      run.printing("simulating " + frames + " frames with " + words + " words");
      best = Math.max(best, ABC_ROWS / (run.seconds() - loading));
    }
    return best;
  }

  void clocked() throws IOException {
    Path file = Workshop.netlist("iscas89/s5378.bench");
    double theirs = Verilator.rate(shop, file, VERILATOR_ROWS);
    Workshop.Run run = shop.gatelab("sim", file, "--random", CLOCKED_ROWS, "--summary");
    report.rates(
        "s5378, clocked, where only the values are wanted",
        CLOCKED_ROWS / run.seconds(),
        "Verilator",
        theirs);
  }
}
