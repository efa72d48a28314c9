package org.rowcol.core.tasks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Spreads work over the cores. An interrupt ends any work with a {@link CancellationException}. */
public final class Tasks {
  /** Each thread holds working memory, so a large machine does not get one for each core. */
  public static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** One part of some work. */
  public interface Part {
    /** Reports the share of this part that is done, from 0 to 1. */
    void run(int index, DoubleConsumer progress);
  }

  private Tasks() {}

  /** Runs the parts of a kernel, and stops them all if one fails or the caller is interrupted. */
  public static void run(int count, Part part, DoubleConsumer progress) {
    run(count, THREADS, part, progress);
  }

  /** Does one job for many small items on all cores. The results are in the items' order. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> job, DoubleConsumer progress) {
    Map<Integer, R> results = new ConcurrentHashMap<>();
    progress.accept(0);
    run(
        items.size(),
        Runtime.getRuntime().availableProcessors(),
        (index, itemProgress) -> {
          results.put(index, job.apply(items.get(index)));
          itemProgress.accept(1);
        },
        progress);
    return List.copyOf(new TreeMap<>(results).values());
  }

  /**
   * Waits for work as if it ran on this thread: its failure comes out, and an interrupt goes in.
   */
  public static <T> T await(Future<T> work) throws IOException {
    try {
      return work.get();
    } catch (InterruptedException e) {
      work.cancel(true);
      throw cancellation();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw unchecked(e);
    }
  }

  /** Starts work on a thread of its own. */
  public static <T> Future<T> start(String name, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    daemon(name, task).start();
    return task;
  }

  /** A thread, not yet started, that does not keep the process alive. */
  public static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancellation();
    }
  }

  /** What to throw for an {@link InterruptedException}. The thread stays interrupted. */
  public static CancellationException cancellation() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }

  /** The progress of a step that makes up the shares {@code from} to {@code to} of a task. */
  public static DoubleConsumer step(DoubleConsumer progress, double from, double to) {
    return share -> progress.accept(from + share * (to - from));
  }

  private static void run(int count, int threads, Part part, DoubleConsumer progress) {
    if (count == 1) {
      part.run(0, progress);
      return;
    }
    Shares shares = new Shares(count, progress);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Integer> finished = new ExecutorCompletionService<>(pool);
      List<Future<Integer>> parts = new ArrayList<>();
      for (int each = 0; each < count; each++) {
        int index = each;
        parts.add(finished.submit(() -> part.run(index, share -> shares.set(index, share)), index));
      }
      for (int each = 0; each < parts.size(); each++) {
        finished.take().get();
      }
    } catch (InterruptedException e) {
      throw cancellation();
    } catch (ExecutionException e) {
      throw unchecked(e);
    } finally {
      pool.shutdownNow();
    }
  }

  private static RuntimeException unchecked(ExecutionException failure) {
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return failure.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(failure);
  }

  /**
   * The progress of the whole from that of its parts, in whole steps so that it ends at exactly 1.
   */
  private static final class Shares {
    private static final int STEPS = 1 << 20;

    private final int[] steps;
    private final DoubleConsumer whole;
    private long total;

    Shares(int count, DoubleConsumer whole) {
      this.steps = new int[count];
      this.whole = whole;
    }

    synchronized void set(int index, double share) {
      total -= steps[index];
      steps[index] = (int) (share * STEPS);
      total += steps[index];
      whole.accept((double) total / STEPS / steps.length);
    }
  }
}
