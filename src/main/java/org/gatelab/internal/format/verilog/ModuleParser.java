package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.format.verilog.Item.Argument;
import org.gatelab.internal.format.verilog.Item.Assign;
import org.gatelab.internal.format.verilog.Item.Gate;
import org.gatelab.internal.format.verilog.Item.Initial;
import org.gatelab.internal.format.verilog.Item.Instance;
import org.gatelab.internal.format.verilog.Token.Kind;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.jspecify.annotations.Nullable;

/** Parses one module. Its mistakes are kept with it, since it may never be used. */
final class ModuleParser {
  private static final int MAX_MISTAKES = 20;

  private final TokenStream tokens;
  private final ParsedModule module;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final BlockParser blocks;

  private ModuleParser(TokenStream tokens, ParsedModule module) {
    this.tokens = tokens;
    this.module = module;
    expressions = new ExpressionParser(tokens, module.paddedNumbers);
    declarations = new DeclarationParser(tokens, expressions, module);
    blocks = new BlockParser(tokens, expressions);
  }

  /** All modules of a file. A mistake outside any module ends the reading. */
  static List<ParsedModule> parse(Source source, Diagnostics diagnostics) {
    Preprocessor preprocessor = new Preprocessor(source);
    TokenStream tokens = new TokenStream(preprocessor);
    List<ParsedModule> modules = new ArrayList<>();
    try {
      while (!tokens.at(Kind.END)) {
        if (startsModule(tokens)) {
          Token keyword = tokens.next();
          OptionalInt timeUnit = preprocessor.timeUnit();
          boolean implicitWires = preprocessor.implicitWires();
          ParsedModule module =
              new ParsedModule(keyword, tokens.name("the module"), timeUnit, implicitWires);
          new ModuleParser(tokens, module).module(diagnostics);
          modules.add(module);
        } else if (!tokens.accept(";")) {
          throw tokens.unexpected(
              "'module'", "everything stands between 'module name (ports);' and 'endmodule'");
        }
      }
    } catch (VerilogError mistake) {
      mistake.reportTo(diagnostics);
      diagnostics.throwIfErrors();
    }
    return modules;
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
      declarations.header();
      while (!module.isTestBench() && !atEnd() && module.mistakes.size() < MAX_MISTAKES) {
        item();
      }
    } catch (VerilogError mistake) {
      module.mistakes.add(mistake);
    }
    while (!atEnd()) {
      skip();
    }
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
  }

  private void skip() {
    Token token = tokens.next();
    if (token.kind() == Kind.NAME) {
      module.uses.add(token.text());
    }
  }

  /** A mistake in a block, whose end is unknown, is thrown. After any other, parsing goes on. */
  private void item() {
    Token first = tokens.peek();
    switch (first.kind() == Kind.KEYWORD ? first.text() : "") {
      case "always" -> module.items.add(blocks.always());
      case "initial" -> blocks.initial(module.items);
      case "if" -> throw Refusals.behavioural(first.at(), "'if' outside an always block");
      case "generate", "genvar", "for", "case", "function", "task", "specify" ->
          throw Refusals.of(first).orElseThrow();
      default -> {
        if (Refusals.isSystemVerilog(first)) {
          throw Refusals.systemVerilog(first);
        }
        try {
          simpleItem(first);
          tokens.expect(";");
        } catch (VerilogError mistake) {
          module.mistakes.add(mistake);
          skipItem();
        }
      }
    }
  }

  private void skipItem() {
    while (!atEnd() && !tokens.at("always") && !tokens.at("initial") && !tokens.accept(";")) {
      skip();
    }
  }

  private void simpleItem(Token first) {
    if (first.kind() == Kind.NAME) {
      instances();
    } else if (first.kind() == Kind.KEYWORD
        && (Keywords.GATES.contains(first.text())
            || Keywords.TRI_STATE_GATES.contains(first.text()))) {
      gates();
    } else {
      switch (first.text()) {
        case "input", "output", "inout", "wire", "tri", "tri0", "tri1", "reg" ->
            declarations.nets();
        case "pullup", "pulldown" -> pulls();
        case "supply0", "supply1" -> declarations.supplies();
        case "parameter", "localparam" -> declarations.parameters();
        case "assign" -> assigns();
        case ";" -> {}
        default ->
            throw tokens.unexpected(
                "a declaration, a gate, 'assign' or 'always'",
                "'begin' and 'end' belong around the statements of an always block, and nowhere else");
      }
    }
  }

  private void assigns() {
    Optional<Expression> init = InitAttribute.before(tokens.next());
    List<Expression> delay = expressions.delay();
    do {
      Expression target = expressions.primary();
      if (!tokens.accept("=")) {
        throw tokens.unexpected("'='", "write it as: assign y = a & b;");
      }
      init.ifPresent(value -> module.items.add(new Initial(target, value, true)));
      module.items.add(new Assign(target, delay, expressions.expression()));
    } while (tokens.accept(","));
  }

  private void gates() {
    Token keyword = tokens.next();
    CellType type = CellType.named(keyword.text()).orElse(CellType.TRIBUF);
    List<Expression> delay = expressions.delay();
    byte init =
        switch (keyword.remarks().getOrDefault(VerilogRemarks.INIT, "")) {
          case "0" -> Logic.ZERO;
          case "1" -> Logic.ONE;
          default -> Logic.X;
        };
    Position at = keyword.at();
    do {
      String name =
          tokens.at(Kind.NAME)
              ? instanceName().originalName()
              : keyword.remarks().getOrDefault(VerilogRemarks.NAME, "");
      tokens.expect("(");
      if (tokens.at(".")) {
        throw tokens.unexpected(
            "a net", "a gate's pins have no names; list its output and then its inputs");
      }
      List<Expression> terminals = tokens.list(expressions::expression);
      Gate gate = new Gate(type, name, delay, init, terminals, at);
      module.items.add(
          type == CellType.TRIBUF
              ? new Item.TriStateGate(
                  gate, keyword.text().startsWith("not"), keyword.text().endsWith("0"))
              : gate);
      InitAttribute.before(keyword)
          .ifPresent(value -> module.items.add(new Initial(terminals.get(0), value, true)));
      tokens.expect(")");
      at = tokens.peek().at();
    } while (tokens.accept(","));
  }

  private void pulls() {
    byte value = Logic.of(tokens.next().is("pullup"));
    do {
      if (tokens.at(Kind.NAME)) {
        instanceName();
      }
      tokens.expect("(");
      Expression target = expressions.expression();
      if (tokens.at(",")) {
        throw tokens.unexpected("')'", "a pull has one net; for several, write: pullup (a), (b);");
      }
      tokens.expect(")");
      module.items.add(new Item.Pull(target, value));
    } while (tokens.accept(","));
  }

  private Token instanceName() {
    Token name = tokens.name("the instance");
    if (tokens.at("[")) {
      throw Refusals.behavioural(name.at(), "arrays of instances");
    }
    return name;
  }

  private void instances() {
    Token used = tokens.next();
    module.uses.add(used.originalName());
    List<Argument> parameters = List.of();
    if (tokens.accept("#")) {
      Position at = tokens.peek().at();
      parameters =
          tokens.at(Kind.NUMBER)
              ? List.of(new Argument("", expressions.primary(), at))
              : arguments();
    }
    if (tokens.at("=") || tokens.at("<=") || tokens.at("[")) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          used.at(),
          "this assignment is outside an always block",
          "write: assign y = ...; or put 'begin' and 'end' around all statements of the block");
    }
    if (!tokens.at(Kind.NAME)) {
      throw strayName(used);
    }
    do {
      Token name = instanceName();
      if (!tokens.at("(")) {
        throw strayName(used);
      }
      module.items.add(new Instance(used, name, parameters, arguments()));
    } while (tokens.accept(","));
  }

  /** For an item that starts with a name and is no instance. */
  private static VerilogError strayName(Token word) {
    String hint =
        Spelling.hint(
            word.text(),
            new TreeSet<>(Keywords.VERILOG),
            "an instance needs a name of its own and its connections: half_adder low (a, b, s, c);");
    return new VerilogError(
        DiagnosticCode.SYNTAX,
        word.at(),
        word.shown() + " starts no declaration, gate or instance here",
        hint);
  }

  private List<Argument> arguments() {
    tokens.expect("(");
    List<Argument> arguments = tokens.at(")") ? List.of() : tokens.list(this::argument);
    tokens.expect(")");
    return arguments;
  }

  private Argument argument() {
    Position at = tokens.peek().at();
    if (!tokens.accept(".")) {
      return new Argument("", optionalValue(), at);
    }
    String name = tokens.name("a port").text();
    tokens.expect("(");
    Argument argument = new Argument(name, optionalValue(), at);
    tokens.expect(")");
    return argument;
  }

  private @Nullable Expression optionalValue() {
    return tokens.at(",") || tokens.at(")") ? null : expressions.expression();
  }
}
