package org.gatelab.internal.format.json;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.Coordinates;
import tools.jackson.core.JsonToken;

/**
 * Reads {@code layout}. A drawing changes no result, so nothing in it is an error. Keys that are
 * not known here are passed over, which leaves room for all else that a drawing may come to hold.
 */
final class LayoutParser {
  private static final String PLACE =
      "a layout is like {\"inputs\": {\"a\": {\"x\": 0, \"y\": 20}}, \"gates\": {...}}";

  private final JsonInput in;
  private final Diagnostics diagnostics;
  private final ModuleText module;

  LayoutParser(JsonInput in, Diagnostics diagnostics, ModuleText module) {
    this.in = in;
    this.diagnostics = diagnostics;
    this.module = module;
  }

  /** The key of a group, which is that of the module's own list. */
  static String key(Coordinates.Kind kind) {
    return switch (kind) {
      case INPUT -> "inputs";
      case OUTPUT -> "outputs";
      case INOUT -> "inouts";
      case CELL -> "gates";
      case PART -> "parts";
    };
  }

  /** Reads the value at the cursor. */
  void read() {
    members(this::group);
  }

  private void group(String group) {
    if (group.equals("drawing")) {
      module.drawing = Optional.of(DrawingValue.read(in));
      return;
    }
    Arrays.stream(Coordinates.Kind.values())
        .filter(kind -> key(kind).equals(group))
        .findFirst()
        .ifPresentOrElse(kind -> members(name -> entry(kind, name)), in::skip);
  }

  private void entry(Coordinates.Kind kind, String name) {
    if (kind != Coordinates.Kind.CELL || in.token() != JsonToken.START_ARRAY) {
      place(new Coordinates.Owner(kind, name));
      return;
    }
    for (int driver = 0; in.nextItem(); driver++) {
      place(new Coordinates.Owner(kind, name, driver));
    }
  }

  /** An entry without coordinates has no place. */
  private void place(Coordinates.Owner owner) {
    Position at = in.position();
    Map<String, OptionalLong> axes = new HashMap<>();
    members(
        key -> {
          if (key.equals("x") || key.equals("y")) {
            axes.put(key, in.wholeNumber());
          }
          in.skip();
        });
    OptionalLong x = axes.getOrDefault("x", OptionalLong.empty());
    OptionalLong y = axes.getOrDefault("y", OptionalLong.empty());
    if (isCoordinate(x) && isCoordinate(y)) {
      module.layout.put(owner, new Coordinates((int) x.getAsLong(), (int) y.getAsLong()));
    } else if (!axes.isEmpty()) {
      ignore(at, "a place needs whole numbers for 'x' and 'y'");
    }
  }

  private static boolean isCoordinate(OptionalLong number) {
    return number.isPresent() && number.getAsLong() == (int) number.getAsLong();
  }

  private void members(Consumer<String> member) {
    if (in.token() == JsonToken.START_OBJECT) {
      in.members("'layout'", PLACE, member);
    } else {
      ignore(in.position(), "the layout needs an object in { } here");
      in.skip();
    }
  }

  private void ignore(Position at, String reason) {
    diagnostics.warning(DiagnosticCode.IGNORED, at, reason + ", so this is ignored", PLACE);
  }
}
