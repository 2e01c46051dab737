package org.gatelab.internal.format.logisim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.cli.Run;
import tools.jackson.databind.JsonNode;

/** A small file of any version of Logisim, with a labelled pin wherever a test asks for one. */
final class CircText {
  /** Where {@link #part} puts its anchor, in x and in y. */
  private static final int ORIGIN = 500;

  private final StringBuilder text = new StringBuilder();

  /** Starts the circuit {@code main}. Each library has its description for a number. */
  CircText(String source, String... libraries) {
    text.append("<project source='").append(source).append("' version='1.0'>\n");
    Stream.of("Wiring", "Gates", "Plexers", "Arithmetic", "Memory", "I/O", "TTL", "Base")
        .forEach(name -> text.append("<lib desc='#%s' name='%s'/>".formatted(name, name)));
    Stream.of(libraries)
        .forEach(desc -> text.append("<lib desc='%s' name='own'/>".formatted(desc)));
    text.append("\n<main name='main'/><circuit name='main'>\n");
  }

  CircText circuit(String name, String... attributes) {
    return xml("</circuit><circuit name='" + name + "'>" + attributes(attributes));
  }

  CircText xml(String more) {
    text.append(more).append('\n');
    return this;
  }

  /** Adds {@code Library:Name}, or a sub-circuit, at the origin. */
  CircText part(String kind, String... attributes) {
    return partAt(0, 0, kind, attributes);
  }

  CircText partAt(int x, int y, String kind, String... attributes) {
    int colon = kind.indexOf(':');
    return xml(
        "<comp %s loc='(%d,%d)' name='%s'>%s</comp>"
            .formatted(
                colon < 0 ? "" : "lib='" + kind.substring(0, colon) + "'",
                ORIGIN + x,
                ORIGIN + y,
                kind.substring(colon + 1),
                attributes(attributes)));
  }

  /** Adds input pins, each as {@code name x y} and perhaps its bits. */
  CircText in(String... pins) {
    return pins(false, pins);
  }

  CircText out(String... pins) {
    return pins(true, pins);
  }

  private CircText pins(boolean output, String... pins) {
    for (String pin : pins) {
      String[] words = (pin + " 1").split(" ", -1);
      partAt(
          Integer.parseInt(words[1]),
          Integer.parseInt(words[2]),
          "Wiring:Pin",
          "label=" + words[0],
          "width=" + words[3],
          "output=" + output,
          "facing=" + (output ? "west" : "east"));
    }
    return this;
  }

  private static String attributes(String... attributes) {
    return Stream.of(attributes)
        .map(pair -> pair.split("=", 2))
        .map(pair -> "<a name='%s'>%s</a>".formatted(pair[0], pair[1]))
        .collect(Collectors.joining());
  }

  Path save(Path file) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      return Files.writeString(file, text + "</circuit></project>\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Run info(Path folder, Object... more) {
    return Run.of(
        Stream.concat(Stream.of("info", save(folder.resolve("c.circ"))), Stream.of(more))
            .toArray());
  }

  /** An output's values, with spaces between, for a table in binary whose rows end at commas. */
  String values(Path folder, String output, String table) {
    return valuesOf(save(folder.resolve("c.circ")), output, table);
  }

  /** The same for a file that is saved already. */
  static String valuesOf(Path file, String output, String table) {
    JsonNode rows =
        Run.withInput(
                table.replace(", ", "\n") + "\n", "sim", file, "-", "--radix", "binary", "--json")
            .ok()
            .json()
            .get("rows");
    return rows.valueStream()
        .map(row -> row.get("out").get(output).asString())
        .collect(Collectors.joining(" "));
  }
}
