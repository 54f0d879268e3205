/** The same rules as `readPage` in `model/paging/next-page.ts`. */
import { NEXT_LINK_PATTERN, URL_PATTERN } from '../../../model/paging/next-page';
import { STUCK_PAGING } from '../../printing/text';
import { quote } from '../syntax';
import type { SupportClass, IsUsed } from './class';

const FOLLOW_LINK = `
  if (link != null) {
    String next = link.toString();
    for (String pair : String.valueOf(first.getURI().getRawQuery()).split("&")) {
      String name = pair.split("=")[0];
      if (queryCredentials.contains(name) && !next.matches(".*[?&]" + Pattern.quote(name) + "=.*")
          && Transport.toOrigin(link).equals(Transport.toOrigin(first.getURI()))) {
        next += (next.contains("?") ? "&" : "?") + pair;
      }
    }
    return Transport.moveTo(first, URI.create(next), true);
  }`;

const LINK_FIELDS = `
private List<String> queryCredentials = List.of();
private URI link;
private URI url;
private String linkHeader;`;

const RECORD_LINKS = `
    url = (URI) request.getAttributes().get("url");
    linkHeader = "";
    response.getHeaders().forEach((name, values) -> {
      if (name.equalsIgnoreCase("Link")) linkHeader = String.join(", ", values);
    });`;

function printCore(uses: IsUsed): string {
  const links = uses('readByLink(');
  return String.raw`private final Supplier<RestClient.RequestHeadersSpec<?>> call;
private Consumer<JsonNode> consumer;
private String[] itemsPath;
/** Whether more follows, or null where the reply does not say. */
private Supplier<Boolean> more;
private String parameter = "";
private String position;${links ? LINK_FIELDS : ''}
private JsonNode page;
private long pagesRead;
private long itemsRead;

PagedListReader(Supplier<RestClient.RequestHeadersSpec<?>> call) {
  this.call = call;
}

<T> PagedListReader items(TypeReference<T> type, Consumer<T> each, String... path) {
  consumer = item -> each.accept(Json.MAPPER.convertValue(item, type));
  itemsPath = path;
  return this;
}

/** Turns the request for the first page into that for the next. */
HttpRequest aim(HttpRequest first) {${links ? FOLLOW_LINK : ''}
  String own = first.getURI().toString();
  var pair = Pattern.compile("(?<=[?&]" + Pattern.quote(parameter) + "=)[^&]*").matcher(own);
  if (page == null && pair.find()) position = UriUtils.decode(pair.group(), StandardCharsets.UTF_8);
  if (position == null) return first;
  String value = UriUtils.encode(position, StandardCharsets.UTF_8);
  String next = pair.find(0)
      ? pair.replaceFirst(value)
      : own + (own.contains("?") ? "&" : "?") + parameter + "=" + value;
  return Transport.moveTo(first, URI.create(next), false);
}

private List<JsonNode> fetch() {
  page = call.get().attribute("pages", this).exchange((request, response) -> {
    Transport.check(request, response);${links ? RECORD_LINKS : ''}
    JsonNode json = response.bodyTo(JsonNode.class);
    return json == null ? MissingNode.getInstance() : json;
  });
  JsonNode found = find(itemsPath);
  if (!found.isArray() && !found.isNull() && !found.isMissingNode()) {
    throw new RestClientException("The items of the page are not a list.");
  }
  var items = new ArrayList<JsonNode>();
  found.forEach(items::add);
  return items;
}

private Boolean handOver(List<JsonNode> items) {
  items.forEach(consumer);
  pagesRead++;
  itemsRead += items.size();
  return more == null ? null : more.get();
}

/** In a path, "*" is an object's first member and "-1" a list's last item. */
private JsonNode find(String... path) {
  JsonNode json = page;
  for (String step : path) {
    if (json.isArray() && step.matches("-?\\d+")) {
      json = json.path(Integer.parseInt(step) + (step.startsWith("-") ? json.size() : 0));
    } else {
      json = step.equals("*") && !json.isEmpty() ? json.iterator().next() : json.path(step);
    }
  }
  return json;
}

private static void failIf(boolean isStuck) {
  if (isStuck) throw new RestClientException(${quote(STUCK_PAGING)});
}`;
}

