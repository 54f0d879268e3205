package placeholder;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** What an OAuth 2.0 provider needs to give the client a token (RFC 6749, section 4.4). */
public final class ClientCredentialsGrant {
  final String clientId;
  final String clientSecret;
  final Map<String, String> form = new LinkedHashMap<>(Map.of("grant_type", "client_credentials"));
  String tokenUrl = ApiDefaults.TOKEN_URL;

  public ClientCredentialsGrant(String clientId, String clientSecret) {
    this.clientId = Objects.requireNonNull(clientId, "The client id is null.");
    this.clientSecret = Objects.requireNonNull(clientSecret, "The client secret is null.");
  }

  public ClientCredentialsGrant scopes(String... scopes) {
    return parameter("scope", scopes.length == 0 ? null : String.join(" ", scopes));
  }

  /** A further form parameter, such as {@code audience}. */
  public ClientCredentialsGrant parameter(String name, String value) {
    form.put(name, value);
    return this;
  }

  /** In place of the spec's. It may be relative to the base URL. */
  public ClientCredentialsGrant tokenUrl(String tokenUrl) {
    this.tokenUrl = tokenUrl;
    return this;
  }
}
