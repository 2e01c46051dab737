package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;

/** A module as it is written, before its parameters have values. The parser fills it in. */
final class ParsedModule {
  final Token keyword;
  final Token name;

  /** The unit of its delays as a power of ten seconds, if the file gives one. */
  OptionalInt timeUnit;

  final boolean implicitWires;

  /** What its file declares outside all modules. */
  final Body outside;

  /** The typedefs that it can use. */
  final Map<String, DataType> types = new HashMap<>();

  /** The ports in the order of the header, which connections by position follow. */
  final List<Token> ports = new ArrayList<>();

  final Body body = new Body();

  /** The words of a test bench, which is parsed only if it is run. */
  final List<Token> unparsed = new ArrayList<>();

  /** The names of the modules that it uses. In text that was skipped, every name counts. */
  final Set<String> uses = new HashSet<>();

  /** The names that count the passes of a {@code for} loop. */
  final Set<String> loopVariables = new HashSet<>();

  /** The names that may be assigned outside {@code initial} blocks. */
  final Set<String> assigned = new HashSet<>();

  /** Whether it has {@code .*}, through which any name may be assigned. */
  boolean connectsAll;

  /** Whether an {@code integer} or its like has been declared so far. */
  boolean hasNumbers;

  /** What is wrong with its text. It is reported only if the module is used. */
  final List<VerilogError> mistakes = new ArrayList<>();

  /** The warnings about its text, which are given only if it is used. */
  final List<Diagnostic> warnings = new ArrayList<>();

  /** The first word of each statement that only prints or checks, and so was left out. */
  final List<Token> skipped = new ArrayList<>();

  /** Whether it has a number with a point, or a parameter that is declared {@code real}. */
  boolean hasReals;

  /** How many decimals its delays keep, by the precision of its {@code `timescale}. */
  int precision;

  /** Whether an operator that folds to a wire gets a buffer; see {@link FloatingPaths}. */
  boolean buffersFoldedOperators;

  ParsedModule(
      Token keyword, Token name, OptionalInt timeUnit, boolean implicitWires, Body outside) {
    this.keyword = keyword;
    this.name = name;
    this.timeUnit = timeUnit;
    this.implicitWires = implicitWires;
    this.outside = outside;
  }

  /** Whether it has no ports, so that nothing could be put in or read out. */
  boolean isTestBench() {
    return ports.isEmpty() && mistakes.isEmpty();
  }

  void warn(DiagnosticCode code, Position at, String message, String hint) {
    warnings.add(new Diagnostic(Diagnostic.Severity.WARNING, code, at, message, hint));
  }

  /** Notes the names that an assignment to this expression would set. */
  void mayAssign(Expression target) {
    target.targets().forEach(part -> assigned.add(part.base().name()));
  }

  /** The same for an {@code assign} or a port. A netlist has millions, and no integers. */
  void mayDrive(Expression target) {
    if (hasNumbers) {
      mayAssign(target);
    }
  }
}
