package org.gatelab.internal.format.capture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes small files as Logisim 2.7.1 saves them, with one element on each line. */
public final class CircSketch {
  private static final List<String> LIBRARIES =
      List.of("Wiring", "Gates", "Plexers", "Arithmetic", "Memory", "I/O");

  private final StringBuilder text = new StringBuilder("<circuit name=\"main\">\n");
  private int inputs;
  private int outputs;

  /** Starts another circuit of the same file. */
  public CircSketch circuit(String name) {
    text.append("</circuit>\n<circuit name=\"").append(name).append("\">\n");
    inputs = 0;
    outputs = 0;
    return this;
  }

  /** Adds {@code Library:Name}, or a sub-circuit, with attributes such as {@code width=4}. */
  public CircSketch put(String kind, int x, int y, String... attributes) {
    int colon = kind.indexOf(':');
    text.append(
        colon < 0 ? "<comp" : "<comp lib=\"" + LIBRARIES.indexOf(kind.substring(0, colon)) + "\"");
    text.append(" loc=\"(%d,%d)\" name=\"%s\">".formatted(x, y, kind.substring(colon + 1)));
    for (String attribute : attributes) {
      String[] pair = attribute.split("=", 2);
      text.append("<a name=\"%s\" val=\"%s\"/>".formatted(pair[0], pair[1]));
    }
    text.append("</comp>\n");
    return this;
  }

  public CircSketch wire(int x, int y, int toX, int toY) {
    text.append("<wire from=\"(%d,%d)\" to=\"(%d,%d)\"/>\n".formatted(x, y, toX, toY));
    return this;
  }

  /** Joins a point of one bit to the net of this name, by a tunnel. */
  public CircSketch join(String net, int x, int y) {
    return put("Wiring:Tunnel", x, y, "label=" + net);
  }

  /** Adds labelled input pins below each other, each on the net of its name. */
  public CircSketch inputs(String... names) {
    for (String name : names) {
      put("Wiring:Pin", 20, 20 * ++inputs, "label=" + name).join(name, 20, 20 * inputs);
    }
    return this;
  }

  /** The same for outputs. */
  public CircSketch outputs(String... names) {
    for (String name : names) {
      put("Wiring:Pin", 900, 20 * ++outputs, "label=" + name, "output=true", "facing=west");
      join(name, 900, 20 * outputs);
    }
    return this;
  }

  /** Adds a gate with five inputs, of which the upper ones are on these nets. */
  public CircSketch gate(String type, int x, int y, String out, String... in) {
    int back = 50 + (type.startsWith("X") ? 10 : 0) + (type.matches("NAND|X?NOR") ? 10 : 0);
    put("Gates:" + type + " Gate", x, y).join(out, x, y);
    for (int i = 0; i < in.length; i++) {
      join(in[i], x - back, y - 20 + 10 * i);
    }
    return this;
  }

  public CircSketch triState(int x, int y, String out, String data, String enable) {
    put("Gates:Controlled Buffer", x, y).join(out, x, y);
    return join(data, x - 20, y).join(enable, x - 10, y + 10);
  }

  /**
   * Uses a circuit with one output. Its box has this many inputs, and an empty name is left open.
   */
  public CircSketch use(String circuit, int x, int y, String out, String... in) {
    put(circuit, x, y).join(out, x, y);

    int top = -10 * ((in.length - 1) / 2);
    for (int i = 0; i < in.length; i++) {
      if (!in[i].isEmpty()) {
        join(in[i], x - 30, y + top + 10 * i);
      }
    }
    return this;
  }

  @Override
  public String toString() {
    StringBuilder file = new StringBuilder("<project source=\"2.7.1\" version=\"1.0\">");
    LIBRARIES.forEach(
        name ->
            file.append(
                "<lib desc=\"#%s\" name=\"%d\"/>".formatted(name, LIBRARIES.indexOf(name))));
    return file + "<main name=\"main\"/>" + text + "</circuit></project>\n";
  }

  public Path save(Path folder, String name) {
    try {
      return Files.writeString(folder.resolve(name), toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
