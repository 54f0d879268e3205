package placeholder;

import java.net.http.HttpTimeoutException;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.springframework.web.client.ResourceAccessException;

/** Sends one request again, up to {@code retries} times, where that cannot do a thing twice. */
record RequestRetrier(int retries) {
  private static final int REFUSED = 429;
  private static final Set<Integer> TRANSIENT = Set.of(408, 502, 503, 504);
  private static final long FIRST_BACK_OFF_MILLIS = 500;
  private static final long LONGEST_BACK_OFF_MILLIS = 8_000;
  private static final long LONGEST_WAIT_MILLIS = 60_000;

  RawResponse run(OutgoingRequest request, boolean isIdempotent, Supplier<RawResponse> attempt) {
    for (int count = 0; ; count++) {
      boolean isLast = count >= retries || !request.isRepeatable();
      long wait = backOff(count);
      try {
        RawResponse response = attempt.get();
        int status = response.status();
        wait = readRetryAfter(response, wait);
        boolean mayRepeat = status == REFUSED || (isIdempotent && TRANSIENT.contains(status));
        if (isLast || !mayRepeat || wait > LONGEST_WAIT_MILLIS) {
          return response;
        }
      } catch (ResourceAccessException e) {
        if (isLast || !isIdempotent || e.contains(HttpTimeoutException.class)) {
          throw e;
        }
      }
      SilenceLimit.sleep(wait);
    }
  }

  private static long backOff(int count) {
    double full = Math.min(FIRST_BACK_OFF_MILLIS * Math.pow(2, count), LONGEST_BACK_OFF_MILLIS);
    return (long) (full * ThreadLocalRandom.current().nextDouble(0.75, 1));
  }

  private static long readRetryAfter(RawResponse response, long fallback) {
    double seconds = Json.toNumber(response.headers().getFirst("Retry-After"));
    if (seconds >= 0) {
      return (long) (seconds * 1000);
    }
    try {
      long date = response.headers().getFirstDate("Retry-After");
      return date < 0 ? fallback : Math.max(date - System.currentTimeMillis(), 0);
    } catch (IllegalArgumentException e) {
      return fallback;
    }
  }
}
