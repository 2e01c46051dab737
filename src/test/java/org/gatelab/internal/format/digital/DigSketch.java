package org.gatelab.internal.format.digital;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.reading.ModuleLoader;

/** Writes a small file as Digital would. Pins that touch are joined, so few need wires. */
final class DigSketch {
  private final StringBuilder elements = new StringBuilder();
  private final StringBuilder wires = new StringBuilder();
  private String attributes = "";
  private String version = "<version>2</version>";

  /** One attribute. A value that starts with a tag is written as it is. */
  static String entry(String key, Object value) {
    String type =
        value instanceof Integer ? "int" : value instanceof Boolean ? "boolean" : "string";
    String text = value.toString();
    return "<entry><string>%s</string>%s</entry>"
        .formatted(key, text.startsWith("<") ? text : "<" + type + ">" + text + "</" + type + ">");
  }

  static String bits(int bits) {
    return entry("Bits", bits);
  }

  static String label(String label) {
    return entry("Label", label);
  }

  static String turned(int quarters) {
    return entry("rotation", "<rotation rotation=\"" + quarters + "\"/>");
  }

  static String inverted(String pin) {
    return entry("inverterConfig", "<inverterConfig><string>" + pin + "</string></inverterConfig>");
  }

  static String data(String words) {
    return entry("Data", "<data>" + words + "</data>");
  }

  /** A circuit with the input a and the output y, which are 40 apart around one element. */
  static DigSketch around(String kind, int width, String... entries) {
    return new DigSketch().in("a", 1, 0, 0).add(kind, 0, 0, entries).out("y", 1, width, 0);
  }

  DigSketch add(String kind, int x, int y, String... entries) {
    elements.append(
        "<visualElement><elementName>%s</elementName><elementAttributes>%s</elementAttributes>"
            .formatted(kind, String.join("", entries)));
    elements.append("<pos x=\"" + x + "\" y=\"" + y + "\"/></visualElement>\n");
    return this;
  }

  DigSketch in(String name, int bits, int x, int y) {
    return add("In", x, y, label(name), bits(bits));
  }

  DigSketch out(String name, int bits, int x, int y) {
    return add("Out", x, y, label(name), bits(bits));
  }

  /**
   * Adds ports written as {@code name:bits@x,y}, with the inputs left of a bar. The bits may be
   * left out.
   */
  DigSketch ports(String list) {
    String kind = "In";
    for (String port : list.split(" +", -1)) {
      String[] parts = port.split("[:@,]", -1);
      if (port.equals("|")) {
        kind = "Out";
      } else {
        int last = parts.length - 1;
        String width = bits(last == 3 ? Integer.parseInt(parts[1]) : 1);
        add(
            kind,
            Integer.parseInt(parts[last - 1]),
            Integer.parseInt(parts[last]),
            label(parts[0]),
            width);
      }
    }
    return this;
  }

  DigSketch test(String script, String... entries) {
    String text = entry("Testdata", "<testData><dataString>" + script + "</dataString></testData>");
    return add("Testcase", 900, 900, text, String.join("", entries));
  }

  DigSketch wire(int x1, int y1, int x2, int y2) {
    wires.append(
        "<wire><p1 x=\"%s\" y=\"%s\"/><p2 x=\"%s\" y=\"%s\"/></wire>\n".formatted(x1, y1, x2, y2));
    return this;
  }

  /** Gives the whole circuit these attributes. */
  DigSketch with(String... entries) {
    attributes = String.join("", entries);
    return this;
  }

  DigSketch version(String tag) {
    version = tag;
    return this;
  }

  String text() {
    return """
        <?xml version="1.0" encoding="utf-8"?>
        <circuit>%s<attributes>%s</attributes><visualElements>
        %s</visualElements><wires>%s</wires></circuit>
        """
        .formatted(version, attributes, elements, wires);
  }

  Path save(Path file) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its elements as the reader places them. */
  static List<PlacedElement> placed(Path file) {
    ModuleLoader loader =
        new ModuleLoader(
            Source.of(file, Limit.FILE_BYTES),
            LoadOptions.DEFAULT,
            (source, found) -> DigitalFile::read,
            new Diagnostics());
    return ((DigitalFile) loader.openAll().file()).captured().elements();
  }
}
