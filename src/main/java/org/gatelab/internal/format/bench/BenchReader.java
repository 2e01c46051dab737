package org.gatelab.internal.format.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.bitlevel.BitLevelRemarks;
import org.gatelab.internal.format.bitlevel.BitPorts;
import org.gatelab.internal.format.bitlevel.ImpliedClock;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/** Reads an ISCAS .bench file, a line at a time and straight into the builder. */
public final class BenchReader {
  private static final String FORMS = "a line is INPUT(a), OUTPUT(y) or y = AND(a, b)";
  private static final List<String> TYPES =
      List.of("AND", "OR", "XOR", "NAND", "NOR", "XNOR", "NOT", "BUF", "BUFF", "DFF");

  private record FlipFlop(int out, int d, Position position) {}

  private final Source source;
  private final Diagnostics diagnostics;
  private final int delay;
  private final ModuleBuilder builder;
  private final BitLevelRemarks remarks = new BitLevelRemarks();
  private final BitPorts ports = new BitPorts(remarks);
  private final BitSet read = new BitSet();
  private final List<FlipFlop> flipFlops = new ArrayList<>();
  private final IntList operands = new IntList();
  private int lineNumber;

  private BenchReader(ModuleLookup lookup) {
    source = lookup.source();
    diagnostics = lookup.diagnostics();
    delay = lookup.defaultDelay();
    builder = new ModuleBuilder(lookup.fileStem(), source.at(1, 1), diagnostics);
    builder.writtenIn(Language.BENCH);
  }

  /** Reads the file's one module, which is named after the file. */
  public static ModuleFile read(ModuleLookup lookup) {
    return ModuleFile.of(new BenchReader(lookup).module());
  }

  private DesignModule module() {
    try (BufferedReader in = source.reader()) {
      for (String text = in.readLine(); text != null; text = in.readLine()) {
        lineNumber++;
        line(text);
      }
    } catch (IOException e) {
      throw Source.failure(source.name(), e);
    }
    if (ports.isEmpty()) {
      throw diagnostics.fatal(
          DiagnosticCode.NO_CIRCUIT,
          source.at(1, 1),
          "this file has no INPUT and no OUTPUT",
          FORMS);
    }
    addFlipFlops();
    ports.declare(builder);
    return builder.define();
  }

  private void line(String text) {
    BenchLine line = new BenchLine(text);
    if (line.atEnd()) {
      remarks.read(text);
      return;
    }
    try {
      statement(line);
      if (!line.atEnd()) {
        throw line.expected("the end of the line");
      }
    } catch (BenchLine.Mistake e) {
      diagnostics.error(
          DiagnosticCode.SYNTAX,
          source.at(lineNumber, e.column),
          String.valueOf(e.getMessage()),
          FORMS);
    }
  }

  private Position here(BenchLine line) {
    return source.at(lineNumber, line.column());
  }

  private void statement(BenchLine line) throws BenchLine.Mistake {
    Position at = here(line);
    String first = remarks.name(line.name("a name"));
    if (line.take('=')) {
      int out = builder.net(first, at);
      try {
        cell(line, out, at);
      } catch (BenchLine.Mistake e) {
        builder.excuse(out);
        throw e;
      }
    } else if (first.equalsIgnoreCase("INPUT") || first.equalsIgnoreCase("OUTPUT")) {
      line.expect('(', "'('");
      do {
        Position portAt = here(line);
        String name = remarks.name(line.name("the name of a port"));
        builder.net(name, portAt);
        ports.add(first.equalsIgnoreCase("INPUT"), name, portAt);
      } while (line.take(','));
      line.expect(')', "')'");
    } else {
      builder.excuse(builder.net(first, at));
      throw line.expected("'=' after " + Text.quoted(first));
    }
  }

  private void cell(BenchLine line, int out, Position at) throws BenchLine.Mistake {
    int typeColumn = line.column();
    String word = line.name("a gate type");
    if (word.equalsIgnoreCase("gnd") || word.equalsIgnoreCase("vdd")) {
      builder.wire(out, word.equalsIgnoreCase("gnd") ? Netlist.ZERO : Netlist.ONE, at);
      return;
    }
    if (word.equals("LUT") || word.equals("DFFRSE")) {
      throw diagnostics.fatal(
          DiagnosticCode.UNSUPPORTED,
          source.at(lineNumber, typeColumn),
          word + " is ABC's own addition to .bench, which gatelab does not read",
          "in ABC, save the circuit with write_blif, or with: strash; write_bench -l");
    }
    int[] in = operands(line);
    CellType type =
        CellType.named(word.equalsIgnoreCase("BUFF") ? "BUF" : word)
            .filter(named -> named != CellType.TRIBUF)
            .orElse(null);
    if (type == null) {
      diagnostics.error(
          DiagnosticCode.UNKNOWN_TYPE,
          source.at(lineNumber, typeColumn),
          "there is no gate type " + Text.quoted(word),
          Spelling.hint(word, TYPES, "the types are " + Text.list(TYPES, TYPES.size())));
      builder.excuse(out);
    } else if (type == CellType.BUF && in.length == 1 && remarks.isWire(builder.netName(out))) {
      builder.wire(out, in[0], at);
    } else if (type.isGate()) {
      builder.gate(type, out, in, new CellOptions("", delay, Logic.X, at));
    } else if (in.length == 1) {
      flipFlops.add(new FlipFlop(out, in[0], at));
    } else {
      diagnostics.error(
          DiagnosticCode.INPUT_COUNT,
          at,
          "DFF takes exactly one input, but has " + in.length,
          "write q = DFF(d); the clock is implied");
      builder.excuse(out);
    }
  }

  private int[] operands(BenchLine line) throws BenchLine.Mistake {
    line.expect('(', "'('");
    operands.clear();
    if (!line.take(')')) {
      do {
        Position at = here(line);
        int net = builder.net(remarks.name(line.name("the name of a net")), at);
        operands.add(net);
        read.set(net);
        Limit.FAN_IN.check(operands.size(), at);
      } while (line.take(','));
      line.expect(')', "',' or ')'");
    }
    return operands.toArray();
  }

  private void addFlipFlops() {
    if (flipFlops.isEmpty()) {
      return;
    }
    int clock = ImpliedClock.of(builder, ports, read, flipFlops.get(0).position(), diagnostics);
    for (FlipFlop each : flipFlops) {
      CellOptions options = new CellOptions("", delay, Logic.ZERO, each.position());
      builder.flipFlop(each.out(), each.d(), clock, Netlist.ZERO, Netlist.ZERO, false, options);
    }
  }
}
