package org.gatelab.internal.format.logisim;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;

/** Reads the values in Logisim's XML. */
final class LogisimXml {
  private static final Pattern POINT =
      Pattern.compile("\\s*\\(?\\s*(-?\\d{1,18})\\s*[, ]\\s*(-?\\d{1,18})\\s*\\)?\\s*");

  private LogisimXml() {}

  /** The attributes of a part, a circuit or the options. A space in a name is made a {@code _}. */
  static Map<String, String> attributes(XmlElement owner) {
    Map<String, String> values = new LinkedHashMap<>();
    for (XmlElement attribute : owner.children("a")) {
      values.put(
          attribute.required("name").replace(' ', '_'),
          attribute.attribute("val").orElse(attribute.text()));
    }
    return values;
  }

  /** An XML attribute that must be a point, as in {@code (120,40)}. */
  static Coordinates point(XmlElement element, String key) {
    String typed = element.required(key);
    Matcher match = POINT.matcher(typed.length() < 100 ? typed : "");
    if (!match.matches()) {
      throw element.damaged(
          "the " + key + " of this <" + element.name() + "> is no point: " + Text.quoted(typed));
    }
    return new Coordinates(
        coordinate(Long.parseLong(match.group(1)), element),
        coordinate(Long.parseLong(match.group(2)), element));
  }

  /** An XML attribute that must be a distance, which may have a fraction. It is 0 if left out. */
  static double distance(XmlElement element, String key) {
    return distance(element.attribute(key).orElse("0"), element);
  }

  /** The same for a piece of an attribute. */
  static double distance(String typed, XmlElement element) {
    try {
      double distance = Double.parseDouble(typed);
      if (Math.abs(distance) <= Limit.COORDINATE.max()) {
        return distance;
      }
    } catch (NumberFormatException e) {
      // It is reported below, as one that is too large is.
    }
    throw new UnreadablePart(
        "the <"
            + element.name()
            + "> in line "
            + element.position().line()
            + " has "
            + Text.quoted(typed)
            + " for a coordinate");
  }

  /** The direction that a word such as {@code east} names. */
  static Optional<Facing> facing(String word) {
    return Arrays.stream(Facing.values())
        .filter(facing -> facing.name().equalsIgnoreCase(word))
        .findFirst();
  }

  private static int coordinate(long value, XmlElement element) {
    Limit.COORDINATE.check(Math.abs(value), element.position());
    return (int) value;
  }
}
