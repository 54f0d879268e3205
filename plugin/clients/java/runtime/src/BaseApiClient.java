package placeholder;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.web.client.RestClient;

/**
 * A client's settings. Threads may share a client. Each {@code with...} method gives a cheap copy
 * that shares its connections and its OAuth token: keep the copy, or use it for one call.
 */
public abstract class BaseApiClient<C extends BaseApiClient<C>> implements Cloneable {
  public static final String DEFAULT_BASE_URL = ApiDefaults.BASE_URL;
  static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

  final String baseUrl;
  final HttpSender sender;
  Duration timeout;
  int retries = 2;
  Map<String, String> headers = Map.of();
  Consumer<RawResponse> listener = response -> {};
  volatile Map<CredentialPlace, Supplier<String>> credentials = Map.of();

  BaseApiClient(String baseUrl, Duration timeout, Consumer<RestClient.Builder> customizer) {
    String given = baseUrl == null || baseUrl.isBlank() ? DEFAULT_BASE_URL : baseUrl.strip();
    if (given.matches(".*[?#].*") || HttpUrls.resolve(null, given) == null) {
      throw new IllegalArgumentException(
          "The base URL needs http:// or https://, a valid host name, and no query.");
    }
    this.baseUrl = HttpUrls.resolve(null, given).toString().replaceFirst("/+$", "");
    this.timeout = checkTimeout(timeout);
    this.sender = new HttpSender(customizer);
  }

  /** How long the server may stay silent, except in an open stream. */
  public final C withTimeout(Duration timeout) {
    C copy = copy();
    copy.timeout = checkTimeout(timeout);
    return copy;
  }

  /** How often a request is sent again, where that is safe. The default is 2. */
  public final C withRetries(int retries) {
    C copy = copy();
    copy.retries = retries;
    return copy;
  }

  /** Sends this header in place of any other of its name. */
  public final C withHeader(String name, String value) {
    C copy = copy();
    copy.headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    copy.headers.putAll(headers);
    copy.headers.put(name, Parameters.encodeHeader(value.strip()));
    return copy;
  }

  /** Shows the listener the reply that ends each call, and each page. A stream's body is empty. */
  public final C withResponseListener(Consumer<RawResponse> listener) {
    C copy = copy();
    copy.listener = this.listener.andThen(listener);
    return copy;
  }

  /** Gets the bearer token from an OAuth 2.0 provider, and renews it. */
  public final C clientCredentials(ClientCredentialsGrant grant) {
    return setCredential(CredentialPlace.BEARER, new OAuthTokenCache(grant, this));
  }

  // The map is replaced, not changed, so that a copy's credentials never reach the original.
  @SuppressWarnings("unchecked")
  final synchronized C setCredential(CredentialPlace place, Supplier<String> supplier) {
    var changed = new HashMap<>(credentials);
    changed.put(place, supplier);
    credentials = changed;
    return (C) this;
  }

  @SuppressWarnings("unchecked")
  private C copy() {
    try {
      return (C) clone();
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Duration checkTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("The time-out must be positive.");
    }
    return timeout;
  }
}
