package org.qaplab.io.system;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs jobs on worker threads and hands each result to the calling thread as it arrives. */
public final class Parallel {
  private Parallel() {}

  /** Jobs start in list order. A fault in a job or in the receiver ends the whole call. */
  public static <J, R> void forEach(
      List<J> jobs, int threads, Function<J, R> work, BiConsumer<J, R> receiver) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread worker = new Thread(task, "qaplab-worker");
              worker.setDaemon(true);
              return worker;
            });
    CompletionService<Runnable> finished = new ExecutorCompletionService<>(pool);
    try {
      int started = 0;
      for (int received = 0; received < jobs.size(); received++) {
        // A bounded queue keeps workers from running far ahead of what is stored.
        for (; started < Math.min(jobs.size(), received + 2 * threads); started++) {
          J job = jobs.get(started);
          Future<Runnable> unused =
              finished.submit(
                  () -> {
                    R result = work.apply(job);
                    return () -> receiver.accept(job, result);
                  });
        }
        finished.take().get().run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** The results of jobs 0..count−1, in that order. */
  public static <R> List<R> map(int count, int threads, IntFunction<R> work) {
    Map<Integer, R> results = new TreeMap<>();
    forEach(IntStream.range(0, count).boxed().toList(), threads, work::apply, results::put);
    return List.copyOf(results.values());
  }
}
