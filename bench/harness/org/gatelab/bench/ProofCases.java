package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Proofs of equivalence, and grading. */
record ProofCases(Workshop shop, Report report) {
  private static final String PASS = "\"verdict\": \"pass\"";
  private static final int UNDECIDED = 3;

  /** Each is paired with the file of the same stem, which it is an optimisation of. */
  private static final List<String> OPTIMISED =
      List.of(
          "adder_size_2022",
          "bar_size_2015",
          "max_size_2024",
          "ctrl_size_2023",
          "i2c_size_2024",
          "priority_size_2024",
          "arbiter_size_2024");

  void wideConverters() throws IOException {
    Workshop.Run run =
        shop.gatelab(
            "verify", "gray-to-binary:1024", "--against", "gray-to-binary-tree:1024", "--json");
    report.within("proving `gray-to-binary:1024` equal to the tree", run.printing(PASS), 10);
  }

  void generators() throws IOException {
    for (String direct : List.of("direct-reflected:10", "direct-minterm:10")) {
      Workshop.Run run = shop.gatelab("verify", "pipeline:10", "--against", direct, "--json");
      report.duration("proving `pipeline:10` equal to `" + direct + "`", run.printing(PASS));
    }
  }

  void iscasPair() throws IOException {
    Path one = Workshop.netlist("iscas85/c499.bench");
    Path other = Workshop.netlist("iscas85/c1355.bench");
    double ours = prove(one, other).printing(PASS).seconds();
    report.durations("proving c499 equal to c1355", ours, "ABC `cec`", cec(one, other));
  }

  private double cec(Path one, Path other) throws IOException {
    return shop.abc("cec -n " + one + " " + other).printing("Networks are equivalent").seconds();
  }

  void epflPairs() throws IOException {
    for (String optimised : OPTIMISED) {
      String name = optimised.substring(0, optimised.indexOf('_'));
      double ours = prove(epfl(name), epfl(optimised)).printing(PASS).seconds();
      double theirs = cec(epfl(name), epfl(optimised));
      report.row(
          "proving EPFL `" + name + "`",
          Report.seconds(ours),
          "ABC `cec`: " + Report.seconds(theirs),
          Report.itsTime(ours, theirs),
          "3× its time + 2 s",
          ours <= 3 * theirs + 2);
    }
  }

  void sin() throws IOException {
    Workshop.Run run = prove(epfl("sin"), epfl("sin_size_2024"));
    run.printing(run.exit() == UNDECIDED ? "\"verdict\": \"undecided\"" : PASS);
    report.row(
        "proving EPFL `sin`",
        Report.seconds(run.seconds()),
        "",
        run.exit() == UNDECIDED ? "undecided" : "proved",
        "ends by its 60 s timeout + 2 s",
        run.seconds() <= 62);
  }

  private static Path epfl(String name) {
    return Workshop.netlist("epfl/" + name + ".blif");
  }

  private Workshop.Run prove(Path specification, Path circuit) throws IOException {
    return shop.attempt(
        "verify", circuit, "--against", specification, "--match", "position", "--json");
  }

  void grading() throws IOException {
    grade(500, "4-bit adders", ".json", Circuit::json, "name");
    grade(300, "4-bit adders drawn in Logisim", ".circ", LogisimText::of, "position");
  }

  /** Every fourth submission is wrong, and so is explained too. */
  private void grade(
      int count, String what, String ending, Function<Circuit, String> writer, String match)
      throws IOException {
    List<String> joins = List.of("OR", "XOR", "OR", "NOR");
    List<Object> args = new ArrayList<>(List.of("verify", "--json", "--match", match, "--against"));
    args.add(shop.write("answer" + ending, writer.apply(Circuit.adder(4, "OR"))));
    for (int i = 0; i < count; i++) {
      args.add(
          shop.write("student" + i + ending, writer.apply(Circuit.adder(4, joins.get(i % 4)))));
    }
    Workshop.Run run = shop.attempt(args.toArray());
    long passed = Pattern.compile(PASS).matcher(run.out()).results().count();
    Workshop.check(passed == count * 3 / 4, passed + " submissions passed\n" + run.err());
    report.within("grading " + count + " " + what, run, 5);
  }
}
