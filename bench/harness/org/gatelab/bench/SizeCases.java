package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How memory and time grow with the rows and with the gates. */
record SizeCases(Workshop shop, Report report) {
  private static final int MILLION = 1_000_000;

  void streaming() throws IOException {
    Path file = Workshop.netlist("iscas85/c432.bench");
    Rows rows = new Rows(shop, Circuit.read(file));
    long few = shop.weigh("sim", file, rows.table(MILLION), "--summary").megabytes();
    long many = shop.weigh("sim", file, rows.table(10 * MILLION), "--summary").megabytes();
    report.row(
        "c432, `sim TABLE --summary`, peak memory for 1 M and 10 M rows",
        few + " MB, " + many + " MB",
        "",
        Report.times((double) many / few),
        "no more (up to 1.1×)",
        many <= 1.1 * few);
  }

  void scaling() throws IOException {
    for (String engine : List.of("event", "auto")) {
      int rows = engine.equals("event") ? 1_000 : 20_000;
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
    Circuit circuit = Circuit.layered(MILLION);
    load("JSON", shop.write("layered.json", circuit.json()));
    load("`.bench`", shop.write("layered.bench", circuit.bench()));
  }

  private void load(String format, Path file) throws IOException {
    Workshop.Weighed info = shop.weigh("info", file, "--json");
    double seconds = info.run().printing("\"gates\": " + MILLION).seconds();
    report.row(
        "`info` on 1 M gates in " + format,
        Report.seconds(seconds) + ", " + info.megabytes() + " MB",
        "",
        "",
        "under 5 s and 1 GB",
        seconds < 5 && info.megabytes() < 1024);
  }
}
