package org.gatelab.internal.format.digital.script;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.digital.script.ScriptLexer.ScriptWord;
import org.gatelab.internal.format.digital.script.ScriptLexer.WordKind;

/** The numbers of a script. Each has 64 bits, and a larger one wraps around. */
final class ScriptNumbers {
  /** Each group holds the digits of one of {@link #RADIXES}. */
  private static final Pattern WHOLE =
      Pattern.compile("0++[xX](\\p{XDigit}++)|0++[bB]([01]++)|(0[0-7]*+)|([1-9][0-9]*+)");

  private static final int[] RADIXES = {16, 2, 8, 10};

  private ScriptNumbers() {}

  static long valueOf(ScriptWord word) {
    if (word.kind() != WordKind.NUMBER) {
      throw word.insteadOf("a number", "write one such as 12, 0x0c or 0b1100");
    }
    Matcher whole = WHOLE.matcher(word.text());
    if (!whole.matches()) {
      return fraction(word);
    }
    int group = 1;
    while (whole.group(group) == null) {
      group++;
    }
    int radix = RADIXES[group - 1];
    return whole
        .group(group)
        .chars()
        .mapToLong(digit -> Character.digit(digit, radix))
        .reduce(0, (high, digit) -> high * radix + digit);
  }

  /** 1.5:4 has four bits after the point. 1.5 is the bits of a float, and 1.5d of a double. */
  private static long fraction(ScriptWord word) {
    String[] parts = word.text().split(":", 2);
    try {
      if (parts.length == 2) {
        return Math.round(Double.parseDouble(parts[0]) * (1L << Integer.parseInt(parts[1])));
      } else if (parts[0].contains(".")) {
        return parts[0].matches(".*[dD]")
            ? Double.doubleToLongBits(Double.parseDouble(parts[0]))
            : Float.floatToIntBits(Float.parseFloat(parts[0]));
      }
    } catch (NumberFormatException e) {
      throw notANumber(word);
    }
    throw notANumber(word);
  }

  private static InputException notANumber(ScriptWord word) {
    return new InputException(
        DiagnosticCode.BAD_NUMBER,
        word.at(),
        Text.quoted(word.text()) + " is not a number",
        "write 12, 0x0c or 0b1100, with a space between two values; a leading 0 means octal");
  }
}
