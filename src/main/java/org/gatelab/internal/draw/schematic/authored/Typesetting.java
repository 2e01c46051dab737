package org.gatelab.internal.draw.schematic.authored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.draw.Markup;

/**
 * Reads the notation of Digital's labels: {@code C_in} has a subscript, {@code q^n} a superscript,
 * and {@code ~Q} a bar. Each sign acts on a word or on a group in braces.
 */
final class Typesetting {
  private static final double SMALL = 0.75;

  /** A sign with its group or its word, a character after a backslash, or a formula in dollars. */
  private static final Pattern NOTATION =
      Pattern.compile(
          "([_^~])(?:\\{([^{}]{1,80})\\}|([\\p{L}\\p{N}]{1,80}))|\\\\([_^~$\\\\{}])|\\$([^$]{1,200})\\$");

  /**
   * A piece of a text.
   *
   * @param level 1 in a subscript, -1 in a superscript, and else 0
   */
  record Span(String text, int level, boolean barred) {
    int size(int font) {
      return level == 0 ? font : (int) Math.round(font * SMALL);
    }
  }

  private Typesetting() {}

  /** The notation for a text that is to be shown as it is. */
  static String escaped(String text) {
    return text.replaceAll("[_^~$\\\\]", "\\\\$0");
  }

  static List<Span> spans(String text) {
    List<Span> spans = new ArrayList<>();
    read(text, 0, false, spans);
    spans.removeIf(span -> span.text().isEmpty());
    return spans;
  }

  private static void read(String text, int level, boolean barred, List<Span> spans) {
    Matcher found = NOTATION.matcher(text);
    int done = 0;
    while (found.find()) {
      spans.add(new Span(text.substring(done, found.start()), level, barred));
      done = found.end();
      if (found.group(1) != null) {
        String sign = found.group(1);
        int inner = sign.equals("_") ? 1 : sign.equals("^") ? -1 : level;
        String operand = found.group(found.group(2) != null ? 2 : 3);
        read(operand, inner, barred || sign.equals("~"), spans);
      } else if (found.group(4) != null) {
        spans.add(new Span(found.group(4), level, barred));
      } else {
        read(found.group(5), level, barred, spans);
      }
    }
    spans.add(new Span(text.substring(done), level, barred));
  }

  /** Writes the content of a text element. */
  static void write(Markup svg, List<Span> spans, int font) {
    int level = 0;
    for (Span span : spans) {
      List<Object> attributes = new ArrayList<>();
      if (span.level() != level) {
        Collections.addAll(attributes, "dy", (span.level() - level) * font * 0.25);
      }
      if (span.level() != 0) {
        Collections.addAll(attributes, "font-size", span.size(font));
      }
      if (span.barred()) {
        Collections.addAll(attributes, "text-decoration", "overline");
      }
      level = span.level();
      if (attributes.isEmpty()) {
        svg.text(span.text());
      } else {
        svg.element("tspan", span.text(), attributes.toArray());
      }
    }
  }
}
