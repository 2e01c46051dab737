package org.gatelab.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** Seeded random rows. A shorter file holds the first rows of a longer one. */
record Rows(Workshop shop, Circuit circuit) {
  /** A table file for gatelab. It leaves out the clock, so every row pulses it. */
  Path table(int count) throws IOException {
    return write("rows.csv", String.join(",", circuit.inputs()) + "\n", ",", count);
  }

  /** One word of binary digits a line, for the peers. */
  Path words(int count) throws IOException {
    return write("rows.txt", "", "", count);
  }

  private Path write(String name, String header, String separator, int count) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(shop.file(name))) {
      out.write(header);
      for (int row = 0; row < count; row++) {
        StringJoiner line = new StringJoiner(separator, "", "\n");
        circuit.inputs().forEach(input -> line.add(random.nextBoolean() ? "1" : "0"));
        out.write(line.toString());
      }
    }
    return shop.file(name);
  }

  /** What gatelab gives for the first rows: "outputs steps events glitches" for each. */
  List<String> simulated(Path file, int count, String... options) throws IOException {
    List<Object> args = new ArrayList<>(List.of("sim", file, table(count), "--format", "csv"));
    args.addAll(List.of(options));
    List<String> rows = new ArrayList<>();
    for (String line : shop.gatelab(args.toArray()).out().lines().skip(1).toList()) {
      List<String> cells = List.of(line.split(","));
      int figures = cells.size() - 3;
      rows.add(
          String.join("", cells.subList(figures - circuit.outputs().size(), figures))
              + " "
              + String.join(" ", cells.subList(figures, cells.size())));
    }
    return rows;
  }

  /** Throws unless each of a peer's lines is the start of ours, or all of it. */
  static void agree(List<String> ours, List<String> theirs, String peer) throws IOException {
    Workshop.check(ours.size() == theirs.size(), peer + " printed " + theirs.size() + " rows");
    for (int row = 0; row < ours.size(); row++) {
      Workshop.check(
          (ours.get(row) + " ").startsWith(theirs.get(row) + " "),
          "gatelab gives " + ours.get(row) + "\n" + peer + " gives " + theirs.get(row));
    }
  }
}
