package org.gatelab.internal.format.logisim;

import static org.gatelab.internal.format.capture.BlockWords.port;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.format.capture.BlockWords;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/** A part while its logic is built, with the small operations that many parts need. */
record PartLogic(LogisimPart part, BlockLogic block) {
  static final int ZERO = Netlist.ZERO;
  static final int ONE = Netlist.ONE;

  /** The meaning of a part that takes so many steps in Logisim. */
  static Meaning of(LogisimPart part, int steps, Consumer<PartLogic> logic) {
    return part.block(steps, block -> logic.accept(new PartLogic(part, block)));
  }

  int and(int... values) {
    return block.gates().gate(CellType.AND, values);
  }

  int or(int... values) {
    return block.gates().gate(CellType.OR, values);
  }

  int not(int value) {
    return block.gates().not(value);
  }

  int[] not(int[] word) {
    return Arrays.stream(word).map(this::not).toArray();
  }

  /** The word while a condition is 1, and otherwise 0. */
  int[] masked(int condition, int[] word) {
    return Arrays.stream(word).map(value -> and(condition, value)).toArray();
  }

  /** Whether a word is a certain number. */
  int equal(int[] word, BigInteger number) {
    return and(
        IntStream.range(0, word.length)
            .map(bit -> number.testBit(bit) ? word[bit] : not(word[bit]))
            .toArray());
  }

  /** The sum of two words of one width, which is as wide as they are. */
  int[] sum(int[] a, int[] b) {
    return output("sum", Component.ADDER, Map.of("bits", a.length), Map.of("a", a, "b", b));
  }

  /** A word with a 1 only at the bit that {@code select} names, and only while enabled. */
  int[] decoded(int[] select, int enable) {
    return BlockWords.decode(block, select, enable);
  }

  /** The word that {@code select} names, which may have no bits. */
  int[] selected(int[] select, List<int[]> words) {
    return select.length == 0 ? words.get(0) : BlockWords.select(block, select, words);
  }

  /** Adds a component, and gives one of its outputs. */
  int[] output(String name, Component kind, Map<String, ?> parameters, Map<String, int[]> inputs) {
    return port(block.component(kind, parameters, inputs), name);
  }

  /** Adds a component, whose outputs drive the part's pins as {@code pins} maps them. */
  void drive(
      Map<String, String> pins,
      Component kind,
      Map<String, ?> parameters,
      Map<String, int[]> inputs) {
    Map<String, int[]> outputs = block.component(kind, parameters, inputs);
    new TreeMap<>(pins).forEach((name, pin) -> block.drive(pin, port(outputs, name)));
  }

  /** The pin of one bit as a word, with a constant if it is open. */
  int[] control(String pin, int whenOpen) {
    return wordOf(block.bit(pin, whenOpen));
  }

  /** Whether the part's chip select lets it work. An open one does. */
  int isSelected() {
    return part.is("Select", "low") ? not(block.bit("sel", ZERO)) : block.bit("sel", ONE);
  }

  /** A component's parameter {@code edge} for the part's trigger. */
  String edge() {
    return isFalling() ? "falling" : "rising";
  }

  boolean isFalling() {
    return part.is("trigger", "falling");
  }

  /** Whether the part acts all the while its clock has some level, and not at an edge. */
  boolean isTransparent() {
    return part.is("trigger", "high|low|latch");
  }

  /** Whether the clock of a transparent part has that level. */
  int isOpenForData() {
    return switch (part.text("trigger")) {
      case "high" -> block.bit("clk", ZERO);
      case "low" -> not(block.bit("clk", ONE));
      default -> ONE;
    };
  }

  static int[] wordOf(int... values) {
    return values;
  }

  /** A word that has one value in every bit. */
  static int[] filled(int value, int bits) {
    return resized(new int[0], bits, value);
  }

  /** A word that is cut, or filled up with a value. */
  static int[] resized(int[] word, int bits, int fill) {
    return IntStream.range(0, bits).map(bit -> bit < word.length ? word[bit] : fill).toArray();
  }

  static int[] joined(int[] low, int[] high) {
    return IntStream.concat(IntStream.of(low), IntStream.of(high)).toArray();
  }
}
