package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How memory and time grow with the rows and with the gates. */
record SizeCases(Workshop shop, Report report) {
  private static final int MILLION = 1_000_000;

  /** Far less than either table, so a run that kept its rows would fail. */
  private static final String SMALL_HEAP = "-Xmx8m";

  void streaming() throws IOException {
    Path file = Workshop.netlist("iscas85/c432.bench");
    Rows rows = new Rows(shop, Circuit.read(file));
    List<String> peaks = new ArrayList<>();
    for (int count : List.of(MILLION, 10 * MILLION)) {
      List<Object> call = List.of("sim", file, rows.table(count), "--summary", "--json");
      shop.weigh(SMALL_HEAP, call.toArray()).run().printing("\"rows\": " + count);
      peaks.add(shop.weigh("", call.toArray()).megabytes() + " MB");
    }
    String work = "c432, `sim TABLE --summary` on 1 M and 10 M rows";
    report.row(work + ", with `" + SMALL_HEAP + "`", "both finish", "", "", "the same heap", true);
    report.figure(work + ", peak resident memory", String.join(", ", peaks));
  }

  void scaling() throws IOException {
    for (String engine : List.of("event", "auto")) {
      int rows = engine.equals("event") ? 500 : 50_000;
      double small = simulate(MILLION / 10, rows, engine);
      double large = simulate(MILLION, rows, engine);
      report.row(
          "`sim --random " + rows + " --engine " + engine + "`, 100,000 and 1 M gates",
          Report.seconds(small) + ", " + Report.seconds(large),
          "",
          Report.times(large / small),
          "about 10× (up to 13×)",
          large <= 13 * small);
    }
  }

  private double simulate(int gates, int rows, String engine) throws IOException {
    Path file = shop.write("layered.bench", Circuit.layered(gates).bench());
    return shop.gatelab("sim", file, "--random", rows, "--summary", "--engine", engine).seconds();
  }

  void loading() throws IOException {
    loading("JSON", "layered.json", Circuit::json);
    loading("`.bench`", "layered.bench", Circuit::bench);
  }

  private void loading(String format, String name, Function<Circuit, String> text)
      throws IOException {
    Workshop.Weighed one = info(name, text, MILLION);
    double seconds = one.run().seconds();
    report.row(
        "`info` on 1 M gates in " + format,
        Report.seconds(seconds) + ", " + one.megabytes() + " MB",
        "",
        "",
        "under 5 s and 1 GB",
        seconds < 5 && one.megabytes() < 1024);
    double larger = info(name, text, 3 * MILLION).run().seconds();
    report.row(
        "`info` on 3 M gates in " + format,
        Report.seconds(larger),
        "",
        Report.times(larger / seconds) + " the time of 1 M",
        "about 3× (up to 3.9×)",
        larger <= 3.9 * seconds);
  }

  /** Loads a RAM that is full of seeded words, and reads the last of them. */
  void memory() throws IOException {
    int[] words = new Random(1).ints(1 << 16, 0, 256).toArray();
    shop.write(
        "words.hex",
        Arrays.stream(words).mapToObj(Integer::toHexString).collect(Collectors.joining("\n")));
    Path circuit =
        shop.write(
            "ram.json",
            """
            {"inputs": ["a[15:0]", "d[7:0]", "we", "clk"], "outputs": ["q[7:0]"], "parts": [
              {"component": "ram", "bits": 8, "addressBits": 16, "data": "words.hex",
               "connect": {"address": "a", "d": "d", "write": "we", "clk": "clk", "q": "q"}}]}
            """);
    Workshop.Weighed sim =
        shop.weigh("", "sim", circuit, "--set", "a=0xFFFF", "--set", "d=0", "--set", "we=0");
    sim.run().printing("| " + Integer.toBinaryString(256 + words[words.length - 1]).substring(1));
    double seconds = sim.run().seconds();
    report.row(
        "one row of `sim` on a full RAM of 64K × 8",
        Report.seconds(seconds) + ", " + sim.megabytes() + " MB",
        "",
        "",
        "under 1 s and 100 MB",
        seconds < 1 && sim.megabytes() < 100);
  }

  private Workshop.Weighed info(String name, Function<Circuit, String> text, int gates)
      throws IOException {
    Path file = shop.write(name, text.apply(Circuit.layered(gates)));
    Workshop.Weighed info = shop.weigh("", "info", file, "--json");
    info.run().printing("\"gates\": " + gates);
    return info;
  }
}
