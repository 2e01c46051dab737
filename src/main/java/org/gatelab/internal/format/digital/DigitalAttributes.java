package org.gatelab.internal.format.digital;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.XmlElement;

/**
 * The attributes of an element or of a whole circuit. Numbers can be asked for once {@link #check}
 * has passed.
 */
final class DigitalAttributes {
  private final Map<String, XmlElement> values;

  DigitalAttributes(Optional<XmlElement> list) {
    values = list.map(DigitalAttributes::entries).orElse(Map.of());
  }

  /** A map as Digital writes one: each entry holds a name and then a value. */
  static Map<String, XmlElement> entries(XmlElement map) {
    Map<String, XmlElement> entries = new LinkedHashMap<>();
    for (XmlElement entry : map.children("entry")) {
      if (entry.children().size() != 2) {
        throw entry.damaged("an <entry> must hold a name and a value");
      }
      entries.put(entry.children().get(0).text(), entry.children().get(1));
    }
    return entries;
  }

  /** An attribute that gatelab has never heard of. */
  Optional<String> unknown() {
    return values.keySet().stream()
        .filter(name -> !DigitalKey.isKnown(name))
        .findFirst()
        .map(name -> "the attribute " + quoted(name) + ", which gatelab does not know");
  }

  /** Throws an {@link ElementRefusal} unless gatelab understands every attribute and its value. */
  void check() {
    Optional<String> what = unknown();
    if (what.isPresent()) {
      throw new ElementRefusal("it has " + what.get());
    }
    for (DigitalKey key : DigitalKey.values()) {
      if (values.containsKey(key.spelling) && !key.accepts(text(key))) {
        throw refusal(key, text(key));
      }
    }
    if (!turns().matches("[0-3]")) {
      throw refusal(DigitalKey.ROTATION, turns());
    } else if (!DigitalKey.isNumber(start("v"), Long.MIN_VALUE, Long.MAX_VALUE)) {
      throw refusal(DigitalKey.INPUT_DEFAULT, start("v"));
    }
  }

  Optional<XmlElement> xml(DigitalKey key) {
    return Optional.ofNullable(values.get(key.spelling));
  }

  String text(DigitalKey key) {
    return xml(key).map(XmlElement::text).orElse(key.usual);
  }

  String label() {
    return text(DigitalKey.LABEL);
  }

  boolean flag(DigitalKey key) {
    return text(key).equals("true");
  }

  long number(DigitalKey key) {
    return Long.parseLong(text(key));
  }

  int count(DigitalKey key) {
    return Math.toIntExact(number(key));
  }

  int bits() {
    return count(DigitalKey.BITS);
  }

  /** A number as a word of the element's width. */
  BigInteger word(DigitalKey key) {
    return cut(number(key));
  }

  /** The quarter turns against the clock. */
  int rotation() {
    return Integer.parseInt(turns());
  }

  private String turns() {
    return xml(DigitalKey.ROTATION).map(xml -> xml.required("rotation")).orElse("0");
  }

  /** The value of an In at power-up, or nothing if that is Z. */
  Optional<BigInteger> inputDefault() {
    return start("z").equals("true")
        ? Optional.empty()
        : Optional.of(cut(Long.parseLong(start("v"))));
  }

  private String start(String part) {
    return xml(DigitalKey.INPUT_DEFAULT).flatMap(xml -> xml.attribute(part)).orElse("0");
  }

  /** The names of the inputs that have a bubble. */
  Set<String> invertedInputs() {
    return xml(DigitalKey.INVERTED_INPUTS).stream()
        .flatMap(list -> list.children().stream())
        .map(XmlElement::text)
        .collect(Collectors.toSet());
  }

  /** A value that is equal for elements of one kind that have the same logic inside. */
  Object logicSettings() {
    return Arrays.stream(DigitalKey.values())
        .filter(DigitalKey::shapesLogic)
        .map(key -> key == DigitalKey.INVERTED_INPUTS ? invertedInputs() : text(key))
        .toList();
  }

  private BigInteger cut(long number) {
    return BigInteger.valueOf(number).mod(BigInteger.ONE.shiftLeft(bits()));
  }

  static ElementRefusal refusal(DigitalKey key, String value) {
    return new ElementRefusal(
        "its attribute " + quoted(key.spelling) + " cannot be " + quoted(value));
  }

  /** A text from the file, fit for a message of one line. */
  static String quoted(String text) {
    return Text.quoted(Text.printable(text.replace('\n', ' ')));
  }
}
