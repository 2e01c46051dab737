package org.gatelab.internal.format.json;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;

/** The keys that one kind of object may have. */
final class AllowedKeys {
  /** Words that users bring from other tools, each with the keys that it may stand for. */
  private static final Map<String, List<String>> SYNONYMS =
      Map.ofEntries(
          Map.entry("inputs", List.of("in")),
          Map.entry("input", List.of("in", "inputs")),
          Map.entry("outputs", List.of("out")),
          Map.entry("output", List.of("out", "outputs")),
          Map.entry("in", List.of("inputs")),
          Map.entry("out", List.of("outputs")),
          Map.entry("bidirectional", List.of("inouts")),
          Map.entry("pullup", List.of("pulls")),
          Map.entry("pullups", List.of("pulls")),
          Map.entry("pulldown", List.of("pulls")),
          Map.entry("pulldowns", List.of("pulls")),
          Map.entry("q", List.of("out")),
          Map.entry("id", List.of("name")),
          Map.entry("kind", List.of("type")),
          Map.entry("gate", List.of("type", "gates")),
          Map.entry("op", List.of("type")),
          Map.entry("clock", List.of("clk")),
          Map.entry("rst", List.of("reset")),
          Map.entry("clear", List.of("reset")),
          Map.entry("preset", List.of("set")),
          Map.entry("type", List.of("use")),
          Map.entry("file", List.of("use", "table")),
          Map.entry("path", List.of("use", "table", "file")),
          Map.entry("rows", List.of("table")),
          Map.entry("lines", List.of("table")),
          Map.entry("base", List.of("radix")),
          Map.entry("positions", List.of("layout")),
          Map.entry("module", List.of("use", "modules")),
          Map.entry("connections", List.of("connect", "wires")),
          Map.entry("ports", List.of("connect")),
          Map.entry("components", List.of("parts")),
          Map.entry("version", List.of("format")),
          Map.entry("comment", List.of("description")));

  private final String owner;
  private final List<String> names;

  /** At most 32 keys of {@code owner}, which is worded like "a gate". */
  AllowedKeys(String owner, String... names) {
    this.owner = owner;
    this.names = List.of(names);
  }

  /**
   * Calls {@code member} for each known key of the object at the cursor, and reports the others.
   *
   * @return whether every key was known; if not, one that seems missing may only be misspelt
   */
  boolean read(JsonInput in, Diagnostics diagnostics, Consumer<String> member) {
    int seen = 0;
    boolean allKnown = true;
    for (String key = in.nextKey(); key != null; key = in.nextKey()) {
      int index = names.indexOf(key);
      if (index < 0) {
        reportUnknown(key, in.keyPosition(), diagnostics);
        in.skip();
        allKnown = false;
      } else if ((seen & (1 << index)) != 0) {
        reportDuplicate(in, key, diagnostics);
      } else {
        seen |= 1 << index;
        member.accept(key);
      }
    }
    return allKnown;
  }

  void reportUnknown(String key, Position at, Diagnostics diagnostics) {
    diagnostics.error(
        DiagnosticCode.UNKNOWN_KEY, at, owner + " has no key " + Text.quoted(key), hint(key));
  }

  /** Reports the key at the cursor as given twice, and skips its value. */
  static void reportDuplicate(JsonInput in, String key, Diagnostics diagnostics) {
    reportDuplicate(key, in.keyPosition(), diagnostics);
    in.skip();
  }

  static void reportDuplicate(String key, Position at, Diagnostics diagnostics) {
    diagnostics.error(
        DiagnosticCode.DUPLICATE_KEY,
        at,
        "the key " + Text.quoted(key) + " is given twice",
        "keep one of the two, or merge them");
  }

  private String hint(String key) {
    return SYNONYMS.getOrDefault(key.toLowerCase(Locale.ROOT), List.of()).stream()
        .filter(names::contains)
        .findFirst()
        .map(meant -> "did you mean " + Text.quoted(meant) + "?")
        .orElseGet(
            () -> Spelling.hint(key, names, "its keys are " + Text.list(names, names.size())));
  }
}
