package org.gatelab.internal.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;

/**
 * An input or an output: one bit, or a bus {@code name[left:right]}.
 *
 * @param offset where its first bit stands in a row of all input bits, or of all output bits
 * @param nets its nets, most significant first; callers must not change them
 */
public record Port(
    String name, boolean bus, int left, int right, int offset, int[] nets, Position position) {

  /** A port that is one bit, on {@code net}. */
  public static Port bit(String name, int offset, int net, Position position) {
    return new Port(name, false, 0, 0, offset, new int[] {net}, position);
  }

  /** The same port on other nets. */
  public Port on(int[] others) {
    return new Port(name, bus, left, right, offset, others, position);
  }

  /** The same port under another name. */
  public Port named(String other) {
    return new Port(other, bus, left, right, offset, nets, position);
  }

  /**
   * Whether a reader added this port, as the clock of flip-flops whose format gives them none. It
   * then comes from a file, but from no line of it.
   */
  public boolean isAdded() {
    return !position.file().isEmpty() && !position.hasLine();
  }

  public int width() {
    return nets.length;
  }

  /** The index of a bus's {@code i}th bit, counting from the most significant. */
  public int index(int i) {
    return left >= right ? left - i : left + i;
  }

  /** The name of the {@code i}th bit, counting from the most significant. */
  public String bitName(int i) {
    return bus ? name + "[" + index(i) + "]" : name;
  }

  /** The port as a circuit file declares it. */
  public String declaration() {
    return bus ? name + "[" + left + ":" + right + "]" : name;
  }

  /** This port's part of a row, as {@code 0}, {@code 1} and {@code x}. */
  public String text(byte[] row) {
    return Logic.text(row, offset, nets.length);
  }

  /** This port's part of an array that has an entry for each bit of a row. */
  public int[] of(int[] row) {
    return Arrays.copyOfRange(row, offset, offset + nets.length);
  }

  /** The nets of all the ports, in the order of a row. */
  public static int[] nets(List<Port> ports) {
    IntList all = new IntList();
    for (Port port : ports) {
      all.addAll(port.nets);
    }
    return all.toArray();
  }

  /** The names of all the ports' bits, in the order of a row. */
  public static List<String> bitNames(List<Port> ports) {
    List<String> names = new ArrayList<>();
    for (Port port : ports) {
      for (int i = 0; i < port.width(); i++) {
        names.add(port.bitName(i));
      }
    }
    return names;
  }
}
