package org.gatelab.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A Markdown page of the manual: the commands of its console blocks, and the text around them. */
record ManualPage(Path file, List<Example> examples, List<String> prose) {
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|\\b(?:src|href)=\")(?!\\w+:)([^)\"\\s]+)");

  /** A command, and the lines shown under it. A line of {@code ...} stands for any lines. */
  record Example(int line, String command, List<String> shown) {
    /** Spaces and blank lines at an end do not count, since editors remove them. */
    boolean matches(String printed) {
      List<String> lines = tidy(printed);
      // reached[i]: the shown lines so far account for exactly the first i printed ones.
      boolean[] reached = new boolean[lines.size() + 1];
      reached[0] = true;
      for (String expected : tidy(String.join("\n", shown))) {
        boolean[] next = new boolean[reached.length];
        for (int i = 0; i < next.length; i++) {
          next[i] =
              expected.strip().equals("...")
                  ? reached[i] || (i > 0 && next[i - 1])
                  : i > 0 && reached[i - 1] && lines.get(i - 1).equals(expected);
        }
        reached = next;
      }
      return reached[lines.size()];
    }

    private static List<String> tidy(String text) {
      return text.stripTrailing().lines().map(String::stripTrailing).toList();
    }
  }

  static ManualPage read(Path file) {
    try {
      return parse(file, Files.readAllLines(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ManualPage parse(Path file, List<String> lines) {
    List<Example> examples = new ArrayList<>();
    List<String> prose = new ArrayList<>();
    String block = null;
    int indent = 0;
    int before = 0;
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      if (line.strip().startsWith("```")) {
        block = block == null ? line.strip().substring(3) : null;
        indent = line.indexOf('`');
        before = examples.size();
      } else if (block == null) {
        prose.add(line);
      } else if (block.equals("console")) {
        line = line.substring(Math.min(indent, line.length()));
        if (line.startsWith("$ ")) {
          int number = at + 1;
          while (line.endsWith("\\")) {
            line = line.substring(0, line.length() - 1) + lines.get(++at);
          }
          examples.add(new Example(number, line.substring(2), new ArrayList<>()));
        } else if (examples.size() > before) {
          examples.get(examples.size() - 1).shown().add(line);
        } else {
          throw new AssertionError(file + ":" + (at + 1) + ": a console block starts with '$ '");
        }
      }
    }
    return new ManualPage(file, examples, prose);
  }

  /** The relative links and pictures that lead to no file, or to no heading of that file. */
  List<String> brokenLinks() {
    return LINK.matcher(String.join("\n", prose).replaceAll("`[^`\n]*`", ""))
        .results()
        .map(link -> link.group(1))
        .filter(link -> !resolves(link))
        .toList();
  }

  private boolean resolves(String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
    return Files.exists(target) && (parts.length == 1 || read(target).anchors().contains(parts[1]));
  }

  /** The headings as GitHub names them in a link. */
  private List<String> anchors() {
    return prose.stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }
}
