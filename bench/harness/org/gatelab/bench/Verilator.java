package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs rows through Verilator, without delays. A circuit may have 64 inputs and 64 outputs. */
final class Verilator {
  private static final int CHECKED_ROWS = 1_000;

  /** Prints the outputs for the words in a file, or else a checksum for random words. */
  private static final String DRIVER =
      """
      #include <bitset>
      #include <fstream>
      #include <iostream>
      #include "Vdut.h"
      static uint64_t row(Vdut& dut, uint64_t word) {
        dut.in = word;
        dut.clk = 0;
        dut.eval();
        if (%3$b) {
          dut.clk = 1;
          dut.eval();
        }
        return dut.out;
      }
      int main(int argc, char** argv) {
        Vdut dut;
        if (argc > 1) {
          std::ifstream words(argv[1]);
          for (std::bitset<%1$d> word; words >> word;)
            std::cout << std::bitset<%2$d>(row(dut, word.to_ullong())) << "\\n";
          return 0;
        }
        uint64_t sum = 0, random = 1;
        for (int i = 0; i < %4$d; i++) {
          random = random * 6364136223846793005u + 1;
          sum += row(dut, random >> (64 - %1$d));
        }
        std::cout << sum << "\\n";
      }
      """;

  private Verilator() {}

  /** Its rows per second, once its outputs have agreed with gatelab's for the circuit's file. */
  static double rate(Workshop shop, Path file, int timedRows) throws IOException {
    Circuit circuit = Circuit.read(file);
    Path folder = shop.file("verilated-" + file.getFileName());
    String driver =
        DRIVER.formatted(
            circuit.inputs().size(), circuit.outputs().size(), circuit.isClocked(), timedRows);
    shop.run(
        Workshop.program("verilator"),
        List.of("--cc", "--exe", "--build", "-j", "0", "-Wno-fatal", "--Mdir", folder),
        List.of("-O3", "--x-assign", "fast", "--x-initial", "fast", "--noassert"),
        List.of("-MAKEFLAGS", "OPT_FAST=-O3", "-CFLAGS", "-march=native"),
        shop.write("dut.v", circuit.verilog(false)),
        shop.write("driver.cpp", driver));
    Path model = folder.resolve("Vdut");
    Rows rows = new Rows(shop, circuit);
    List<String> theirs = shop.run(model, rows.words(CHECKED_ROWS)).out().lines().toList();
    Rows.agree(rows.simulated(file, CHECKED_ROWS), theirs, "Verilator");
    return timedRows / shop.run(model).seconds();
  }
}
