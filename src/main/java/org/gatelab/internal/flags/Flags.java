package org.gatelab.internal.flags;

import java.util.List;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Controls;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.ShellWords;

/** Words each setting as its flag, with values quoted for a shell. */
public enum Flags implements Controls {
  COMMAND_LINE;

  /** The flag of a setting, or what stands in for one. */
  public static String of(Setting setting) {
    return switch (setting) {
      case TOP_MODULE -> "--top";
      case SPECIFICATION_TOP_MODULE -> "--against-top";
      case TESTS -> "--tests";
      case TEST_NAME -> "--test";
      case DEFAULT_DELAY -> "--default-delay";
      case LIBRARY -> "--lib";
      case YOSYS -> "--yosys";
      case FOLDER -> "the folder that it may use";
      case RADIX -> "--radix";
      case INPUT_VALUES -> "--set";
      case RANDOM_ROWS -> "--random";
      case CYCLES -> "--cycles";
      case EQUATION -> "--expr";
      case MATCH -> "--match";
      case MAP -> "--map";
      case IGNORE -> "--ignore";
      case METHOD -> "--method";
      case TIMEOUT -> "--timeout";
      case MEMORY -> "GATELAB_OPTS";
      case VARIABLES -> "--vars";
      case OUTPUTS -> "--outputs";
      case WORKED_STEPS -> "--steps";
      case KARNAUGH_MAP -> "--kmap";
      case ALLOWED_GATES -> "--allow";
      case MAX_GATES -> "--max-gates";
      case MAX_DEPTH -> "--max-depth";
      case MAX_FAN_IN -> "--max-fan-in";
      case CONE -> "--cone";
      case PART -> "--part";
      case FORMAT -> "--format";
      case OUTPUT_FILE -> "-o";
      case JSON_OUTPUT -> "--json";
      case VCD_FILE -> "--vcd";
    };
  }

  @Override
  public boolean offers(Setting setting) {
    return setting != Setting.FOLDER;
  }

  @Override
  public String word(Phrase.Mention mention) {
    String flag = of(mention.setting());
    String typed =
        mention.values().isEmpty()
            ? flag
            : mention.values().stream()
                .map(value -> ShellWords.typed(flag, value))
                .collect(Collectors.joining(" or "));
    return switch (mention.form()) {
      case NAME, VALUE -> typed;
      case USE -> "use " + typed;
      case PICK -> "choose one, as in " + typed;
      case LEAVE_OUT -> "leave out " + typed;
      case BY_ONE_OF ->
          "with "
              + (mention.setting() == Setting.EQUATION ? "'gatelab verify " + flag + "'" : typed);
    };
  }

  /** Diagnostics as the command line prints them, one under the other. */
  public static String text(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(d -> d.in(COMMAND_LINE)).collect(Collectors.joining("\n"));
  }
}