function printEnd(name: string, more: string): string {
  return `PagedListReader ${name}(String... path) {
  more = () -> ${more};
  return this;
}`;
}

function printCountingReader(kind: 'Page' | 'Offset'): string {
  const repeat =
    kind === 'Page'
      ? `// A server that counts from 1 gives its first page for 0 too.
      if (number == 1) {
        position = "2";
        continue;
      }
      `
      : '';
  return String.raw`void readBy${kind}(String name, String first, String... positionPath) {
  parameter = name;
  position = first;
  List<JsonNode> previous = List.of();
  while (true) {
    List<JsonNode> items = fetch();
    String current = position == null ? Json.text(find(positionPath)) : position;
    long number = current.isEmpty() ? 0 : Long.parseLong(current);
    if (!items.isEmpty() && items.equals(previous)) {
      ${repeat}failIf(more != null);
      return;
    }
    Boolean hasMore = handOver(items);
    if (hasMore == null ? items.isEmpty() : !hasMore) return;${kind === 'Offset' ? '\n    failIf(items.isEmpty());' : ''}
    previous = items;
    position = String.valueOf(number + ${kind === 'Page' ? '1' : 'items.size()'});
  }
}`;
}

export const PAGING_CLASS: SupportClass = {
  name: 'PagedListReader',
  javadoc: 'Reads every page of a list. A path leads to a value in the JSON of a page.',
  printCore,
  methods: {
    endByHasNext: printEnd('endByHasNext', 'find(path).isBoolean() ? find(path).booleanValue() : null'),
    endByIsLast: printEnd('endByIsLast', 'find(path).isBoolean() ? !find(path).booleanValue() : null'),
    endByTotalPages: printEnd(
      'endByTotalPages',
      'pagesRead <= find(path).asLong(0) ? pagesRead < find(path).asLong(0) : null',
    ),
    endByTotal: printEnd('endByTotal', 'Json.text(find(path)).equals("" + itemsRead) ? false : null'),
    keepInLinks: `PagedListReader keepInLinks(String... credentials) {
  queryCredentials = List.of(credentials);
  return this;
}`,
    readByPage: printCountingReader('Page'),
    readByOffset: printCountingReader('Offset'),
    readByCursor: `void readByCursor(String name, String... nextPath) {
  parameter = name;
  while (true) {
    Boolean hasMore = handOver(fetch());
    String next = Json.text(find(nextPath));
    if (Boolean.FALSE.equals(hasMore) || next.matches("0?") || next.equals(position)) {
      failIf(Boolean.TRUE.equals(hasMore));
      return;
    }
    position = next;
  }
}`,
    readByLink: `/** With no path, the link is in the Link header. With a name, the path may hold a cursor for it. */
void readByLink(String name, String... nextPath) {
  parameter = name;
  var header = Pattern.compile(${quote(`(?i)${NEXT_LINK_PATTERN}`)});
  while (true) {
    Boolean hasMore = handOver(fetch());
    var match = header.matcher(linkHeader);
    String next = nextPath.length > 0 ? Json.text(find(nextPath)) : match.find() ? match.group(1) : "";
    boolean isLink = name.isEmpty() || Pattern.compile(${quote(URL_PATTERN)}).matcher(next).find();
    boolean isEnd = Boolean.FALSE.equals(hasMore) || next.matches("0?");
    link = isLink && !isEnd ? Transport.resolve(url, next) : null;
    if (isEnd || (isLink ? link.equals(url) : next.equals(position))) {
      failIf(Boolean.TRUE.equals(hasMore));
      return;
    }
    position = isLink ? null : next;
  }
}`,
  },
};
