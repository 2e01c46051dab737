package org.gatelab.internal.format.logisim;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.gatelab.internal.netlist.Coordinates;

/** Writes one circuit of a file of Logisim 2.7.1. Its pins and tunnels face each way in turn. */
final class CircSheet {
  static final List<String> FACINGS = List.of("east", "north", "west", "south");

  private final String name;
  private final StringBuilder body = new StringBuilder();
  private int turns;
  private int outputs;
  private int spots;

  CircSheet(String name) {
    this.name = name;
  }

  /** A file of some circuits, of which the one called {@code main} is the main one. */
  static String file(String circuits) {
    return ClassicSamples.LIBRARIES.keySet().stream()
        .sorted()
        .map(library -> "<lib desc='#%s' name='%s'/>\n".formatted(library, library))
        .collect(
            Collectors.joining(
                "",
                "<project source='2.7.1' version='1.0'>\n",
                "<main name='main'/>\n" + circuits + "</project>\n"));
  }

  /** The value of a ROM's attribute {@code contents}. */
  static String contents(int addressBits, int bits, LongStream words) {
    String heading = "addr/data: " + addressBits + " " + bits + "\n";
    return words.mapToObj(Long::toHexString).collect(Collectors.joining(" ", heading, "\n"));
  }

  /** Adds a built-in part or a sub-circuit. Logisim takes the attributes in their order. */
  void add(String kind, Coordinates at, Map<String, String> attributes) {
    add(
        kind,
        at,
        attributes.entrySet().stream()
            .flatMap(entry -> List.of(entry.getKey(), entry.getValue()).stream())
            .toArray());
  }

  /** The same, with the names and the values of the attributes in turn. */
  void add(String kind, Coordinates at, Object... attributes) {
    String library = ClassicSamples.library(kind).map(lib -> " lib='" + lib + "'").orElse("");
    body.append("<comp" + library + " loc='" + point(at) + "' name='" + kind + "'>");
    for (int i = 0; i < attributes.length; i += 2) {
      String value = attributes[i + 1].toString();
      body.append("<a name='" + attributes[i]);
      body.append(value.contains("\n") ? "'>" + value + "</a>" : "' val='" + value + "'/>");
    }
    body.append("</comp>\n");
  }

  void wire(Coordinates from, Coordinates to) {
    body.append("<wire from='" + point(from) + "' to='" + point(to) + "'/>\n");
  }

  void tunnel(Coordinates at, String net, int bits) {
    add("Tunnel", at, "facing", nextFacing(), "width", bits, "label", net);
  }

  /** Shows a net in the next column of the table, and gives the name of that output. */
  String output(String net, int bits) {
    Coordinates at = new Coordinates(100, 100 + 10 * outputs);
    String label = "o" + outputs++;
    tunnel(at, net, bits);
    add("Pin", at, "facing", nextFacing(), "output", true, "width", bits, "label", label);
    return label;
  }

  /** A place with room around it for a ROM, left of all the samples. */
  Coordinates freeSpot() {
    spots++;
    return new Coordinates(400 + 200 * (spots % 20), 100 + 100 * (spots / 20));
  }

  void append(String xml) {
    body.append(xml);
  }

  String xml() {
    return "<circuit name='" + name + "'>\n" + body + "</circuit>\n";
  }

  private String nextFacing() {
    // Three calls in a row face the same way, so that pairs of calls reach every facing too.
    return FACINGS.get(turns++ / 3 % FACINGS.size());
  }

  private static String point(Coordinates at) {
    return "(" + at.x() + "," + at.y() + ")";
  }
}
