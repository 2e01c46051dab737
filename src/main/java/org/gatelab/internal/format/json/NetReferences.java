package org.gatelab.internal.format.json;

import java.util.BitSet;
import java.util.List;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;
import tools.jackson.core.JsonToken;

/**
 * The places where a file names nets, kept until their meaning is known. A <em>signal</em> is one
 * value in the file: a word, or a list of words. A <em>word</em> is a name, a slice or a constant.
 * Both are numbers here, since objects for a million gates would take four times the memory.
 */
final class NetReferences {
  /** In place of a signal that the file leaves out. */
  static final int ABSENT = -1;

  private static final ExpectedValue NET =
      new ExpectedValue(
          "a net",
          "a name in quotes, or the constant 0 or 1",
          "write it like \"a\", \"b[2]\" or \"b[3:0]\"");

  private final String file;
  private final StringBuilder texts = new StringBuilder();
  private final IntList textStarts = new IntList();
  private final IntList lines = new IntList();
  private final IntList columns = new IntList();
  private final BitSet numbers = new BitSet();
  private final BitSet faulty = new BitSet();
  private final IntList firstWords = new IntList();

  NetReferences(String file) {
    this.file = file;
    textStarts.add(0);
    firstWords.add(0);
  }

  /** Reads the word or list at the cursor. */
  int read(JsonInput in) {
    if (in.token() == JsonToken.START_ARRAY) {
      while (in.nextItem()) {
        readWord(in);
      }
    } else {
      readWord(in);
    }
    return close();
  }

  /** Reads the object at the cursor, in which each key has a signal. */
  void readLinks(JsonInput in, String what, String hint, List<ModuleText.Link> links) {
    in.distinctMembers(
        what, hint, key -> links.add(new ModuleText.Link(key, in.keyPosition(), read(in))));
  }

  /** A signal of one name. */
  int of(String name, Position at) {
    addWord(name, at);
    return close();
  }

  private void readWord(JsonInput in) {
    Position at = in.position();
    if (in.token() == JsonToken.VALUE_STRING && !in.text().isEmpty()) {
      addWord(in.text(), at);
      return;
    }
    long value = in.wholeNumber().orElse(-1);
    if (value != 0 && value != 1) {
      faulty.set(firstWords.size() - 1);
      String wide =
          "put a net's name in quotes; write a wide constant as a list of bits, like [1, 0, 1]";
      in.reject(NET.what(), NET.wanted(), in.token().isNumeric() ? wide : NET.hint());
    }
    numbers.set(lines.size());
    addWord(value == 1 ? "1" : "0", at);
  }

  /** Adds a name that is given in code to the signal that {@link #close} will end. */
  void addName(String name, Position at, Diagnostics diagnostics) {
    if (name.isEmpty()) {
      faulty.set(firstWords.size() - 1);
      numbers.set(lines.size());
      NET.rejectEmptyText(at, diagnostics);
    }
    addWord(name.isEmpty() ? "0" : name, at);
  }

  private void addWord(String text, Position at) {
    textStarts.add(texts.append(text).length());
    lines.add(at.line());
    columns.add(at.column());
  }

  int close() {
    firstWords.add(lines.size());
    return firstWords.size() - 2;
  }

  /** Whether an error about the signal is recorded already. */
  boolean isFaulty(int signal) {
    return faulty.get(signal);
  }

  int firstWord(int signal) {
    return firstWords.get(signal);
  }

  /** One past the signal's last word. */
  int endWord(int signal) {
    return firstWords.get(signal + 1);
  }

  int wordCount(int signal) {
    return endWord(signal) - firstWord(signal);
  }

  String text(int word) {
    return texts.substring(textStarts.get(word), textStarts.get(word + 1));
  }

  /** Whether the word is the number 0 or 1, which no net's name can hide. */
  boolean isNumber(int word) {
    return numbers.get(word);
  }

  Position position(int word) {
    return new Position(file, lines.get(word), columns.get(word));
  }
}
