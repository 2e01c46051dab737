package org.gatelab.internal.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;

/**
 * The kinds of circuit file. Yosys's JSON is {@link #JSON} here; its reader tells the two apart.
 */
public enum CircuitFormat {
  JSON("JSON", ".json", ".jsonc"),
  VERILOG("Verilog", ".v", CircuitFormat.SYSTEM_VERILOG_ENDING, ".vg", ".vh"),
  BENCH("ISCAS .bench", ".bench"),
  BLIF("BLIF", ".blif"),
  LOGISIM("Logisim", ".circ"),
  DIGITAL("Digital", ".dig"),
  DOT("Graphviz DOT", ".dot", ".gv");

  private static final String SYSTEM_VERILOG_ENDING = ".sv";

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> endings;

  CircuitFormat(String title, String... endings) {
    this.title = title;
    this.endings = List.of(endings);
  }

  /** The name for messages. */
  public String title() {
    return title;
  }

  /** The usual ending, with its dot. */
  public String ending() {
    return endings.get(0);
  }

  /** The format that a file's name ends in, in any letter case. */
  public static Optional<CircuitFormat> byEnding(String fileName) {
    String ending = endingOf(fileName);
    return Arrays.stream(values()).filter(format -> format.endings.contains(ending)).findFirst();
  }

  /**
   * Whether a Verilog file's author has marked it as SystemVerilog. Its words need not show that,
   * since much of that language uses only the keywords of Verilog.
   */
  public static boolean isMarkedSystemVerilog(Source source) {
    return endingOf(source.name()).equals(SYSTEM_VERILOG_ENDING);
  }

  private static String endingOf(String fileName) {
    return fileName.substring(Math.max(0, fileName.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
  }

  /** The format in which to write a file, or an error if its ending names none. */
  public static CircuitFormat toWrite(Path file) {
    return byEnding(file.toString())
        .map(CircuitFormat::writable)
        .orElseThrow(
            () ->
                new InputException(
                    DiagnosticCode.UNKNOWN_FORMAT,
                    "the ending of " + Text.quoted(file.toString()) + " names no circuit format",
                    "end it in .json, .v, .bench, .blif or .dot; 'gatelab draw' makes pictures"));
  }

  /** Whether gatelab writes it, and does not only read it. */
  public boolean isWritable() {
    return this != LOGISIM && this != DIGITAL;
  }

  /** This format, or an error if gatelab only reads it. */
  public CircuitFormat writable() {
    if (!isWritable()) {
      throw notWritable();
    }
    return this;
  }

  /** The error for writing a format that gatelab only reads. */
  public InputException notWritable() {
    return new InputException(
        DiagnosticCode.UNKNOWN_FORMAT,
        "gatelab reads " + title + "'s files, but does not write them",
        "write JSON, which can keep the parts, the drawing and the tests");
  }

  /** The format that a file's first words leave no doubt of. */
  public static Optional<CircuitFormat> byContent(Source source) {
    return FormatDetector.certainFormat(FormatDetector.of(source));
  }

  /**
   * The format that a file looks like, if any. Its first words decide, so that its name cannot
   * change how it is read. The ending serves for a file whose start is damaged or unusual.
   */
  public static Optional<CircuitFormat> detect(Source source) {
    String start = FormatDetector.of(source);
    return FormatDetector.certainFormat(start)
        .or(() -> byEnding(source.name()))
        .or(() -> FormatDetector.format(start));
  }

  /** The same as {@link #detect}, with an error if the file is no circuit. */
  public static CircuitFormat of(Source source) {
    return detect(source)
        .orElseThrow(
            () ->
                new InputException(
                    DiagnosticCode.UNKNOWN_FORMAT,
                    source.at(1, 1),
                    source.size() == 0
                        ? "this file is empty"
                        : "this is no circuit in a format that gatelab reads",
                    "a circuit is JSON, Verilog, Logisim, Digital, .bench, BLIF or Yosys JSON;"
                        + " 'gatelab new' starts one"));
  }
}
