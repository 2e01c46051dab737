package org.gatelab.internal.format.logisim;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The program that wrote a file. Its defaults and its geometry are the file's.
 *
 * @param numbers as in 2, 7 and 1
 * @param known whether gatelab has the facts of this very program, and does not only assume them
 */
record LogisimVersion(Family family, List<Integer> numbers, boolean known) {
  /** Programs that share their defaults, apart from changes between versions. */
  enum Family {
    CLASSIC("Logisim 2.7.1"),
    EVOLUTION("Logisim-evolution"),
    ITA("Logisim-ITA"),
    HOLYCROSS("Logisim-evolution's Holy Cross edition");

    private final String title;

    Family(String title) {
      this.title = title;
    }
  }

  private static final Pattern SOURCE = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6}){0,4})(.*)");
  private static final Pattern CONDITION = Pattern.compile("([a-z]+)(?:(<|>=)([0-9.]+))?");

  /** The endings of evolution's own builds, and of forks that keep its defaults. */
  private static final Pattern LIKE_EVOLUTION =
      Pattern.compile("|[-.]?(dev|t|ece562|61c|cornell|rc|beta)([-.0-9].*)?");

  /**
   * The program that a project names.
   *
   * @param source its attribute of that name
   * @param notice the sentence with which it starts, which names the program to open it with
   */
  static LogisimVersion of(String source, String notice) {
    boolean saysEvolution = notice.contains("Logisim-evolution");
    Matcher match = SOURCE.matcher(source.strip().toLowerCase(Locale.ROOT));
    if (!match.matches()) {
      return saysEvolution
          ? new LogisimVersion(Family.EVOLUTION, List.of(4, 0, 0), false)
          : new LogisimVersion(Family.CLASSIC, List.of(2, 7, 1), false);
    }
    List<Integer> numbers = numbers(match.group(1));
    String ending = match.group(2);
    if (ending.contains("-hc")) {
      return new LogisimVersion(Family.HOLYCROSS, numbers, isWithin(numbers, "3", "5"));
    } else if (compare(numbers, "2.8") < 0 && !saysEvolution) {
      return new LogisimVersion(
          Family.CLASSIC, numbers, ending.isEmpty() && isWithin(numbers, "2.3", "2.8"));
    }
    boolean likeIta = ending.matches("\\.(exe|jar)") || (ending.isEmpty() && numbers.size() == 4);
    if (likeIta && !saysEvolution && compare(numbers, "3") < 0) {
      return new LogisimVersion(Family.ITA, numbers, isWithin(numbers, "2.14", "2.17"));
    }
    return new LogisimVersion(
        Family.EVOLUTION,
        numbers,
        isWithin(numbers, "2.13", "5") && LIKE_EVOLUTION.matcher(ending).matches());
  }

  /** What the file is read as. */
  String title() {
    String dotted = numbers.stream().map(String::valueOf).collect(Collectors.joining("."));
    return family == Family.CLASSIC ? family.title : family.title + " " + dotted;
  }

  /** Whether it is as a condition says, such as {@code ita} or {@code evolution>=3.3}. */
  boolean is(String condition) {
    Matcher match = CONDITION.matcher(condition);
    if (!match.matches()) {
      throw new IllegalArgumentException(condition);
    }
    return family == Family.valueOf(match.group(1).toUpperCase(Locale.ROOT))
        && (match.group(2) == null
            || (compare(numbers, match.group(3)) < 0) == match.group(2).equals("<"));
  }

  private static boolean isWithin(List<Integer> numbers, String first, String past) {
    return compare(numbers, first) >= 0 && compare(numbers, past) < 0;
  }

  private static int compare(List<Integer> numbers, String dotted) {
    List<Integer> other = numbers(dotted);
    for (int i = 0; i < other.size(); i++) {
      int order = Integer.compare(i < numbers.size() ? numbers.get(i) : 0, other.get(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private static List<Integer> numbers(String dotted) {
    return Arrays.stream(dotted.split("\\.")).map(Integer::valueOf).toList();
  }
}
