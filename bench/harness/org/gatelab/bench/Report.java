package org.gatelab.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The table of results, printed row by row. */
final class Report {
  private boolean allMet = true;

  void begin(List<String> versions) throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    System.out.println(
        processor() + ", " + cores + " cores; " + String.join(", ", versions) + ".\n");
    line("work", "gatelab", "peer", "result", "target", "met");
    line("---", "---", "---", "---", "---", "---");
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }

  /** Compares two rates, in rows per second. */
  void faster(String work, double ours, String peer, double theirs, int target) {
    double ratio = ours / theirs;
    row(
        work,
        rate(ours),
        peer + ": " + rate(theirs),
        times(ratio),
        "at least " + target + "×",
        ratio >= target);
  }

  /** The same without a target. */
  void rates(String work, double ours, String peer, double theirs) {
    line(work, rate(ours), peer + ": " + rate(theirs), times(ours / theirs), "", "");
  }

  /** Compares two times, without a target. */
  void durations(String work, double ours, String peer, double theirs) {
    line(work, seconds(ours), peer + ": " + seconds(theirs), itsTime(ours, theirs), "", "");
  }

  /** A time that has neither a peer nor a target. */
  void duration(String work, Workshop.Run run) {
    figure(work, seconds(run.seconds()));
  }

  void figure(String work, String ours) {
    line(work, ours, "", "", "", "");
  }

  /** Compares a time with a limit. */
  void within(String work, Workshop.Run run, int seconds) {
    row(work, seconds(run.seconds()), "", "", "under " + seconds + " s", run.seconds() < seconds);
  }

  void row(String work, String ours, String peer, String result, String target, boolean met) {
    allMet &= met;
    line(work, ours, peer, result, target, met ? "yes" : "**no**");
  }

  void skipped(String name, String reason) {
    line(name, "skipped: " + reason, "", "", "", "");
  }

  void failed(String name, String reason) {
    System.err.println(name + ": " + reason);
    row(name, "failed", "", "", "", false);
  }

  boolean allMet() {
    return allMet;
  }

  private static void line(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String rate(double rows) {
    return (rows < 1e6 ? number(rows) : number(rows / 1e6) + " M") + " rows/s";
  }

  static String itsTime(double ours, double theirs) {
    return times(ours / theirs) + " its time";
  }

  static String times(double ratio) {
    return number(ratio) + "×";
  }

  static String seconds(double seconds) {
    return number(seconds) + " s";
  }

  /** Three significant digits. */
  private static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }
}
