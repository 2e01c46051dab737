package org.gatelab.internal.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Limit;

/** Small files that ask for more than a limit allows, in each format that can say so. */
final class Excesses {
  /** The ending of {@code file} tells what the text is; {@code .expr} stands for equations. */
  record Excess(String file, Limit limit, String text) {}

  private static final int DEEP = 100_000;
  private static final String YOSYS_PORTS =
      "'ports': {'a': {'direction': 'input', 'bits': [2]}, 'y': {'direction': 'output', 'bits': [3]}}";

  private final List<Excess> all = new ArrayList<>();

  private Excesses() {}

  static List<Excess> all() {
    Excesses list = new Excesses();
    list.json();
    list.yosys();
    list.verilog();
    list.bitFormats();
    list.tables();
    list.expressions();
    return list.all;
  }

  private void add(String ending, Limit limit, String text) {
    all.add(
        new Excess(
            all.size() + ending, limit, ending.equals(".json") ? text.replace('\'', '"') : text));
  }

  /**
   * Copies of a text, with its number in place of {@code %0} and the next in place of {@code %1}.
   */
  private static String times(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("%0", "" + i).replace("%1", "" + (i + 1)))
        .collect(joining());
  }

  private void circuit(Limit limit, String rest) {
    add(".json", limit, "{'inputs': ['a', 'b[65534:0]'], 'outputs': ['y'], " + rest + "}");
  }

  private void json() {
    String module = "{'name': 'm%0', 'inputs': ['a'], 'outputs': ['y'], 'parts': [";
    String once = "{'use': 'm%1', 'connect': {'a': 'a', 'y': 'y'}},";
    String again = "{'use': 'm%1', 'connect': {'a': 'a'}}";
    add(
        ".json",
        Limit.PARTS,
        "{'modules': ["
            + times(40, module + once + again + "]},")
            + "{'name': 'm40', 'inputs': ['a'], 'outputs': ['y'], 'wires': {'y': 'a'}}]}");
    add(
        ".json",
        Limit.GATES,
        "{'modules': ["
            + times(40, module + once + again + "]},")
            + "{'name': 'm40', 'inputs': ['a'], 'outputs': ['y'], 'wires': {'y': 'a'}, 'gates': ["
            + times(99, "{'type': 'NOT', 'in': ['a'], 'out': 'n%0'},")
            + "]}]}");
    add(".json", Limit.NESTING, "{'modules': [" + times(5000, module + once + "]},") + "]}");
    add(".json", Limit.NESTING, "{'gates': " + "[".repeat(DEEP));
    add(".json", Limit.NESTING, "{'a': ".repeat(DEEP));
    add(".json", Limit.BUS_WIDTH, "{'inputs': ['a[2000000000:0]']}");
    add(".json", Limit.BUS_WIDTH, "{'outputs': ['a[0:99999999999999999999]']}");
    add(".json", Limit.BUS_WIDTH, "{'inputs': ['a[99999999999:88888888888]']}");
    add(".json", Limit.PORT_BITS, "{'inputs': [" + times(1000, "'a%0[65535:0]',") + "]}");
    circuit(
        Limit.DATA_WORDS,
        "'parts': ["
            + times(100, "{'component': 'rom', 'addressBits': 24, 'data': ['16777216*1']},")
            + "]");
    circuit(Limit.BUS_WIDTH, "'inouts': ['io[2000000000:0]']");
    circuit(Limit.BUS_WIDTH, "'pulls': {'t[2000000000:0]': 1}");
    circuit(Limit.NETS, "'pulls': {" + times(1000, "'t%0[65535:0]': 1,") + "}");
    circuit(
        Limit.GATES, "'parts': [" + times(1000, "{'component': 'multiplier', 'bits': 256},") + "]");
    circuit(Limit.JSON_WORD, "'format': " + "1".repeat(DEEP));
    circuit(Limit.JSON_WORD, "'" + "k".repeat(DEEP) + "': 1");
    circuit(
        Limit.NETS,
        "'gates': [" + times(1000, "{'type': 'OR', 'in': ['u%0[65534:0]'], 'out': 'n%0'},") + "]");
    circuit(Limit.BUS_WIDTH, "'wires': {'y': 'b[2000000000:0]'}");
    circuit(Limit.BUS_WIDTH, "'gates': [{'type': 'OR', 'in': ['b[2000000000:0]'], 'out': 'y'}]");
    circuit(Limit.FAN_IN, "'gates': [{'type': 'OR', 'in': ['a', 'b'], 'out': 'y'}]");
    circuit(Limit.DELAY, "'gates': [{'type': 'OR', 'in': ['a'], 'out': 'y', 'delay': 1e99}]");
    circuit(
        Limit.GATE_INPUTS,
        "'gates': [" + times(2000, "{'type': 'OR', 'in': ['b'], 'out': 'n%0'},") + "]");
    circuit(Limit.NETS, "'wires': {" + times(1000, "'w%0': 'b',") + "}");
    circuit(Limit.NETS, "'wires': {'w0': 'b', " + times(1000, "'w%1': 'w%0',") + "}");
    circuit(
        Limit.NETS,
        "'parts': ["
            + times(1000, "{'use': 'w', 'connect': {'i': 'b', 'o': 'o%0'}},")
            + "], 'modules': [{'name': 'w', 'inputs': ['i[65534:0]'], 'outputs': ['o[65534:0]'], 'wires': {'o': 'i'}}]");
  }

  private void yosys() {
    String start = "{'creator': 'Yosys', 'modules': {";
    String twice =
        "'m%0': {" + YOSYS_PORTS + ", 'cells': {'u': {'type': 'm%1'}, 'v': {'type': 'm%1'}}},";
    String wide = "'ports': {'a': {'direction': 'input', 'bits': [" + times(60_000, "1%0,") + "]}}";
    add(".json", Limit.PARTS, start + times(40, twice) + "'m40': {" + YOSYS_PORTS + "}}}");
    add(".json", Limit.NESTING, start + times(5000, twice) + "}}");
    add(".json", Limit.NESTING, start + "'m': {'memories': " + "[".repeat(DEEP));
    add(".json", Limit.BUS_WIDTH, start + "'m': {'ports': {'a': {'bits': [" + "2,".repeat(DEEP));
    add(
        ".json",
        Limit.NETS,
        start
            + "'m': {'cells': {"
            + times(1000, "'u%0': {'type': 'w'},")
            + "}}, 'w': {"
            + wide
            + "}}}");
  }

  private void module(Limit limit, String body) {
    add(".v", limit, "module m(input a, input [65535:0] v, output y);\n" + body + "\nendmodule");
  }

  private void verilog() {
    module(Limit.NESTING, "assign y = " + "(".repeat(DEEP) + "a" + ")".repeat(DEEP) + ";");
    for (String opening : List.of("{", "{1", "v[", "~", "a ? ", "a == ")) {
      module(Limit.NESTING, "assign y = " + opening.repeat(DEEP) + "a;");
    }
    module(Limit.NESTING, "always @(posedge a) " + "begin ".repeat(DEEP));
    module(Limit.NESTING, "always @(posedge a) " + "if (a) ".repeat(DEEP));
    module(Limit.NESTING, "`define A `A\nassign y = `A;");
    module(Limit.BUS_WIDTH, "wire [2000000000:0] w;");
    module(Limit.BUS_WIDTH, "wire [99999999999999999999:0] w;");
    module(Limit.BUS_WIDTH, "assign y = v[2000000000:0];");
    module(Limit.BUS_WIDTH, "assign y = 2000000000'b0;");
    module(Limit.BUS_WIDTH, "assign y = {60000{{60000{a}}}};");
    module(Limit.NETS, "wire [65535:0] " + times(1000, "w%0, ") + "w;");
    module(Limit.GATES, "wire [65535:0] w0 = v" + times(200, ", w%1 = ~w%0") + ";");
    module(
        Limit.GATES, "reg [65535:0] r; always @(posedge a) r <= r" + " & v | r".repeat(200) + ";");
    module(Limit.FAN_IN, "and (y" + ", a".repeat(DEEP) + ");");
    module(Limit.GATE_INPUTS, times(2000, "assign w%0 = ^v[65534:0];\n"));
    module(Limit.GATE_INPUTS, "wire [65535:0] w = v" + " & v".repeat(2000) + ";");
    module(Limit.DELAY, "not #2000000000 (y, a);");
    module(Limit.MACRO_WORDS, "`define M40 ;\n" + times(40, "`define M%0 `M%1 `M%1\n") + "`M0");
    module(Limit.NETS, times(1000, "w u%0(v);\n") + "endmodule module w(input [65535:0] i);");
    add(".v", Limit.PORT_BITS, "module m(input [65535:0] " + times(100, "a%0, ") + "a); endmodule");
    String twice =
        "module m%0(input a, output y); parameter P = 1; m%1 #(P) u(a, w); m%1 #(P) v(w, y); endmodule\n";
    String leaf = "module m40(input a, output y); parameter P = 0; not (y, a); endmodule\n";
    add(".v", Limit.PARTS, times(40, twice) + leaf);
    add(".v", Limit.NESTING, times(5000, twice));
    add(
        ".v",
        Limit.MODULE_VARIANTS,
        times(40, twice.replace("(P) u", "(2 * P) u").replace("(P) v", "(2 * P + 1) v")) + leaf);
  }

  private void bitFormats() {
    add(".bench", Limit.FAN_IN, "y = AND(" + "a, ".repeat(DEEP) + "a)");
    add(".bench", Limit.PORT_BITS, "INPUT(a)\n".repeat(1_000_001));
    String twice = ".model m%0\n.inputs a\n.subckt m%1 a=a\n.subckt m%1 a=a\n";
    add(".blif", Limit.PARTS, times(40, twice) + ".model m40\n.inputs a\n");
    add(".blif", Limit.NESTING, times(5000, twice));
    add(".blif", Limit.FAN_IN, ".names" + " a".repeat(DEEP));
    add(".blif", Limit.PORT_BITS, ".inputs" + " a".repeat(1_000_001));
    add(
        ".blif",
        Limit.NETS,
        ".inputs a\n" + ".subckt w\n".repeat(1000) + ".model w\n.inputs" + times(60_000, " a%0"));
  }

  private void tables() {
    add(".csv", Limit.BUS_WIDTH, "a[2000000000:0],y\n0,1\n");
    add(".csv", Limit.BUS_WIDTH, "a[99999999999999999999],y\n00,1\n");
    add(".csv", Limit.BUS_WIDTH, "a,y\n" + "0".repeat(DEEP) + ",1\n");
    add(
        ".csv",
        Limit.PORT_BITS,
        times(2000, "a%0[65535:0],") + ",y\n" + "0,".repeat(2000) + ",1\n");
    add(".csv", Limit.TABLE_LINE, "a,y\n" + "0,".repeat(20_000_000));
  }

  private void expressions() {
    for (String opening : List.of("(", "{", "~", "a ? ", "nand(a, ", "a xnor ")) {
      add(".expr", Limit.NESTING, "y = " + opening.repeat(DEEP) + "a");
    }
    add(".expr", Limit.BUS_WIDTH, "y = a[2000000000:0]");
    add(".expr", Limit.BUS_WIDTH, "y = 2000000000'b0");
    add(".expr", Limit.BUS_WIDTH, "y = {60000{{60000{a}}}}");
    add(".expr", Limit.OPERAND_BITS, "y = a[65535:0]" + " ^ a[65535:0]".repeat(2000));
    add(".expr", Limit.FAN_IN, "y = a" + " & a".repeat(DEEP));
    add(".expr", Limit.EQUATION_BITS, "y = a" + times(10, " | a%0[65535:0]"));
    add(".expr", Limit.EQUATION_BITS, "f(" + times(10, "a%0[65535:0], ") + "a) = a");
    add(".expr", Limit.EQUATION_BITS, times(10, "y%0[65535:0] = 0;"));
    add(".expr", Limit.EQUATION_BITS, times(1000, "y%0 = {65536{a}};"));
    add(".expr", Limit.OPERAND_BITS, "y = {65536{a}}" + " | {65536{a}} & {65536{b}}".repeat(200));
    add(".expr", Limit.OPERAND_BITS, "y = a" + " | ^{65535{a}}".repeat(2000));
  }
}
