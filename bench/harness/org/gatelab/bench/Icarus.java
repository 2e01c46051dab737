package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs rows through Icarus Verilog. */
final class Icarus {
  /** The timed run only sets the inputs, waits, and prints the outputs. */
  private static final String TESTBENCH =
      """
      module testbench;
        reg clk = 0;
        reg [%1$d-1:0] in, rows [0:%3$d-1];
        wire [%2$d-1:0] out;
        integer row, count, i, events = 0, steps = 0, glitches = 0, changes [0:%2$d-1];
        time start;
        dut dut(clk, in, out);
        task phase;
          begin
      `ifdef MEASURE
            start = $time;
            for (i = 0; i < %2$d; i = i + 1) changes[i] = 0;
      `endif
            #100000;
          end
        endtask
        initial begin
          $readmemb("%4$s", rows);
          if ($value$plusargs("rows=%%d", count))
            for (row = 0; row < count; row = row + 1) begin
              in = rows[row];
              phase;
              if (%5$d) begin
                clk = 1; phase;
                clk = 0; phase;
              end
      `ifdef MEASURE
              $display("%%b %%0d %%0d %%0d", out, steps, events, glitches);
              events = 0; steps = 0; glitches = 0;
      `else
              $display("%%b", out);
      `endif
            end
        end
      `ifdef MEASURE
      %6$s
      `endif
      endmodule
      """;

  private static final String OUTPUT_MONITOR =
      """
      always @(dut.%1$s) begin
        if ($time - start > steps) steps = $time - start;
        changes[%2$d] = changes[%2$d] + 1;
        if (changes[%2$d] == 2) glitches = glitches + 1;
      end
      """;

  private final Workshop shop;
  private final Path source;
  private final int rows;

  Icarus(Workshop shop, Circuit circuit, int rows) throws IOException {
    this.shop = shop;
    this.rows = rows;
    StringBuilder monitors = new StringBuilder();
    for (Circuit.Cell cell : circuit.cells()) {
      monitors.append("always @(dut." + Circuit.net(cell.out()) + ") events = events + 1;\n");
    }
    for (int bit = 0; bit < circuit.outputs().size(); bit++) {
      monitors.append(OUTPUT_MONITOR.formatted(Circuit.net(circuit.outputs().get(bit)), bit));
    }
    String testbench =
        TESTBENCH.formatted(
            circuit.inputs().size(),
            circuit.outputs().size(),
            rows,
            new Rows(shop, circuit).words(rows),
            circuit.isClocked() ? 1 : 0,
            monitors);
    source = shop.write("icarus.v", circuit.verilog(true) + testbench);
  }

  /** The outputs of all rows. The time leaves out compiling. */
  Workshop.Run whole() throws IOException {
    compile("-DPLAIN");
    return run(rows);
  }

  /** The same, but the time leaves out loading the compiled file too. */
  Workshop.Run timed() throws IOException {
    Workshop.Run run = whole();
    double loading = run(0).seconds();
    return new Workshop.Run(run.seconds() - loading, run.exit(), run.out(), run.err());
  }

  /** "outputs steps events glitches" for the first rows, from monitors on every net. */
  List<String> measured(int count) throws IOException {
    compile("-DMEASURE");
    return run(count).out().lines().toList();
  }

  private void compile(String macro) throws IOException {
    shop.run(Workshop.program("iverilog"), macro, "-o", shop.file("icarus.vvp"), source);
  }

  private Workshop.Run run(int count) throws IOException {
    return shop.run(Workshop.program("vvp"), "-n", shop.file("icarus.vvp"), "+rows=" + count);
  }
}
