package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The exhaustive check of a 16 by 16 multiplier, against Verilator and ABC. */
record ValueCases(Workshop shop, Report report) {
  private static final String WORK = "c6288, values only, exhaustive `verify`, per circuit";
  private static final int CHECKED_ROWS = 1_000;
  private static final int VERILATOR_ROWS = 5_000_000;
  private static final int ABC_ROWS = 1 << 26;
  private static final int ABC_WORD_BITS = 32;

  /** Prints the outputs for the words in a file, or else counts up and prints a checksum. */
  private static final String DRIVER =
      """
      #include <bitset>
      #include <fstream>
      #include <iostream>
      #include "Vdut.h"
      int main(int argc, char** argv) {
        Vdut dut;
        if (argc > 1) {
          std::ifstream words(argv[1]);
          for (std::bitset<32> word; words >> word;) {
            dut.in = word.to_ulong();
            dut.eval();
            std::cout << std::bitset<32>(dut.out) << "\\n";
          }
          return 0;
        }
        unsigned sum = 0;
        for (unsigned word = 0; word < %d; word++) {
          dut.in = word;
          dut.eval();
          sum += dut.out;
        }
        std::cout << sum << "\\n";
      }
      """;

  /** The second circuit is ABC's rewriting of the first, so that they differ in structure. */
  void run() throws IOException {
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
    report.faster(WORK, ours, "Verilator", verilator(circuit, file), 100);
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

  private double verilator(Circuit circuit, Path file) throws IOException {
    Path folder = shop.file("verilated");
    shop.run(
        Workshop.program("verilator"),
        List.of("--cc", "--exe", "--build", "-j", "0", "-Wno-fatal", "--Mdir", folder),
        List.of("-O3", "--x-assign", "fast", "--x-initial", "fast", "--noassert"),
        List.of("-MAKEFLAGS", "OPT_FAST=-O3", "-CFLAGS", "-march=native"),
        shop.write("dut.v", circuit.verilog(false)),
        shop.write("driver.cpp", DRIVER.formatted(VERILATOR_ROWS)));
    Path model = folder.resolve("Vdut");
    Rows rows = new Rows(shop, circuit);
    List<String> theirs = shop.run(model, rows.words(CHECKED_ROWS)).out().lines().toList();
    Rows.agree(rows.simulated(file, CHECKED_ROWS), theirs, "Verilator");
    return VERILATOR_ROWS / shop.run(model).seconds();
  }
}
