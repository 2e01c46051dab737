package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file, a module, a block or a function declares and does. The parser fills it in. */
final class Body {
  enum Role {
    INPUT,
    OUTPUT,
    INOUT,
    WIRE,
    /** Any variable: {@code reg}, {@code logic}, {@code integer} and so on. */
    REG;

    boolean isDirection() {
      return this == INPUT || this == OUTPUT || this == INOUT;
    }
  }

  record Range(Expression left, Expression right) {}

  /**
   * {@code output reg q} is two declarations, as it may also be written.
   *
   * @param unpacked the ranges after the name, which make it an array
   */
  record Declaration(Role role, DataType type, Token name, List<Range> unpacked) {}

  /** A parameter, a localparam, or a member of an enum. */
  record Parameter(
      Token name, boolean local, DataType type, List<Range> unpacked, Expression value) {}

  /** A function, or without a result a task. Its arguments are among its locals too. */
  record Subroutine(
      Token name,
      boolean automatic,
      @Nullable DataType result,
      List<Declaration> arguments,
      Body locals,
      Statement body) {}

  final List<Parameter> parameters = new ArrayList<>();
  final List<Declaration> declarations = new ArrayList<>();
  final List<Subroutine> subroutines = new ArrayList<>();
  final List<Item> items = new ArrayList<>();

  /** Whether it holds the counters of one loop, which each run of the loop has for itself. */
  boolean ofLoop;

  boolean declaresNothing() {
    return parameters.isEmpty() && declarations.isEmpty();
  }
}
