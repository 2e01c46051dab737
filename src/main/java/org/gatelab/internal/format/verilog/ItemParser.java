package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Item.GenerateBlock;
import org.gatelab.internal.format.verilog.Token.Kind;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.TimeScale;

/** Parses what stands between the header of a module and its end. */
final class ItemParser {
  private static final Set<String> ALWAYS = Set.of("always_comb", "always_ff", "always_latch");

  private final TokenStream tokens;
  private final ParsedModule module;
  private final ExpressionParser expressions;
  private final BlockParser blocks;
  private final InstanceParser instances;
  final DeclarationParser declarations;

  /** How many {@code generate} regions and blocks are open. */
  private int generating;

  /** What {@code timeprecision} has said, as a power of ten seconds. */
  private OptionalInt finest = OptionalInt.empty();

  ItemParser(TokenStream tokens, ParsedModule module) {
    this.tokens = tokens;
    this.module = module;
    expressions = new ExpressionParser(tokens, module);
    declarations = new DeclarationParser(tokens, expressions, module);
    blocks = new BlockParser(tokens, expressions, declarations, module);
    instances = new InstanceParser(tokens, expressions, module);
  }

  /** Whether something with statements in it comes next. Past a mistake, its end is unknown. */
  boolean atBlock() {
    Token first = tokens.peek();
    return switch (first.kind() == Kind.KEYWORD ? first.text() : "") {
      case "always", "initial", "function", "task", "specify" -> true;
      case "generate", "endgenerate", "for", "if", "case" -> true;
      case "begin" -> generating > 0;
      default -> ALWAYS.contains(first.text()) && first.isWord(first.text());
    };
  }

  /** Adds the next item to {@code body}. */
  void item(Body body) {
    if (!atBlock()) {
      simpleItem(body);
      tokens.expect(";");
      return;
    }
    Token first = tokens.peek();
    switch (first.text()) {
      case "initial" -> {
        tokens.next();
        body.items.add(new Item.Initial(blocks.initial(), false));
      }
      case "function", "task" -> new SubroutineParser(tokens, declarations).parse(body, blocks);
      case "generate", "endgenerate" -> generating += tokens.next().is("generate") ? 1 : -1;
      case "for" -> body.items.add(loop());
      case "if" -> body.items.add(choice());
      case "case" -> body.items.add(cases());
      case "begin" -> body.items.add(block());
      case "specify" -> throw Refusals.of(first).orElseThrow();
      default -> body.items.add(new Item.Always(first, blocks.always(tokens.next())));
    }
  }

  private void simpleItem(Body body) {
    Token first = tokens.peek();
    boolean instance =
        first.kind() == Kind.NAME && tokens.peek(1).kind() == Kind.NAME && tokens.peek(2).is("(");
    if (!instance && declarations.acceptLocal(body)) {
      return;
    } else if ((first.isWord("timeunit") || first.isWord("timeprecision"))
        && tokens.peek(1).kind() == Kind.NUMBER) {
      timeUnits();
    } else if (first.kind() == Kind.NAME) {
      module.uses.add(first.originalName());
      instances.instances(body.items);
    } else if (declarations.atDirection() || declarations.atNet()) {
      declarations.nets(body);
    } else if (first.kind() == Kind.KEYWORD
        && (Keywords.GATES.contains(first.text())
            || Keywords.TRI_STATE_GATES.contains(first.text()))) {
      instances.gates(body.items);
    } else {
      switch (first.text()) {
        case "pullup", "pulldown" -> instances.pulls(body.items);
        case "supply0", "supply1" -> declarations.supplies(body);
        case "assign" -> assigns(body.items);
        case "genvar" -> {
          // Each loop declares its variable anew for each pass.
          tokens.next();
          tokens.list(() -> tokens.name("a genvar"));
        }
        case ";" -> {}
        default ->
            throw tokens.unexpected(
                "a declaration, a gate, 'assign' or 'always'",
                "'begin' and 'end' belong around the statements of an always block, and nowhere else");
      }
    }
  }

