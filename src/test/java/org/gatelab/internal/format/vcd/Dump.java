package org.gatelab.internal.format.vcd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/** Reads a value change dump back, for tests. */
public final class Dump {
  /** A variable's value from some time on. */
  public record Change(long time, String value) {
    @Override
    public String toString() {
      return time + ":" + value;
    }
  }

  private Dump() {}

  /** Every value of every variable, by names such as {@code top.low.sum[3:0]}. */
  public static Map<String, List<Change>> read(String text) {
    Map<String, List<Change>> byName = new LinkedHashMap<>();
    Map<String, List<Change>> byCode = new HashMap<>();
    Deque<String> scopes = new ArrayDeque<>();
    StringTokenizer words = new StringTokenizer(text);
    long time = 0;
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      switch (word) {
        case "$scope" -> scopes.addLast(untilEnd(words).get(1));
        case "$upscope" -> scopes.removeLast();
        case "$date", "$version", "$timescale", "$enddefinitions" -> untilEnd(words);
        case "$dumpvars", "$end" -> {}
        case "$var" -> {
          List<String> parts = untilEnd(words);
          String name = String.join("", parts.subList(3, parts.size()));
          byName.put(
              String.join(".", scopes) + "." + name,
              byCode.computeIfAbsent(parts.get(2), code -> new ArrayList<>()));
        }
        default -> {
          if (word.startsWith("#")) {
            time = Long.parseLong(word.substring(1));
          } else if (word.startsWith("b")) {
            byCode.get(words.nextToken()).add(new Change(time, word.substring(1)));
          } else {
            byCode.get(word.substring(1)).add(new Change(time, word.substring(0, 1)));
          }
        }
      }
    }
    return byName;
  }

  private static List<String> untilEnd(StringTokenizer words) {
    List<String> parts = new ArrayList<>();
    for (String word = words.nextToken(); !word.equals("$end"); word = words.nextToken()) {
      parts.add(word);
    }
    return parts;
  }
}
