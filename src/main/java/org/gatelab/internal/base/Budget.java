package org.gatelab.internal.base;

import java.time.Duration;

/** The time that a long computation may take, and where it reports progress. Thread-safe. */
public final class Budget {
  /** No deadline and no listener. */
  public static final Budget UNLIMITED = new Budget(0, Long.MAX_VALUE, (task, done, total) -> {});

  /** Hears how far a task has come. It may be called from any thread, and often. */
  public interface Progress {
    /** {@code done} of {@code total} units of {@code task} are finished. */
    void report(String task, long done, long total);
  }

  private final long start;
  private final long nanos;
  private final Progress progress;

  private Budget(long start, long nanos, Progress progress) {
    this.start = start;
    this.nanos = nanos;
    this.progress = progress;
  }

  /** A budget that starts now. */
  public static Budget of(Duration time) {
    return UNLIMITED.atMost(time);
  }

  /** A budget that ends after {@code time} from now, or with this one if that comes first. */
  public Budget atMost(Duration time) {
    Duration left = remaining();
    return new Budget(
        System.nanoTime(), (time.compareTo(left) < 0 ? time : left).toNanos(), progress);
  }

  /** The same deadline with another listener. */
  public Budget reportingTo(Progress listener) {
    return new Budget(start, nanos, listener);
  }

  /** The time left, never negative. */
  public Duration remaining() {
    return Duration.ofNanos(
        nanos == Long.MAX_VALUE ? nanos : Math.max(0, nanos - (System.nanoTime() - start)));
  }

  /** Whether the time is up, or the calling thread has been interrupted. */
  public boolean expired() {
    return (nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos)
        || Thread.currentThread().isInterrupted();
  }

  /** Throws an {@link UndecidedException} if the budget has {@link #expired}. */
  public void check() {
    if (expired()) {
      throw new UndecidedException("the time ran out");
    }
  }

  /** Tells the listener how far {@code task} has come. */
  public void progress(String task, long done, long total) {
    progress.report(task, done, total);
  }
}
