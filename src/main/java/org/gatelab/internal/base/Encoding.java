package org.gatelab.internal.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * How a text file is encoded.
 *
 * @param markLength the bytes of byte-order mark at its start
 * @param guessedAtLine the first line that is not UTF-8 if the code page is a guess, or else 0
 */
public record Encoding(Charset charset, int markLength, int guessedAtLine) {
  private static final int SAMPLE = 512;

  /** A mark decides; then the zero bytes of UTF-16; then valid UTF-8; and last Windows-1252. */
  static Encoding detect(Source.Bytes bytes) throws IOException {
    byte[] head;
    try (InputStream in = bytes.open()) {
      head = in.readNBytes(SAMPLE);
    }
    if (startsWith(head, 0xff, 0xfe, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4, 0);
    } else if (startsWith(head, 0, 0, 0xfe, 0xff)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4, 0);
    } else if (startsWith(head, 0xff, 0xfe)) {
      return new Encoding(StandardCharsets.UTF_16LE, 2, 0);
    } else if (startsWith(head, 0xfe, 0xff)) {
      return new Encoding(StandardCharsets.UTF_16BE, 2, 0);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 4 > head.length) {
      return new Encoding(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0, 0);
    }
    int mark = startsWith(head, 0xef, 0xbb, 0xbf) ? 3 : 0;
    long fault = firstFault(bytes);
    return fault < 0
        ? new Encoding(StandardCharsets.UTF_8, mark, 0)
        : new Encoding(Charset.forName("windows-1252"), mark, lineOf(bytes, fault));
  }

  private static boolean startsWith(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= head.length || (head[i] & 0xff) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** The offset of the first byte that is not UTF-8, or -1. */
  private static long firstFault(Source.Bytes bytes) throws IOException {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer block = ByteBuffer.allocate(1 << 15);
    CharBuffer decoded = CharBuffer.allocate(block.capacity());
    long before = 0;
    try (InputStream in = bytes.open()) {
      while (true) {
        int read = in.read(block.array(), block.position(), block.remaining());
        block.limit(block.position() + Math.max(read, 0)).position(0);
        if (decoder.decode(block, decoded.clear(), read < 0).isError()) {
          return before + block.position();
        } else if (read < 0) {
          return -1;
        }
        before += block.position();
        block.compact();
      }
    }
  }

  private static int lineOf(Source.Bytes bytes, long offset) throws IOException {
    int line = 1;
    try (InputStream in = new java.io.BufferedInputStream(bytes.open())) {
      for (long i = 0; i < offset; i++) {
        line += in.read() == '\n' ? 1 : 0;
      }
    }
    return line;
  }
}
