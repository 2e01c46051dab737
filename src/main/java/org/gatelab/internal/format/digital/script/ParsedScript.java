package org.gatelab.internal.format.digital.script;

import java.util.List;
import java.util.Map;
import org.gatelab.internal.base.Position;

/**
 * A script whose syntax is right.
 *
 * @param presets its {@code init} statements, which act before power-up wherever they stand
 * @param declared the place of each signal that the script itself declares
 */
record ParsedScript(
    ScriptLexer.SignalLine header,
    List<Preset> presets,
    Map<String, Position> declared,
    List<Command> body) {

  record Preset(String signal, long value, Position at) {}

  /** A row or a statement. */
  sealed interface Command {
    Position at();
  }

  record RowCommand(List<Entry> entries, Position at) implements Command {}

  record LetCommand(String variable, ScriptTerm value, Position at) implements Command {}

  /** A {@code loop}, or a {@code repeat}, which counts in {@code n}. */
  record LoopCommand(String counter, ScriptTerm passes, List<Command> body, Position at)
      implements Command {}

  record WhileCommand(ScriptTerm condition, List<Command> body, Position at) implements Command {}

  record ReseedCommand(Position at) implements Command {}

  /** What a row holds for one column, or for several. */
  sealed interface Entry {}

  /** X, Z or C. */
  record LetterEntry(ScriptValue value) implements Entry {}

  record NumberEntry(ScriptTerm value) implements Entry {}

  /** The low bits of a value in a column each, the highest first. */
  record BitsEntry(ScriptTerm count, ScriptTerm value) implements Entry {}
}
