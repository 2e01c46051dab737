package org.gatelab.internal.format.verilog;

import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Body.Role;

/** What gives a net or a variable its value. */
enum Driver {
  GATE,
  PART,
  ASSIGN,
  BLOCK,
  PULL,
  /** A bidirectional port of an instance. */
  INOUT,
  /** An initial value, which a reg and a wire may have. */
  INITIAL;

  /** Throws unless {@code target} is a reference to something that this may drive. */
  void check(Expression target, Symbols scope) {
    Symbol symbol = target.isReference() ? scope.find(target.base()) : null;
    if (symbol == null || symbol.value != null) {
      throw new VerilogError(
          DiagnosticCode.BAD_TARGET,
          target.at(),
          "a constant or an expression cannot be driven",
          this == GATE
              ? "in a Verilog gate the output comes first, and then the inputs: and (y, a, b);"
              : "name a net here");
    } else if (symbol.is(Role.INPUT)) {
      throw drivenInput(symbol.name.shown(), target.at());
    } else if (this == BLOCK && !symbol.is(Role.REG)) {
      throw new VerilogError(
          DiagnosticCode.WIRE_OR_REG,
          target.at(),
          symbol.name.shown() + " is a wire, which an always block cannot set",
          "declare it with 'reg'");
    }
  }

  private VerilogError drivenInput(String name, Position at) {
    return switch (this) {
      case GATE ->
          new VerilogError(
              DiagnosticCode.DRIVES_INPUT,
              at,
              "this gate drives the input " + name + ", since a gate's output comes first",
              "list the output and then the inputs: and (y, a, b);");
      case PART ->
          new VerilogError(
              DiagnosticCode.DRIVES_INPUT,
              at,
              "an output of this instance drives the input " + name,
              "follow the order of the module's header, or connect by name: .sum(s)");
      case PULL, INOUT ->
          new VerilogError(
              DiagnosticCode.DRIVES_INPUT,
              at,
              (this == PULL ? "this pull" : "an inout port of this instance")
                  + " drives the input "
                  + name,
              "declare it with 'inout', which both sides may drive");
      case ASSIGN, BLOCK, INITIAL ->
          new VerilogError(
              DiagnosticCode.DRIVES_INPUT,
              at,
              "the input " + name + " cannot be assigned",
              "the net that gets the value stands on the left; declare it as an output or a wire");
    };
  }
}
