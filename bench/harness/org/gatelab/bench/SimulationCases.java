package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Timed simulation against Icarus Verilog. */
record SimulationCases(Workshop shop, Report report) {
  /** In this many rows Icarus counts steps, events and glitches too, outside the timed run. */
  private static final int MEASURED_ROWS = 50;

  /** A race: the rows are chosen so that each side runs for some seconds. */
  private record Match(String work, String engine, int peerRows, int ourRows, int target) {}

  void clocked(String name, int peerRows, int ourRows, int target) throws IOException {
    Path file = Workshop.netlist("iscas89/" + name + ".bench");
    String work = name + ", clocked, unit delays, event engine";
    race(new Match(work, "event", peerRows, ourRows, target), Circuit.read(file), file);
  }

  void mixedDelays() throws IOException {
    Circuit circuit = Circuit.read(Workshop.netlist("iscas85/c7552.bench")).withRandomDelays(4);
    Match match = new Match("c7552, delays of 1 to 4, event engine", "event", 4_000, 100_000, 8);
    race(match, circuit, shop.write("c7552.json", circuit.json()));
  }

  void packedAndTimed() throws IOException {
    Path file = Workshop.netlist("iscas85/c6288.bench");
    String work = "c6288, unit delays, `sim TABLE --summary`";
    race(new Match(work, "auto", 800, 4_000_000, 500), Circuit.read(file), file);
  }

  private void race(Match match, Circuit circuit, Path file) throws IOException {
    Icarus icarus = new Icarus(shop, circuit, match.peerRows());
    Rows rows = new Rows(shop, circuit);
    List<String> ours = rows.simulated(file, match.peerRows(), "--engine", match.engine());
    Workshop.Run theirs = icarus.timed();
    Rows.agree(ours, theirs.out().lines().toList(), "Icarus");
    // Not the first row: whether a monitor sees a change at time 0 is a race in Verilog.
    Rows.agree(
        ours.subList(1, MEASURED_ROWS),
        icarus.measured(MEASURED_ROWS).subList(1, MEASURED_ROWS),
        "Icarus");
    Path table = rows.table(match.ourRows());
    Workshop.Run run =
        shop.gatelab("sim", file, table, "--summary", "--json", "--engine", match.engine())
            .printing("\"rows\": " + match.ourRows());
    report.faster(
        match.work(),
        match.ourRows() / run.seconds(),
        "Icarus",
        match.peerRows() / theirs.seconds(),
        match.target());
  }
}
