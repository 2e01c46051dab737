package org.gatelab.internal.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The stylesheet of each kind of picture. Every rule is scoped under the class of the root element,
 * and holds plain colours, because Inkscape and office programs do not resolve CSS variables.
 */
public enum SvgTheme {
  SCHEMATIC,
  /** An author's own drawing, which has the rules of a schematic too. */
  AUTHORED,
  WAVES,
  KMAP,
  CHART;

  /** The number of colours for series and groups, which are the classes {@code c0} and up. */
  static final int SERIES = 8;

  private static final String COMMON = ".paper{fill:$paper}\ntext{fill:$ink}\n";
  private static final Pattern COLOUR = Pattern.compile("\\$(\\w+)");

  private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3", "14 4");

  private record Colour(String light, String dark) {}

  private static final Map<String, Colour> COLOURS =
      Map.ofEntries(
          colour("paper", "#fff", "#14181f"),
          colour("ink", "#1b2430", "#e6eaf0"),
          colour("muted", "#5b6676", "#9aa6b6"),
          colour("grid", "#dde2e9", "#303947"),
          colour("body", "#f1f5fb", "#232c3a"),
          colour("wire", "#364152", "#b9c3d1"),
          colour("zero", "#5d6f8c", "#8496b3"),
          colour("one", "#0a8043", "#45d68a"),
          colour("bad", "#c9252d", "#ff7b7b"),
          colour("wash", "#fde3e3", "#4d2529"),
          colour("mark", "#ffd98a", "#7a5410"),
          colour("c0", "#0b69c7", "#62adff"),
          colour("c1", "#d1510a", "#ff9a57"),
          colour("c2", "#0a8555", "#45d6a0"),
          colour("c3", "#9340bf", "#cf94f2"),
          colour("c4", "#c2255c", "#ff85ad"),
          colour("c5", "#8f7000", "#e6c84a"),
          colour("c6", "#08829b", "#55d2e8"),
          colour("c7", "#6b5648", "#c7b09e"));

  private static Map.Entry<String, Colour> colour(String name, String light, String dark) {
    return Map.entry(name, new Colour(light, dark));
  }

  /** Rules that turn all pictures dark inside elements that match {@code ancestor}. */
  public static String darkStyles(String ancestor) {
    return Arrays.stream(values())
        .map(look -> look.styles(ancestor + " ", Colour::dark))
        .collect(Collectors.joining());
  }

  /** The dashes of a series or a group, which tell it apart where colour does not. */
  static String dashes(int index) {
    return DASHES.get(index % DASHES.size());
  }

  String rootClass() {
    return "gatelab-" + name().toLowerCase(Locale.ROOT);
  }

  String lightStyles() {
    return styles("", Colour::light);
  }

  private String ownRules() {
    return Markup.stylesheet(SvgTheme.class, name().toLowerCase(Locale.ROOT) + ".css");
  }

  private String styles(String ancestor, Function<Colour, String> theme) {
    String scope = ancestor + "." + rootClass() + " ";
    String template = (this == AUTHORED ? SCHEMATIC.ownRules() : "") + ownRules();
    StringBuilder css = new StringBuilder();
    for (String rule : (COMMON + template).lines().toList()) {
      // A rule that holds a # stands for one rule for each colour of a series.
      for (int series = 0; series < (rule.contains("#") ? SERIES : 1); series++) {
        css.append(scope).append(rule.replace(",", "," + scope).replace("#", "" + series));
        css.append('\n');
      }
    }
    return COLOUR
        .matcher(css)
        .replaceAll(name -> theme.apply(Objects.requireNonNull(COLOURS.get(name.group(1)))));
  }
}
