package org.gatelab.internal.format.digital.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.digital.script.ParsedScript.BitsEntry;
import org.gatelab.internal.format.digital.script.ParsedScript.Command;
import org.gatelab.internal.format.digital.script.ParsedScript.Entry;
import org.gatelab.internal.format.digital.script.ParsedScript.LetCommand;
import org.gatelab.internal.format.digital.script.ParsedScript.LetterEntry;
import org.gatelab.internal.format.digital.script.ParsedScript.LoopCommand;
import org.gatelab.internal.format.digital.script.ParsedScript.NumberEntry;
import org.gatelab.internal.format.digital.script.ParsedScript.Preset;
import org.gatelab.internal.format.digital.script.ParsedScript.ReseedCommand;
import org.gatelab.internal.format.digital.script.ParsedScript.RowCommand;
import org.gatelab.internal.format.digital.script.ParsedScript.WhileCommand;
import org.gatelab.internal.format.digital.script.ScriptLexer.ScriptWord;
import org.gatelab.internal.format.digital.script.ScriptLexer.WordKind;

/** Parses the rows and the statements of a script. */
final class ScriptParser {
  private static final Map<String, ScriptValue> LETTERS =
      Map.of("X", ScriptValue.ANY, "Z", ScriptValue.FLOATING, "C", ScriptValue.PULSE);

  private final ScriptLexer words;
  private final TermParser terms;
  private final List<Preset> presets = new ArrayList<>();
  private final Map<String, Position> declared = new HashMap<>();
  private int depth;

  private ScriptParser(ScriptLexer words) {
    this.words = words;
    terms = new TermParser(words);
  }

  static ParsedScript parse(ScriptLexer words) {
    ScriptLexer.SignalLine header = words.header();
    ScriptParser parser = new ScriptParser(words);
    List<Command> body = parser.commands();
    if (words.peek().kind() != WordKind.END) {
      throw words.peek().insteadOf("a row", "remove it, since no loop is open");
    }
    return new ParsedScript(header, parser.presets, parser.declared, body);
  }

  /** All up to an {@code end}, or to the end of the script. */
  private List<Command> commands() {
    List<Command> body = new ArrayList<>();
    for (words.skipLineEnds();
        words.peek().kind() != WordKind.END && !words.peek().is("end");
        words.skipLineEnds()) {
      Position at = words.peek().at();
      if (words.accept("init")) {
        preset(at);
      } else if (words.accept("declare")) {
        declared.put(assigned("declare sum = a + b;", at).variable(), at);
      } else {
        body.add(command(at));
      }
    }
    return body;
  }

  private Command command(Position at) {
    if (words.accept("let")) {
      return assigned("let a = 1;", at);
    } else if (words.accept("resetRandom")) {
      words.expect(";", "resetRandom;");
      return new ReseedCommand(at);
    } else if (words.accept("repeat")) {
      ScriptTerm passes = bracketed("repeat(4) C (n)");
      return new LoopCommand("n", passes, List.of(row()), at);
    } else if (words.accept("while")) {
      ScriptTerm condition = bracketed("while(a < 4)");
      return new WhileCommand(condition, block("while", at), at);
    } else if (words.accept("loop")) {
      String example = "loop(i, 4)";
      words.expect("(", example);
      String counter = name(example);
      words.expect(",", example);
      ScriptTerm passes = terms.parse();
      words.expect(")", example);
      return new LoopCommand(counter, passes, block("loop", at), at);
    } else if (words.peek().is("memory") || words.peek().is("program")) {
      throw new InputException(
          DiagnosticCode.UNSUPPORTED,
          at,
          Text.quoted(words.peek().text())
              + " fills a memory inside the circuit, and a test in gatelab can set only inputs",
          "put the words into the memory's own data, or write them through the inputs");
    }
    return row();
  }

  private List<Command> block(String keyword, Position start) {
    Limit.NESTING.check(++depth, start);
    List<Command> body = commands();
    depth--;
    if (!words.accept("end") || !words.accept(keyword)) {
      throw words
          .peek()
          .insteadOf(
              "'end " + keyword + "'", "close the '" + keyword + "' of line " + start.line());
    }
    return body;
  }

  private LetCommand assigned(String example, Position at) {
    String name = name(example);
    words.expect("=", example);
    ScriptTerm value = terms.parse();
    if (!words.accept(";")) {
      throw new InputException(
          DiagnosticCode.SYNTAX, at, "this statement lacks its ';'", "write it as in " + example);
    }
    return new LetCommand(name, value, at);
  }

  private void preset(Position at) {
    String example = "init a = 1;";
    String signal = name(example);
    words.expect("=", example);
    long sign = words.accept("-") ? -1 : 1;
    presets.add(new Preset(signal, sign * ScriptNumbers.valueOf(words.next()), at));
    words.expect(";", example);
  }

  private String name(String example) {
    if (words.peek().kind() != WordKind.NAME) {
      throw words.peek().insteadOf("a name", "write it as in " + example);
    }
    return words.next().text();
  }

  private ScriptTerm bracketed(String example) {
    words.expect("(", example);
    ScriptTerm term = terms.parse();
    words.expect(")", example);
    return term;
  }

  private RowCommand row() {
    Position at = words.peek().at();
    List<Entry> entries = new ArrayList<>();
    while (!words.peek().endsRow()) {
      entries.add(entry());
    }
    return new RowCommand(entries, at);
  }

  private Entry entry() {
    if (words.peek().is("(")) {
      return new NumberEntry(bracketed("(a + b)"));
    }
    ScriptWord word = words.next();
    ScriptValue letter = LETTERS.get(word.text().toUpperCase(Locale.ROOT));
    if (letter != null) {
      return new LetterEntry(letter);
    } else if (word.kind() == WordKind.NUMBER) {
      long number = ScriptNumbers.valueOf(word);
      return new NumberEntry(in -> number);
    } else if (word.is("bits")) {
      String example = "bits(4, n)";
      words.expect("(", example);
      ScriptTerm count = terms.parse();
      words.expect(",", example);
      ScriptTerm value = terms.parse();
      words.expect(")", example);
      return new BitsEntry(count, value);
    }
    throw word.insteadOf(
        "a value",
        "write a number, X, Z or C; a variable or a negative number goes in brackets, as in (-1)");
  }
}
