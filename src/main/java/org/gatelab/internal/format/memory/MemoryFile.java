package org.gatelab.internal.format.memory;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;

/** Reads a data file in whichever format it is, and names the formats that are not read. */
public final class MemoryFile {
  private static final int SAMPLE = 4096;

  private record Foreign(String name, Pattern sign) {
    Foreign(String name, String sign) {
      this(name, Pattern.compile(sign));
    }
  }

  private static final List<Foreign> FOREIGN =
      List.of(
          new Foreign("raw binary data", "[\\x00-\\x08\\x0e-\\x19]"),
          new Foreign("an Intel HEX file", "\\A\\s*+:\\p{XDigit}{10}"),
          new Foreign("a Motorola S-record file", "\\A\\s*+S[0-3]\\p{XDigit}{8}"),
          new Foreign("a Xilinx COE file", "(?im)^ *+memory_initialization_radix *+="),
          new Foreign("a Quartus MIF file", "(?im)^ *+(address|data)_radix *+="),
          new Foreign("Logisim's ASCII bytes with escapes", "\\A\\S*?\\\\(x\\p{XDigit}{2}|0)"));

  private MemoryFile() {}

  /**
   * Reads a Logisim image, or else a file for {@code $readmemh} or {@code $readmemb}.
   *
   * @param radix 2 or 16 if the user has said which; without it a file is in hex, and one that
   *     could be in binary gets a warning, or an error if its words are too long for hex
   * @param sayRadix the advice on how the user says that
   */
  public static void read(Source source, OptionalInt radix, String sayRadix, MemoryFiller memory) {
    Diagnostics diagnostics = memory.diagnostics();
    rejectForeign(source, diagnostics);
    if (!LogisimImage.recognises(source)) {
      if (radix.isEmpty()) {
        ReadMemFile.rejectBinaryPrefixes(source, sayRadix, memory.diagnostics());
        ReadMemFile.binaryLook(source, memory)
            .ifPresent(look -> doubt(source, look, sayRadix, diagnostics));
      }
      ReadMemFile.read(source, radix.orElse(16), memory);
    } else if (radix.orElse(16) == 16) {
      LogisimImage.read(source, memory);
    } else {
      throw diagnostics.fatal(
          DiagnosticCode.MIXED_RADIX,
          source.at(1, 1),
          "this is a Logisim image, which is in hex, and the circuit says that it is in binary",
          "leave the radix out");
    }
    if (memory.isEmpty()) {
      diagnostics.warning(
          DiagnosticCode.NO_ROWS,
          Position.of(source.name()),
          "this file holds no words, so its memory is all 0",
          "check that it is the right file");
    }
  }

  private static void doubt(
      Source source, ReadMemFile.BinaryLook look, String sayRadix, Diagnostics diagnostics) {
    String start = "this file has no digit above 1, so " + Text.quoted(look.word());
    if (look.tooLongForHex()) {
      throw diagnostics.fatal(
          DiagnosticCode.HEX_OR_BITS,
          look.position(),
          start
              + " seems to be in binary, and a data file is in hex unless the circuit says otherwise",
          sayRadix);
    } else if (!source.name().toLowerCase(Locale.ROOT).endsWith(".hex")) {
      diagnostics.warning(
          DiagnosticCode.HEX_OR_BITS,
          look.position(),
          start + " could be in binary; it was read as hex",
          sayRadix);
    }
  }

  private static void rejectForeign(Source source, Diagnostics diagnostics) {
    CharBuffer start = CharBuffer.allocate(SAMPLE);
    try (BufferedReader in = source.reader()) {
      var unused = in.read(start);
    } catch (IOException e) {
      throw Source.failure(source.name(), e);
    }
    start.flip();
    for (Foreign format : FOREIGN) {
      if (format.sign().matcher(start).find()) {
        throw diagnostics.fatal(
            DiagnosticCode.UNKNOWN_FORMAT,
            source.at(1, 1),
            "this is " + format.name() + ", which gatelab does not read",
            "give words in hex, as for Verilog's $readmemh, or a Logisim image saved as"
                + " 'v2.0 raw' or 'v3.0 hex'");
      }
    }
  }
}
