package placeholder;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.springframework.web.client.ResourceAccessException;

/**
 * Gives up on a server that falls silent during one request. Spring's own time-out limits the whole
 * exchange, which would cut a stream or a large file.
 */
// Thread is written in full, since the API may have a type of that name.
final class SilenceLimit {
  static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            var thread = new java.lang.Thread(task, "api-client");
            thread.setDaemon(true);
            return thread;
          });

  private long limit;
  private long start = System.nanoTime();
  private boolean isAnswered;
  private boolean isExpired;

  SilenceLimit(Duration timeout) {
    limit = TimeUnit.NANOSECONDS.convert(timeout);
  }

  /** The exchange runs on the caller's thread, where interceptors find their thread-locals. */
  <T> T awaitHeaders(Supplier<T> exchange) throws IOException {
    java.lang.Thread caller = java.lang.Thread.currentThread();
    var watch = THREADS.submit(() -> interruptWhenSilent(caller));
    try {
      return exchange.get();
    } catch (ResourceAccessException e) {
      if (stopWatching()) {
        throw new HttpTimeoutException("Request timed out");
      }
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } finally {
      stopWatching();
      watch.cancel(true);
    }
  }

  /** Notes that an upload has moved on. */
  synchronized void restart() {
    start = System.nanoTime();
  }

  /** From now on the body may stay silent for any time. */
  synchronized void lift() {
    limit = Long.MAX_VALUE;
  }

  /** Reads on another thread, since the body streams of JDK 17 ignore an interrupt. */
  int read(InputStream source, byte[] bytes, int offset, int length) throws IOException {
    var count = THREADS.submit(() -> source.read(bytes, offset, length));
    try {
      return count.get(limit, TimeUnit.NANOSECONDS);
    } catch (ExecutionException e) {
      throw new IOException("The reply broke off", e.getCause());
    } catch (TimeoutException e) {
      source.close();
      throw new HttpTimeoutException("Request timed out");
    } catch (InterruptedException e) {
      source.close();
      throw cancel(e);
    } finally {
      count.cancel(true);
    }
  }

  static void sleep(long millis) {
    try {
      java.lang.Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw cancel(e);
    }
  }

  /** The error that ends an interrupted call. The thread stays interrupted. */
  static ResourceAccessException cancel(InterruptedException cause) {
    java.lang.Thread.currentThread().interrupt();
    return new ResourceAccessException("The call was interrupted.", new IOException(cause));
  }

  static void checkInterrupt() {
    if (java.lang.Thread.interrupted()) {
      throw cancel(new InterruptedException());
    }
  }

  private synchronized Void interruptWhenSilent(java.lang.Thread caller)
      throws InterruptedException {
    while (!isAnswered && System.nanoTime() - start < limit) {
      TimeUnit.NANOSECONDS.timedWait(this, limit - (System.nanoTime() - start));
    }
    if (!isAnswered) {
      isExpired = true;
      caller.interrupt();
    }
    return null;
  }

  /** Says whether the time ran out, and takes back the interrupt that this caused. */
  private synchronized boolean stopWatching() {
    if (isExpired && !isAnswered) {
      java.lang.Thread.interrupted();
    }
    isAnswered = true;
    return isExpired;
  }
}
