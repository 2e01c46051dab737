package org.gatelab.internal.base;

import java.util.List;
import org.gatelab.internal.base.Phrase.Form;

/**
 * Something that a user can choose, and that advice may point to. The code below the front ends
 * knows no flags and no buttons: it mentions a setting, and {@link Controls} find the words.
 */
public enum Setting {
  TOP_MODULE,
  DEFAULT_DELAY,
  SPECIFICATION_TOP_MODULE,
  /** Whether the specification is its tests, and not its circuit. */
  TESTS,
  TEST_NAME,
  LIBRARY,
  /** Whether Verilog is read through the installed Yosys. */
  YOSYS,
  /** The folder outside which a circuit may use no file. */
  FOLDER,
  RADIX,
  INPUT_VALUES,
  RANDOM_ROWS,
  CYCLES,
  EQUATION,
  MATCH,
  MAP,
  IGNORE,
  METHOD,
  TIMEOUT,
  MEMORY,
  VARIABLES,
  OUTPUTS,
  WORKED_STEPS,
  KARNAUGH_MAP,
  ALLOWED_GATES,
  MAX_GATES,
  MAX_DEPTH,
  MAX_FAN_IN,
  CONE,
  PART,
  FORMAT,
  OUTPUT_FILE,
  JSON_OUTPUT,
  VCD_FILE;

  /** The setting as the subject or the object of a sentence. */
  public Phrase named() {
    return Phrase.mention(this, Form.NAME, List.of());
  }

  /** The setting with a value. */
  public Phrase with(String value) {
    return Phrase.mention(this, Form.VALUE, List.of(value));
  }

  /** An order to give the setting this value. */
  public Phrase use(String value) {
    return Phrase.mention(this, Form.USE, List.of(value));
  }

  /** An order to give the setting some value, of which this is one. */
  public Phrase pick(String example) {
    return Phrase.mention(this, Form.PICK, List.of(example));
  }

  /** An order to do without the setting, or without this value of it. */
  public Phrase leaveOut(String... value) {
    return Phrase.mention(this, Form.LEAVE_OUT, List.of(value));
  }

  /** How to say which of these values is meant. */
  public Phrase byOneOf(String... values) {
    return Phrase.mention(this, Form.BY_ONE_OF, List.of(values));
  }

  /** The first phrase where the user can reach this setting, and else the second. */
  public Phrase ifOffered(Phrase then, Phrase otherwise) {
    return new Phrase(List.of(new Phrase.Choice(this, then, otherwise)));
  }
}
