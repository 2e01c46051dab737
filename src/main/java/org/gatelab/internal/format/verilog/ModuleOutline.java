package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Token.Kind;

/** What the words of a module show, although it may hold things that gatelab cannot parse. */
final class ModuleOutline {
  private static final Set<String> TRI_STATE = Set.of("tri0", "tri1", "pullup", "pulldown");
  private static final Set<String> DIVISIONS = Set.of("/", "%", "/=", "%=");

  /** From {@code module} to {@code endmodule}. */
  final List<Token> words;

  final Token name;

  ModuleOutline(List<Token> words) {
    this.words = words;
    name = words.get(1);
  }

  boolean hasPorts() {
    return !words.get(2).is(";") && !(words.get(2).is("(") && words.get(3).is(")"));
  }

  /** The names that stand as a module does in {@code adder low (} or {@code adder #(}. */
  List<Token> uses() {
    return usesIn(words.subList(2, words.size()));
  }

  /** The same in the words after a module's name. */
  static List<Token> usesIn(List<Token> words) {
    List<Token> used = new ArrayList<>();
    for (int i = 0; i + 2 < words.size(); i++) {
      Token next = words.get(i + 1);
      Token after = words.get(i + 2);
      if (words.get(i).kind() == Kind.NAME
          && (next.is("#") || (next.kind() == Kind.NAME && (after.is("(") || after.is("["))))
          && !Keywords.OF_OTHER_TOOLS.contains(words.get(i).text())) {
        used.add(words.get(i));
      }
    }
    return used;
  }

  /** The first tri-state gate, pull, or value with z. */
  Optional<Position> triState() {
    return words.stream()
        .filter(
            word ->
                TRI_STATE.stream().anyMatch(word::is)
                    || Keywords.TRI_STATE_GATES.stream().anyMatch(word::is))
        .map(Token::at)
        .findFirst()
        .or(() -> valueWith(".*[zZ?].*"));
  }

  /** The first value with x. */
  Optional<Position> dontCare() {
    return valueWith(".*[xX].*");
  }

  /** The first division whose divisor has a name in it that is no parameter of this module. */
  Optional<Position> divisionByNet() {
    Set<String> parameters = new HashSet<>();
    boolean declaring = false;
    for (int i = 1; i + 1 < words.size(); i++) {
      Token word = words.get(i);
      declaring = word.is("parameter") || word.is("localparam") || (declaring && !word.is(";"));
      if (declaring && word.is("=")) {
        parameters.add(words.get(i - 1).text());
      } else if (!declaring
          && DIVISIONS.stream().anyMatch(word::is)
          && operandAt(i + 1).stream()
              .anyMatch(one -> one.kind() == Kind.NAME && !parameters.contains(one.text()))) {
        return Optional.of(word.at());
      }
    }
    return Optional.empty();
  }

  /** The words from a place up to the next symbol that is outside brackets and follows a value. */
  private List<Token> operandAt(int start) {
    int end = start;
    int depth = 0;
    for (boolean begun = false; end < words.size(); end++) {
      Token word = words.get(end);
      if (begun && depth == 0 && word.isSymbol() && word.nesting() <= 0) {
        break;
      }
      depth += word.nesting();
      begun |= !word.isSymbol();
    }
    return words.subList(start, end);
  }

  /**
   * The first constant that is spelt so, and is no pattern of a {@code casez} or a {@code casex}.
   */
  private Optional<Position> valueWith(String spelling) {
    boolean noPatterns = words.stream().noneMatch(word -> word.is("casez") || word.is("casex"));
    boolean inValue = false;
    for (Token word : words) {
      if (word.kind() == Kind.BASED && inValue && word.text().matches(spelling)) {
        return Optional.of(word.at());
      }
      inValue = noPatterns || word.is("=") || word.is("<=") || (inValue && !word.is(";"));
    }
    return Optional.empty();
  }
}
