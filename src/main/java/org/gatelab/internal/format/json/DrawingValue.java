package org.gatelab.internal.format.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * A value inside a layout's {@code drawing}, which is kept until the module's nets are known. A
 * method that wants one kind of value throws a {@link Flaw} at any other.
 *
 * @param content a map or a list of values, a string, a boolean, a whole number as a long, or else
 *     null
 */
record DrawingValue(Position position, @Nullable Object content) {
  /** Why a drawing cannot be read. */
  static final class Flaw extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient Position position;

    Flaw(Position position, String reason) {
      super(reason, null, false, false);
      this.position = position;
    }
  }

  /** Reads the value at the cursor. */
  static DrawingValue read(JsonInput in) {
    Position at = in.position();
    if (in.token() == JsonToken.START_OBJECT) {
      Map<String, DrawingValue> members = new HashMap<>();
      for (String key = in.nextKey(); key != null; key = in.nextKey()) {
        members.put(key, read(in));
      }
      return new DrawingValue(at, members);
    } else if (in.token() == JsonToken.START_ARRAY) {
      List<DrawingValue> items = new ArrayList<>();
      while (in.nextItem()) {
        items.add(read(in));
      }
      return new DrawingValue(at, items);
    } else if (in.token() == JsonToken.VALUE_STRING) {
      return new DrawingValue(at, in.text());
    } else if (in.token().isBoolean()) {
      return new DrawingValue(at, in.token() == JsonToken.VALUE_TRUE);
    }
    OptionalLong number = in.wholeNumber();
    return new DrawingValue(at, number.isPresent() ? (Object) number.getAsLong() : null);
  }

  Flaw needs(String what) {
    return new Flaw(position, "the drawing needs " + what + " here");
  }

  Optional<DrawingValue> member(String key) {
    if (content instanceof Map<?, ?> members) {
      return Optional.ofNullable((DrawingValue) members.get(key));
    }
    throw needs("an object in { }");
  }

  DrawingValue required(String key) {
    return member(key).orElseThrow(() -> needs(Text.quoted(key)));
  }

  List<DrawingValue> items() {
    if (content instanceof List<?> items) {
      return items.stream().map(DrawingValue.class::cast).toList();
    }
    throw needs("a list in [ ]");
  }

  /** The items of a member, of which there are none if it is left out. */
  List<DrawingValue> items(String key) {
    return member(key).map(DrawingValue::items).orElse(List.of());
  }

  String text() {
    if (content instanceof String text) {
      return text;
    }
    throw needs("text in quotes");
  }

  /** The text of a member, which is empty if it is left out. */
  String text(String key) {
    return member(key).map(DrawingValue::text).orElse("");
  }

  boolean isTrue() {
    if (content instanceof Boolean truth) {
      return truth;
    }
    throw needs("true or false");
  }

  int number(long least, long most) {
    if (content instanceof Long number && least <= number && number <= most) {
      return number.intValue();
    }
    throw needs("a whole number from " + Text.grouped(least) + " to " + Text.grouped(most));
  }

  /** The constant that a member names, or {@code usual} if it is left out. */
  <E extends Enum<E>> E choice(String key, E usual) {
    DrawingValue value = member(key).orElse(null);
    if (value == null) {
      return usual;
    }
    List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
    List<String> words = all.stream().map(DrawingWriter::word).toList();
    int index = words.indexOf(value.text());
    if (index < 0) {
      throw value.needs("one of " + String.join(", ", words));
    }
    return all.get(index);
  }
}
