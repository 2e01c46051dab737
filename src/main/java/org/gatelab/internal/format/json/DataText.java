package org.gatelab.internal.format.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import tools.jackson.core.JsonToken;

/** The {@code data} of a memory as the file spells it, kept until the memory's size is known. */
sealed interface DataText permits DataList, DataText.InFile {
  /** The advice for data of the wrong shape. */
  String SHAPES =
      "write a list like [1, \"0x1F\"], a path like \"program.hex\", or"
          + " {\"file\": \"program.mem\", \"radix\": \"binary\"}";

  /** Data in a file of its own. {@code radix} is empty unless the author gave one. */
  record InFile(String path, OptionalInt radix, Position position) implements DataText {}

  /** Reads the value at the cursor. After an error it gives no words. */
  static DataText read(JsonInput in, Diagnostics diagnostics) {
    Position at = in.position();
    if (in.token() == JsonToken.START_ARRAY) {
      return DataList.read(in);
    } else if (in.token() == JsonToken.VALUE_STRING) {
      return new InFile(in.text(), OptionalInt.empty(), at);
    } else if (in.token() == JsonToken.START_OBJECT) {
      return readObject(in, diagnostics);
    }
    in.reject("'data'", "a list of numbers, or a file", SHAPES);
    return new DataList(at.file());
  }

  private static DataText readObject(JsonInput in, Diagnostics diagnostics) {
    Position at = in.position();
    Map<String, String> given = new HashMap<>();
    boolean allKnown =
        new AllowedKeys("'data'", "file", "radix")
            .read(
                in,
                diagnostics,
                key ->
                    given.put(
                        key,
                        key.equals("file")
                            ? in.string("'file'", SHAPES)
                            : in.choice("'radix'", List.of("binary", "hex"))));
    String path = given.getOrDefault("file", "");
    String radix = given.get("radix");
    if (allKnown && path.isEmpty()) {
      diagnostics.error(DiagnosticCode.MISSING_KEY, at, "this 'data' has no 'file'", SHAPES);
    }
    if (path.isEmpty() || "".equals(radix)) {
      return new DataList(at.file());
    }
    return new InFile(
        path,
        radix == null ? OptionalInt.empty() : OptionalInt.of(radix.equals("binary") ? 2 : 16),
        at);
  }
}
