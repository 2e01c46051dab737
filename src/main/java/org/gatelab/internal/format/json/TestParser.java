package org.gatelab.internal.format.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.reading.UsedFile;
import org.gatelab.internal.netlist.TestTable;
import tools.jackson.core.JsonToken;

/** Reads one entry of {@code tests}. The table itself is read only when the test is run. */
final class TestParser {
  static final String TEST =
      "a test is {\"name\": \"all ones\", \"table\": [\"a b | y\", \"1 1 | 1\"]}, or the path of a table";
  private static final AllowedKeys KEYS = new AllowedKeys("a test", "name", "table", "radix");

  private final JsonInput in;
  private final ModuleLookup lookup;
  private final Position position;
  private final List<String> lines = new ArrayList<>();
  private final List<Position> lineStarts = new ArrayList<>();
  private String name = "";
  private String radix = "";
  private String path = "";
  private Position pathAt;

  TestParser(JsonInput in, ModuleLookup lookup) {
    this.in = in;
    this.lookup = lookup;
    position = in.position();
    pathAt = position;
  }

  /** Adds the test at the cursor, unless it has a mistake. */
  void readInto(ModuleText module) {
    boolean sound = true;
    if (in.token() == JsonToken.VALUE_STRING) {
      readTable();
    } else {
      sound =
          in.expect(JsonToken.START_OBJECT, "a test", TEST)
              && KEYS.read(in, lookup.diagnostics(), this::member);
    }
    if (!path.isEmpty()) {
      UsedFile file = lookup.usedFile(path, pathAt);
      file.path().ifPresent(module.files::add);
      String hint = "give a path relative to this file; " + TEST;
      module.tests.add(test(() -> file.open(hint, new Diagnostics())));
    } else if (!lines.isEmpty()) {
      Source table = Source.excerpt(lines, lineStarts);
      module.tests.add(test(() -> table));
    } else if (sound) {
      lookup
          .diagnostics()
          .error(DiagnosticCode.MISSING_KEY, position, "this test has no table", TEST);
    }
  }

  private TestTable test(Supplier<Source> table) {
    return new TestTable(name, radix, path, table, position);
  }

  private void member(String key) {
    switch (key) {
      case "name" -> name = in.string("'name'", TEST);
      case "radix" -> radix = in.choice("'radix'", List.of("binary", "decimal", "hex"));
      default -> readTable();
    }
  }

  private void readTable() {
    if (in.token() != JsonToken.VALUE_STRING) {
      in.items("'table'", TEST, this::readLines);
    } else if (in.text().contains("\n")) {
      readLines();
    } else {
      path = in.text();
      pathAt = in.position();
    }
  }

  /** Reads a text, which is one line unless it has line ends of its own. */
  private void readLines() {
    Position quote = in.position();
    String text = in.string("a line of a table", TEST);
    int column = quote.column() + 1;
    for (String line : text.isEmpty() ? List.of("") : text.lines().toList()) {
      lines.add(line);
      lineStarts.add(new Position(quote.file(), quote.line(), column));
      column += line.length() + "\\n".length();
    }
  }
}
