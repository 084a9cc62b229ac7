package org.maxmintiling.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class WorkTest {

  @Test
  void runsEachIndexOnce() {
    AtomicIntegerArray runs = new AtomicIntegerArray(500);
    Work.start(Progress.NONE, 4).forEach(runs.length(), runs::incrementAndGet);
    for (int i = 0; i < runs.length(); i++) {
      assertEquals(1, runs.get(i));
    }
  }

  @Test
  void throwsTheFailureOfTheLowestIndexEvenIfItComesLast() {
    CompletableFuture<Void> laterFailed = new CompletableFuture<>();
    Work work = Work.start(Progress.NONE, 2);
    TilingException error =
        assertThrows(
            TilingException.class,
            () ->
                work.forEach(
                    2,
                    i -> {
                      if (i == 0) {
                        laterFailed.join();
                      }
                      laterFailed.complete(null);
                      throw new TilingException("task " + i);
                    }));
    assertEquals("task 0", error.getMessage());
  }

  @Test
  void throwsCheckedExceptionOfHelper() {
    Thread caller = Thread.currentThread();
    CompletableFuture<Void> helperRan = new CompletableFuture<>();
    IntConsumer task =
        i -> {
          if (Thread.currentThread() != caller) {
            helperRan.complete(null);
            WorkTest.<RuntimeException>throwUndeclared(new IOException("disk"));
          }
          helperRan.join();
        };
    assertThrows(IOException.class, () -> Work.start(Progress.NONE, 2).forEach(8, task));
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void throwUndeclared(Throwable failure) throws T {
    throw (T) failure;
  }

  @Test
  void keepsTheThreadLimitInNestedLoops() {
    Work work = Work.start(Progress.NONE, 3);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    IntConsumer task =
        i -> {
          most.accumulateAndGet(running.incrementAndGet(), Math::max);
          LockSupport.parkNanos(100_000);
          running.decrementAndGet();
        };
    for (int round = 0; round < 20; round++) {
      work.forEach(4, outer -> work.forEach(1 + 9 * outer, task));
    }
    assertEquals(3, most.get());
  }

  @Test
  void stopsOnInterruptAndKeepsTheFlag() {
    Thread caller = Thread.currentThread();
    Work work = Work.start(Progress.NONE, 4);
    assertThrows(CancellationException.class, () -> work.forEach(100, i -> caller.interrupt()));
    assertTrue(Thread.interrupted());
  }
}
