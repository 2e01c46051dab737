package org.gatelab.internal.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gatelab.internal.base.Source;

/** Tells a circuit's format from the start of its text. */
final class FormatDetector {
  private static final int LENGTH = 200;
  private static final Pattern JSON = Pattern.compile("\\{");
  private static final Pattern VERILOG =
      Pattern.compile("(module|macromodule|primitive)\\b|`[a-z]|\\(\\*");
  private static final Pattern BLIF = Pattern.compile("\\.(model|inputs|outputs|names|latch)\\b");
  private static final Pattern BENCH =
      Pattern.compile("(?i)(INPUT|OUTPUT)\\s*\\(|[^\\s=]+\\s*=\\s*\\w+\\s*\\(");
  private static final Pattern DOT = Pattern.compile("digraph\\b");
  private static final String XML_DECLARATION = "(<\\?xml[^>]*>\\s*)?";
  private static final Pattern LOGISIM = Pattern.compile(XML_DECLARATION + "<project\\s");
  private static final Pattern DIGITAL = Pattern.compile(XML_DECLARATION + "<circuit>");

  /** Openings that neither another format nor the title or the header of a table would have. */
  private static final Pattern UNMISTAKABLE =
      Pattern.compile(
          "\\{\\s*[\"}/]"
              + "|(module|macromodule|primitive)\\s+([A-Za-z_][\\w$]*|\\\\\\S+)\\s*([(;#]|/[/*])"
              + "|`(timescale|define|include|ifn?def|default_nettype|resetall|celldefine)\\b(?!`)"
              + "|\\(\\*\\s*\\w"
              + "|\\.(model|inputs|outputs|names|latch)\\b(?!\\s*=)"
              + "|(?i:INPUT|OUTPUT)\\s*\\([^()\\n]*\\)[ \\t]*(#|\\R|$)"
              + "|[^\\s=]+\\s*=\\s*(?i:N?AND|N?OR|XN?OR|NOT|BUFF?|DFF)\\s*\\([^()\\n]*\\)\\s*+(#|$|\\S+\\s*[=(])"
              + "|digraph\\s+\\S*\\s*\\{"
              + "|"
              + LOGISIM.pattern()
              + "|"
              + DIGITAL.pattern());

  private FormatDetector() {}

  /** The first characters that are neither space nor a comment of any format. */
  static String of(Source source) {
    try (BufferedReader in = source.reader()) {
      int c = in.read();
      while (Character.isWhitespace(c) || c == '#' || c == '/') {
        if (c == '/' && in.read() == '*') {
          skipBlockComment(in);
        } else if (!Character.isWhitespace(c)) {
          in.readLine();
        }
        c = in.read();
      }
      StringBuilder start = new StringBuilder();
      for (; c >= 0 && start.length() < LENGTH; c = in.read()) {
        start.append((char) c);
      }
      return start.toString();
    } catch (IOException e) {
      throw Source.failure(source.name(), e);
    }
  }

  private static void skipBlockComment(Reader in) throws IOException {
    int before = 0;
    for (int c = in.read(); c >= 0 && !(before == '*' && c == '/'); c = in.read()) {
      before = c;
    }
  }

  /** The format that a text must be in, whatever its file is called. */
  static Optional<CircuitFormat> certainFormat(String start) {
    return UNMISTAKABLE.matcher(start).lookingAt() ? format(start) : Optional.empty();
  }

  /** The format that a text is most like. */
  static Optional<CircuitFormat> format(String start) {
    return Arrays.stream(CircuitFormat.values())
        .filter(format -> opening(format).matcher(start).lookingAt())
        .findFirst();
  }

  private static Pattern opening(CircuitFormat format) {
    return switch (format) {
      case JSON -> JSON;
      case VERILOG -> VERILOG;
      case BENCH -> BENCH;
      case BLIF -> BLIF;
      case LOGISIM -> LOGISIM;
      case DIGITAL -> DIGITAL;
      case DOT -> DOT;
    };
  }
}
