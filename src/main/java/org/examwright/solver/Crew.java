package org.examwright.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.examwright.model.Settings;
import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Trace;

/** The threads of one run, each with its budget and its trace. */
final class Crew {
  private final List<Budget> budgets;
  private final List<Trace> traces;
  private int nextToPay;

  /** The threads share the iterations out evenly. */
  Crew(int threads, Settings settings, BooleanSupplier stopped) {
    long started = System.nanoTime();
    Long all = settings.iterations();
    budgets =
        IntStream.range(0, threads)
            .mapToObj(
                member ->
                    new Budget(
                        started,
                        Objects.requireNonNullElse(settings.seconds(), Double.POSITIVE_INFINITY),
                        all == null
                            ? Long.MAX_VALUE
                            : all / threads + (member < all % threads ? 1 : 0),
                        stopped))
            .toList();
    traces = budgets.stream().map(Trace::new).toList();
  }

  List<Budget> budgets() {
    return budgets;
  }

  List<Trace> traces() {
    return traces;
  }

  /** The first thread's, which stands for all. */
  Budget budget() {
    return budgets.get(0);
  }

  long used() {
    return budgets.stream().mapToLong(Budget::used).sum();
  }

  /** For moves that one thread makes while the others wait. */
  void charge(long moves) {
    for (long move = 0; move < moves; move++) {
      budgets.get(nextToPay).charge(1);
      nextToPay = (nextToPay + 1) % budgets.size();
    }
  }

  /** Has each thread do its part, the first in the caller's, and waits for all. */
  <T> List<T> together(IntFunction<T> part) {
    List<CompletableFuture<T>> others =
        IntStream.range(1, budgets.size())
            .mapToObj(member -> inBackground(() -> part.apply(member)))
            .toList();
    List<T> results = new ArrayList<>(List.of(part.apply(0)));
    others.forEach(other -> results.add(joined(other)));
    return results;
  }

  static <T> CompletableFuture<T> inBackground(Supplier<T> task) {
    return CompletableFuture.supplyAsync(
        task,
        job -> {
          Thread thread = new Thread(job, "solver");
          thread.setDaemon(true);
          thread.start();
        });
  }

  /** Callers tell running out of memory from a fault, so neither comes wrapped. */
  static <T> T joined(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
