package org.gatelab.internal.format.logisim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.Coordinates;

/** Makes sub-circuits that hand each input on to an output of its own, with pins on any side. */
final class SubcircuitSamples {
  private static final int COUNT = 72;

  private SubcircuitSamples() {}

  static List<PartSample> all(Random random) {
    List<PartSample> samples = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      String name = (i % 3 == 0 ? "custom" : "classic") + i;
      boolean open = i % 5 == 0;
      Map<String, String> facing =
          i < 6 ? Map.of() : Map.of("facing", CircSheet.FACINGS.get(i % 4));
      samples.add(new PartSample(name, facing, circuit(name, open, random), open));
    }
    return samples;
  }

  private static String circuit(String name, boolean open, Random random) {
    CircSheet sheet = new CircSheet(name);
    List<Coordinates> places = grid(50, random);
    List<String> sides = new ArrayList<>(CircSheet.FACINGS);
    Collections.shuffle(sides, random);
    int usedSides = 1 + random.nextInt(4);
    int pins = 2 + 2 * random.nextInt(6);
    for (int pin = 0; pin < pins; pin += 2) {
      int bits = 1 + random.nextInt(2);
      String facing = sides.get(random.nextInt(usedSides));
      String pull = List.of("none", "none", "up", "down").get(random.nextInt(4));
      Coordinates in = places.get(pin);
      Coordinates out = places.get(pin + 1);
      sheet.add(
          "Pin",
          in,
          "facing",
          facing,
          "width",
          bits,
          "tristate",
          random.nextBoolean(),
          "pull",
          pull);
      sheet.add(
          "Pin",
          out,
          "facing",
          sides.get(random.nextInt(usedSides)),
          "width",
          bits,
          "output",
          true);
      sheet.tunnel(in, "n" + pin, bits);
      // An open input must show as it is, and a gate would hide its Z.
      boolean inverts = !open && random.nextBoolean();
      if (inverts) {
        sheet.add("NOT Gate", out, "width", bits);
      }
      sheet.tunnel(out.plus(inverts ? -30 : 0, 0), "n" + pin, bits);
    }
    if (name.startsWith("custom")) {
      sheet.append(appearance(places.subList(0, pins), random));
    }
    return sheet.xml();
  }

  /** A box with the ports and the anchor anywhere in it. */
  private static String appearance(List<Coordinates> pins, Random random) {
    List<Coordinates> places = grid(10, random);
    StringBuilder xml = new StringBuilder("<appear>");
    xml.append("<rect fill='none' stroke='#000000' x='100' y='100' width='40' height='40'/>");
    for (int i = 0; i < pins.size(); i++) {
      String pin = pins.get(i).x() + "," + pins.get(i).y();
      xml.append("<circ-port pin='" + pin + "'" + circle(places.get(i), i % 2 == 0 ? 4 : 5));
    }
    xml.append("<circ-anchor facing='" + CircSheet.FACINGS.get(random.nextInt(4)) + "'");
    return xml + circle(places.get(random.nextInt(places.size())), 3) + "</appear>\n";
  }

  private static String circle(Coordinates centre, int radius) {
    return " x='%s' y='%s' width='%s' height='%s'/>"
        .formatted(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
  }

  /** Five rows of five points, shuffled. */
  private static List<Coordinates> grid(int pitch, Random random) {
    List<Coordinates> points =
        IntStream.range(0, 25)
            .mapToObj(i -> new Coordinates(100 + pitch * (i % 5), 100 + pitch * (i / 5)))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(points, random);
    return points;
  }
}
