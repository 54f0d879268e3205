package placeholder;

import java.net.URI;

/**
 * One request of a call, which may take several by redirects or pages.
 *
 * @param content null if it has no body
 * @param isForeign whether it goes elsewhere than to the API, and so gets nothing that the client's
 *     customizer adds
 */
record OutgoingRequest(String method, URI url, RequestContent content, boolean isForeign) {
  boolean isRepeatable() {
    return content == null || content.isRepeatable();
  }

  OutgoingRequest withUrl(URI other) {
    return new OutgoingRequest(method, other, content, isForeign);
  }

  /** Follows a redirect or a link. Once it has left its origin, a request stays foreign. */
  OutgoingRequest moveTo(URI target, boolean asGet) {
    return new OutgoingRequest(
        asGet && !method.equals("HEAD") ? "GET" : method,
        target,
        asGet ? null : content,
        isForeign || !HttpUrls.toOrigin(target).equalsIgnoreCase(HttpUrls.toOrigin(url)));
  }

  /** The query is left out, since it may hold a credential. */
  @Override
  public String toString() {
    return method + " " + HttpUrls.toOrigin(url) + url.getRawPath();
  }
}
