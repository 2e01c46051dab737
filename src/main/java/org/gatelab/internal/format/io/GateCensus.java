package org.gatelab.internal.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.CircuitFormat;

/**
 * Refuses a file that spells out more gates than the limit, in one pass over its bytes and without
 * the gigabytes that parsing it would take. Where it misses gates, the builder still counts them.
 */
final class GateCensus {
  /** No format takes fewer bytes for a gate, so a smaller file need not be looked at. */
  private static final int MIN_BYTES = 8;

  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private enum Place {
    CODE,
    LINE_COMMENT,
    BLOCK_COMMENT
  }

  private final Source source;
  private final boolean hashComments;
  private final boolean[] inWords = new boolean[256];

  /** The words that stand once in each gate, a byte for each character. */
  private final long[] markers;

  private Place place = Place.CODE;
  private long word;
  private int previous;
  private int line = 1;
  private long gates;

  private GateCensus(Source source, boolean hashComments, String wordCharacters, String... words) {
    this.source = source;
    this.hashComments = hashComments;
    wordCharacters.chars().forEach(c -> inWords[c] = true);
    markers = Arrays.stream(words).mapToLong(GateCensus::packed).toArray();
  }

  private static long packed(String word) {
    return word.chars().asLongStream().reduce(0, (packed, c) -> (packed << Byte.SIZE) | c);
  }

  static void check(Source source, CircuitFormat format) {
    if (source.size() <= Limit.GATES.max() * MIN_BYTES) {
      return;
    }
    GateCensus census =
        switch (format) {
          case BENCH -> new GateCensus(source, true, "=", "=");
          case BLIF -> new GateCensus(source, true, LETTERS + ".", ".names", ".latch");
          case VERILOG ->
              new GateCensus(
                  source,
                  false,
                  LETTERS + "0123456789_$\\.",
                  "and",
                  "or",
                  "xor",
                  "nand",
                  "nor",
                  "xnor",
                  "not",
                  "buf");
          case LOGISIM, DIGITAL -> new GateCensus(source, false, LETTERS + "<", "<comp", "<pos");
          case JSON, DOT -> new GateCensus(source, true, LETTERS + "\":", "\"type\":");
        };
    byte[] block = new byte[1 << 16];
    try (InputStream in = source.stream()) {
      for (int length = in.read(block); length >= 0; length = in.read(block)) {
        census.count(block, length);
      }
    } catch (IOException e) {
      throw Source.failure(source.name(), e);
    }
  }

  private void count(byte[] block, int length) {
    for (int i = 0; i < length; i++) {
      int c = block[i] & 0xff;
      if (place == Place.CODE && inWords[c]) {
        word = (word << Byte.SIZE) | c;
        if (c == ':') {
          endWord();
        }
      } else {
        endWord();
        pass(c);
      }
      previous = c;
    }
  }

  private void endWord() {
    for (int i = 0; word != 0 && i < markers.length; i++) {
      if (word == markers[i] && ++gates > Limit.GATES.max()) {
        Limit.GATES.check(gates, source.at(line, 0));
      }
    }
    word = 0;
  }

  private void pass(int c) {
    if (c == '\n') {
      line++;
      place = place == Place.LINE_COMMENT ? Place.CODE : place;
    } else if (place == Place.BLOCK_COMMENT) {
      place = c == '/' && previous == '*' ? Place.CODE : place;
    } else if ((c == '#' && hashComments) || (c == '/' && previous == '/')) {
      place = Place.LINE_COMMENT;
    } else if (c == '*' && previous == '/' && place == Place.CODE) {
      place = Place.BLOCK_COMMENT;
    }
  }
}
