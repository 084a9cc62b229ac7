package org.maxmintiling.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicIntegerArray;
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
  void stopsOnInterruptAndKeepsTheFlag() {
    Thread caller = Thread.currentThread();
    Work work = Work.start(Progress.NONE, 4);
    assertThrows(CancellationException.class, () -> work.forEach(100, i -> caller.interrupt()));
    assertTrue(Thread.interrupted());
  }
}
