package org.gatelab.internal.format.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentArgument;
import org.gatelab.internal.components.ComponentParameter;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads one entry of {@code parts}. Its keys come in any order, so it is judged at its end. */
final class PartParser {
  static final String PART =
      "a part is {\"use\": \"half_adder.json\", \"connect\": {\"a\": \"x\", ...}}";
  private static final String COMPONENT =
      "a component is {\"component\": \"adder\", \"bits\": 4, \"connect\": {\"a\": \"x\", ...}}";
  private static final AllowedKeys KEYS =
      new AllowedKeys("a part", "use", "component", "name", "connect");

  /** A value that no parameter takes, as messages show it. */
  private record Unusable(String shown) {
    @Override
    public String toString() {
      return shown;
    }
  }

  private final JsonInput in;
  private final NetReferences signals;
  private final Diagnostics diagnostics;
  private final Position position;
  private final List<ModuleText.Link> links = new ArrayList<>();

  /** The other keys, which only a component may have. */
  private final List<ComponentArgument> arguments = new ArrayList<>();

  private Optional<DataText> data = Optional.empty();
  private @Nullable Position useAt;
  private @Nullable Position componentAt;
  private String target = "";
  private String name = "";

  PartParser(JsonInput in, NetReferences signals, Diagnostics diagnostics) {
    this.in = in;
    this.signals = signals;
    this.diagnostics = diagnostics;
    position = in.position();
  }

  /** Adds the part at the cursor, unless it has a mistake. */
  void readInto(ModuleText module) {
    ModuleText.Origin origin = null;
    if (in.expect(JsonToken.START_OBJECT, "a part", PART)) {
      in.distinctMembers("a part", PART, this::member);
      origin = origin();
    }
    if (origin == null) {
      module.incomplete = true;
    } else {
      module.parts.add(new ModuleText.Part(origin, name, links, position));
    }
  }

  private void member(String key) {
    switch (key) {
      case "use" -> {
        useAt = in.position();
        target = in.string("'use'", PART);
      }
      case "component" -> {
        componentAt = in.position();
        target = in.string("'component'", COMPONENT);
      }
      case "name" -> name = in.string("'name'", "write \"name\": \"low\"");
      case "connect" -> signals.readLinks(in, "'connect'", PART, links);
      default -> readArgument(key);
    }
  }

  private void readArgument(String key) {
    Position keyAt = in.keyPosition();
    Position valueAt = in.position();
    Object value = "";
    if (Component.ROM
        .parameter(key)
        .filter(known -> known.type() == ComponentParameter.Type.DATA)
        .isPresent()) {
      data = Optional.of(DataText.read(in, diagnostics));
    } else {
      value = value();
      in.skip();
    }
    arguments.add(new ComponentArgument(key, keyAt, value, valueAt));
  }

  private Object value() {
    return switch (in.token()) {
      case VALUE_STRING -> in.text();
      case VALUE_TRUE, VALUE_FALSE -> in.token() == JsonToken.VALUE_TRUE;
      case START_ARRAY -> new Unusable("[...]");
      case START_OBJECT -> new Unusable("{...}");
      default -> in.exactNumber().map(Object.class::cast).orElse(new Unusable(in.text()));
    };
  }

  private ModuleText.@Nullable Origin origin() {
    if (componentAt != null && useAt != null) {
      diagnostics.error(
          DiagnosticCode.DUPLICATE_KEY,
          position,
          "this part has both 'use' and 'component'",
          "keep 'use' for a circuit of your own, or 'component' for one that gatelab generates");
    } else if (componentAt != null) {
      return new ModuleText.Generated(target, componentAt, arguments, data);
    } else if (!arguments.isEmpty()) {
      arguments.forEach(this::rejectWithoutComponent);
    } else if (useAt != null && !target.isEmpty()) {
      return new ModuleText.Use(target, useAt);
    } else {
      diagnostics.error(
          DiagnosticCode.MISSING_KEY, position, "this part has no 'use'", PART + "; " + COMPONENT);
    }
    return null;
  }

  private void rejectWithoutComponent(ComponentArgument other) {
    if (Arrays.stream(Component.values())
        .anyMatch(one -> one.parameter(other.name()).isPresent())) {
      diagnostics.error(
          DiagnosticCode.UNKNOWN_KEY,
          other.namePosition(),
          "only a part with 'component' has the key " + Text.quoted(other.name()),
          COMPONENT);
    } else {
      KEYS.reportUnknown(other.name(), other.namePosition(), diagnostics);
    }
  }
}
