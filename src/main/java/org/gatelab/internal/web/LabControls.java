package org.gatelab.internal.web;

import java.util.Set;
import org.gatelab.internal.base.Controls;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.flags.Flags;

/** Words each setting as the control of the lab's page, or as a command where there is none. */
enum LabControls implements Controls {
  PAGE;

  private static final Set<Setting> OFFERED =
      Set.of(
          Setting.TOP_MODULE,
          Setting.LIBRARY,
          Setting.TESTS,
          Setting.TEST_NAME,
          Setting.ALLOWED_GATES,
          Setting.MAX_GATES,
          Setting.MAX_DEPTH,
          Setting.MAX_FAN_IN,
          Setting.RADIX,
          Setting.EQUATION,
          Setting.MATCH,
          Setting.FOLDER);

  @Override
  public boolean offers(Setting setting) {
    return OFFERED.contains(setting);
  }

  @Override
  public String word(Phrase.Mention mention) {
    String value = String.join(" or ", mention.values());
    return switch (mention.setting()) {
      case TOP_MODULE ->
          switch (mention.form()) {
            case PICK -> "type one, such as " + value + ", into Top module";
            case NAME -> "Top module";
            default -> Flags.COMMAND_LINE.word(mention);
          };
      case TESTS ->
          mention.form() == Phrase.Form.LEAVE_OUT
              ? "choose Against a circuit"
              : "the choice \"a circuit's tests\"";
      case TEST_NAME -> "Only these tests";
      case LIBRARY -> "the Libraries list";
      case ALLOWED_GATES -> "Allowed gates";
      case MAX_GATES -> "Most gates";
      case MAX_DEPTH -> "Depth";
      case MAX_FAN_IN -> "Fan-in";
      case RADIX ->
          switch (mention.form()) {
            case NAME, VALUE -> "the choice of radix";
            case USE, PICK -> "choose " + value + " as the radix";
            case LEAVE_OUT -> "choose another radix";
            case BY_ONE_OF -> "by choosing the radix";
          };
      case EQUATION -> mention.form() == Phrase.Form.NAME ? "equation" : "against equations";
      case MATCH ->
          mention.form() == Phrase.Form.USE
              ? "tick Match ports by position"
              : Flags.COMMAND_LINE.word(mention);
      case FOLDER ->
          mention.form() == Phrase.Form.NAME ? "the served folder" : "start the lab on " + value;
      default -> Flags.COMMAND_LINE.word(mention);
    };
  }
}
