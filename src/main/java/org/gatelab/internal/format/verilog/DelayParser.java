package org.gatelab.internal.format.verilog;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gatelab.internal.format.verilog.Expression.Literal;
import org.gatelab.internal.format.verilog.Expression.Name;
import org.gatelab.internal.format.verilog.Token.Kind;
import org.gatelab.internal.netlist.TimeScale;

/** Parses what follows a {@code #}, in the time unit of its module. */
record DelayParser(TokenStream tokens, ExpressionParser expressions, ParsedModule module) {
  /** The values after {@code #}, or none if no delay comes next. */
  List<Expression> delay() {
    if (!tokens.accept("#")) {
      return List.of();
    }
    if (tokens.at(Kind.NUMBER)) {
      return List.of(time(tokens.next()));
    }
    if (tokens.at(Kind.NAME)) {
      Token name = tokens.next();
      return List.of(new Name(name.text(), name.at()));
    }
    tokens.expect("(");
    List<Expression> values = tokens.list(expressions::expression);
    if (tokens.at(":")) {
      throw Refusals.unsupported(tokens.peek().at(), "min:typ:max delays", "give one value: #2");
    }
    tokens.expect(")");
    return values;
  }

  /**
   * A delay such as {@code 2}, {@code 2ns} or {@code 0.5us}. In {@code #2s = 1}, the s is a name.
   */
  private Literal time(Token number) {
    Token unit = tokens.peek();
    if (unit.kind() != Kind.NAME
        || !number.touches(unit)
        || Stream.of("=", "<=", "[").anyMatch(tokens.peek(1)::is)) {
      return expressions.number(number);
    } else if (!unit.text().matches("[munpf]?s")
        || !number.text().matches("[0-9]{1,18}(\\.[0-9]{1,18})?")) {
      throw Refusals.unsupported(
          number.at(), "a delay with this unit", "write a whole number of steps: #2");
    }
    tokens.next();
    int scale =
        TimeScale.of(0, unit.text()).exponent()
            - module.timeUnit.orElse(TimeScale.NANOSECOND.exponent());
    String steps = new BigDecimal(number.text()).movePointRight(scale).toPlainString();
    return expressions.number(new Token(Kind.NUMBER, steps, number.at(), Map.of()));
  }
}
