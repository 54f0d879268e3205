package placeholder;

import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** Where a request carries a credential: in the "header", "query" or "cookie" of that name. */
record CredentialPlace(String in, String name, String prefix, boolean isBase64) {
  static final CredentialPlace BEARER =
      new CredentialPlace("header", "Authorization", "Bearer ", false);
  static final CredentialPlace BASIC =
      new CredentialPlace("header", "Authorization", "Basic ", true);

  /** The HTTP library would refuse a line break, with the credential in its message. */
  String write(String secret) {
    byte[] bytes = secret.getBytes(StandardCharsets.UTF_8);
    String text = prefix + (isBase64 ? Base64.getEncoder().encodeToString(bytes) : secret.strip());
    return in.equals("query") ? Parameters.encode(text) : Parameters.encodeHeader(text);
  }
}
