package org.gatelab.internal.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Nearly every change to an XML file makes it malformed, and never reaches the reader behind the
 * parser. So an input that does not start with {@code <} is a line for each element, with fields
 * between bars, and is turned into well-formed XML here.
 */
final class DrawingLines {
  private static final List<String> LIBRARIES =
      List.of("Wiring", "Gates", "Plexers", "Arithmetic", "Memory", "I/O", "Base", "TTL");

  private DrawingLines() {}

  /**
   * The first line is the version. The others are {@code w|x|y|x|y}, {@code circuit|NAME}, or
   * {@code KIND|x|y|LIBRARY|key=value|...}.
   */
  static byte[] logisim(byte[] input) {
    StringBuilder libraries = new StringBuilder();
    LIBRARIES.forEach(
        name ->
            libraries.append(
                "<lib desc=\"#%s\" name=\"%d\"/>".formatted(name, LIBRARIES.indexOf(name))));
    return expand(
        input,
        "<project source=\"%s\">"
            + libraries
            + "<main name=\"main\"/><circuit name=\"main\">\n%s</circuit></project>",
        DrawingLines::logisimLine);
  }

  private static String logisimLine(List<String> line) {
    return switch (line.get(0)) {
      case "w" -> "<wire from=\"(%2$s,%3$s)\" to=\"(%4$s,%5$s)\"/>".formatted(line.toArray());
      case "circuit" ->
          "</circuit><circuit name=\""
              + line.get(1)
              + "\">"
              + each(line, 2, "<a name=\"%s\" val=\"%s\"/>");
      default ->
          "<comp name=\"%s\" loc=\"(%s,%s)\"".formatted(line.toArray())
              + (line.get(3).isEmpty() ? ">" : " lib=\"" + line.get(3) + "\">")
              + each(line, 4, "<a name=\"%s\" val=\"%s\"/>")
              + "</comp>";
    };
  }

  /** The same with {@code KIND|x|y|key=type=value|...}. Wires stand last. */
  static byte[] digital(byte[] input) {
    return expand(
        input,
        "<circuit><version>%s</version><visualElements>\n%s</wires></circuit>",
        new Function<>() {
          private boolean inWires;

          @Override
          public String apply(List<String> line) {
            boolean wire = line.get(0).equals("w");
            String start = wire && !inWires ? "</visualElements><wires>" : "";
            inWires |= wire;
            return start + (wire ? digitalWire(line) : digitalElement(line));
          }
        });
  }

  private static String digitalWire(List<String> line) {
    return "<wire><p1 x=\"%2$s\" y=\"%3$s\"/><p2 x=\"%4$s\" y=\"%5$s\"/></wire>"
        .formatted(line.toArray());
  }

  private static String digitalElement(List<String> line) {
    StringBuilder entries = new StringBuilder();
    for (String field : line.subList(3, line.size())) {
      String[] parts = field.split("=", 3);
      if (parts.length == 3) {
        String type = parts[1].matches("[a-zA-Z]+") ? parts[1] : "string";
        String value =
            switch (type) {
              case "rotation" -> "<rotation rotation=\"%2$s\"/>";
              case "inverterConfig" -> "<%1$s><string>%2$s</string></%1$s>";
              case "testData" -> "<%1$s><dataString>%2$s</dataString></%1$s>";
              default -> "<%1$s>%2$s</%1$s>";
            };
        entries.append("<entry><string>").append(parts[0]).append("</string>");
        entries.append(value.formatted(type, parts[2])).append("</entry>");
      }
    }
    return "<visualElement><elementName>%s</elementName><pos x=\"%s\" y=\"%s\"/>"
            .formatted(line.toArray())
        + "<elementAttributes>"
        + entries
        + "</elementAttributes></visualElement>";
  }

  private static String each(List<String> line, int from, String pair) {
    return line.stream()
        .skip(from)
        .map(field -> field.split("=", 2))
        .filter(parts -> parts.length == 2)
        .map(parts -> pair.formatted(parts[0], parts[1]))
        .collect(Collectors.joining());
  }

  /** A tilde stands for a line break within a value. Lines are filled up to five fields. */
  private static byte[] expand(byte[] input, String frame, Function<List<String>, String> element) {
    if (input.length == 0 || input[0] == '<') {
      return input;
    }
    List<String> lines =
        new String(input, StandardCharsets.UTF_8)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replace("~", "&#10;")
            .lines()
            .toList();
    String body =
        lines.stream()
            .skip(1)
            .map(line -> element.apply(List.of((line + "||||").split("\\|", -1))) + "\n")
            .collect(Collectors.joining());
    return frame.formatted(lines.get(0), body).getBytes(StandardCharsets.UTF_8);
  }
}
