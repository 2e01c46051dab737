package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Logic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes what must not matter to a verdict: names, spellings, formats, order and company. */
class VerdictInvarianceTest {
  private static final int INPUTS = 4;
  private static final List<String> ENDINGS =
      List.of("", ".txt", ".json", ".v", ".blif", ".bench", ".csv", ".md");

  /** Ways to name the inputs b[2], b[1], b[0] and cin, and the outputs sum and cout. */
  private static final List<List<String>> NAMES =
      List.of(
          List.of("b[2]", "b[1]", "b[0]", "cin", "sum", "cout"),
          List.of("b2", "b1", "b0", "c_in", "SUM", "c_out"),
          List.of("B_2", "B_1", "B_0", "Cin", "Sum", "Cout"),
          List.of("B[2]", "B[1]", "B[0]", "C_IN", "sum", "COUT"));

  @TempDir Path folder;
  private Random random;
  private int files;

  /** Two functions of the inputs, each as the bits of its truth table, under some names. */
  private record Functions(int[] tables, List<String> names) {
    boolean value(int output, int word) {
      return (tables[output] >> word & 1) == 1;
    }

    boolean hasBus() {
      return names.get(0).contains("[");
    }

    String sumOfProducts(int output) {
      return IntStream.range(0, 1 << INPUTS)
          .filter(word -> value(output, word))
          .mapToObj(
              word ->
                  IntStream.range(0, INPUTS)
                      .mapToObj(
                          i -> ((word >> (INPUTS - 1 - i) & 1) == 1 ? "" : "~") + names.get(i))
                      .collect(Collectors.joining(" & ")))
          .collect(Collectors.joining(" | "));
    }
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }

  private Path file(String text) {
    return new Workbench(folder).file("file" + files++ + any(ENDINGS), text);
  }

  /** The functions as a circuit in any format, with the first {@code outputs} of their outputs. */
  private String circuit(Functions f, int outputs) {
    List<String> ports = new ArrayList<>(List.of("input " + f.names().get(3)));
    if (f.hasBus()) {
      ports.add("input [2:0] " + f.names().get(0).charAt(0));
    } else {
      f.names().subList(0, 3).forEach(name -> ports.add("input " + name));
    }
    StringBuilder body = new StringBuilder();
    for (int output = 0; output < outputs; output++) {
      ports.add("output " + f.names().get(INPUTS + output));
      body.append(
          "assign %s = %s;\n".formatted(f.names().get(INPUTS + output), f.sumOfProducts(output)));
    }
    String text = "module m(" + String.join(", ", shuffled(ports)) + ");\n" + body + "endmodule\n";
    for (int times = random.nextInt(3); times > 0; times--) {
      String format = any(List.of("json", "verilog", "blif", "bench"));
      text = Run.withInput(text, "convert", "-", "--format", format).ok().out();
    }
    return text;
  }

  private String table(Functions f, int outputs) {
    boolean whole = f.hasBus() && random.nextBoolean();
    List<Integer> inputs = shuffled(whole ? List.of(0, 3) : List.of(0, 1, 2, 3));
    List<Integer> results = shuffled(IntStream.range(0, outputs).boxed().toList());
    List<String> marks = any(List.of(List.of(" ", " | "), List.of(",", ",,"), List.of(";", ";")));
    List<String> lines = new ArrayList<>();
    for (int word = -1; word < 1 << INPUTS; word++) {
      int row = word;
      String bits = Logic.text(Logic.word(Math.max(word, 0), INPUTS));
      IntFunction<String> input =
          i ->
              row < 0
                  ? f.names().get(i).substring(0, whole && i == 0 ? 1 : f.names().get(i).length())
                  : bits.substring(i, whole && i == 0 ? 3 : i + 1);
      IntFunction<String> output =
          o -> row < 0 ? f.names().get(INPUTS + o) : f.value(o, row) ? "1" : "0";
      lines.add(
          String.join(marks.get(0), inputs.stream().map(input::apply).toList())
              + marks.get(1)
              + String.join(marks.get(0), results.stream().map(output::apply).toList()));
    }
    return lines.get(0) + "\n" + String.join("\n", shuffled(lines.subList(1, lines.size()))) + "\n";
  }

  /** The options that give the specification, in each of its three spellings. */
  private List<List<Object>> spellings(int[] tables, int outputs) {
    Functions f = new Functions(tables, any(NAMES));
    List<String> equations =
        IntStream.range(0, outputs)
            .mapToObj(o -> f.names().get(INPUTS + o) + " = " + f.sumOfProducts(o))
            .toList();
    return List.of(
        List.of("--against", file(circuit(f, outputs))),
        List.of("--against", file(table(f, outputs))),
        List.of("--expr", String.join("; ", shuffled(equations))));
  }

