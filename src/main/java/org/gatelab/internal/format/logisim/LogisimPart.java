package org.gatelab.internal.format.logisim;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.XmlElement;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.jspecify.annotations.Nullable;

/** A built-in part in a file, whose attributes have been checked and have their defaults. */
final class LogisimPart {
  private final String kind;
  private final XmlElement xml;
  private final Coordinates anchor;
  private final Map<String, String> given;
  private final Map<String, LogisimDefaults.Rule> rules;

  /**
   * Reads a {@code <comp>}.
   *
   * @throws UnreadablePart if it has an attribute or a value that the rules lack
   */
  LogisimPart(XmlElement xml, Map<String, LogisimDefaults.Rule> rules) {
    this.xml = xml;
    this.rules = rules;
    kind = xml.required("name");
    anchor = LogisimXml.point(xml, "loc");
    given = LogisimXml.attributes(xml);
    given.forEach(
        (name, value) -> {
          LogisimDefaults.Rule rule = rule(name);
          if (rule == null) {
            throw unknownAttribute(name);
          } else if (!rule.accepts(value)) {
            throw badValue(name, value);
          }
        });
  }

  static UnreadablePart unknownAttribute(String name) {
    return new UnreadablePart("gatelab does not know its attribute " + Text.quoted(name));
  }

  /** The refusal of a value. */
  static UnreadablePart badValue(String name, String value) {
    return new UnreadablePart(
        "gatelab does not take " + Text.quoted(value) + " for its attribute " + Text.quoted(name));
  }

  /** The width of a number that picks one of so many things. */
  static int indexBits(int count) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(count - 1));
  }

  String kind() {
    return kind;
  }

  XmlElement xml() {
    return xml;
  }

  Coordinates anchor() {
    return anchor;
  }

  /** Whether the file gives an attribute, and does not leave it at its default. */
  boolean gives(String name) {
    return given.containsKey(name);
  }

  /** The value of an attribute, which is empty if the part has none such in this program. */
  String text(String name) {
    String value = given.get(name);
    if (value != null) {
      return value;
    }
    LogisimDefaults.Rule rule = rule(name);
    return rule == null ? "" : rule.usual();
  }

  /** Whether an attribute has one of the values in a list such as {@code high|low}. */
  boolean is(String name, String values) {
    return LogisimTable.isAmong(text(name), values);
  }

  boolean flag(String name) {
    return text(name).equals("true");
  }

  int number(String name) {
    return Integer.parseInt(text(name));
  }

  int width() {
    return number("width");
  }

  /** A number in hex or decimal, cut to the part's width. */
  BigInteger word(String name) {
    String typed = text(name).toLowerCase(Locale.ROOT);
    return new BigInteger(typed.replace("0x", ""), typed.contains("0x") ? 16 : 10)
        .mod(BigInteger.ONE.shiftLeft(width()));
  }

  /** The way it faces. A part that cannot be turned faces east. */
  Facing facing() {
    return LogisimXml.facing(text("facing")).orElse(Facing.EAST);
  }

  /** Whether it is a {@code Pin} that is an output of its circuit. */
  boolean isOutputPin() {
    return flag("output") || is("type", "output");
  }

  /** Logic that depends on nothing but this part's attributes and pins. */
  Meaning block(int steps, Consumer<BlockLogic> logic) {
    Map<String, String> settings = new HashMap<>(given);
    settings.keySet().removeIf(name -> name.equals("facing") || LogisimDefaults.isCosmetic(name));
    return new Meaning.Block(List.of(settings, rules), steps, logic);
  }

  private LogisimDefaults.@Nullable Rule rule(String name) {
    int end = name.length();
    while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    LogisimDefaults.Rule rule = rules.get(name);
    return rule != null || end == name.length() ? rule : rules.get(name.substring(0, end) + "#");
  }
}
