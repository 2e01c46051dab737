package org.gatelab.internal.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads what format 2 adds: shared nets, components, data and layout. */
class Format2Test {
  private static final String DRIVER =
      """
      {'name': 'driver', 'inputs': ['d[1:0]', 'e'], 'inouts': ['q[1:0]'], 'gates': [
        {'type': 'TRIBUF', 'in': ['d[1]', 'e'], 'out': 'q[1]'},
        {'type': 'TRIBUF', 'in': ['d[0]', 'e'], 'out': 'q[0]'}]}""";

  private static List<String> warnings(String text) {
    Diagnostics diagnostics = new Diagnostics();
    CircuitReader.read(
        Source.of("c.json", text.replace('\'', '"')), LoadOptions.DEFAULT, diagnostics);
    return diagnostics.all().stream().map(found -> found.code().label()).toList();
  }

  @Test
  void partsShareABusByItsBareNameAndAPullNamesASlice() {
    Netlist bus =
        Loading.json(
            """
            {'format': 1, 'inputs': ['a', 'b'], 'outputs': ['y[1:0]'], 'wires': {'y': 't'},
             'pulls': {'t[1:1]': 1}, 'modules': [%s], 'parts': [
              {'use': 'driver', 'connect': {'d': [0, 1], 'e': 'a', 'q': 't'}},
              {'use': 'driver', 'connect': {'d': [0, 0], 'e': 'b', 'q': 't'}}]}"""
                .formatted(DRIVER));
    assertThat(Loading.simulated(bus, "00", "10", "01", "11")).isEqualTo("1z 01 00 0x");
  }

  @Test
  void bidirectionalPortsFollowTheOthersOnBothSides() {
    Netlist port =
        Loading.json(
            """
            {'inouts': ['io'], 'inputs': ['e'], 'outputs': ['y'], 'gates': [
              {'type': 'TRIBUF', 'in': [1, 'e'], 'out': 'io'}, {'type': 'NOT', 'in': 'io', 'out': 'y'}]}""");
    assertThat(Loading.ports(port)).isEqualTo("e io -> y io");
    assertThat(Loading.simulated(port, "0z", "1z", "00", "10")).isEqualTo("xz 01 10 xx");
  }

  @Test
  void aPullThatNothingElseNamesGetsAWarning() {
    assertThat(warnings("{'outputs': ['y'], 'pulls': {'y': 1}}")).isEmpty();
    assertThat(warnings("{'outputs': ['y'], 'pulls': {'y': 1, 'yy': 1}}"))
        .containsExactly("unknown-net");
  }

  @Test
  void aComponentDoesNotHideAModuleOfItsName() {
    Netlist both =
        Loading.json(
            """
            {'inputs': ['a', 'b'], 'outputs': ['c', 's', 'own'], 'parts': [
              {'connect': {'a': 'a', 'b': 'b', 'sum': 's', 'cout': 'c'}, 'component': 'half_adder'},
              {'use': 'half_adder', 'connect': {'y': 'own'}}],
             'modules': [{'name': 'half_adder', 'outputs': ['y'], 'wires': {'y': 1}}]}""");
    assertThat(Loading.simulated(both, "00", "01", "11")).isEqualTo("001 011 101");
    assertThat(Loading.writtenWithParts(both, CircuitFormat.JSON))
        .contains("\"use\": \"half_adder\"");
  }

  @Test
  void aListHoldsWordsRunsAndAddresses() {
    Netlist rom =
        Loading.json(
            """
            {'inputs': ['a[2:0]'], 'outputs': ['q[3:0]'], 'parts': [
              {'data': [9, '0xA', '2*0b1x', '@0x5', -8, 2.0, 'x'], 'component': 'rom', 'bits': 4,
               'addressBits': 3, 'connect': {'address': 'a', 'q': 'q'}}]}""");
    assertThat(Loading.simulated(rom, "000", "001", "010", "011", "100", "101", "110", "111"))
        .isEqualTo("1001 1010 001x 001x 0000 1000 0010 xxxx");
  }

  @Test
  void aWideWordIsNotRounded() {
    Netlist rom =
        Loading.json(
            """
            {'outputs': ['q[63:0]'], 'parts': [{'component': 'rom', 'bits': 64, 'addressBits': 1,
              'data': [18446744073709551613], 'connect': {'address': 0, 'q': 'q'}}]}""");
    assertThat(Loading.simulated(rom, "")).isEqualTo("1".repeat(62) + "01");
  }

