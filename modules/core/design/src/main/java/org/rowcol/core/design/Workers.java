package org.rowcol.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Does one job for many items on all cores. */
final class Workers {
  private Workers() {}

  /** The results in the items' order. An interrupt stops the workers too. */
  static <T, R> List<R> map(List<T> items, Function<T, R> job, DoubleConsumer progress) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<R>> futures =
          items.stream().map(item -> pool.submit(() -> job.apply(item))).toList();
      List<R> results = new ArrayList<>();
      progress.accept(0);
      for (Future<R> future : futures) {
        results.add(future.get());
        progress.accept((double) results.size() / items.size());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
