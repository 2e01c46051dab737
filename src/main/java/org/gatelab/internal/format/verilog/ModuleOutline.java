package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.verilog.Token.Kind;
import org.gatelab.internal.format.yosys.YosysCommand.LineRange;

/**
 * What the words of a module show without parsing it. The parser gives up at the first construct
 * that gatelab does not read, but advice on Yosys needs to know about the rest.
 */
final class ModuleOutline {
  /** The words of SystemVerilog that, unlike {@code bit} and {@code int}, are rarely names. */
  private static final Set<String> SYSTEM_VERILOG =
      Set.of("logic", "always_ff", "always_comb", "always_latch", "typedef", "enum");

  private static final Set<String> BOOLEAN_SIGNS = Set.of("&", "&&", "|", "~", "!", "^", "(", ")");

  private static final Set<String> TRI_STATE = Set.of("tri0", "tri1", "pullup", "pulldown");

  final String name;
  final boolean hasPorts;

  /** Every name in it, and so all the modules that it uses. */
  final Set<String> names = new LinkedHashSet<>();

  /** Whether it has what only a simulator takes, such as {@code forever}, or a transistor. */
  final boolean unsynthesisable;

  /** Its lines, unless it shares one of them with other text. */
  final Optional<LineRange> lines;

  /** The first + that stands in a Boolean formula, as in {@code y = a & b + c}. */
  final Optional<Position> plusForOr;

  /** The first z constant, tri-state gate or pull. */
  final Optional<Position> triState;

  /** The module in the tokens {@code first} to {@code last} of a file. */
  private ModuleOutline(List<Token> file, int first, int last) {
    List<Token> tokens = file.subList(first, last + 1);
    name = tokens.get(1).text();
    hasPorts = !tokens.get(2).is(";") && !(tokens.get(2).is("(") && tokens.get(3).is(")"));
    tokens.stream().filter(t -> t.kind() == Kind.NAME).forEach(t -> names.add(t.text()));
    names.remove(name);
    unsynthesisable =
        tokens.stream().anyMatch(token -> Refusals.isBeyondYosys(token) || isTriState(token));
    LineRange range = new LineRange(line(file, first), line(file, last));
    boolean alone = line(file, first - 1) != range.first() && line(file, last + 1) != range.last();
    lines = alone ? Optional.of(range) : Optional.empty();
    plusForOr = plusForOr(tokens);
    triState =
        tokens.stream()
            .filter(ModuleOutline::isTriState)
            .map(Token::at)
            .findFirst()
            .or(() -> floatingValue(tokens));
  }

  private static boolean isTriState(Token token) {
    return TRI_STATE.stream().anyMatch(token::is)
        || Keywords.TRI_STATE_GATES.stream().anyMatch(token::is);
  }

  /** The first constant with z that is a value, and no pattern of a {@code casez}. */
  private static Optional<Position> floatingValue(List<Token> tokens) {
    boolean noPatterns = tokens.stream().noneMatch(token -> token.is("casez") || token.is("casex"));
    boolean inValue = false;
    for (Token token : tokens) {
      if (token.kind() == Kind.BASED && inValue && token.text().matches(".*[zZ].*")) {
        return Optional.of(token.at());
      }
      inValue = noPatterns || token.is("=") || token.is("<=") || (inValue && !token.is(";"));
    }
    return Optional.empty();
  }

  private static int line(List<Token> file, int token) {
    return token >= 0 && token < file.size() ? file.get(token).at().line() : 0;
  }

  /** The modules of a file, as far as it can be split into words. */
  static List<ModuleOutline> of(Source source) {
    List<Token> tokens = tokens(source);
    List<ModuleOutline> modules = new ArrayList<>();
    int first = -1;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("module") || token.is("macromodule") || token.is("primitive")) {
        first = i;
      } else if ((token.is("endmodule") || token.is("endprimitive")) && first >= 0) {
        if (i - first >= 3) {
          modules.add(new ModuleOutline(tokens, first, i));
        }
        first = -1;
      }
    }
    return modules;
  }

  private static List<Token> tokens(Source source) {
    List<Token> tokens = new ArrayList<>();
    try {
      Preprocessor words = new Preprocessor(source);
      for (Token token = words.next(); token.kind() != Kind.END; token = words.next()) {
        tokens.add(token);
      }
    } catch (InputException e) {
      // The reader reports this mistake. The modules before it are still of use.
    }
    return tokens;
  }

  boolean isSystemVerilog() {
    return names.stream().anyMatch(SYSTEM_VERILOG::contains);
  }

  /** Looks for a right-hand side that has + and &, and no number or other arithmetic. */
  private static Optional<Position> plusForOr(List<Token> tokens) {
    Optional<Position> plus = Optional.empty();
    boolean inFormula = false;
    boolean hasAnd = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("=") || token.is("<=")) {
        inFormula = true;
        hasAnd = false;
        plus = Optional.empty();
      } else if (token.is(";") && inFormula && hasAnd && plus.isPresent()) {
        return plus;
      } else if (token.is("+")) {
        plus = Optional.of(token.at());
      } else if (token.is("[") && i + 2 < tokens.size() && tokens.get(i + 2).is("]")) {
        i += 2;
      } else {
        hasAnd |= token.is("&") || token.is("&&");
        inFormula &= token.kind() == Kind.NAME || BOOLEAN_SIGNS.contains(token.text());
      }
    }
    return Optional.empty();
  }
}
