package org.gatelab.internal.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.ConvertRequest;
import org.gatelab.internal.operations.DrawRequest;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.testing.DrawnExample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The author's drawing in a circuit file's {@code layout}. */
class KeptDrawingTest {
  private static final String TEXT = DrawnExample.json();

  private final Diagnostics diagnostics = new Diagnostics();

  private Netlist read(String text) {
    return CircuitReader.read(Source.of("kept.json", text), LoadOptions.DEFAULT, diagnostics);
  }

  private static String written(Netlist netlist) {
    StringWriter text = new StringWriter();
    JsonCircuitWriter.write(netlist.design(), text, new Diagnostics());
    return text.toString();
  }

  /** The picture without the numbers of its nets, which follow the order of a file. */
  private static String picture(Netlist netlist) {
    return new DrawRequest(netlist)
        .run(List.of(new byte[netlist.inputBits()]), DelayModel.INERTIAL, Budget.UNLIMITED)
        .svg()
        .replaceAll(" data-nets?=\"[0-9 ]+\"", "");
  }

  /** Replaces the first match. Single quotes stand for double ones. */
  private static String edited(String old, String wanted) {
    String from = old.replace('\'', '"');
    assertThat(TEXT).contains(from);
    return TEXT.replaceFirst(Pattern.quote(from), wanted.replace('\'', '"'));
  }

  @Test
  void itGivesTheSamePictureAndTheSameText() {
    Netlist again = read(TEXT);
    assertThat(diagnostics.all()).isEmpty();
    assertThat(picture(again)).isEqualTo(picture(DrawnExample.netlist()));
    assertThat(written(again)).isEqualTo(TEXT);
    assertThat(TEXT)
        .contains(
            """
                  "wires": [
                    {"from": [40, 40], "to": [90, 40], "net": "a"},
            """,
            "\"a\": {\"x\": 40, \"y\": 40}",
            "\"gates\": \"q[3:0]\"");
    assertThat(ConvertRequest.json(again)).doesNotContain("layout");
  }

  @Test
  void typesettingAndTheOrderOfWiresAreKept() {
    String text =
        edited("'grid': 10,", "'grid': 10, 'typeset': true,")
            .replace("\"label\": \"a\"", "\"label\": \"~a\"");
    Netlist again = read(written(read(text)));
    assertThat(picture(again)).contains("<tspan text-decoration=\"overline\">a</tspan>");
    assertThat(picture(read(text.replace("true", "false")))).contains(">~a<");

    ModuleBuilder builder = new ModuleBuilder("wired");
    int in = builder.input("a", Position.NONE);
    builder.wire(builder.output("y", Position.NONE), in, Position.NONE);
    builder.wire(builder.output("z", 0, 0, Position.NONE)[0], in, Position.NONE);
    builder.drawnAs(new AuthorDrawing(10, List.of(), List.of()));
    String once = written(builder.build());
    assertThat(written(read(once))).isEqualTo(once);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'type': 'NAND' | 'type': 'AND'",
        "'in': ['a', 'b'], 'out': 'n' | 'in': ['a', 'a'], 'out': 'n'",
        "'in': ['a', 'b'], 'out': 't' | 'in': ['b', 'a'], 'out': 't'",
        "'clk': 'clk', | 'clk': 'clk', 'edge': 'falling',",
        "'gates': [ | 'gates': [{'type': 'NOT', 'in': 'a', 'out': 'spare'},",
        "'gates': [ | 'pulls': {'t': 1}, 'gates': [",
        "'in': 'n' | 'in': 'a'",
        "'name': 'flip' | 'name': 'flop'",
        "'outputs': [ | 'outputs': ['n',",
        "'d[3:0]' | 'd[0:3]'",
        "'shape': 'and' | 'shape': 'or'",
        "'mark': 'bubble', | ``",
        "'to': [90, 40], 'net': 'a' | 'to': [90, 40], 'net': 'gone'",
        "'net': 'd[3:0]' | 'net': 'd[2000000:0]'"
      })
  void anEditThatItDoesNotShowDropsItWithANote(String old, String wanted) {
    Netlist netlist = read(edited(old, wanted));
    assertThat(netlist.design().top().drawing()).isEmpty();
    assertThat(netlist.root().children().get(0).module().drawing()).isPresent();
    assertThat(diagnostics.all().stream().filter(one -> one.code() == DiagnosticCode.IGNORED))
        .singleElement()
        .asString()
        .contains("note: this drawing no longer shows", "'main' is laid out automatically");
    assertThat(picture(netlist)).contains("gatelab-schematic");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'type': 'NAND' | 'delay': 5, 'name': 'g', 'type': 'NAND'",
        "'in': ['a', 'b'], 'out': 'n' | 'in': ['b', 'a'], 'out': 'n'",
        "'name': 'main' | 'name': 'other', 'wires': {'alias': 'n'}",
        "'at': [150, 60] | 'at': [-150, 600], 'later': {'key': null}",
        "'symbols': [ | 'symbols': [{'at': [0, 0], 'artwork': [{'text': 'new', 'at': [0, 0]}]},"
      })
  void otherEditsKeepIt(String old, String wanted) {
    assertThat(read(edited(old, wanted)).design().top().drawing()).isPresent();
    assertThat(diagnostics.all()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'drawing': { | 'drawing': 3, 'old': { | an object",
        "'grid': 10 | 'grid': 0 | a whole number from 1",
        "'checksum' | 'sum' | checksum",
        "'shape': 'and' | 'shape': 'cloud' | one of input, output",
        "'at': [150, 60] | 'at': [150] | a point",
        "'at': [150, 60] | 'at': [1e30, 0] | a whole number",
        "'to': [90, 40], 'net': 'a' | 'to': [90, 40], 'net': [[null]] | a whole number from 0 to 1",
        "'label': 'a' | 'label': 7 | text in quotes"
      })
  void aFlawInItIsNoError(String old, String wanted, String need) {
    Netlist netlist = read(edited(old, wanted));
    assertThat(netlist.design().top().drawing()).isEmpty();
    assertThat(diagnostics.all())
        .singleElement()
        .asString()
        .contains("warning: the drawing needs", need);
    assertThat(ConvertRequest.json(netlist)).isEqualTo(ConvertRequest.json(DrawnExample.netlist()));
  }
}
