package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.format.verilog.Token.Kind;

/** Parses one module. Its mistakes are kept with it, since it may never be used. */
final class ModuleParser {
  private static final int MAX_MISTAKES = 20;

  private final TokenStream tokens;
  private final ParsedModule module;
  private final ItemParser items;

  private ModuleParser(TokenStream tokens, ParsedModule module) {
    this.tokens = tokens;
    this.module = module;
    items = new ItemParser(tokens, module);
  }

  /** All modules of a file. A mistake outside any module ends the reading. */
  static List<ParsedModule> parse(Preprocessor preprocessor, Diagnostics diagnostics) {
    TokenStream tokens = new TokenStream(preprocessor::next);
    List<ParsedModule> modules = new ArrayList<>();
    // It collects the typedefs, parameters and functions that stand outside all modules.
    ParsedModule file =
        new ParsedModule(tokens.peek(), tokens.peek(), OptionalInt.empty(), false, new Body());
    try {
      while (!tokens.at(Kind.END)) {
        if (startsModule(tokens)) {
          Token keyword = tokens.next();
          OptionalInt timeUnit = preprocessor.timeUnit();
          boolean implicitWires = preprocessor.implicitWires();
          int precision = preprocessor.precision();
          ParsedModule module =
              new ParsedModule(
                  keyword, tokens.name("the module"), timeUnit, implicitWires, file.body);
          module.types.putAll(file.types);
          module.hasReals = file.hasReals;
          module.precision = precision;
          module.warnings.addAll(file.warnings);
          new ModuleParser(tokens, module).module(diagnostics);
          modules.add(module);
        } else if (!tokens.accept(";")) {
          new ModuleParser(tokens, file).outsideModules();
        }
      }
    } catch (VerilogError mistake) {
      mistake.reportTo(diagnostics);
      diagnostics.throwIfErrors();
    }
    return modules;
  }

  /** The test bench with its items parsed. Its first mistake is thrown. */
  static ParsedModule parseBench(ParsedModule bench) {
    ParsedModule module =
        new ParsedModule(
            bench.keyword, bench.name, bench.timeUnit, bench.implicitWires, bench.outside);
    module.types.putAll(bench.types);
    module.hasReals = bench.hasReals;
    module.precision = bench.precision;
    module.body.parameters.addAll(bench.body.parameters);
    Iterator<Token> words = bench.unparsed.iterator();
    Token end = bench.unparsed.get(bench.unparsed.size() - 1);
    TokenStream tokens = new TokenStream(() -> words.hasNext() ? words.next() : end);
    ModuleParser parser = new ModuleParser(tokens, module);
    while (!parser.atEnd()) {
      parser.items.item(module.body);
    }
    return module;
  }

  private void outsideModules() {
    Token first = tokens.peek();
    if (first.isWord("package") && tokens.peek(1).kind() == Kind.NAME) {
      tokens.next();
      tokens.next();
    } else if (first.isWord("endpackage")) {
      tokens.next();
      tokens.skipEndLabel();
    } else if (first.is("function") || first.is("task")) {
      items.item(module.body);
    } else if (first.isWord("interface")) {
      throw Refusals.behavioural(first.at(), "interfaces");
    } else if (items.declarations.acceptLocal(module.body) && module.body.declarations.isEmpty()) {
      tokens.expect(";");
    } else {
      String hint = "everything stands between 'module name (ports);' and 'endmodule'";
      throw module.body.declarations.isEmpty()
          ? tokens.unexpected("'module'", hint)
          : new VerilogError(
              DiagnosticCode.SYNTAX, first.at(), "this variable is outside all modules", hint);
    }
  }

  private static boolean startsModule(TokenStream tokens) {
    return tokens.at("module") || tokens.at("macromodule") || tokens.at("primitive");
  }

  private boolean atEnd() {
    return tokens.at("endmodule")
        || tokens.at("endprimitive")
        || tokens.at(Kind.END)
        || startsModule(tokens);
  }

  private void module(Diagnostics diagnostics) {
    try {
      if (module.keyword.is("primitive")) {
        throw Refusals.of(module.keyword).orElseThrow();
      }
      items.declarations.header();
      while (!module.isTestBench() && !atEnd() && module.mistakes.size() < MAX_MISTAKES) {
        item();
      }
    } catch (VerilogError mistake) {
      module.mistakes.add(mistake);
    }
    while (!atEnd()) {
      skip();
    }
    module.unparsed.add(tokens.peek());
    if (!tokens.accept("endmodule") && !tokens.accept("endprimitive")) {
      // Reading ends here, and an earlier mistake may well be the cause.
      module.mistakes.stream().limit(1).forEach(mistake -> mistake.reportTo(diagnostics));
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          tokens.peek().at(),
          "the module "
              + module.name.shown()
              + " from line "
              + module.name.at().line()
              + " is still open here",
          tokens.previous().is("end") && tokens.at("module")
              ? "write 'endmodule' as one word"
              : "end it with 'endmodule'");
    }
    tokens.skipEndLabel();
  }

  private void skip() {
    Token token = tokens.next();
    if (token.kind() == Kind.NAME) {
      module.uses.add(token.text());
    }
    if (module.isTestBench()) {
      module.unparsed.add(token);
    }
  }

  /** A mistake in a block is thrown. After any other, parsing goes on. */
  private void item() {
    if (items.atBlock()) {
      items.item(module.body);
      return;
    }
    try {
      items.item(module.body);
    } catch (VerilogError mistake) {
      module.mistakes.add(mistake);
      while (!atEnd() && !tokens.at("always") && !tokens.at("initial") && !tokens.accept(";")) {
        skip();
      }
    }
  }
}
