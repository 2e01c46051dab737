package org.gatelab.internal.draw;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes SVG or HTML. All text and attribute values are escaped, so a user's text stays text. */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element. Attributes come as pairs of a name and a value. */
  public Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  /** Ends the innermost open element. */
  public Markup close() {
    out.append("</").append(open.pop()).append(">\n");
    return this;
  }

  /** An element without content. */
  public Markup empty(String tag, Object... attributes) {
    start(tag, attributes).append("/>");
    return this;
  }

  /** An element that holds only text. */
  public Markup element(String tag, String text, Object... attributes) {
    start(tag, attributes).append('>');
    text(text).out.append("</").append(tag).append('>');
    return this;
  }

  /** Text. Characters that XML forbids become the replacement character. */
  public Markup text(String text) {
    text.codePoints().forEach(this::escape);
    return this;
  }

  /** Text that is markup already, and none of it a user's. */
  public Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  /** The document, with all elements closed. */
  public String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }

  /** A stylesheet that is shipped beside a class. */
  public static String stylesheet(Class<?> owner, String file) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Path data or the like: the items with spaces between, numbers to a tenth. */
  public static String join(Object... items) {
    return Arrays.stream(items).map(Markup::spell).collect(Collectors.joining(" "));
  }

  private static String spell(Object item) {
    if (item instanceof Double number) {
      long tenths = Math.round(number * 10);
      return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
    return item.toString();
  }

  private StringBuilder start(String tag, Object[] attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(spell(attributes[i + 1])).out.append('"');
    }
    return out;
  }

  private void escape(int c) {
    switch (c) {
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '&' -> out.append("&amp;");
      case '"' -> out.append("&quot;");
      default -> {
        boolean forbidden =
            Character.isISOControl(c)
                || Character.getType(c) == Character.SURROGATE
                || c == 0xFFFE
                || c == 0xFFFF;
        out.appendCodePoint(forbidden ? 0xFFFD : c);
      }
    }
  }
}
