package org.gatelab.internal.format.verilog;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.reading.UsedFile;
import org.gatelab.internal.format.reading.UsedFiles;
import org.gatelab.internal.format.verilog.Token.Kind;
import org.gatelab.internal.netlist.TimeScale;
import org.jspecify.annotations.Nullable;

/**
 * Carries out compiler directives. One that it does not know is passed on as a token, so that it is
 * refused only in a module that is used.
 */
final class Preprocessor {
  private static final Pattern TIMESCALE =
      Pattern.compile("1(0{0,2})([munpf]?s)/1(0{0,2})([munpf]?s)");

  /**
   * An open {@code `ifdef}: whether its present branch is read, and whether no later one can be.
   */
  private record Condition(Position at, boolean active, boolean decided) {}

  /** A macro's tokens that are still to come, and where the outermost macro was used. */
  private record Expansion(Iterator<Token> rest, Position at) {}

  /** Finds the file that an {@code `include} in {@code user} names, if it is there. */
  interface Includes {
    Optional<Source> open(Source user, String typed, Position at);
  }

  /** Among the remarks of an {@code `include} that is passed on: the file that was not found. */
  static final String MISSING_FILE = "missing file";

  /** A file that is being read. */
  private record OpenFile(Source source, VerilogLexer lexer) {}

  private final Includes includes;

  /** The innermost comes first. */
  private final Deque<OpenFile> files = new ArrayDeque<>();

  private final Set<String> included = new HashSet<>();
  private VerilogLexer lexer;

  /** The bytes of all files, each counted once. */
  private long size;

  private final Map<String, MacroDefinition> macros = new HashMap<>();
  private final Deque<Expansion> expansions = new ArrayDeque<>();
  private final Deque<Condition> conditions = new ArrayDeque<>();
  private long expanded;
  private OptionalInt timeUnit = OptionalInt.empty();
  private int precision;
  private boolean implicitWires = true;

  Preprocessor(Source source, Includes includes) {
    this.includes = includes;
    lexer = new VerilogLexer(source);
    files.push(new OpenFile(source, lexer));
    size = source.size();
  }

  /** For a file of a load. {@code included} hears of each file that it pulls in. */
  static Preprocessor of(ModuleLookup lookup, Consumer<Path> included) {
    return new Preprocessor(
        lookup.source(),
        (user, typed, at) -> {
          UsedFile file = lookup.usedFile(user, typed, at);
          Optional<Path> path = file.path();
          path.ifPresent(included);
          return path.map(found -> file.open("", lookup.diagnostics()));
        });
  }

  /** The unit of the last {@code `timescale}, as a power of ten seconds. */
  OptionalInt timeUnit() {
    return timeUnit;
  }

  /** How many decimals a delay keeps under that {@code `timescale}. */
  int precision() {
    return precision;
  }

  /** Starts with the macros and the time scale with which another file ended. */
  void goOnFrom(Preprocessor earlier) {
    macros.putAll(earlier.macros);
    timeUnit = earlier.timeUnit;
    precision = earlier.precision;
  }

  /** False after {@code `default_nettype none}. */
  boolean implicitWires() {
    return implicitWires;
  }

  Token next() {
    while (true) {
      Token token = unprocessed();
      if (token.kind() == Kind.END && !conditions.isEmpty()) {
        throw error(conditions.element().at(), "this condition never ends", "close it with `endif");
      }
      boolean directive = token.kind() == Kind.DIRECTIVE;
      if ((directive && branch(token)) || !active()) {
        continue;
      }
      Token passed =
          directive && token.text().equals("include")
              ? include(token)
              : directive && obey(token) ? null : token;
      if (passed != null) {
        return passed;
      }
    }
  }

  private Token unprocessed() {
    while (!expansions.isEmpty()) {
      Expansion expansion = expansions.element();
      if (expansion.rest().hasNext()) {
        Limit.MACRO_WORDS.check(++expanded - size, expansion.at());
        Token token = expansion.rest().next();
        return new Token(token.kind(), token.text(), expansion.at(), token.remarks());
      }
      expansions.pop();
    }
    Token token = lexer.next();
    while (token.kind() == Kind.END && files.size() > 1) {
      files.pop();
      lexer = files.element().lexer();
      token = lexer.next();
    }
    return token;
  }

