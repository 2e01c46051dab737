package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A module as it is written, before its parameters have values. The parser fills it in. */
final class ParsedModule {
  enum Role {
    INPUT,
    OUTPUT,
    INOUT,
    WIRE,
    REG;

    boolean isDirection() {
      return this == INPUT || this == OUTPUT || this == INOUT;
    }
  }

  record Range(Expression left, Expression right) {}

  /** {@code output reg q} is two declarations, as it may also be written. */
  record Declaration(Role role, @Nullable Range range, Token name) {}

  /** An {@code integer} parameter is signed, and has the range 31:0. */
  record Parameter(
      Token name, boolean local, boolean signed, @Nullable Range range, Expression value) {}

  final Token keyword;
  final Token name;

  /** The unit of its delays as a power of ten seconds, if the file gives one. */
  final OptionalInt timeUnit;

  final boolean implicitWires;

  /** The ports in the order of the header, which connections by position follow. */
  final List<Token> ports = new ArrayList<>();

  final List<Parameter> parameters = new ArrayList<>();
  final List<Declaration> declarations = new ArrayList<>();
  final List<Item> items = new ArrayList<>();

  /** The names of the modules that it uses. In text that was skipped, every name counts. */
  final Set<String> uses = new HashSet<>();

  /** What is wrong with its text. It is reported only if the module is used. */
  final List<VerilogError> mistakes = new ArrayList<>();

  /** The numbers that are decimal although they look binary. */
  final List<Token> paddedNumbers = new ArrayList<>();

  /** Whether an operator that folds to a wire gets a buffer; see {@link FloatingPaths}. */
  boolean buffersFoldedOperators;

  ParsedModule(Token keyword, Token name, OptionalInt timeUnit, boolean implicitWires) {
    this.keyword = keyword;
    this.name = name;
    this.timeUnit = timeUnit;
    this.implicitWires = implicitWires;
  }

  /** Whether it has no ports, so that nothing could be put in or read out. */
  boolean isTestBench() {
    return ports.isEmpty() && mistakes.isEmpty();
  }
}
