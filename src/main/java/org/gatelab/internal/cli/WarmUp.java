package org.gatelab.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * Runs the everyday commands and discards their output. The launcher notes which classes this
 * loads, and puts them into a class-data archive that shortens every later start.
 */
public final class WarmUp {
  private static final String CIRCUIT =
      """
      {"inputs": ["a[1:0]"], "outputs": ["y"], "gates": [{"type": "AND", "in": ["a[1]", "a[0]"], "out": "y"}]}
      """;

  private static final String LOGISIM =
      """
      <project source="2.7.1"><lib desc="#Wiring" name="0"/><lib desc="#Gates" name="1"/><circuit name="main">
      <comp lib="0" loc="(10,10)" name="Pin"/><comp lib="1" loc="(40,10)" name="NOT Gate"/><wire from="(40,10)" to="(50,10)"/>
      <comp lib="0" loc="(50,10)" name="Pin"><a name="output" val="true"/></comp></circuit></project>
      """;

  private static final String DIGITAL =
      """
      <circuit><version>2</version><visualElements>
      <visualElement><elementName>In</elementName><pos x="0" y="0"/></visualElement>
      <visualElement><elementName>Not</elementName><pos x="0" y="0"/></visualElement>
      <visualElement><elementName>Out</elementName><pos x="40" y="0"/></visualElement>
      </visualElements><wires/></circuit>
      """;

  private static final List<String> CALLS =
      List.of(
          "compare",
          "table binary-to-gray:4",
          "compare --bits 3 --basis and-or-not --json",
          "table - --json",
          "info -",
          "sim pipeline:3 --cycles 2 --trace",
          "sim - --random 200 --summary",
          "verify - --expr y=a[1]&a[0]",
          "verify gray-to-binary:40 --against gray-to-binary-tree:40",
          "verify pipeline:3 --against direct-minterm:3 --match position",
          "verify gray-to-binary:4 --against gray-to-binary-tree:4 --method sat",
          "verify gray-to-binary:4 --against binary-to-gray:4 --match position",
          "timing gray-to-binary:3",
          "minimize binary-to-gray:3",
          "gray 3",
          "--help");

  /** Further calls, each with its standard input, for the other readers. */
  private static final Map<String, String> READS =
      Map.of(
          "sim binary-to-gray:2 -", "b\n01\n10\n",
          "verify binary-to-gray:2 --against -", "b,g\n01,01\n10,10\n",
          "sim - --set a=1", "INPUT(a)\nOUTPUT(y)\ny = NOT(a)\n",
          "verify - --expr out1=~in1", LOGISIM,
          "table - --json", DIGITAL,
          "table -", "module m(input a, output y, z); not (y, a); assign z = a & y; endmodule\n",
          "verify - --expr y=~a --json",
              ".model m\n.inputs a\n.outputs y\n.names a y\n0 1\n.end\n");

  private WarmUp() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Terminal.system().out().flush();
    CALLS.forEach(call -> run(call, CIRCUIT));
    READS.forEach(WarmUp::run);
  }

  private static void run(String call, String input) {
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    new Main(new Terminal(in, nowhere, nowhere, true, false, false, 80)).run(call.split(" ", -1));
  }
}
