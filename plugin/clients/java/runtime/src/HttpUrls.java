package placeholder;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Resolves links, and reads and changes a URL's query. */
final class HttpUrls {
  // Servers leave these in their links, and java.net.URI refuses them.
  private static final Pattern ILLEGAL =
      Pattern.compile("[^!-~]+|[\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");

  private HttpUrls() {}

  /** Gives null unless the result is an HTTP URL. With no base, the link must be absolute. */
  static URI resolve(URI base, String link) {
    if (link == null) {
      return null;
    }
    String escaped = ILLEGAL.matcher(link.strip()).replaceAll(it -> Parameters.encode(it.group()));
    try {
      // URI.resolve follows RFC 2396, by which a bare query drops the path's last segment.
      URI url =
          new URI(base != null && link.startsWith("?") ? base.getRawPath() + escaped : escaped);
      url = base == null ? url : base.resolve(url);
      return url.getHost() != null && url.toString().matches("(?i)https?:.*") ? url : null;
    } catch (URISyntaxException e) {
      return null;
    }
  }

  static String toOrigin(URI url) {
    int usualPort = url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    return url.getScheme()
        + "://"
        + url.getHost()
        + ":"
        + (url.getPort() < 0 ? usualPort : url.getPort());
  }

  static Optional<String> findParameter(URI url, String name) {
    return listPairs(url).stream()
        .filter(pair -> hasName(pair, name))
        .map(pair -> decode(pair.substring(pair.indexOf('=') + 1)))
        .findFirst();
  }

  /** Replaces the parameter's pair, or else appends one. */
  static URI setParameter(URI url, String name, String encodedValue) {
    String added = Parameters.encode(name) + "=" + encodedValue;
    List<String> pairs = listPairs(url);
    pairs.replaceAll(pair -> hasName(pair, name) ? added : pair);
    if (!pairs.contains(added)) {
      pairs.add(added);
    }
    return URI.create(url.toString().replaceFirst("[?#].*", "") + "?" + String.join("&", pairs));
  }

  private static List<String> listPairs(URI url) {
    String query = url.getRawQuery();
    return new ArrayList<>(
        query == null || query.isEmpty() ? List.of() : List.of(query.split("&")));
  }

  private static boolean hasName(String pair, String name) {
    return decode(pair).startsWith(name + "=");
  }

  private static String decode(String text) {
    return URLDecoder.decode(text, StandardCharsets.UTF_8);
  }
}
