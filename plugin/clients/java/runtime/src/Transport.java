package placeholder;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;

/** Carries one call, or one page, to its reply: with credentials, retries and redirects. */
final class Transport {
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int SEE_OTHER = 303;
  private static final int MAX_REDIRECTS = 10;
  // Any other header may be a credential, whatever the spec calls it.
  private static final String CROSS_ORIGIN_HEADERS = "(?i)Accept|Content-Type|Range";
  // A longer body is a file, and no envelope that reports a failure.
  private static final int LONGEST_FAILURE = 1 << 20;

  private final PreparedCall call;
  private final BaseApiClient<?> client;
  private final String idempotencyKey = UUID.randomUUID().toString();
  private boolean isRedirected;
  private String sentToken;
  private String refusedToken;

  Transport(PreparedCall call) {
    this.call = call;
    this.client = call.client;
  }

  /** Gives a success, and throws any other reply. */
  RawResponse send(OutgoingRequest first, boolean expectsJson) {
    RawResponse response = follow(first);
    boolean isChecked = call.rule != null && (expectsJson || response.isJson());
    if (isChecked) {
      response.finishUpTo(LONGEST_FAILURE);
    }
    client.listener.accept(response);
    if (call.successRedirects.contains(response.status())) {
      return response.dropBody();
    }
    if (!response.isSuccessful()) {
      throw new ApiProblemException(response);
    }
    if (isChecked) {
      call.rule.check(response);
    }
    return response;
  }

  private RawResponse follow(OutgoingRequest first) {
    OutgoingRequest request = first;
    for (int count = 0; ; count++) {
      RawResponse response = retry(request);
      if (response.status() == 401
          && sentToken != null
          && refusedToken == null
          && request.isRepeatable()) {
        refusedToken = sentToken;
        response = retry(request);
      }
      int status = response.status();
      if (!REDIRECTS.contains(status) || call.successRedirects.contains(status)) {
        return response;
      }
      URI target = response.resolve(response.headers().getFirst("Location"));
      if (target == null
          || count == MAX_REDIRECTS
          || (status != SEE_OTHER && !request.isRepeatable())) {
        return response;
      }
      request = request.moveTo(target, status == SEE_OTHER);
      isRedirected = true;
    }
  }

  private RawResponse retry(OutgoingRequest request) {
    boolean isIdempotent = call.isIdempotent || request.method().equals("GET");
    return new RequestRetrier(client.retries).run(request, isIdempotent, () -> attempt(request));
  }

  private RawResponse attempt(OutgoingRequest request) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.put("Accept", call.accept);
    if (call.idempotencyKey != null) {
      headers.put(call.idempotencyKey, idempotencyKey);
    }
    sentToken = null;
    URI url = request.isForeign() ? request.url() : addCredentials(request.url(), headers);
    headers.putAll(client.headers);
    headers.putAll(call.headers);
    if (request.isForeign()) {
      headers.keySet().removeIf(name -> !name.matches(CROSS_ORIGIN_HEADERS));
    }
    if (request.content() == null && isRedirected) {
      headers.remove("Content-Type");
    }
    return client.sender.send(request.withUrl(url), headers, client.timeout, call);
  }

  private URI addCredentials(URI given, Map<String, String> headers) {
    URI url = given;
    List<String> cookies = new ArrayList<>(call.cookies);
    for (CredentialPlace place : call.credentials) {
      String secret = readSecret(client.credentials.get(place));
      if (secret == null || secret.isEmpty()) {
        continue;
      }
      if (place.in().equals("header")) {
        headers.put(place.name(), place.write(secret));
      } else if (place.in().equals("cookie")) {
        cookies.add(place.name() + "=" + place.write(secret));
      } else if (!isRedirected && HttpUrls.findParameter(url, place.name()).isEmpty()) {
        url = HttpUrls.setParameter(url, place.name(), place.write(secret));
      }
    }
    if (!cookies.isEmpty()) {
      headers.put("Cookie", String.join("; ", cookies));
    }
    return url;
  }

  private String readSecret(Supplier<String> supplier) {
    if (supplier instanceof OAuthTokenCache tokens) {
      sentToken =
          client.headers.containsKey("Authorization")
              ? null
              : tokens.get(client.timeout, refusedToken);
      return sentToken;
    }
    return supplier == null ? null : supplier.get();
  }
}
