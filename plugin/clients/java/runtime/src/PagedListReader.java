package placeholder;

import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.springframework.core.ParameterizedTypeReference;

/** How an operation's list pages, by paths into the JSON of its replies. */
final class PagedListReader {
  enum Kind {
    PAGE,
    OFFSET,
    CURSOR,
    LINK
  }

  /** What shows that a page is the last. */
  enum End {
    HAS_NEXT,
    IS_LAST,
    TOTAL_PAGES,
    TOTAL,
    EMPTY
  }

  final Kind kind;
  final String parameter;
  Long first;
  End end = End.EMPTY;
  String[] endPath;
  String[] bodyPath;
  String[] pagePath = {};
  String[] itemsPath = {};
  String[] totalPath;
  String[] nextPath;
  String[] positionPath;

  /** With links, the parameter is null unless the reply may give a cursor for it instead. */
  PagedListReader(Kind kind, String parameter) {
    this.kind = kind;
    this.parameter = parameter;
  }

  PagedListReader from(long position) {
    first = position;
    return this;
  }

  /** The parameter is a member of this object in the request's body, and not in the query. */
  PagedListReader inBody(String... path) {
    bodyPath = path;
    return this;
  }

  PagedListReader page(String... path) {
    pagePath = path;
    return this;
  }

  PagedListReader items(String... path) {
    itemsPath = path;
    return this;
  }

  PagedListReader total(String... path) {
    totalPath = path;
    return this;
  }

  PagedListReader end(End end, String... path) {
    this.end = end;
    endPath = path;
    return this;
  }

  /** Where the cursor or the link is. Without it, a link is in the {@code Link} header. */
  PagedListReader next(String... path) {
    nextPath = path;
    return this;
  }

  /** Where a reply has its own page number or offset. */
  PagedListReader position(String... path) {
    positionPath = path;
    return this;
  }

  /** Asks for each page when its first item is needed. */
  <T> Stream<T> read(PreparedCall call, ParameterizedTypeReference<T> type) {
    return StreamSupport.stream(new PagedListWalk<>(this, call, type), false);
  }
}
