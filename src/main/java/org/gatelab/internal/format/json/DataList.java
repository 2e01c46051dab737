package org.gatelab.internal.format.json;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.memory.MemoryFiller;
import org.gatelab.internal.format.memory.MemoryWord;
import tools.jackson.core.JsonToken;

/**
 * The words of a memory in a list. An item is a number, or text: a word such as {@code "0x1F"} or
 * {@code "0b1x"}, a run such as {@code "16*0xFF"}, or an address such as {@code "@0x100"}. The
 * items are kept in columns, since there may be millions.
 */
final class DataList implements DataText {
  private static final String ITEMS =
      "write a word like 31, \"0x1F\" or \"0b1x10\", a run like \"16*0xFF\", or an address like"
          + " \"@0x100\"; a number in quotes starts with 0x or 0b";
  private static final Pattern COUNT = Pattern.compile("[0-9]{1,18}");

  /** Any decimal number of this many characters fits a long. */
  private static final int LONG_DIGITS = 18;

  private final String file;
  private final StringBuilder texts = new StringBuilder();
  private final IntList ends = new IntList();
  private final IntList columns = new IntList();
  private final BitSet quoted = new BitSet();

  /** The items that start a line, and the numbers of those lines. */
  private final BitSet firstInLine = new BitSet();

  private final IntList lines = new IntList();

  /** A list without items. */
  DataList(String file) {
    this.file = file;
  }

  /** Reads the list at the cursor. */
  static DataList read(JsonInput in) {
    DataList list = new DataList(in.position().file());
    while (in.nextItem()) {
      if (in.token() == JsonToken.VALUE_STRING || in.token() == JsonToken.VALUE_NUMBER_INT) {
        list.add(in.text(), in);
      } else {
        in.exactNumber()
            .ifPresentOrElse(
                number -> list.add(number.toString(), in),
                () -> in.reject("a word", "a whole number", ITEMS));
      }
    }
    return list;
  }

  private void add(String text, JsonInput in) {
    Position at = in.position();
    int item = ends.size();
    Limit.DATA_WORDS.check(item + 1L, at);
    if (in.token() == JsonToken.VALUE_STRING) {
      quoted.set(item);
    }
    if (item == 0 || lines.get(lines.size() - 1) != at.line()) {
      firstInLine.set(item);
      lines.add(at.line());
    }
    ends.add(texts.append(text).length());
    columns.add(at.column());
  }

  /** Stores the words. The first mistake is an {@link InputException}. */
  void fill(MemoryFiller memory, Diagnostics diagnostics) {
    int line = -1;
    for (int item = 0; item < ends.size(); item++) {
      line += firstInLine.get(item) ? 1 : 0;
      Position at = new Position(file, lines.get(line), columns.get(item));
      String text = texts.substring(item == 0 ? 0 : ends.get(item - 1), ends.get(item));
      if (!quoted.get(item)) {
        memory.add(decimal(text), 1, text, at);
      } else if (!(text.startsWith("@")
          ? move(text, at, memory, diagnostics)
          : run(text, at, memory))) {
        throw diagnostics.fatal(
            DiagnosticCode.BAD_WORD, at, Text.quoted(text) + " is no word, run or address", ITEMS);
      }
    }
  }

  private static MemoryWord decimal(String digits) {
    return digits.length() <= LONG_DIGITS && digits.charAt(0) != '-'
        ? MemoryWord.of(Long.parseLong(digits))
        : MemoryWord.of(new BigInteger(digits));
  }

  private static boolean move(
      String text, Position at, MemoryFiller memory, Diagnostics diagnostics) {
    MemoryWord address =
        number(text.substring(1)).filter(word -> word.unknowns() == 0).orElse(null);
    if (address == null) {
      return false;
    } else if (address.amount() < memory.address()) {
      throw diagnostics.fatal(
          DiagnosticCode.BAD_WORD,
          at,
          Text.quoted(text) + " goes back: the list has reached " + hex(memory.address()),
          "give the addresses in rising order, so that no word replaces another");
    }
    memory.moveTo(address.amount(), text, at);
    return true;
  }

  private static boolean run(String text, Position at, MemoryFiller memory) {
    int star = text.indexOf('*');
    String count = star < 0 ? "1" : text.substring(0, star).strip();
    String typed = text.substring(star + 1).strip();
    Optional<MemoryWord> word =
        typed.equalsIgnoreCase("x") ? Optional.of(new MemoryWord(0, -1, 1)) : number(typed);
    if (word.isEmpty() || (star >= 0 && !COUNT.matcher(count).matches())) {
      return false;
    }
    memory.add(word.get(), Long.parseLong(count), text, at);
    return true;
  }

  /** Several digits need a prefix, since "10" could be meant in any of three bases. */
  private static Optional<MemoryWord> number(String text) {
    if (text.regionMatches(true, 0, "0x", 0, 2)) {
      return MemoryWord.parse(text.substring(2), 16);
    } else if (text.regionMatches(true, 0, "0b", 0, 2)) {
      return MemoryWord.parse(text.substring(2), 2);
    }
    return text.matches("[0-9]") ? MemoryWord.parse(text, 16) : Optional.empty();
  }

  /** A number without a sign, as a list spells it in quotes. */
  static String hex(long number) {
    return "0x" + Long.toHexString(number).toUpperCase(Locale.ROOT);
  }
}
