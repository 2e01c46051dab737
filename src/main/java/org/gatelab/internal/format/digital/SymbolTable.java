package org.gatelab.internal.format.digital;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.Appearance;
import org.gatelab.internal.netlist.Bounds;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.netlist.PinMark;
import org.gatelab.internal.netlist.SymbolShape;

/** Reads {@code symbols.txt} and {@code refused.txt}, which list Digital's own elements. */
final class SymbolTable {
  /** A line of the table. The body and the pins stay text, since they follow the attributes. */
  private record Entry(Appearance look, String body, String inputs, String outputs) {}

  private static final Pattern PIN =
      Pattern.compile("([\\^*=]?)([^:@]+)(?::(\\w+))?(?:@(-?\\d+),(-?\\d+))?");

  private static final Map<String, Entry> ENTRIES = read("symbols.txt", SymbolTable::entry);
  private static final Map<String, String> REFUSED = read("refused.txt", cells -> cells.get(1));

  private SymbolTable() {}

  static Set<String> kinds() {
    return ENTRIES.keySet();
  }

  /** The symbol of one of Digital's own elements, or an {@link ElementRefusal}. */
  static DigitalSymbol of(VisualElement element) {
    Entry entry = ENTRIES.get(element.kind());
    if (entry == null) {
      throw new ElementRefusal(
          REFUSED.getOrDefault(
              element.kind(), "gatelab does not know this part; it may come from a JAR library"));
    }
    DigitalAttributes attributes = element.attributes();
    attributes.check();
    Appearance look = entry.look().withLabel(element.label(), entry.look().labelSide());
    List<ElementPin> inputs = pins(entry.inputs(), Role.INPUT, attributes);
    List<ElementPin> outputs = pins(entry.outputs(), Role.OUTPUT, attributes);
    if (entry.body().startsWith("box")) {
      boolean noEnable = element.kind().equals("T_FF") && !attributes.flag(DigitalKey.WITH_ENABLE);
      String width = entry.body().substring("box".length()).strip();
      return StandardBox.captioned(
          look,
          noEnable ? inputs.subList(1, 2) : inputs,
          outputs,
          width.isEmpty() ? attributes.count(DigitalKey.WIDTH) : Integer.parseInt(width),
          attributes.invertedInputs());
    }
    List<ElementPin> pins = Stream.concat(inputs.stream(), outputs.stream()).toList();
    return VaryingSymbols.adjust(element, new DigitalSymbol(look, pins));
  }

  private static List<ElementPin> pins(String list, Role usual, DigitalAttributes attributes) {
    List<ElementPin> pins = new ArrayList<>();
    for (String word : list.isEmpty() ? new String[0] : list.split(" +")) {
      Matcher pin = PIN.matcher(word);
      if (!pin.matches()) {
        throw new IllegalStateException("symbols.txt has the pin " + word);
      }
      String sign = pin.group(1);
      Role role = sign.equals("*") ? Role.BIDIRECTIONAL : sign.equals("=") ? Role.PASSIVE : usual;
      Coordinates at =
          pin.group(4) == null
              ? DigitalSymbol.ORIGIN
              : new Coordinates(Integer.parseInt(pin.group(4)), Integer.parseInt(pin.group(5)));
      int width = pin.group(3) == null ? 1 : width(pin.group(3), attributes);
      PinMark mark = sign.equals("^") ? PinMark.CLOCK : PinMark.NONE;
      pins.add(new ElementPin(pin.group(2), "", at, width, role, mark));
    }
    return pins;
  }

  /** The number of bits that a word of the table stands for. */
  private static int width(String word, DigitalAttributes attributes) {
    return switch (word) {
      case "any" -> ElementPin.ANY_WIDTH;
      case "bits" -> attributes.bits();
      case "product" -> 2 * attributes.bits();
      case "count" -> BigInteger.valueOf(attributes.bits()).bitLength();
      case "shift" ->
          width("count", attributes) + (attributes.flag(DigitalKey.SIGNED_SHIFT) ? 1 : 0);
      case "address" -> attributes.count(DigitalKey.ADDRESS_BITS);
      case "select" -> attributes.count(DigitalKey.SELECTOR_BITS);
      case "ways" -> 1 << attributes.count(DigitalKey.SELECTOR_BITS);
      case "narrow" -> attributes.count(DigitalKey.INPUT_BITS);
      case "wide" -> attributes.count(DigitalKey.OUTPUT_BITS);
      case "rows" -> attributes.count(DigitalKey.ROW_BITS);
      case "columns" -> attributes.count(DigitalKey.COLUMN_BITS);
      default -> Integer.parseInt(word);
    };
  }

  private static Entry entry(List<String> cells) {
    String body = cells.get(2);
    int[] edges =
        body.contains(",")
            ? Arrays.stream(body.split(",")).mapToInt(Integer::parseInt).toArray()
            : new int[4];
    Appearance look =
        new Appearance(
            SymbolShape.valueOf(cells.get(1)),
            new Bounds(edges[0], edges[1], edges[2], edges[3]),
            Facing.valueOf(cells.get(3)),
            cells.get(5),
            "",
            Facing.valueOf(cells.get(4)),
            List.of());
    return new Entry(look, body, cells.get(6), cells.get(7));
  }

  private static <T> Map<String, T> read(String resource, Function<List<String>, T> parser) {
    Map<String, T> table = new HashMap<>();
    try (InputStream in = Objects.requireNonNull(SymbolTable.class.getResourceAsStream(resource))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (!line.isBlank() && !line.startsWith("#")) {
          List<String> cells = Arrays.stream(line.split("\\|", -1)).map(String::strip).toList();
          T value = parser.apply(cells);
          Arrays.stream(cells.get(0).split(" ")).forEach(kind -> table.put(kind, value));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Map.copyOf(table);
  }
}
