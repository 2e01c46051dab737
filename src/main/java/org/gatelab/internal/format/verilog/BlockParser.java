package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Expression.Binary;
import org.gatelab.internal.format.verilog.Expression.Call;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Statement.Arm;
import org.gatelab.internal.format.verilog.Statement.Assignment;
import org.gatelab.internal.format.verilog.Statement.Block;
import org.gatelab.internal.format.verilog.Statement.Case;
import org.gatelab.internal.format.verilog.Statement.CaseArm;
import org.gatelab.internal.format.verilog.Statement.Edge;
import org.gatelab.internal.format.verilog.Statement.If;
import org.gatelab.internal.format.verilog.Statement.Jump;
import org.gatelab.internal.format.verilog.Statement.TaskCall;
import org.gatelab.internal.format.verilog.Statement.Wait;
import org.gatelab.internal.format.verilog.Token.Kind;

/** Parses the statements of blocks, functions and tasks. */
final class BlockParser {
  private static final Set<String> COMPOUND =
      Set.of("+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", "<<<", ">>>");

  private static final List<String> SYSTEM_VERILOG =
      List.of(
          "unique",
          "unique0",
          "priority",
          "do",
          "foreach",
          "break",
          "continue",
          "return",
          "assert");

  /** The system tasks that only print or record. */
  private static final Pattern PRINTING =
      Pattern.compile(
          "\\$(f?(display|write|strobe|monitor)[bho]?|monitoro(n|ff)|dump[a-z]+|info|warning|error"
              + "|timeformat|printtimescale|fflush|fclose)");

  private final TokenStream tokens;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final ParsedModule module;
  private final LoopParser loops;

  /** Whether this is inside an automatic function or task, whose variables start anew each time. */
  boolean automatic;

  /**
   * Whether this is inside an {@code initial} block and outside its loops, and so runs only once.
   */
  private boolean once;

  private boolean inInitial;

  /** Whether this is inside a block that waits for no edge. */
  private boolean combinational;

