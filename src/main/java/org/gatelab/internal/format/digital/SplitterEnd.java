package org.gatelab.internal.format.digital;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gatelab.internal.format.capture.Meaning;

/** One pin of a splitter: a run of the bits that pass through it, numbered from the lowest. */
record SplitterEnd(int first, int bits) {
  private static final int MAX_BITS = 64;
  private static final int MAX_ENDS = 4096;

  /**
   * The pins of one side. The list holds widths ({@code 4}), repeated widths ({@code 1*8}) and
   * ranges ({@code 4-7}). A width starts after the highest bit so far.
   */
  static List<SplitterEnd> of(DigitalAttributes attributes, DigitalKey side) {
    String list = attributes.text(side);
    List<SplitterEnd> ends = new ArrayList<>();
    int next = 0;
    try {
      for (String item : list.split(",", -1)) {
        int star = item.indexOf('*');
        int dash = item.indexOf('-');
        int copies = item.isEmpty() ? 0 : star < 0 ? 1 : number(item.substring(star + 1));
        for (int copy = 0; copy < copies; copy++) {
          SplitterEnd end =
              star < 0 && dash >= 0
                  ? range(number(item.substring(0, dash)), number(item.substring(dash + 1)))
                  : new SplitterEnd(next, number(star < 0 ? item : item.substring(0, star)));
          next = Math.max(next, end.first + end.bits);
          if (end.bits == 0 || next > MAX_BITS || ends.size() == MAX_ENDS) {
            throw DigitalAttributes.refusal(side, list);
          }
          ends.add(end);
        }
      }
    } catch (NumberFormatException e) {
      throw DigitalAttributes.refusal(side, list);
    }
    return ends.isEmpty() ? List.of(new SplitterEnd(0, 1)) : ends;
  }

  private static SplitterEnd range(int one, int other) {
    return new SplitterEnd(Math.min(one, other), Math.abs(one - other) + 1);
  }

  /** As in Java, a leading 0 makes a number octal. */
  private static int number(String text) {
    int number = Integer.decode(text.strip());
    if (number < 0 || number > MAX_BITS) {
      throw new NumberFormatException(text);
    }
    return number;
  }

  /** Joins each bit of the outputs to the one input that has it. The inputs are the first pins. */
  static Meaning.Splitter joins(DigitalAttributes attributes) {
    List<SplitterEnd> inputs = of(attributes, DigitalKey.INPUT_SPLIT);
    List<SplitterEnd> outputs = of(attributes, DigitalKey.OUTPUT_SPLIT);
    Map<Integer, Integer> inputOfBit = new HashMap<>();
    for (int pin = 0; pin < inputs.size(); pin++) {
      for (int bit = 0; bit < inputs.get(pin).bits; bit++) {
        int number = inputs.get(pin).first + bit;
        if (inputOfBit.put(number, pin) != null) {
          throw new ElementRefusal("two of its inputs have bit " + number);
        }
      }
    }
    for (int number = 0; number < inputOfBit.size(); number++) {
      if (!inputOfBit.containsKey(number)) {
        throw new ElementRefusal("none of its inputs has bit " + number);
      }
    }
    List<Meaning.Join> joins = new ArrayList<>();
    for (int pin = 0; pin < outputs.size(); pin++) {
      for (int bit = 0; bit < outputs.get(pin).bits; bit++) {
        int number = outputs.get(pin).first + bit;
        Integer input = inputOfBit.get(number);
        if (input == null) {
          throw new ElementRefusal("none of its inputs has bit " + number);
        }
        joins.add(
            new Meaning.Join(input, number - inputs.get(input).first, inputs.size() + pin, bit));
      }
    }
    return new Meaning.Splitter(joins);
  }

  /** What is written beside it. */
  String caption() {
    return bits == 1
        ? Integer.toString(first)
        : first + (bits == 2 ? "," : "-") + (first + bits - 1);
  }
}
