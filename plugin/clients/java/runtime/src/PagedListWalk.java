package placeholder;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.springframework.core.ParameterizedTypeReference;
import placeholder.PagedListReader.End;
import placeholder.PagedListReader.Kind;

/** One reading of a paged list. It gives every item or fails. */
final class PagedListWalk<T> extends Spliterators.AbstractSpliterator<T> {
  private static final String STUCK = "The server has more pages, but did not give the next one.";
  private static final String NO_PAGE = "The reply holds no page.";
  private static final String NO_LIST = "The reply holds no list.";
  private static final Pattern NEXT_LINK =
      Pattern.compile(
          "<([^>]*)>[^<]*;\\s*rel\\s*=\\s*(?:\"(?:[^\"]* )?)?next(?:[ \";,]|$)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern URL = Pattern.compile("^https?://|[?]");

  private final PagedListReader paging;
  private final PreparedCall call;
  private final ParameterizedTypeReference<T> type;
  private final OutgoingRequest first;
  private final boolean isCounted;

  /** Whether {@code itemsRead} counts from the list's start, and can be held against a total. */
  private final boolean countsAll;

  /** A cursor or a link that comes again would lead round in a circle. */
  private final Set<String> followed = new HashSet<>(Set.of("", "0", "false"));

  private Object position;
  private long pagesRead;
  private long itemsRead;
  private List<?> previous;
  private RawResponse response;
  private Iterator<?> items = Collections.emptyIterator();

  /** Null after the last page. */
  private OutgoingRequest next;

  private String fault;

  PagedListWalk(PagedListReader paging, PreparedCall call, ParameterizedTypeReference<T> type) {
    super(Long.MAX_VALUE, ORDERED);
    this.paging = paging;
    this.call = call;
    this.type = type;
    first = call.toRequest();
    next = first;
    position =
        paging.bodyPath == null
            ? HttpUrls.findParameter(first.url(), paging.parameter).orElse(null)
            : Json.at(Json.at(Json.toTree(call.json), paging.bodyPath), paging.parameter);
    if (position == null && paging.first != null) {
      moveTo(paging.first);
    }

    isCounted = paging.kind == Kind.PAGE || paging.kind == Kind.OFFSET;
    // Where the start is unknown, 1 gives a count that is never too high.
    long skipped =
        (long) Math.max(Json.toNumber(position) - Objects.requireNonNullElse(paging.first, 1L), 0);
    pagesRead = paging.kind == Kind.PAGE ? skipped : 0;
    itemsRead = paging.kind == Kind.OFFSET ? skipped : 0;
    countsAll = isCounted ? pagesRead == 0 : Json.toText(position).isEmpty();
    followed.add(Json.toText(position));
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    while (!items.hasNext() && next != null) {
      response = new Transport(call).send(next, true);
      next = null;
      items = readPage(Json.parse(response.text())).iterator();
    }
    if (items.hasNext()) {
      action.accept(response.read(Json.write(items.next()), type));
      return true;
    }
    if (fault != null) {
      throw new ApiProblemException(response, fault, null);
    }
    return false;
  }

  /** Gives the page's new items, and sets {@code next} or {@code fault} unless it is the last. */
  private List<?> readPage(Object body) {
    Object found = Objects.requireNonNullElse(Json.at(body, paging.itemsPath), List.of());
    if (Json.at(body, paging.pagePath) == null) {
      fault = NO_PAGE;
      return List.of();
    }
    if (!(found instanceof List<?> page)) {
      fault = NO_LIST;
      return List.of();
    }
    Object stated = position == null ? Json.at(body, paging.positionPath) : position;
    long current = (long) Json.toNumber(stated == null ? paging.first : stated);
    if (isCounted && !page.isEmpty() && page.equals(previous)) {
      // Page 1 repeats the page before where the server counts from 1. Otherwise the server has
      // clamped the position, which is the end only if its replies have no better way to tell that.
      if (paging.kind == Kind.PAGE && current == 1) {
        moveTo(2);
      } else if (paging.end != End.EMPTY) {
        fault = STUCK;
      }
      return List.of();
    }

    previous = page;
    pagesRead++;
    itemsRead += page.size();
    Boolean more = hasMore(Json.at(body, paging.endPath));
    boolean lacksItems =
        page.isEmpty() && countsAll && Json.toNumber(Json.at(body, paging.totalPath)) > itemsRead;
    boolean isLast = Boolean.FALSE.equals(more);
    boolean saysMore = Boolean.TRUE.equals(more);
    if (!isLast && !isCounted) {
      follow(paging.nextPath == null ? findNextLink() : Json.at(body, paging.nextPath));
    } else if (!isLast
        && !lacksItems
        && (!page.isEmpty() || (saysMore && paging.kind == Kind.PAGE))) {
      moveTo(current + (paging.kind == Kind.PAGE ? 1 : page.size()));
    }
    if (next == null && (saysMore || lacksItems)) {
      fault = STUCK;
    }
    return page;
  }

  /** Null unless the reply says. Counts must match exactly: one that is too low is not trusted. */
  private Boolean hasMore(Object end) {
    if (paging.end == End.HAS_NEXT || paging.end == End.IS_LAST) {
      return end instanceof Boolean flag ? flag.equals(paging.end == End.HAS_NEXT) : null;
    }
    double count = Json.toNumber(end);
    // A server that filters each page after cutting it may give an empty one before the last.
    if (paging.end == End.TOTAL_PAGES && pagesRead < count) {
      return true;
    }
    return count == (paging.end == End.TOTAL ? itemsRead : pagesRead) ? false : null;
  }

  private String findNextLink() {
    var links = new ArrayList<String>();
    response
        .headers()
        .forEach(
            (name, values) -> links.addAll(name.equalsIgnoreCase("Link") ? values : List.of()));
    var matcher = NEXT_LINK.matcher(String.join(", ", links));
    return matcher.find() ? matcher.group(1) : "";
  }

  private void follow(Object target) {
    String text = Json.toText(target);
    if (followed.contains(text)) {
      return;
    }
    if (paging.kind == Kind.CURSOR || (paging.parameter != null && !URL.matcher(text).find())) {
      followed.add(text);
      moveTo(target);
      return;
    }
    URI url = response.resolve(text);
    if (url == null) {
      fault = STUCK;
    } else if (!url.equals(response.url) && followed.add(url.toString())) {
      next = first.moveTo(url, true);
    }
  }

  private void moveTo(Object target) {
    position = target;
    if (paging.bodyPath == null) {
      String value = Parameters.encode(Json.toText(target));
      next = first.withUrl(HttpUrls.setParameter(first.url(), paging.parameter, value));
    } else {
      String json = Json.write(setPosition(Json.toTree(call.json), 0));
      next =
          new OutgoingRequest(
              first.method(), first.url(), RequestContent.of(call.contentType, json), false);
    }
  }

  private Object setPosition(Object owner, int depth) {
    var copy = new LinkedHashMap<Object, Object>(owner instanceof Map<?, ?> map ? map : Map.of());
    if (depth == paging.bodyPath.length) {
      copy.put(paging.parameter, position);
    } else {
      copy.put(paging.bodyPath[depth], setPosition(copy.get(paging.bodyPath[depth]), depth + 1));
    }
    return copy;
  }
}
