package org.gatelab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The harness's own model of a circuit, so that what the peers get never passes through gatelab.
 * Flip-flops are on a further input, {@code clk}, and power up at 0.
 */
record Circuit(List<String> inputs, List<String> outputs, List<Cell> cells) {
  /** A gate, or with the type DFF a flip-flop. */
  record Cell(String type, String out, List<String> in, int delay) {
    Cell(String type, String out, String... in) {
      this(type, out, List.of(in), 1);
    }

    boolean isFlipFlop() {
      return type.equals("DFF");
    }
  }

  /** Reads one of the ISCAS files. */
  static Circuit read(Path bench) throws IOException {
    Circuit circuit = new Circuit(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (String line : Files.readAllLines(bench)) {
      List<String> words = List.of(line.replaceAll("#.*", "").strip().split("[\\s=(),]+"));
      if (words.get(0).equals("INPUT")) {
        circuit.inputs.add(words.get(1));
      } else if (words.get(0).equals("OUTPUT")) {
        circuit.outputs.add(words.get(1));
      } else if (words.size() > 2) {
        String type = words.get(1).replace("BUFF", "BUF");
        circuit.cells.add(new Cell(type, words.get(0), words.subList(2, words.size()), 1));
      }
    }
    return circuit;
  }

  /** Twenty layers of random gates, each reading its neighbours in the layer before. */
  static Circuit layered(int gates) {
    int layers = 20;
    int width = gates / layers;
    List<String> inputs = names("i", 64);
    List<String> types = List.of("AND", "OR", "XOR", "NAND", "NOR", "XNOR");
    Random random = new Random(1);
    List<Cell> cells = new ArrayList<>();
    List<String> before = inputs;
    for (int layer = 0; layer < layers; layer++) {
      List<String> nets = names("n" + layer + "_", width);
      for (int i = 0; i < width; i++) {
        String near = before.get((i + 1 + random.nextInt(16)) % before.size());
        String type = types.get(random.nextInt(types.size()));
        cells.add(new Cell(type, nets.get(i), before.get(i % before.size()), near));
      }
      before = nets;
    }
    return new Circuit(inputs, before, cells);
  }

  /** A ripple-carry adder. With {@code join} as OR or XOR it is right. */
  static Circuit adder(int bits, String join) {
    List<String> inputs = new ArrayList<>(names("a", bits));
    inputs.addAll(names("b", bits));
    List<String> outputs = new ArrayList<>(List.of("s0"));
    List<Cell> cells = new ArrayList<>();
    cells.add(new Cell("XOR", "s0", "a0", "b0"));
    cells.add(new Cell("AND", "c1", "a0", "b0"));
    for (int i = 1; i < bits; i++) {
      cells.add(new Cell("XOR", "p" + i, "a" + i, "b" + i));
      cells.add(new Cell("AND", "g" + i, "a" + i, "b" + i));
      cells.add(new Cell("XOR", "s" + i, "p" + i, "c" + i));
      cells.add(new Cell("AND", "t" + i, "p" + i, "c" + i));
      cells.add(new Cell(join, "c" + (i + 1), "g" + i, "t" + i));
      outputs.add("s" + i);
    }
    outputs.add("c" + bits);
    return new Circuit(inputs, outputs, cells);
  }

  private static List<String> names(String stem, int count) {
    return IntStream.range(0, count).mapToObj(i -> stem + i).toList();
  }

  Circuit withRandomDelays(int longest) {
    Random random = new Random(1);
    return new Circuit(
        inputs,
        outputs,
        cells.stream()
            .map(cell -> new Cell(cell.type, cell.out, cell.in, 1 + random.nextInt(longest)))
            .toList());
  }

  boolean isClocked() {
    return cells.stream().anyMatch(Cell::isFlipFlop);
  }

  /** The text of a .bench file, which has no delays. */
  String bench() {
    StringBuilder text = new StringBuilder();
    inputs.forEach(net -> text.append("INPUT(" + net + ")\n"));
    outputs.forEach(net -> text.append("OUTPUT(" + net + ")\n"));
    for (Cell cell : cells) {
      text.append(cell.out + " = " + cell.type + "(" + String.join(", ", cell.in) + ")\n");
    }
    return text.toString();
  }

  /** The text of a circuit file, for a circuit without flip-flops. */
  String json() {
    StringJoiner gates = new StringJoiner(",\n");
    for (Cell cell : cells) {
      String delay = cell.delay == 1 ? "" : ", \"delay\": " + cell.delay;
      gates.add(
          "{\"type\": \"%s\", \"in\": %s, \"out\": \"%s\"%s}"
              .formatted(cell.type, list(cell.in), cell.out, delay));
    }
    return "{\"inputs\": %s, \"outputs\": %s, \"gates\": [\n%s]}\n"
        .formatted(list(inputs), list(outputs), gates);
  }

  private static String list(List<String> names) {
    return "[\"" + String.join("\", \"", names) + "\"]";
  }

  /** A Verilog module {@code dut(clk, in, out)}, with the first port of each side leftmost. */
  String verilog(boolean withDelays) {
    StringBuilder text = new StringBuilder();
    text.append(
        "module dut(input clk, input [%d:0] in, output [%d:0] out);\n"
            .formatted(inputs.size() - 1, outputs.size() - 1));
    for (int i = 0; i < inputs.size(); i++) {
      text.append("wire " + net(inputs.get(i)) + " = in[" + (inputs.size() - 1 - i) + "];\n");
    }
    for (Cell cell : cells) {
      text.append((cell.isFlipFlop() ? "reg %s = 0;\n" : "wire %s;\n").formatted(net(cell.out)));
    }
    for (Cell cell : cells) {
      String form =
          cell.isFlipFlop() ? "always @(posedge clk) %3$s <= %2$s %4$s;\n" : "%s %s (%s, %s);\n";
      String type = cell.type.toLowerCase(Locale.ROOT);
      text.append(
          form.formatted(type, withDelays ? "#" + cell.delay : "", net(cell.out), nets(cell.in)));
    }
    return text.append("assign out = {" + nets(outputs) + "};\nendmodule\n").toString();
  }

  /** A net's name in {@link #verilog}. */
  static String net(String name) {
    return "n_" + name;
  }

  private static String nets(List<String> names) {
    return names.stream().map(Circuit::net).collect(Collectors.joining(", "));
  }
}
