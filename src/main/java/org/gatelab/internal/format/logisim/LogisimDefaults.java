package org.gatelab.internal.format.logisim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The attributes that each kind of part has in one program, from {@code attributes.txt}. */
final class LogisimDefaults {
  private static final LogisimTable TABLE = new LogisimTable("attributes.txt");
  private static final String EVERY_KIND = "*";
  private static final Pattern NUMBER = Pattern.compile("-?(0[xX]\\p{XDigit}{1,16}|\\d{1,20})");

  /**
   * An attribute.
   *
   * @param usual its default
   * @param values what a file may give, in the table's words
   */
  record Rule(String usual, String values) {
    boolean accepts(String value) {
      int dots = values.indexOf("..");
      if (dots < 0) {
        return switch (values) {
          case "text" -> true;
          case "number" -> NUMBER.matcher(value).matches();
          default -> LogisimTable.isAmong(value, values);
        };
      }
      try {
        int number = Integer.parseInt(value);
        return number >= Integer.parseInt(values.substring(0, dots))
            && number <= Integer.parseInt(values.substring(dots + 2));
      } catch (NumberFormatException e) {
        return false;
      }
    }
  }

  private final LogisimVersion version;
  private final Map<String, Map<String, Rule>> byKind = new HashMap<>();

  LogisimDefaults(LogisimVersion version) {
    this.version = version;
  }

  /** Whether the table has this kind. */
  static boolean has(String kind) {
    return !kind.equals(EVERY_KIND) && !TABLE.about(kind).isEmpty();
  }

  /** Whether an attribute only changes how a part looks, whatever its kind. */
  static boolean isCosmetic(String attribute) {
    return TABLE.about(EVERY_KIND).get(0).rows().stream()
        .anyMatch(row -> row.get(0).equals(attribute));
  }

  /** The attributes of a kind. In a name, {@code #} stands for a number. */
  Map<String, Rule> of(String kind) {
    return byKind.computeIfAbsent(kind, this::collect);
  }

  private Map<String, Rule> collect(String kind) {
    Map<String, Rule> rules = new HashMap<>();
    List<LogisimTable.Section> sections = new ArrayList<>(TABLE.about(EVERY_KIND));
    sections.addAll(TABLE.about(kind));
    for (LogisimTable.Section section : sections) {
      if (section.heading().isEmpty() || section.heading().stream().anyMatch(version::is)) {
        section.rows().forEach(row -> rules.put(row.get(0), rule(row, rules.get(row.get(0)))));
      }
    }
    return rules;
  }

  private static Rule rule(List<String> row, @Nullable Rule earlier) {
    String usual = row.get(1).equals("-") ? "" : row.get(1);
    if (row.size() > 2) {
      return new Rule(usual, row.get(2));
    }
    boolean isFact = earlier == null || earlier.values().equals(earlier.usual());
    return new Rule(usual, earlier == null || isFact ? usual : earlier.values());
  }
}
