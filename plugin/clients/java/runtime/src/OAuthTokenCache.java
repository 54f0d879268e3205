package placeholder;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Gets a client-credentials token, and shares it among calls until it is about to run out. */
final class OAuthTokenCache implements Supplier<String> {
  private final ReentrantLock lock = new ReentrantLock();
  private final BaseApiClient<?> owner;
  private final URI url;
  private final RequestContent form;
  private final String authorization;
  private String token;
  private Instant renewal;

  OAuthTokenCache(ClientCredentialsGrant grant, BaseApiClient<?> owner) {
    this.owner = owner;
    url = HttpUrls.resolve(URI.create(owner.baseUrl + "/"), grant.tokenUrl);
    if (url == null) {
      throw new IllegalArgumentException("Set the grant's tokenUrl to an HTTP URL.");
    }
    String pairs = String.join("&", Parameters.FORM.toPairs("", grant.form));
    form = RequestContent.of("application/x-www-form-urlencoded", pairs);
    authorization =
        CredentialPlace.BASIC.write(
            Parameters.encode(grant.clientId) + ":" + Parameters.encode(grant.clientSecret));
  }

  @Override
  public String get() {
    return get(owner.timeout, null);
  }

  /** Gives another token than {@code refused}, which may be null. */
  String get(Duration timeout, String refused) {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      throw SilenceLimit.cancel(e);
    }
    try {
      if (token == null || token.equals(refused) || !Instant.now().isBefore(renewal)) {
        renew(timeout);
      }
      return token;
    } finally {
      lock.unlock();
    }
  }

  private void renew(Duration timeout) {
    token = null;
    Instant start = Instant.now();
    var request = new OutgoingRequest("POST", url, form, true);
    var headers = Map.of("Authorization", authorization, "Accept", "application/json");
    RawResponse response =
        new RequestRetrier(owner.retries)
            .run(request, false, () -> owner.sender.send(request, headers, timeout, null));
    if (!response.isSuccessful()) {
      throw new ApiProblemException(response);
    }
    Object json = Json.parse(response.text());
    if (!(Json.at(json, "access_token") instanceof String given) || given.isEmpty()) {
      throw new ApiProblemException(response, "The provider's reply has no access_token.", null);
    }
    double life = Json.toNumber(Json.at(json, "expires_in"));
    long millis = (long) (1000 * (life - Math.min(30, life / 2)));
    renewal = Double.isNaN(life) ? Instant.MAX : start.plusMillis(millis);
    token = given;
  }
}
