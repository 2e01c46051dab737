package org.gatelab.internal.format.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads Logisim's memory images, whose first line names their form. In all of them the data is in
 * hex, and {@code #} starts a comment.
 *
 * <ul>
 *   <li>{@code v2.0 raw}: words, where {@code 4*ff} stands for four of them, counted in decimal.
 *   <li>{@code v3.0 hex words}: words.
 *   <li>{@code v3.0 hex bytes}: a {@link ByteStream}.
 * </ul>
 *
 * <p>The last two are {@code plain}, or {@code addressed} with the number of a word or a byte at
 * the start of each line.
 */
public final class LogisimImage {
  private static final Pattern VERSION = Pattern.compile("[vV][0-9]+\\.[0-9]+");
  private static final Pattern COUNT = Pattern.compile("[0-9]{1,18}");
  private static final Pattern V3 =
      Pattern.compile("v3\\.0 hex (words|bytes)( plain| addressed)?( big-endian| little-endian)?");

  private final DataScanner in;
  private final MemoryFiller memory;

  /** Null if the image holds words. */
  private @Nullable ByteStream bytes;

  /** The first digit of a byte whose second is yet to come, or -1. */
  private int highDigit = -1;

  private Position last = Position.NONE;

  private LogisimImage(DataScanner in, MemoryFiller memory) {
    this.in = in;
    this.memory = memory;
  }

  /** Whether a file starts as an image does, be it in a form that {@link #read} refuses. */
  static boolean recognises(Source source) {
    return DataScanner.read(
        source,
        DataScanner.Comments.HASH,
        new Diagnostics(),
        in -> in.next() && VERSION.matcher(in.word()).matches());
  }

  /** Reads an image with its first line. */
  public static void read(Source source, MemoryFiller memory) {
    DataScanner.read(
        source,
        DataScanner.Comments.HASH,
        memory.diagnostics(),
        in -> new LogisimImage(in, memory).image());
  }

  /** Reads the words inside a {@code .circ} file, which follow {@code addr/data:} and two sizes. */
  public static void readEmbedded(Source source, MemoryFiller memory) {
    DataScanner.read(
        source,
        DataScanner.Comments.HASH,
        memory.diagnostics(),
        in -> new LogisimImage(in, memory).embedded());
  }

  private MemoryFiller embedded() {
    boolean headed = in.next() && in.word().equals("addr/data:");
    for (int size = 0; size < 2 && headed; size++) {
      headed = in.next() && COUNT.matcher(in.word()).matches();
    }
    if (!headed) {
      throw in.badWord(
          "is not how the contents of a memory start",
          "they start like 'addr/data: 8 8', with the bits of an address and of a word");
    }
    while (in.next()) {
      run();
    }
    return memory;
  }

  private MemoryFiller image() {
    List<String> tags = new ArrayList<>();
    in.next();
    Position at = in.position();
    do {
      tags.add(in.word().toLowerCase(Locale.ROOT));
    } while (in.nextInLine());
    String header = String.join(" ", tags);
    if (header.equals("v2.0 raw")) {
      while (in.next()) {
        run();
      }
    } else if (V3.matcher(header).matches()) {
      version3(tags);
    } else {
      throw memory
          .diagnostics()
          .fatal(
              DiagnosticCode.UNSUPPORTED,
              at,
              "gatelab does not read Logisim images of the form " + Text.quoted(header),
              "save it as 'v2.0 raw', 'v3.0 hex words' or 'v3.0 hex bytes', with nothing else on"
                  + " that first line");
    }
    return memory;
  }

  private void run() {
    String typed = in.word();
    int star = typed.indexOf('*');
    String count = star < 0 ? "1" : typed.substring(0, star);
    if (star >= 0 && !COUNT.matcher(count).matches()) {
      throw in.badWord("is no run of words", "write the count in decimal, as in 16*ff");
    }
    memory.add(number(typed.substring(star + 1)), Long.parseLong(count), typed, in.position());
  }

  private void version3(List<String> tags) {
    if (tags.contains("bytes")) {
      bytes = new ByteStream(memory, !tags.contains("little-endian"));
    }
    boolean more = in.next();
    boolean addressed =
        tags.contains("addressed") || (!tags.contains("plain") && in.word().endsWith(":"));
    for (; more; more = in.next()) {
      if (addressed) {
        addressedLine();
      } else {
        data();
      }
    }
    endBytes();
  }

  private void addressedLine() {
    endBytes();
    String typed = in.word();
    if (!typed.endsWith(":")) {
      throw in.badWord(
          "is no address", "in an addressed image each line starts like '1f0: ', in hex");
    }
    long address = number(typed.substring(0, typed.length() - 1)).amount();
    if (bytes == null) {
      memory.moveTo(address, typed, in.position());
    } else {
      bytes.moveTo(address, typed, in.position());
    }
    while (in.nextInLine()) {
      if (!in.followsDoubleSpace()) {
        data();
      } else if (MemoryWord.parseKnownHex(withoutPrefix(in.word())).isPresent()) {
        throw in.badWord(
            "follows two spaces, so it may be data or a remark, as Logisim takes it",
            "leave one space before data, and put # before a remark");
      } else {
        in.skipLine();
      }
    }
  }

  private void data() {
    String typed = in.word();
    MemoryWord word = number(typed);
    last = in.position();
    if (bytes == null) {
      memory.add(word, 1, typed, last);
      return;
    }
    for (char c : withoutPrefix(typed).toCharArray()) {
      int digit = MemoryWord.digit(c, 16);
      if (highDigit >= 0) {
        bytes.add(highDigit << 4 | digit, typed, last);
      }
      highDigit = highDigit < 0 ? digit : -1;
    }
  }

  private void endBytes() {
    if (highDigit >= 0) {
      throw memory
          .diagnostics()
          .fatal(
              DiagnosticCode.BAD_WORD,
              last,
              "the data ends in half a byte here",
              "write each byte with two hex digits");
    } else if (bytes != null) {
      bytes.flush(last);
    }
  }

  private MemoryWord number(String digits) {
    return MemoryWord.parseKnownHex(withoutPrefix(digits))
        .orElseThrow(
            () ->
                in.badWord(
                    "is no number in hex",
                    "use the digits 0 to 9 and A to F, with spaces between words; a comment"
                        + " starts with #"));
  }

  private static String withoutPrefix(String digits) {
    return digits.regionMatches(true, 0, "0x", 0, 2) ? digits.substring(2) : digits;
  }
}
