package org.gatelab.internal.catalog;

import java.io.File;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.AdderStyle;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.netlist.Netlist;

/** Finds what the word CIRCUIT of a command stands for. */
public final class Circuits {
  /** The word that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  private Circuits() {}

  /** A built-in design, a file, or standard input. */
  public static Input find(String word, InputStream in, Limit limit) {
    Optional<Netlist> design = builtIn(word);
    if (design.isPresent()) {
      return new Input.OfDesign(word, design.get());
    }
    rejectMistypedDesign(word);
    return new Input.OfFile(source(word, in, limit));
  }

  /** The built-in design or the component that {@code word} names as {@code NAME:BITS}, if any. */
  public static Optional<Netlist> builtIn(String word) {
    String digits = word.substring(word.indexOf(':') + 1);
    return design(word)
        .map(design -> design.build(width(design, digits)))
        .or(() -> ComponentWord.of(word).map(ComponentWord::build));
  }

  /** Whether a word has the form {@code NAME:BITS}, with a design's or a component's NAME. */
  public static boolean isBuiltIn(String word) {
    return design(word).isPresent() || ComponentWord.of(word).isPresent();
  }

  /** Whether a word is the NAME of a design or a component, without a width. */
  public static boolean isBuiltInName(String word) {
    return ComponentWord.named(word).isPresent();
  }

  /**
   * The NAME in a word of the form {@code NAME:BITS}, if it is a Gray design's with no parameter.
   */
  public static Optional<BuiltInDesign> design(String word) {
    return word.contains(",")
        ? Optional.empty()
        : BuiltInDesign.named(word.substring(0, Math.max(0, word.indexOf(':'))));
  }

  /**
   * The adders that a word stands for in a comparison: one if it names a style, and else all. There
   * are none if it is no adder, or has a further parameter.
   */
  public static List<AdderStyle> adderStyles(String word) {
    return ComponentWord.of(word.contains(":") ? word : word + ":1")
        .filter(adder -> adder.component() == Component.ADDER && !adder.gives("delay"))
        .map(
            adder ->
                adder.gives("style")
                    ? List.of(adder.request().style())
                    : List.of(AdderStyle.values()))
        .orElse(List.of());
  }

  /** The error for a NAME that is neither a design's nor a component's. */
  public static InputException unknown(String name) {
    List<String> names = Component.labels();
    return new InputException(
        DiagnosticCode.UNKNOWN_DESIGN,
        "there is no built-in design " + Text.quoted(name),
        Spelling.hint(name, names, "the designs are " + String.join(", ", names)));
  }

  private static int width(BuiltInDesign design, String digits) {
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException e) {
      throw new InputException(
          DiagnosticCode.BAD_WIDTH,
          Text.quoted(digits) + " is not a width from 1 to " + design.maxBits(),
          "write the number of bits after the colon, as in " + design.label() + ":4");
    }
  }

  /** The file that {@code word} names, or standard input for {@code -}. */
  public static Source source(String word, InputStream in, Limit limit) {
    return word.equals(STANDARD_INPUT)
        ? Source.of(Source.STANDARD_INPUT_NAME, in, limit)
        : Source.of(Source.pathOf(word), limit);
  }

  /** Throws a fitting error if {@code word} is no file and was probably meant as a design. */
  public static void rejectMistypedDesign(String word) {
    int colon = word.lastIndexOf(':');
    boolean hasWidth = colon > 1 && word.substring(colon + 1).matches("[0-9]*|[0-9]+,.*");
    if ((!hasWidth && !Component.labels().contains(word)) || new File(word).exists()) {
      return;
    }
    throw hasWidth ? unknown(word.substring(0, colon)) : needsWidth(word);
  }

  /** The error for the NAME of a design or a component that stands alone. */
  public static InputException needsWidth(String name) {
    boolean wide = ComponentWord.named(name).flatMap(Component::width).isPresent();
    return new InputException(
        DiagnosticCode.BAD_WIDTH,
        "the design " + name + " needs a width",
        "write it as " + name + (wide ? ":4" : ":1"));
  }
}