  /** Each part stands in line 2, and ^ marks the place of its mistake. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'component': ^'ader'}                                                | unknown-component | did you mean 'adder'? the components are jk,
          {'component': 'adder', ^'width': 2}                                   | unknown-key    | it takes bits, style, delay and atomic
          {'component': 'adder', 'bits': ^1e99}                                 | bad-width      | from 1 to 4,096
          {'component': 'adder', 'bits': ^[2]}                                  | bad-width      | cannot be '[...]'
          {'component': 'adder', 'style': ^'fast'}                              | wrong-value    | ripple,
          {'component': 'adder', ^'data': []}                                   | unknown-key    | no parameter 'data'
          {'component': 'adder', 'connect': {'a': 0, 'b': 0, ^'carry': 0}}      | unknown-port   | its inputs are a, b and cin
          {'component': 'adder', 'connect': {^'a': 'a', 'b': 0}}                | width-mismatch | has 1 bit
          ^{'component': 'adder', 'connect': {'a': 0}}                          | undriven       | the input 'b'
          ^{'component': 'counter', 'bits': 2, 'connect': {'clk': 0, 'd[0]': 1}} | undriven      | the input 'd[1]'
          ^{'component': 'adder', 'use': 'driver'}                              | duplicate-key  | both
          {'use': ^'mux'}                                                       | unknown-module | "component": "mux"
          {'use': 'driver', ^'bits': 2}                                         | unknown-key    | only a part with 'component'
          ^{'component': 'rom', 'addressBits': 2, 'connect': {'address': 'a'}}  | missing-key    | no 'data'
          {'component': 'ram', 'addressBits': ^25}                              | bad-width      | from 1 to 24
          {'component': 'rom', 'data': [255, ^256]}                             | too-wide       | needs 9 bits
          {'component': 'rom', 'data': [-128, ^-129]}                           | too-wide       | needs 9 bits
          {'component': 'rom', 'data': ['16*0', ^0]}                            | bad-word       | holds 16 words
          {'component': 'rom', 'data': [^'10']}                                 | bad-word       | starts with 0x or 0b
          {'component': 'rom', 'data': [1, 2, ^'@1']}                           | bad-word       | goes back
          {'component': 'rom', 'data': ^'none.hex'}                             | no-such-file   | 'none.hex'
          {'use': 'driver', 'connect': {'d': 'a', 'e': 1, 'q': ^'t'}}, {'use': 'driver', 'connect': {'d': 'a', 'e': 1, 'q': 't[2:1]'}} | width-mismatch | 't[2:0]'
          """)
  void aMistakeHasItsPlaceAndTheChoices(String part, String code, String words) {
    String text =
        "{'inputs': ['a[1:0]'], 'parts': [\n"
            + part.replace("^", "")
            + "], 'modules': ["
            + DRIVER
            + "]}";
    Diagnostic error = Loading.error(() -> Loading.json(text));
    assertThat(Loading.brief(error)).isEqualTo(code + " 2:" + (part.indexOf('^') + 1));
    assertThat(error.toString()).contains(words);
  }

  @Test
  void nothingInALayoutIsAnError() {
    String circuit = "{'inputs': ['a'], 'outputs': ['a'], 'layout': %s}";
    String later =
        "{'gates': {'gone': {'x': 1, 'y': 2, 'turn': 90}}, 'notes': [{'text': 'hello'}]}";
    assertThat(warnings(circuit.formatted(later))).isEmpty();
    assertThat(Loading.writtenWithParts(Loading.json(circuit.formatted(later)), CircuitFormat.JSON))
        .contains("\"format\": 1")
        .doesNotContain("layout");
    for (String odd : List.of("7", "{'parts': []}", "{'inputs': {'a': {'x': 1e30, 'y': {}}}}")) {
      assertThat(warnings(circuit.formatted(odd))).containsExactly("ignored");
    }
  }

  @Test
  void eachDriverOfASharedNetKeepsItsOwnPlace() {
    Netlist drawn =
        Loading.json(
            """
            {'inputs': ['a'], 'inouts': ['io'], 'gates': [
              {'type': 'TRIBUF', 'in': [0, 'a'], 'out': 'io'}, {'type': 'TRIBUF', 'in': [1, 0], 'out': 'io'}],
             'layout': {'gates': {'io': [{}, {'x': -3, 'y': 4}]}, 'inouts': {'io': {'x': 5, 'y': 6}}}}""");
    DesignModule copy =
        Loading.text("c.json", Loading.writtenWithParts(drawn, CircuitFormat.JSON)).design().top();
    assertThat(copy.coordinates(new Coordinates.Owner(Coordinates.Kind.CELL, "io", 0))).isEmpty();
    assertThat(copy.coordinates(new Coordinates.Owner(Coordinates.Kind.CELL, "io", 1)))
        .contains(new Coordinates(-3, 4));
    assertThat(copy.coordinates(new Coordinates.Owner(Coordinates.Kind.INOUT, "io")))
        .contains(new Coordinates(5, 6));
  }
}
