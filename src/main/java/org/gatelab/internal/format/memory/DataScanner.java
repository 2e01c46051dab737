package org.gatelab.internal.format.memory;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.Function;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;

/** A cursor over the words of a data file, which spaces, line ends and comments keep apart. */
final class DataScanner {
  /** How a format writes comments. */
  enum Comments {
    VERILOG,
    HASH
  }

  private final Source source;
  private final BufferedReader in;
  private final Comments comments;
  private final Diagnostics diagnostics;
  private String line = "";
  private int lineNumber;
  private int start;
  private int end;

  /** Where the word before this one ends, or 0 if that is on another line. */
  private int previousEnd;

  private DataScanner(
      Source source, BufferedReader in, Comments comments, Diagnostics diagnostics) {
    this.source = source;
    this.in = in;
    this.comments = comments;
    this.diagnostics = diagnostics;
  }

  /** Gives {@code body} a cursor that stands before the first word. */
  static <T> T read(
      Source source, Comments comments, Diagnostics diagnostics, Function<DataScanner, T> body) {
    try (BufferedReader in = source.reader()) {
      return body.apply(new DataScanner(source, in, comments, diagnostics));
    } catch (IOException e) {
      throw Source.failure(source.name(), e);
    }
  }

  /** Moves to the next word, if the file has one. */
  boolean next() {
    while (!nextInLine()) {
      if (!nextLine()) {
        return false;
      }
    }
    return true;
  }

  /** Moves to the next word, if this line has one. */
  boolean nextInLine() {
    previousEnd = end;
    start = end;
    while (start < line.length()) {
      if (isSpace(line.charAt(start))) {
        start++;
      } else if (!isComment(start)) {
        end = start + 1;
        while (end < line.length() && !isSpace(line.charAt(end)) && !isComment(end)) {
          end++;
        }
        return true;
      } else if (line.startsWith("/*", start)) {
        skipBlockComment();
      } else {
        break;
      }
    }
    skipLine();
    return false;
  }

  /** Passes over the rest of the line. */
  void skipLine() {
    start = line.length();
    end = start;
  }

  private boolean nextLine() {
    try {
      String text = in.readLine();
      line = text == null ? "" : text;
      lineNumber++;
      start = 0;
      end = 0;
      return text != null;
    } catch (IOException e) {
      throw Source.failure(source.name(), e);
    }
  }

  private void skipBlockComment() {
    Position opening = position();
    int close = line.indexOf("*/", start + 2);
    while (close < 0) {
      if (!nextLine()) {
        throw diagnostics.fatal(
            DiagnosticCode.SYNTAX, opening, "this comment is never closed", "end it with */");
      }
      close = line.indexOf("*/");
    }
    start = close + 2;
    previousEnd = 0;
  }

  private boolean isComment(int at) {
    return comments == Comments.HASH
        ? line.charAt(at) == '#'
        : line.startsWith("//", at) || line.startsWith("/*", at);
  }

  /** Text from a web page has no-break spaces, and old DOS tools end a file with Ctrl-Z. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1a;
  }

  String word() {
    return line.substring(start, end);
  }

  /** Whether two spaces in a row stand between this word and the one before it in its line. */
  boolean followsDoubleSpace() {
    return previousEnd > 0 && line.substring(previousEnd, start).contains("  ");
  }

  Position position() {
    return source.at(lineNumber, start + 1);
  }

  /** The error for the present word, of which {@code problem} says "is ...". */
  InputException badWord(String problem, String hint) {
    return diagnostics.fatal(
        DiagnosticCode.BAD_WORD, position(), Text.quoted(word()) + " " + problem, hint);
  }
}
