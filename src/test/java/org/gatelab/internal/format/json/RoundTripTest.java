package org.gatelab.internal.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.Simulator;
import org.junit.jupiter.api.Test;

/** Writes seeded circuits of format 2, flat and with their parts, and runs the copies. */
class RoundTripTest {
  private static final List<String> READ = List.of("a", "b", "t", "u", "io", "m", "n");
  private static final List<String> SHARED = List.of("t", "u", "io");

  private static String pick(SplittableRandom random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * Each $ becomes an input bus, each & one bit of one, each ? any bus, and each ! a shared one.
   */
  private static String filled(String template, SplittableRandom random) {
    return Pattern.compile("[$&?!]")
        .matcher(template)
        .replaceAll(
            sign ->
                switch (sign.group()) {
                  case "$" -> pick(random, READ.subList(0, 2));
                  case "&" -> pick(random, READ.subList(0, 2)) + "[" + random.nextInt(2) + "]";
                  case "?" -> pick(random, READ);
                  default -> pick(random, SHARED);
                });
  }

  private static String data(SplittableRandom random) {
    List<String> items = List.of("0", "1", "3", "'x'", "'0b1x'", "'9*0'", "'8*0x2'", "'9*x'");
    StringJoiner list = new StringJoiner(", ");
    for (int left = random.nextInt(4); left > 0; left--) {
      list.add(pick(random, items));
    }
    return list.toString();
  }

  private static String circuit(SplittableRandom random) {
    return filled(
        """
        {'inputs': ['a[1:0]', 'b[1:0]', 'clk'], 'inouts': ['io[1:0]'],
         'outputs': ['t[1:0]', 'y[1:0]', 'm[1:0]', 'n[1:0]', 's[1:0]', 'lt', 'b[1:0]'],
         'wires': {'y': '!'}, 'pulls': {%s},
         'gates': [{'type': 'TRIBUF', 'in': ['&', '&'], 'out': '![0]', 'delay': %d}],
         'parts': [
          {'use': 'driver', 'connect': {'d': '$', 'e': '&', 'q': 't'}},
          {'use': 'driver', 'connect': {'d': 'm', 'e': '&', 'q': 'u'}},
          {'use': 'port', 'connect': {'d': '$', 'e': '&', 'q': '!'}},
          {'use': 'port', 'connect': {'d': 'n', 'e': '&', 'q[1]': '![1]'}},
          {'component': '%s', 'bits': 2, 'addressBits': 5, 'data': [%s], 'delay': %d,
           'connect': {'address': ['a', 'b', '&'], 'q': 'm'%s},
          {'component': 'counter', 'bits': 2, 'init': %d, 'edge': '%s', 'connect': {'clk': 'clk', 'q': 'n'%s}},
          {'component': 'adder', 'bits': 2, 'style': '%s', 'connect': {'a': '?', 'b': '?', 'sum': 's'}},
          {'component': 'comparator', 'bits': 2, 'signed': %b, 'connect': {'a': '?', 'b': '$', 'lt': 'lt'}}],
         'modules': [
          {'name': 'driver', 'inputs': ['d[1:0]', 'e'], 'outputs': ['q[1:0]'], 'gates': [
            {'type': 'TRIBUF', 'in': ['d[1]', 'e'], 'out': 'q[1]'},
            {'type': 'TRIBUF', 'in': ['d[0]', 'e'], 'out': 'q[0]'}]},
          {'name': 'port', 'inputs': ['d[1:0]', 'e'], 'inouts': ['q[1:0]'], 'pulls': {%s},
           'parts': [{'use': 'driver', 'connect': {'d': 'd', 'e': 'e', 'q': 'q'}}]}]}
        """
            .formatted(arguments(random)),
        random);
  }

  private static Object[] arguments(SplittableRandom random) {
    boolean ram = random.nextBoolean();
    boolean pulledInside = random.nextInt(4) == 0;
    return new Object[] {
      pulledInside ? "" : pick(random, List.of("", "'!': 1", "'t[0]': 0, 'io': 1, 't[1]': 1")),
      random.nextInt(3),
      ram ? "ram" : "rom",
      data(random),
      1 + random.nextInt(3),
      ram
          ? ", 'd': '$', 'write': '&', 'clk': 'clk'"
              + pick(random, List.of("}, 'edge': 'falling'", "}, 'edge': 'rising'"))
          : "}",
      random.nextInt(4),
      pick(random, List.of("rising", "falling")),
      pick(random, List.of("", ", 'en': '&'", ", 'down': '&', 'load': '&', 'd': '$'")),
      pick(random, List.of("ripple", "prefix")),
      random.nextBoolean(),
      pulledInside ? "'q': 0" : ""
    };
  }

  /** The outputs and the figures of each row. */
  private static List<String> behaviour(Netlist circuit, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Simulator simulator = new Simulator(circuit);
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < 60; row++) {
      String in =
          Logic.text(Logic.word(random.nextInt(16), 4))
              + "C"
              + pick(random, List.of("zz", "zz", "01", "1z"));
      RowFigures figures = simulator.run(Logic.parse(in));
      rows.add(Logic.text(simulator.outputs()) + " " + figures);
    }
    return rows;
  }

