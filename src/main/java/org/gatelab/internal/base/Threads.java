package org.gatelab.internal.base;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The one place that creates threads and waits for them. The threads of a pool are daemons, so work
 * that has been given up on does not keep the program from ending.
 */
public final class Threads {
  /** How many threads can run at the same time. */
  public static final int CORES = Runtime.getRuntime().availableProcessors();

  private Threads() {}

  /** A pool of {@code size} threads, for which any number of jobs may wait. */
  public static ExecutorService pool(String name, int size) {
    return pool(name, size, Integer.MAX_VALUE);
  }

  /** A pool that rejects a job while {@code maxWaiting} others wait for a thread. */
  public static ExecutorService pool(String name, int size, int maxWaiting) {
    return new ThreadPoolExecutor(
        size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(maxWaiting), daemons(name));
  }

  /** A pool that starts another thread whenever all of its threads are busy. */
  public static ExecutorService growingPool(String name) {
    return Executors.newCachedThreadPool(daemons(name));
  }

  /** Starts one job on a thread of its own. */
  public static <T> Future<T> start(String name, Callable<T> work) {
    FutureTask<T> job = new FutureTask<>(work);
    daemons(name).newThread(job).start();
    return job;
  }

  private static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, "gatelab-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Runs {@code work} when the program ends, also after Ctrl-C. */
  public static void atExit(Runnable work) {
    Runtime.getRuntime().addShutdownHook(new Thread(work));
  }

  /**
   * Waits for the result of a job, and throws what the job threw.
   *
   * @throws UndecidedException if the deadline comes first; the job is then interrupted
   */
  public static <T> T await(Future<T> job, Budget deadline) {
    try {
      return job.get(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (TimeoutException e) {
      throw new UndecidedException("the time ran out");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UndecidedException("the work was interrupted");
    } finally {
      job.cancel(true);
    }
  }
}
