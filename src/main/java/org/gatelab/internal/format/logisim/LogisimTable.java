package org.gatelab.internal.format.logisim;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A table of facts about Logisim's parts, from a resource. A line {@code [KIND, KIND] WORDS} starts
 * a section, whose rows are words. A line {@code NAME = KIND, KIND} names a group of kinds.
 */
final class LogisimTable {
  /** Rows about a kind of part, and the words that follow the kinds in their heading. */
  record Section(List<String> heading, List<List<String>> rows) {}

  private final Map<String, List<Section>> sections = new HashMap<>();

  LogisimTable(String resource) {
    Map<String, List<String>> groups = new HashMap<>();
    List<List<String>> rows = new ArrayList<>();
    List<String> lines =
        text(resource).lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    for (String line : lines) {
      int equals = line.indexOf(" = ");
      if (line.startsWith("[")) {
        int end = line.indexOf(']');
        rows = new ArrayList<>();
        Section section = new Section(words(line.substring(end + 1), " "), rows);
        for (String kind : kinds(line.substring(1, end), groups)) {
          sections.computeIfAbsent(kind, unused -> new ArrayList<>()).add(section);
        }
      } else if (sections.isEmpty()) {
        groups.put(line.substring(0, equals), kinds(line.substring(equals + 3), groups));
      } else {
        rows.add(words(line, " "));
      }
    }
  }

  /** The sections that name a kind, in their order. */
  List<Section> about(String kind) {
    return sections.getOrDefault(kind, List.of());
  }

  /** Whether a value is in a list such as {@code high|low}. */
  static boolean isAmong(String value, String list) {
    return value.indexOf('|') < 0 && ("|" + list + "|").contains("|" + value + "|");
  }

  private static List<String> kinds(String list, Map<String, List<String>> groups) {
    List<String> kinds = new ArrayList<>();
    words(list, ", ").forEach(name -> kinds.addAll(groups.getOrDefault(name, List.of(name))));
    return kinds;
  }

  private static List<String> words(String line, String separator) {
    List<String> words = new ArrayList<>(List.of(line.split(separator, -1)));
    words.removeIf(String::isEmpty);
    return List.copyOf(words);
  }

  private static String text(String resource) {
    try (InputStream in =
        Objects.requireNonNull(LogisimTable.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