  @ParameterizedTest
  @CsvSource({
    "right, 2, 2, pass, pass",
    "wrong, 2, 2, fail, fail",
    "right, 1, 2, error, error",
    "right, 2, 1, pass, fail",
    "wrong, 2, 1, fail, fail"
  })
  void theVerdictFollowsFromTheFunctionsAlone(
      String logic, int outputsGiven, int outputsWanted, String usually, String strictly) {
    for (int seed = 0; seed < 25; seed++) {
      random = new Random(seed * 7919L);
      // Each function is 1 for some word and 0 for another, even after the slip.
      int[] wanted = {(random.nextInt(1 << 16) & ~2) | 1, (random.nextInt(1 << 16) & ~2) | 1};
      int[] given = wanted.clone();
      given[0] ^= logic.equals("wrong") ? 4 << random.nextInt(14) : 0;
      String student = circuit(new Functions(given, any(NAMES)), outputsGiven);
      for (List<Object> specification : spellings(wanted, outputsWanted)) {
        boolean strict = random.nextBoolean();
        Object circuit = random.nextBoolean() ? "-" : file(student);
        List<Object> company =
            List.of(file("{"), file(circuit(new Functions(wanted, any(NAMES)), 2)));
        List<Object> circuits = new ArrayList<>(company.subList(0, random.nextInt(3)));
        int place = random.nextInt(circuits.size() + 1);
        circuits.add(place, circuit);
        List<Object> call = new ArrayList<>(List.of("verify", "--json"));
        call.addAll(circuits);
        call.addAll(specification);
        call.addAll(strict ? List.of("--strict") : List.of());
        Run run = Run.withInput(student, call.toArray());
        assertThat(run.json().at("/results/" + place + "/verdict").asString(""))
            .as("seed %d: %s%n%s%s", seed, call, run.out(), run.err())
            .isEqualTo(strict ? strictly : usually);
      }
    }
  }

  /** Against a[0:1], a declared a[1:0] pairs from the left, and a list of bits by its indices. */
  @ParameterizedTest
  @ValueSource(strings = {"json", "verilog", "blif", "bench"})
  void aBusPairsAlikeAfterConversion(String format) {
    random = new Random(1);
    Path rising = file("module m(input [0:1] a, output y); assign y = a[0] & ~a[1]; endmodule");
    String bits = ".model m\n.inputs %s\n.outputs y\n.names a[0] a[1] y\n%s 1\n";
    String declared = "module m(input [1:0] a, output y); assign y = a[%d] & ~a[%d]; endmodule";
    Map<String, List<Integer>> byNameAndPosition =
        Map.of(
            bits.formatted("a[0] a[1]", "10"), List.of(0, 0),
            bits.formatted("a[0] a[1]", "01"), List.of(1, 1),
            bits.formatted("a[1] a[0]", "10"), List.of(0, 1),
            bits.formatted("a[1] a[0]", "01"), List.of(1, 0),
            declared.formatted(1, 0), List.of(0, 0),
            declared.formatted(0, 1), List.of(1, 1));
    byNameAndPosition.forEach(
        (text, exits) -> {
          String converted = Run.withInput(text, "convert", "-", "--format", format).ok().out();
          String rebuilt =
              Run.withInput(converted, "convert", "-", "--basis", "nand", "--format", "json")
                  .ok()
                  .out();
          for (String circuit : List.of(text, converted, rebuilt)) {
            Run.of("verify", file(circuit), "--against", rising).exits(exits.get(0));
            Run.of("verify", file(circuit), "--against", rising, "--match", "position")
                .exits(exits.get(1));
          }
        });
  }

  @Test
  void aModuleIsNeverComparedWithItself() {
    Workbench bench = new Workbench(folder);
    String inverter = "module inner(input a, output y); not (y, a); endmodule\n";
    String text =
        inverter + "module outer(input a, output y); inner u(a, n); not (y, n); endmodule\n";
    Path both = bench.file("both.v", text);
    Path other = bench.file("other.v", inverter);
    for (Object same :
        List.of(both, folder + "/./both.v", bench.file("copy", text.replace("\n", "\r\n")), "-")) {
      Run run =
          Run.withInput(text, "verify", same, other, "--top", "inner", "--against", both, "--json");
      assertThat(run.json().findValuesAsString("verdict")).containsExactly("fail", "pass");
    }
    assertThat(Run.of("verify", other, "--top", "inner", "--against", both).err())
        .contains("--against-top outer");
    Path buffer = bench.file("buffer.v", "module b(input a, output y); buf (y, a); endmodule");
    Run.of("verify", buffer, "--lib", other, "--top", "inner", "--against", buffer).exits(2);
    Run.of("verify", buffer, "--lib", both, "--top", "inner", "--against", both).exits(2);
    Run.of("verify", buffer, "--against", both, "--against-top", "inner").exits(1);
    Run.of("verify", other, "--against", both, "--against-top", "inner").ok();
  }
}
