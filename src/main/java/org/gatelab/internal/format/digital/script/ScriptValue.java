package org.gatelab.internal.format.digital.script;

/** What one row gives for one column. {@code number} is 0 unless the value is a number. */
record ScriptValue(Sort sort, long number) {
  static final ScriptValue ZERO = of(0);
  static final ScriptValue ONE = of(1);
  static final ScriptValue ANY = new ScriptValue(Sort.ANY, 0);
  static final ScriptValue FLOATING = new ScriptValue(Sort.FLOATING, 0);
  static final ScriptValue PULSE = new ScriptValue(Sort.PULSE, 0);

  enum Sort {
    NUMBER,
    ANY,
    FLOATING,
    PULSE
  }

  static ScriptValue of(long number) {
    return new ScriptValue(Sort.NUMBER, number);
  }

  /** A port takes the low bits of a number, and only those are compared. */
  ScriptValue cutTo(int width) {
    return sort == Sort.NUMBER && width < Long.SIZE ? of(number & ((1L << width) - 1)) : this;
  }
}
