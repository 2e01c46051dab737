package org.gatelab.internal.format.digital.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.digital.script.ScriptLexer.ScriptWord;
import org.gatelab.internal.format.digital.script.ScriptLexer.WordKind;

/** Parses the expressions of a script. They work on signed numbers of 64 bits. */
final class TermParser {
  /** The operators between two values, from the loosest to the tightest. */
  private static final List<Map<String, LongBinaryOperator>> LEVELS =
      List.of(
          Map.of("|", (a, b) -> a | b),
          Map.of("^", (a, b) -> a ^ b),
          Map.of("&", (a, b) -> a & b),
          Map.of("=", (a, b) -> bit(a == b), "!=", (a, b) -> bit(a != b)),
          Map.of(
              "<", (a, b) -> bit(a < b),
              "<=", (a, b) -> bit(a <= b),
              ">", (a, b) -> bit(a > b),
              ">=", (a, b) -> bit(a >= b)),
          Map.of("<<", (a, b) -> a << b, ">>", (a, b) -> a >> b),
          Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b),
          Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b, "%", (a, b) -> a % b));

  /** An operator with its right side. */
  private record Continuation(LongBinaryOperator operator, ScriptTerm right, Position at) {
    long after(long left, ScriptTerm.Surroundings in) {
      try {
        return operator.applyAsLong(left, right.valueIn(in));
      } catch (ArithmeticException e) {
        throw badValue(at, "the test divides by 0", "guard the division, as in ite(b, a / b, 0)");
      }
    }
  }

  private final ScriptLexer words;
  private int depth;

  TermParser(ScriptLexer words) {
    this.words = words;
  }

  ScriptTerm parse() {
    return chain(0);
  }

  /** Operators of one level are kept as a list, so that a long sum needs no deep stack. */
  private ScriptTerm chain(int level) {
    if (level == LEVELS.size()) {
      return operand();
    }
    ScriptTerm first = chain(level + 1);
    List<Continuation> rest = new ArrayList<>();
    for (LongBinaryOperator operator;
        (operator = LEVELS.get(level).get(words.peek().text())) != null; ) {
      Position at = words.next().at();
      rest.add(new Continuation(operator, chain(level + 1), at));
    }
    if (rest.isEmpty()) {
      return first;
    }
    return in -> {
      long value = first.valueIn(in);
      for (Continuation next : rest) {
        value = next.after(value, in);
      }
      return value;
    };
  }

  private ScriptTerm operand() {
    ScriptWord word = words.next();
    Limit.NESTING.check(++depth, word.at());
    ScriptTerm term = startingWith(word);
    depth--;
    words.skipLineEnds();
    return in -> {
      in.step(word.at());
      return term.valueIn(in);
    };
  }

  private ScriptTerm startingWith(ScriptWord word) {
    if (word.kind() == WordKind.NUMBER) {
      long number = ScriptNumbers.valueOf(word);
      return in -> number;
    } else if (word.kind() == WordKind.NAME) {
      words.skipLineEnds();
      return words.accept("(") ? call(word) : in -> in.variable(word.text(), word.at());
    } else if (word.is("(")) {
      ScriptTerm inner = parse();
      words.expect(")", "(a + b)");
      return inner;
    } else if (word.is("-") || word.is("~") || word.is("!")) {
      ScriptTerm inner = operand();
      return switch (word.text()) {
        case "-" -> in -> -inner.valueIn(in);
        case "~" -> in -> ~inner.valueIn(in);
        default -> in -> bit(inner.valueIn(in) == 0);
      };
    }
    throw word.insteadOf(
        "a number, a variable or a bracket", "Digital writes =, & and | once, as in (a = 1 & b)");
  }

  private ScriptTerm call(ScriptWord function) {
    List<ScriptTerm> given = new ArrayList<>();
    do {
      given.add(parse());
    } while (words.accept(","));
    words.expect(")", "ite(a, b, c)");
    Position at = function.at();
    return switch (function.text() + "/" + given.size()) {
      case "ite/3" -> in -> given.get(given.get(0).valueIn(in) != 0 ? 1 : 2).valueIn(in);
      case "random/1" -> in -> below(in.randomBits(), given.get(0).valueIn(in), at);
      case "signExt/2" -> in -> signed(given.get(0).valueIn(in), given.get(1).valueIn(in), at);
      default ->
          throw new InputException(
              DiagnosticCode.UNKNOWN_NAME,
              at,
              "there is no function "
                  + Text.quoted(function.text())
                  + " of "
                  + Text.count(given.size(), "value"),
              "the functions are ite(if, then, else), random(bound) and signExt(bits, value)");
    };
  }

  private static long below(long random, long bound, Position at) {
    if (bound == 0) {
      throw badValue(at, "random(0) has no value to pick", "random(n) gives 0 to n - 1");
    }
    return Long.remainderUnsigned(random, bound);
  }

  private static long signed(long bits, long value, Position at) {
    if (bits < 0 || bits >= Long.SIZE) {
      throw badValue(at, "signExt cannot take " + bits + " bits", "give it up to 63");
    }
    long spare = Long.SIZE - bits;
    return bits == 0 ? value >> (Long.SIZE - 1) : (value << spare) >> spare;
  }

  private static long bit(boolean truth) {
    return truth ? 1 : 0;
  }

  private static InputException badValue(Position at, String message, String hint) {
    return new InputException(DiagnosticCode.BAD_VALUE, at, message, hint);
  }
}