  /** SystemVerilog's own way to say what {@code `timescale} says. */
  private void timeUnits() {
    boolean unit = tokens.next().isWord("timeunit");
    if (unit) {
      module.timeUnit = OptionalInt.of(exponent());
    }
    if (!unit || tokens.accept("/")) {
      finest = OptionalInt.of(exponent());
    }
    finest.ifPresent(
        least -> module.precision = Math.max(0, module.timeUnit.orElse(least) - least));
  }

  private int exponent() {
    if (!tokens.peek().text().matches("10{0,2}") || !tokens.peek(1).text().matches("[munpf]?s")) {
      throw tokens.unexpected("a unit of time", "write it as: timeunit 1ns;");
    }
    return TimeScale.of(tokens.next().text().length() - 1, tokens.next().text()).exponent();
  }

  private void assigns(List<Item> items) {
    Optional<Expression> init = InitAttribute.before(tokens.next());
    List<Expression> delay = expressions.delay();
    do {
      Expression target = expressions.primary();
      module.mayDrive(target);
      if (!tokens.accept("=")) {
        throw tokens.unexpected("'='", "write it as: assign y = a & b;");
      }
      init.ifPresent(value -> items.add(new Item.GateInit(target, value)));
      items.add(new Item.Assign(target, delay, expressions.expression()));
    } while (tokens.accept(","));
  }

  /** {@code begin ... end}, or a single item. */
  private GenerateBlock block() {
    Position at = tokens.peek().at();
    boolean several = tokens.accept("begin");
    String label = several && tokens.accept(":") ? tokens.name("the block").text() : "";
    Body body = new Body();
    generating++;
    tokens.nested(
        () -> {
          if (!several) {
            item(body);
          }
          while (several && !tokens.accept("end")) {
            item(body);
          }
          return body;
        });
    generating--;
    if (several) {
      tokens.skipEndLabel();
    }
    return new GenerateBlock(label, body, at);
  }

  private Item loop() {
    tokens.next();
    tokens.expect("(");
    tokens.accept("genvar");
    Token variable = tokens.name("a genvar");
    tokens.expect("=");
    Expression start = expressions.expression();
    tokens.expect(";");
    Expression condition = expressions.expression();
    tokens.expect(";");
    Statement.Assignment step = blocks.assignment();
    if (!(step.target() instanceof Expression.Name name && name.name().equals(variable.text()))) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          step.target().at(),
          "this loop starts " + variable.shown() + ", but steps something else",
          "use one genvar throughout: for (i = 0; i < 4; i = i + 1)");
    }
    tokens.expect(")");
    return new Item.GenerateLoop(variable, start, condition, step.value(), block());
  }

  private Item choice() {
    Item.GenerateChoice choice = new Item.GenerateChoice(new ArrayList<>(), new ArrayList<>());
    while (tokens.accept("if")) {
      choice.conditions().add(expressions.bracketed());
      choice.blocks().add(block());
      if (!tokens.accept("else")) {
        return choice;
      }
    }
    choice.blocks().add(block());
    return choice;
  }

  private Item cases() {
    Position at = tokens.next().at();
    Expression subject = expressions.bracketed();
    Item.GenerateChoice choice = new Item.GenerateChoice(new ArrayList<>(), new ArrayList<>());
    GenerateBlock otherwise = null;
    while (!tokens.accept("endcase")) {
      if (otherwise == null && tokens.accept("default")) {
        tokens.accept(":");
        otherwise = block();
      } else {
        List<Expression> tests =
            blocks.labels().stream()
                .<Expression>map(label -> new Expression.Binary("===", subject, label, at))
                .toList();
        tokens.expect(":");
        choice.conditions().add(new Expression.Chain(CellType.OR, true, tests, at));
        choice.blocks().add(block());
      }
    }
    if (otherwise != null) {
      choice.blocks().add(otherwise);
    }
    return choice;
  }
}
