package org.rowcol.core.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;

/** Runs the parts of a kernel on several cores, and stops them all if the caller is interrupted. */
final class Tasks {
  /** Each thread holds working memory, so a large machine does not get one for each core. */
  static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** One part of the work. */
  interface Part {
    /** Reports the share of this part that is done, from 0 to 1. */
    void run(int index, DoubleConsumer progress);
  }

  private Tasks() {}

  static void run(int count, Part part, DoubleConsumer progress) {
    if (count == 1) {
      part.run(0, progress);
      return;
    }
    double[] shares = new double[count];
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(count, THREADS));
    try {
      List<Future<Integer>> parts = new ArrayList<>();
      CompletionService<Integer> finished = new ExecutorCompletionService<>(pool);
      for (int each = 0; each < count; each++) {
        int index = each;
        DoubleConsumer report =
            share -> {
              synchronized (shares) {
                shares[index] = share;
                progress.accept(Arrays.stream(shares).sum() / count);
              }
            };
        parts.add(finished.submit(() -> part.run(index, report), index));
      }
      for (int each = 0; each < parts.size(); each++) {
        finished.take().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** The progress of a step that makes up the shares {@code from} to {@code to} of a task. */
  static DoubleConsumer step(DoubleConsumer progress, double from, double to) {
    return share -> progress.accept(from + share * (to - from));
  }
}
