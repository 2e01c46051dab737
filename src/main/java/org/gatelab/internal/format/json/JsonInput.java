package org.gatelab.internal.format.json;

import java.io.IOException;
import java.io.Reader;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A cursor over a JSON file, with positions. It stands on the first token of a value. A method that
 * wants one kind of value reports any other, skips it, and lets reading go on.
 */
public final class JsonInput {
  /** From here on a double, in which many programs hold a JSON number, skips whole numbers. */
  static final long MAX_EXACT = 1L << 53;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth((int) Limit.NESTING.max())
                  .maxNameLength((int) Limit.JSON_WORD.max())
                  .maxNumberLength((int) Limit.JSON_WORD.max())
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final Source source;
  private final Diagnostics diagnostics;
  private final JsonParser parser;
  private int keyLine;
  private int keyColumn;

  private JsonInput(Source source, Diagnostics diagnostics, JsonParser parser) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.parser = parser;
  }

  /** Gives {@code body} a cursor on the document. Broken JSON ends in an {@link InputException}. */
  public static <T> T read(Source source, Diagnostics diagnostics, Function<JsonInput, T> body) {
    try (Reader text = source.reader();
        JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      try {
        if (parser.nextToken() == null) {
          throw diagnostics.fatal(
              DiagnosticCode.NO_CIRCUIT,
              source.at(1, 1),
              "this file is empty",
              "'gatelab new' starts a circuit file");
        }
        return body.apply(new JsonInput(source, diagnostics, parser));
      } catch (JacksonException e) {
        throw JsonSyntaxHints.explain(e, parser, source, diagnostics);
      }
    } catch (IOException e) {
      throw Source.failure(source.name(), e);
    }
  }

  /** Checks that nothing follows the document. */
  public void end() {
    if (parser.nextToken() != null) {
      throw diagnostics.fatal(
          DiagnosticCode.SYNTAX,
          position(),
          JsonSyntaxHints.AFTER_END,
          JsonSyntaxHints.AFTER_END_HINT);
    }
  }

  /** Where the present value starts. */
  public Position position() {
    TokenStreamLocation at = parser.currentTokenLocation();
    return source.at(at.getLineNr(), at.getColumnNr());
  }

  /** Where the last key starts. */
  public Position keyPosition() {
    return source.at(keyLine, keyColumn);
  }

  /** The kind of the present value. */
  public JsonToken token() {
    return parser.currentToken();
  }

  /** The text of a string, or the spelling of a number. */
  public String text() {
    return parser.getString();
  }

  /** Moves to the value of an object's next key and gives the key, or null at the object's end. */
  public @Nullable String nextKey() {
    String key = parser.nextName();
    if (key != null) {
      TokenStreamLocation at = parser.currentTokenLocation();
      keyLine = at.getLineNr();
      keyColumn = at.getColumnNr();
      parser.nextToken();
    }
    return key;
  }

  /** Moves to a list's next item, if it has one. */
  public boolean nextItem() {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Passes over the present value. */
  public void skip() {
    parser.skipChildren();
  }

  /** Calls {@code member} with each key of an object. It must read or skip the value. */
  public void members(String what, String hint, Consumer<String> member) {
    if (expect(JsonToken.START_OBJECT, what, hint)) {
      for (String key = nextKey(); key != null; key = nextKey()) {
        member.accept(key);
      }
    }
  }

  /** The same for an object whose keys are the user's own. A key that comes twice is reported. */
  void distinctMembers(String what, String hint, Consumer<String> member) {
    Set<String> seen = new HashSet<>();
    members(
        what,
        hint,
        key -> {
          if (seen.add(key)) {
            member.accept(key);
          } else {
            AllowedKeys.reportDuplicate(this, key, diagnostics);
          }
        });
  }

  /** Calls {@code item} on each item of a list. It must read or skip the item. */
  public void items(String what, String hint, Runnable item) {
    if (expect(JsonToken.START_ARRAY, what, hint)) {
      while (nextItem()) {
        item.run();
      }
    }
  }

  /** The present string, or empty after reporting something else. */
  public String string(String what, String hint) {
    return expect(JsonToken.VALUE_STRING, what, hint) ? text() : "";
  }

  /** The present whole number, cut down to the range of a long. {@code 2.0} counts as one. */
  public OptionalLong wholeNumber() {
    if (!token().isNumeric()) {
      return OptionalLong.empty();
    }
    double value = parser.getDoubleValue();
    return value == Math.rint(value) ? OptionalLong.of((long) value) : OptionalLong.empty();
  }

  /** The present whole number without any rounding. {@code 2.0} counts as one. */
  Optional<BigInteger> exactNumber() {
    if (token() == JsonToken.VALUE_NUMBER_INT) {
      return Optional.of(parser.getBigIntegerValue());
    }
    return wholeNumber().stream()
        .filter(number -> -MAX_EXACT < number && number < MAX_EXACT)
        .mapToObj(BigInteger::valueOf)
        .findFirst();
  }

  /** The one of {@code choices} that the present text is, or empty after reporting another. */
  String choice(String what, List<String> choices) {
    String word = text().toLowerCase(Locale.ROOT);
    if (choices.contains(word)) {
      return word;
    }
    String all =
        choices.stream().map(choice -> '"' + choice + '"').collect(Collectors.joining(" or "));
    reject(what, all, Spelling.hint(word, choices, "write one of these words, in quotes"));
    return "";
  }

  /** The present 0 or 1, with or without quotes, or else -1. */
  int bit() {
    OptionalLong number = wholeNumber();
    return List.of("0", "1").indexOf(number.isPresent() ? "" + number.getAsLong() : text());
  }

  /** Whether the present value is of a kind: an object, a list or a string. */
  public boolean expect(JsonToken kind, String what, String hint) {
    if (token() != kind) {
      reject(what, kind == JsonToken.VALUE_STRING ? "text in quotes" : describe(kind), hint);
      return false;
    }
    return true;
  }

  /** Reports that {@code what} must be {@code wanted} and not the present value, and skips that. */
  public void reject(String what, String wanted, String hint) {
    reject(new ExpectedValue(what, wanted, hint));
  }

  void reject(ExpectedValue expected) {
    Position at = position();
    String found = describe(token());
    skip();
    expected.reject(found, at, diagnostics);
  }

  private String describe(JsonToken kind) {
    return switch (kind) {
      case START_OBJECT -> "an object in { }";
      case START_ARRAY -> "a list in [ ]";
      case VALUE_STRING -> "the text " + Text.quoted(text());
      default -> text();
    };
  }
}