  BlockParser(
      TokenStream tokens,
      ExpressionParser expressions,
      DeclarationParser declarations,
      ParsedModule module) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.declarations = declarations;
    this.module = module;
    loops = new LoopParser(tokens, expressions, declarations, module, this);
  }

  /** The statement of an {@code initial} block. */
  Statement initial() {
    inInitial = true;
    Statement body = runningOnce(true);
    inInitial = false;
    return body;
  }

  /** The statement of an {@code always} block with this keyword. */
  Statement always(Token keyword) {
    combinational = keyword.isWord("always_comb");
    Statement body = statement();
    combinational = false;
    return body;
  }

  Statement loopBody() {
    return runningOnce(false);
  }

  private Statement runningOnce(boolean only) {
    boolean outer = once;
    once = only;
    Statement body = statement();
    once = outer;
    return body;
  }

  Statement statement() {
    if (tokens.accept(";")) {
      return Block.NONE;
    } else if (tokens.at("#") || tokens.at("@")) {
      return tokens.nested(this::waiting);
    } else if (tokens.at(Kind.SYSTEM)) {
      return ended(systemTask());
    } else if (tokens.at(Kind.KEYWORD) || atSystemVerilogWord()) {
      return tokens.nested(this::afterKeyword);
    } else if (tokens.at(Kind.NAME) && (tokens.peek(1).is("(") || tokens.peek(1).is(";"))) {
      Call call = expressions.call(tokens.next());
      call.arguments().forEach(module::mayAssign);
      return ended(new TaskCall(call));
    } else if (!tokens.at(Kind.NAME) && !tokens.at("{") && !tokens.at("+") && !tokens.at("-")) {
      throw noStatement();
    }
    return ended(assignment());
  }

  private VerilogError noStatement() {
    return tokens.unexpected(
        "an assignment such as q <= d, 'if' or 'begin'",
        "gates and assign belong outside always blocks, and each 'begin' needs its 'end'");
  }

  private Statement ended(Statement statement) {
    tokens.expect(";");
    return statement;
  }

  /** In plain Verilog these words are names, and an assignment may start with one. */
  private boolean atSystemVerilogWord() {
    Token after = tokens.peek(1);
    return SYSTEM_VERILOG.stream().anyMatch(tokens.peek()::isWord)
        && !(after.is("=") || after.is("<=") || after.is("["));
  }

  private Statement afterKeyword() {
    Token word = tokens.peek();
    return switch (word.text()) {
      case "begin" -> block();
      case "if" -> choice();
      case "case", "casez", "casex" -> cases();
      case "unique", "unique0", "priority" -> {
        tokens.next();
        yield statement();
      }
      case "for" -> loops.forLoop();
      case "while", "forever", "repeat", "do", "wait" -> loops.otherLoop(tokens.next());
      case "disable", "break", "continue", "return" -> ended(jump(tokens.next()));
      case "assert" -> assertion();
      case "assign" -> strayAssign();
      case "foreach" -> throw Refusals.unsupported(word.at(), "'foreach'", "write a 'for' loop");
      default -> throw noStatement();
    };
  }

  /** Without a clock, and where each path has one, it does what = does. */
  private Statement strayAssign() {
    if (!combinational) {
      throw noStatement();
    }
    module.warn(
        DiagnosticCode.SYNTAX,
        tokens.next().at(),
        "'assign' does not belong inside an always block, and is read as a plain =; a simulator goes on following it after the block",
        "take the word out");
    return ended(assignment());
  }

  private Block block() {
    tokens.next();
    String label = tokens.accept(":") ? tokens.name("the block").originalName() : "";
    Body locals = new Body();
    while (declarations.acceptLocal(locals)) {
      tokens.expect(";");
    }
    List<Statement> statements = until("end", locals);
    return new Block(label, locals.declaresNothing() ? null : locals, statements);
  }

  /** The statements up to a closing keyword. The values in {@code locals} are assigned first. */
  List<Statement> until(String closing, Body locals) {
    List<Statement> statements = new ArrayList<>();
    for (Item item : locals.items) {
      if (item instanceof Item.Initial given) {
        if (!automatic && !once) {
          throw Refusals.unsupported(
              ((Assignment) given.body()).target().at(),
              "a value in the declaration of a variable inside a block",
              "Verilog gives it only once, at power-up; assign it in a statement, or declare it in the module");
        }
        statements.add(given.body());
      }
    }
    while (!tokens.accept(closing)) {
      statements.add(statement());
    }
    tokens.skipEndLabel();
    return statements;
  }

  private If choice() {
    List<Arm> arms = new ArrayList<>();
    while (tokens.accept("if")) {
      arms.add(new Arm(expressions.bracketed(), statement()));
      if (!tokens.accept("else")) {
        return new If(arms, Block.NONE);
      }
    }
    return new If(arms, statement());
  }

  private Statement cases() {
    Token keyword = tokens.next();
    Expression subject = expressions.bracketed();
    boolean inside = tokens.peek().isWord("inside") && !tokens.peek(1).is(":");
    if (inside) {
      tokens.next();
    }
    List<CaseArm> arms = new ArrayList<>();
    Statement otherwise = null;
    while (!tokens.accept("endcase")) {
      if (otherwise == null && tokens.accept("default")) {
        tokens.accept(":");
        otherwise = statement();
      } else {
        List<Expression> labels = inside ? List.of(expressions.inside(subject)) : labels();
        tokens.expect(":");
        arms.add(new CaseArm(labels, statement()));
      }
    }
    otherwise = otherwise == null ? Block.NONE : otherwise;
    return inside
        ? new If(
            arms.stream().map(arm -> new Arm(arm.labels().get(0), arm.body())).toList(), otherwise)
        : new Case(keyword, subject, arms, otherwise);
  }

  /** The values before the colon of one arm of a case. */
  List<Expression> labels() {
    if (tokens.at(Kind.KEYWORD)) {
      throw tokens.unexpected(
          "a value or 'endcase'",
          "a case ends with 'endcase' and has one 'default'; put 'begin' and 'end' around several"
              + " statements");
    }
    return tokens.list(expressions::expression);
  }

  private Jump jump(Token keyword) {
    if (keyword.is("disable")) {
      return new Jump(tokens.name("a block").originalName(), null, keyword.at());
    }
    boolean gives = keyword.isWord("return") && !tokens.at(";");
    return new Jump(
        Jump.labelOf(keyword.text()), gives ? expressions.expression() : null, keyword.at());
  }

  /** The check itself is left out. What it does on passing or failing is an {@code if}. */
  private Statement assertion() {
    Token keyword = tokens.next();
    if (!tokens.at("(")) {
      throw Refusals.unsupported(keyword.at(), "assertions about time", "take it out");
    }
    module.skipped.add(keyword);
    Expression condition = expressions.bracketed();
    Statement passed = tokens.at("else") ? Block.NONE : statement();
    return new If(
        List.of(new Arm(condition, passed)), tokens.accept("else") ? statement() : Block.NONE);
  }

  private Statement systemTask() {
    Token name = tokens.next();
    if (!PRINTING.matcher(name.text()).matches()) {
      return new TaskCall(expressions.call(name));
    }
    module.skipped.add(name);
    List<Statement> draws = new ArrayList<>();
    for (int left = tokens.at("(") ? tokens.afterBrackets(0) : 0; left > 0; left--) {
      Token word = tokens.next();
      if (word.kind() == Kind.SYSTEM && word.text().equals("$random")) {
        // A number that is only printed still moves the sequence on.
        draws.add(new TaskCall(new Call(word.text(), List.of(), word.at())));
      }
    }
    return new Block(draws);
  }

  private Wait waiting() {
    Position at = tokens.peek().at();
    List<Expression> delay = expressions.delay();
    List<Edge> edges = new ArrayList<>();
    List<Expression> levels = new ArrayList<>();
    if (delay.isEmpty()) {
      tokens.next();
      boolean bracketed = tokens.accept("(");
      if (!tokens.accept("*")) {
        do {
          if (tokens.at("posedge") || tokens.at("negedge")) {
            edges.add(new Edge(tokens.next().is("negedge"), expressions.expression()));
          } else if (bracketed) {
            levels.add(expressions.expression());
          } else {
            levels.add(new Name(tokens.name("a net").text(), at));
          }
        } while (bracketed && (tokens.accept("or") || tokens.accept(",")));
      }
      if (bracketed) {
        tokens.expect(")");
      }
    }
    combinational = !inInitial && delay.isEmpty() && edges.isEmpty();
    return new Wait(delay, edges, levels, statement(), at);
  }

  /** An assignment without its semicolon. {@code i++} and {@code i += 2} are spelt out. */
  Assignment assignment() {
    Optional<Token> before = doubledSign();
    Expression target = expressions.primary();
    if (!inInitial) {
      module.mayAssign(target);
    }
    Optional<Token> sign = before.or(this::doubledSign);
    if (sign.isPresent()) {
      Position at = sign.get().at();
      return new Assignment(target, new Binary(sign.get().text(), target, Literals.of(1, at), at));
    } else if (COMPOUND.contains(tokens.peek().text()) && tokens.peek(1).is("=")) {
      Token operator = tokens.next();
      tokens.next();
      return new Assignment(
          target, ExpressionParser.combined(operator, target, expressions.expression()));
    }
    boolean blocking = tokens.accept("=");
    if (!blocking) {
      tokens.expect("<=");
    }
    return new Assignment(target, blocking, expressions.delay(), expressions.expression());
  }

  /** Passes {@code ++} or {@code --}, and gives one of its signs. */
  private Optional<Token> doubledSign() {
    if ((tokens.at("+") || tokens.at("-")) && tokens.peek(1).is(tokens.peek().text())) {
      tokens.next();
      return Optional.of(tokens.next());
    }
    return Optional.empty();
  }
}
