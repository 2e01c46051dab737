package org.gatelab.internal.format.yosys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.Position;

/**
 * One module as {@code write_json} lists it. A bit is the file's number for it, from 2, or a
 * constant; lists of bits start at the least significant.
 */
final class YosysModule {
  /** The constant bit {@code "x"}. */
  static final int UNDEFINED = -1;

  /** The constant bit {@code "z"}. */
  static final int FLOATING = -2;

  /** A port or a named net. */
  static final class Signal {
    final String name;
    final Position position;
    String direction = "";
    int[] bits = {};
    int offset;
    boolean upto;

    /** Its value at power-up in binary digits and x, or empty. */
    String init = "";

    Signal(String name, Position position) {
      this.name = name;
      this.position = position;
    }

    /** The index that the source gave to the {@code i}th bit of the list. */
    int index(int i) {
      return offset + (upto ? bits.length - 1 - i : i);
    }

    /** Names that Yosys made up start with $. */
    boolean hasOwnName() {
      return !name.startsWith("$");
    }

    boolean isBus() {
      return bits.length > 1 || offset != 0;
    }

    String bitName(int i) {
      return isBus() ? name + "[" + index(i) + "]" : name;
    }
  }

  static final class Cell {
    final String name;
    final Position position;
    final Map<String, int[]> connections = new LinkedHashMap<>();
    String type = "";
    boolean hasParameters;

    Cell(String name, Position position) {
      this.name = name;
      this.position = position;
    }
  }

  final String name;
  final Position position;
  final List<Signal> ports = new ArrayList<>();
  final List<Signal> nets = new ArrayList<>();
  final List<Cell> cells = new ArrayList<>();
  boolean top;
  boolean blackBox;

  YosysModule(String name, Position position) {
    this.name = name;
    this.position = position;
  }

  /** The bits of the ports, and of the nets that have a name from the source. */
  Set<Integer> namedBits() {
    return setOf(
        Stream.concat(ports.stream(), nets.stream().filter(Signal::hasOwnName))
            .map(signal -> signal.bits));
  }

  /** Whether a cell reads the constant z, which synthesis takes for a don't-care. */
  boolean readsZ() {
    return cells.stream()
        .flatMap(cell -> cell.connections.values().stream())
        .flatMapToInt(Arrays::stream)
        .anyMatch(bit -> bit == FLOATING);
  }

  /** Every bit that the module mentions. */
  Set<Integer> allBits() {
    return setOf(
        Stream.concat(
            Stream.concat(ports.stream(), nets.stream()).map(signal -> signal.bits),
            cells.stream().flatMap(cell -> cell.connections.values().stream())));
  }

  private static Set<Integer> setOf(Stream<int[]> lists) {
    return lists.flatMapToInt(Arrays::stream).boxed().collect(Collectors.toSet());
  }
}