  /** Goes on in the named file. If there is none, this gives the token to pass on. */
  private @Nullable Token include(Token directive) {
    Token name = unprocessed();
    if (name.kind() != Kind.STRING
        || name.text().length() < 2
        || expansions.stream().anyMatch(open -> open.rest().hasNext())) {
      throw error(
          directive.at(), "`include needs the name of a file", "write it as: `include \"adder.v\"");
    }
    String typed = name.text().substring(1, name.text().length() - 1);
    Optional<Source> found = includes.open(files.element().source(), typed, name.at());
    if (found.isEmpty()) {
      return new Token(
          Kind.DIRECTIVE, directive.text(), directive.at(), Map.of(MISSING_FILE, typed));
    }
    Source source = found.get();
    String identity = source.path().map(UsedFiles::identity).map(Path::toString).orElse(typed);
    if (files.size() >= Limit.NESTING.max()) {
      throw error(directive.at(), "this file includes itself without end", "take this line out");
    } else if (included.add(identity)) {
      size += source.size();
    } else {
      expanded += source.size();
      Limit.MACRO_WORDS.check(expanded - size, directive.at());
    }
    lexer = new VerilogLexer(source);
    files.push(new OpenFile(source, lexer));
    return null;
  }

  private boolean active() {
    return conditions.isEmpty() || conditions.element().active();
  }

  /** Handles a directive of conditional compilation, and says whether it was one. */
  private boolean branch(Token directive) {
    switch (directive.text()) {
      case "ifdef", "ifndef" -> {
        Limit.NESTING.check(conditions.size() + 1L, directive.at());
        boolean holds = nextIsDefined() == directive.text().equals("ifdef");
        enter(new Condition(directive.at(), false, !active()), holds);
      }
      case "elsif" -> enter(leave(directive), nextIsDefined());
      case "else" -> enter(leave(directive), true);
      case "endif" -> leave(directive);
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean nextIsDefined() {
    return macros.containsKey(unprocessed().text());
  }

  private void enter(Condition before, boolean holds) {
    conditions.push(
        new Condition(before.at(), holds && !before.decided(), holds || before.decided()));
  }

  private Condition leave(Token directive) {
    if (conditions.isEmpty()) {
      throw error(directive.at(), directive.shown() + " has no `ifdef before it", "take it out");
    }
    return conditions.pop();
  }

  /** Handles any other directive, and says whether it is known. */
  private boolean obey(Token directive) {
    switch (directive.text()) {
      case "define" -> define(directive);
      case "undef" -> macros.remove(unprocessed().text());
      case "timescale" -> timescale(directive);
      case "default_nettype" -> implicitWires = unprocessed().is("wire");
      case "resetall" -> {
        timeUnit = OptionalInt.empty();
        precision = 0;
        implicitWires = true;
      }
      case "celldefine", "endcelldefine" -> {}
      default -> {
        MacroDefinition macro = macros.get(directive.text());
        if (macro == null) {
          return false;
        }
        List<Token> body = macro.expand(directive, this::unprocessed);
        Limit.NESTING.check(expansions.size() + 1L, directive.at());
        expansions.push(new Expansion(body.iterator(), directive.at()));
      }
    }
    return true;
  }

  private void define(Token directive) {
    List<Token> line = lexer.restOfLine();
    if (line.isEmpty()) {
      throw error(directive.at(), "`define needs a name", "write it as: `define WIDTH 4");
    }
    macros.put(line.get(0).text(), MacroDefinition.of(line));
  }

  private void timescale(Token directive) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < "1s/1s".length(); i++) {
      words.append(lexer.next().text());
    }
    Matcher scale = TIMESCALE.matcher(words);
    if (!scale.matches()) {
      throw error(directive.at(), "this is no time scale", "write it as: `timescale 1ns / 1ps");
    }
    int unit = TimeScale.of(scale.group(1).length(), scale.group(2)).exponent();
    timeUnit = OptionalInt.of(unit);
    precision =
        Math.max(0, unit - TimeScale.of(scale.group(3).length(), scale.group(4)).exponent());
  }

  private static InputException error(Position at, String message, String hint) {
    return new InputException(DiagnosticCode.SYNTAX, at, message, hint);
  }
}
