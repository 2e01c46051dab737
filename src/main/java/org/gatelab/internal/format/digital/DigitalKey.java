package org.gatelab.internal.format.digital;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The attributes that Digital writes. It leaves out one that has its default, which is the same for
 * every element and every version.
 */
enum DigitalKey {
  BITS("Bits", 1, 1, 64),
  INPUT_BITS("inputBits", 8, 1, 64),
  OUTPUT_BITS("outputBits", 16, 1, 64),
  ADDRESS_BITS("AddrBits", 2, 1, 24),
  SELECTOR_BITS("Selector Bits", 1, 1, 8),
  ROW_BITS("rowDataBits", 8, 1, 64),
  COLUMN_BITS("colAddrBits", 3, 1, 64),
  INPUTS("Inputs", 2, 1, 4096),
  MAX_VALUE("maxValue", 0, 0, Integer.MAX_VALUE),
  DELAY("delayTime", 1, 1, 100),
  VALUE("Value", 1, Long.MIN_VALUE, Long.MAX_VALUE),
  DEFAULT("Default", 0, Long.MIN_VALUE, Long.MAX_VALUE),
  SIGNED("Signed", false),
  POSITIVE_REMAINDER("remainderPositive", true),
  SHIFT_MODE("barrelShifterMode", "logical", "rotate", "arithmetic"),
  SHIFT_DIRECTION("direction", "left", "right"),
  SIGNED_SHIFT("barrelSigned", false),
  WITH_ENABLE("withEnable", true),
  ACTIVE_LOW("activeLow", false),
  SWITCHED_ON("dipDefault", false),
  INVERTED_RESET("invertOutput", true),
  INVERTED_DRIVER("invertDriverOutput", false),
  INVERTED_INPUTS("inverterConfig", ""),
  INPUT_DEFAULT("InDefault", ""),
  INPUT_SPLIT("Input Splitting", "4,4"),
  OUTPUT_SPLIT("Output Splitting", "8"),
  NET_NAME("NetName", ""),
  COMMON_PIN("commonCathode", false),
  COMMON_PIN_TYPE("commonConnectionType", "cathode", "anode"),
  MEASURED("valueIsProbe", false),
  PROBE_MODE("probeMode", "VALUE"),
  DATA("Data", ""),
  RELOADS("autoReload", false),
  DATA_FILE("lastDataFile", ""),
  PROGRAM_MEMORY("isProgramMemory", false),
  TEST("Testdata", ""),
  ENABLED("enabled", true),
  SCRIPT("generic", ""),

  // These belong to a whole circuit.
  GENERIC("isGeneric", false),
  ROM_CONTENTS("romContent", ""),
  PRELOADS("preloadProgram", false),
  CUSTOM_SHAPE("customShape", ""),
  PIN_COUNT("pinCount", 0, 0, 10_000),
  HEIGHT("Height", 3, 1, 10_000),

  // These place and label things.
  LABEL("Label", ""),
  DESCRIPTION("Description", ""),
  PIN_NUMBER("pinNumber", ""),
  ROTATION("rotation", ""),
  MIRROR("mirror", false),
  WIDTH("Width", 3, 1, 10_000),
  WIDE("wideShape", false),
  FLIPPED_SELECTOR("flipSelPos", false),
  SPREADING("splitterSpreading", 1, 1, 1000),
  SHAPE("shapeType", "DEFAULT", "SIMPLE", "DIL", "LAYOUT", "MINIMIZED", "CUSTOM"),
  SMALL("small", false),
  NUMBER_FORMAT("intFormat", "def"),
  LED_SIZE("Size", 1, 0, 1000),
  DIGIT_SIZE("segSize", 2, 0, 1000),
  FONT_SIZE("textFontSize", 24, 0, 10_000),
  TEXT_ANCHOR("textOrientation", "LEFTTOP"),
  FRAME_WIDTH("RectWidth", 3, 0, 100_000),
  FRAME_HEIGHT("RectHeight", 3, 0, 100_000),
  TITLE_INSIDE("RectInside", false),
  TITLE_BELOW("RectBottom", false),
  TITLE_RIGHT("RectRight", false);

  /**
   * Further attributes, which change neither the pins nor the values of an element that gatelab
   * builds.
   */
  private static final String HARMLESS =
      """
      Color backgroundColor fixedPoint snapToGrid layoutShapeDelta lockedMode skipHDL
      runRealTime Frequency Cycles microStep maxStepCount trigger addValueToGraph mapToKey
      showDataTable showDataGraph showDataGraphMicro ledPersistence persistTime
      isHighZ avoidActiveLow isProgramCounter bigEndian bigEndianSetting preloadProgramFile
      oscillationDetectionCounter recoverFromOscillation
      """;

  /** Early versions wrote these, and Digital itself now passes over them. */
  private static final List<String> ABANDONED = List.of("Addr Bits", "isDIL");

  private static final Set<String> KNOWN =
      Stream.of(
              Arrays.stream(values()).map(key -> key.spelling),
              Arrays.stream(HARMLESS.split("\\s+")),
              ABANDONED.stream())
          .flatMap(names -> names)
          .collect(Collectors.toUnmodifiableSet());

  final String spelling;
  final String usual;

  @SuppressWarnings("ImmutableEnumChecker") // It holds only constants.
  private final Predicate<String> accepts;

  /** A text. If there are {@code others}, it must be the usual one or one of them. */
  DigitalKey(String spelling, String usual, String... others) {
    this.spelling = spelling;
    this.usual = usual;
    accepts = text -> others.length == 0 || text.equals(usual) || List.of(others).contains(text);
  }

  DigitalKey(String spelling, boolean usual) {
    this(spelling, Boolean.toString(usual), Boolean.toString(!usual));
  }

  DigitalKey(String spelling, long usual, long min, long max) {
    this.spelling = spelling;
    this.usual = Long.toString(usual);
    accepts = text -> isNumber(text, min, max);
  }

  boolean accepts(String text) {
    return accepts.test(text);
  }

  static boolean isNumber(String text, long min, long max) {
    try {
      long number = Long.parseLong(text);
      return min <= number && number <= max;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  static boolean isKnown(String spelling) {
    return KNOWN.contains(spelling);
  }

  /** Whether the logic inside an element can depend on it. */
  boolean shapesLogic() {
    return compareTo(GENERIC) < 0;
  }
}
