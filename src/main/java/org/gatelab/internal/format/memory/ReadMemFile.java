package org.gatelab.internal.format.memory;

import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;

/**
 * Reads the files of Verilog's {@code $readmemh} and {@code $readmemb}: words in hex or in binary,
 * with comments, and {@code @} before an address. An address is in hex in both.
 */
public final class ReadMemFile {
  private ReadMemFile() {}

  /** Reads words in base 2 or 16. A later word replaces an earlier one at its address. */
  public static void read(Source source, int radix, MemoryFiller memory) {
    DataScanner.read(
        source,
        DataScanner.Comments.VERILOG,
        memory.diagnostics(),
        in -> {
          while (in.next()) {
            String typed = in.word();
            if (typed.startsWith("@")) {
              memory.moveTo(address(in), typed, in.position());
            } else {
              memory.add(word(in, typed, radix), 1, typed, in.position());
            }
          }
          return memory;
        });
  }

  private static long address(DataScanner in) {
    return MemoryWord.parseKnownHex(in.word().substring(1).replace("_", ""))
        .orElseThrow(
            () -> in.badWord("is no address", "write hex digits right after the @, as in @1F"))
        .amount();
  }

  private static MemoryWord word(DataScanner in, String typed, int radix) {
    if (radix == 16 && hasHexPrefix(typed)) {
      throw in.badWord(
          "starts with 0x, but in a $readmemh file an x is an unknown digit",
          "leave the 0x out; if that digit is meant to be unknown, write 0_x");
    }
    return MemoryWord.parse(typed, radix)
        .orElseThrow(
            () ->
                in.badWord(
                    "is no word in " + (radix == 2 ? "binary" : "hex"), advice(typed, radix)));
  }

  private static boolean hasHexPrefix(String word) {
    return word.length() > 2
        && word.regionMatches(true, 0, "0x", 0, 2)
        && MemoryWord.parseKnownHex(word.substring(2)).isPresent();
  }

  private static String advice(String word, int radix) {
    if (word.contains(",") || word.contains(";")) {
      return "keep words apart with spaces or line ends; a comment starts with //";
    } else if (word.contains("#") || word.contains("*")) {
      return "a Logisim image starts with the line 'v2.0 raw'; in any other file a comment starts"
          + " with //, and each word is written out";
    }
    return "use the digits "
        + (radix == 2 ? "0 and 1" : "0 to 9 and A to F")
        + ", or x for an unknown one, with nothing before them; a comment starts with //";
  }

  /** Refuses a file whose words all look like {@code 0b1010}, though b is a digit in hex. */
  static void rejectBinaryPrefixes(Source source, String sayRadix, Diagnostics diagnostics) {
    DataScanner.read(source, DataScanner.Comments.VERILOG, diagnostics, ReadMemFile::allPrefixed)
        .ifPresent(
            at -> {
              throw diagnostics.fatal(
                  DiagnosticCode.HEX_OR_BITS,
                  at,
                  "every word starts with 0b, which may mean binary, or two digits in hex",
                  "leave the 0b out of binary words, and " + sayRadix);
            });
  }

  /** The place of the first word, if all are binary digits after 0b. */
  private static Optional<Position> allPrefixed(DataScanner in) {
    Position first = null;
    while (in.next()) {
      if (in.word().matches("0[bB][01xXzZ_]+")) {
        first = first == null ? in.position() : first;
      } else if (!in.word().startsWith("@")) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(first);
  }

  /**
   * A sign that a file may be in binary: all its digits are 0, 1, x or z, and {@code word} would
   * then mean something else.
   *
   * @param tooLongForHex whether it has more digits than a word of the memory has in hex
   */
  record BinaryLook(String word, Position position, boolean tooLongForHex) {}

  /** Looks for that sign. This stops at the first digit that binary does not have. */
  static Optional<BinaryLook> binaryLook(Source source, MemoryFiller memory) {
    return DataScanner.read(
        source,
        DataScanner.Comments.VERILOG,
        memory.diagnostics(),
        in -> binaryLook(in, memory.bits()));
  }

  private static Optional<BinaryLook> binaryLook(DataScanner in, int bits) {
    BinaryLook found = null;
    while (in.next()) {
      String typed = in.word();
      if (typed.startsWith("@")) {
        continue;
      }
      Optional<MemoryWord> binary = MemoryWord.parse(typed, 2);
      int digits = typed.replace("_", "").length();
      if (binary.isEmpty() || (hasHexPrefix(typed) && digits != bits)) {
        return Optional.empty();
      }
      boolean tooLong = digits > (bits + 3) / 4;
      if (!binary.equals(MemoryWord.parse(typed, 16))
          && (found == null || (tooLong && !found.tooLongForHex()))) {
        found = new BinaryLook(typed, in.position(), tooLong);
      }
    }
    return Optional.ofNullable(found);
  }
}
