package org.gatelab.internal.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What a check concludes. Of several verdicts the last in this order speaks for them all. */
public enum Verdict {
  PASS,
  UNDECIDED,
  FAIL,
  ERROR;

  /** The word that reports use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The verdict on a whole class: a pass only if every circuit passed. */
  public static Verdict of(List<Verification> results) {
    return results.stream().map(Verification::verdict).max(Comparator.naturalOrder()).orElse(PASS);
  }
}