  @Test
  void aCopyBehavesTheSameStepForStep() {
    for (int seed = 0; seed < 150; seed++) {
      Netlist original = Loading.json(circuit(new SplittableRandom(seed)));
      String withParts = Loading.writtenWithParts(original, CircuitFormat.JSON);
      String flat = Loading.written(original, CircuitFormat.JSON);
      assertThat(withParts)
          .contains("\"format\": 2", "\"component\": \"adder\"")
          .doesNotContain("XOR");
      assertThat(flat)
          .contains("\"format\": 2", "\"addressBits\": 5")
          .doesNotContain("\"adder\"", "\"use\"");
      for (String text : List.of(withParts, flat)) {
        Netlist copy = Loading.text("c.json", text);
        assertThat(Loading.ports(copy)).as(text).isEqualTo(Loading.ports(original));
        assertThat(behaviour(copy, seed)).as(text).isEqualTo(behaviour(original, seed));
      }
      assertThat(Loading.writtenWithParts(Loading.text("c.json", withParts), CircuitFormat.JSON))
          .isEqualTo(withParts);
    }
  }

  @Test
  void aBidirectionalPortThatMovesKeepsItsPlaceInTheDeclaredOrder() {
    Netlist original =
        Loading.text(
            "m.v",
            "module m(inout io, input d, e, output y); bufif1 (io, d, e); not (y, io); endmodule");
    for (String text :
        List.of(
            Loading.written(original, CircuitFormat.JSON),
            Loading.writtenWithParts(original, CircuitFormat.JSON))) {
      assertThat(text)
          .contains("\"inputOrder\": [\"io\", \"d\", \"e\"]", "\"outputOrder\": [\"io\", \"y\"]");
      Netlist copy = Loading.text("c.json", text);
      assertThat(Loading.ports(copy)).isEqualTo("d e io -> y io");
      assertThat(Loading.simulated(copy, "11z", "100")).isEqualTo("01 10");
    }
  }

  @Test
  void aComponentWithoutAMemoryIsFlatInFormat1() {
    Netlist toggle =
        Loading.json(
            "{'inputs': ['c'], 'outputs': ['q'], 'parts': [{'component': 't', 'connect': {'t': 1, 'clk': 'c', 'q': 'q'}}]}");
    assertThat(Loading.written(toggle, CircuitFormat.JSON))
        .contains("\"format\": 1")
        .doesNotContain("component");
  }

  @Test
  void largeAndSparseContentsStayShort() {
    String data =
        "\"@0x100\", \"8000000*0xFFFFFFFFFFFFFFFF\", \"@0xFFFFFF\", \"0x20000000000001\"]";
    Netlist rom =
        Loading.json(
            "{'inputs': ['a[23:0]'], 'parts': [{'component': 'rom', 'bits': 64, 'addressBits': 24, 'connect': {'address': 'a'}, 'data': ["
                + data
                + "}]}");
    assertThat(Loading.written(rom, CircuitFormat.JSON)).contains(data);
  }
}
