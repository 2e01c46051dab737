package org.gatelab.internal.format.verilog;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.format.verilog.Token.Kind;

/**
 * The one attribute that is read: {@code (* init = 1'b0 *)}, as Yosys spells a value at power-up.
 * Unlike {@code initial} on a wire, it leaves a file that other tools still compile.
 */
final class InitAttribute {
  /** Among a token's remarks: the attribute's number, without its size. */
  private static final String KEY = "init attribute";

  private static final Pattern INIT =
      Pattern.compile(
          "[*,]\\s*+init\\s*+=\\s*+(?i:\\d*+\\s*+('[bodh][0-9a-fx_]++)|(\\d++))\\s*+[*,]");

  private InitAttribute() {}

  /**
   * {@code known}, and what the attribute in {@code text} from {@code start} to {@code end} adds.
   */
  static Map<String, String> read(String text, int start, int end, Map<String, String> known) {
    Matcher init = INIT.matcher(text).region(start, end);
    if (!init.find()) {
      return known;
    }
    Map<String, String> all = new HashMap<>(known);
    all.put(KEY, init.group(1) != null ? init.group(1) : "'d" + init.group(2));
    return all;
  }

  /** The value of the attribute that stands before a token, if one does. */
  static Optional<Expression> before(Token token) {
    return Optional.ofNullable(token.remarks().get(KEY))
        .map(number -> Literals.based(null, new Token(Kind.BASED, number, token.at(), Map.of())));
  }

  /** The same attribute as Verilog text. */
  static Optional<String> text(Token token) {
    return Optional.ofNullable(token.remarks().get(KEY))
        .map(number -> "(* init = " + number + " *) ");
  }
}
