/** The Python that reads all pages, as `model/paging/next-page.ts` does. */
import { NEXT_LINK_PATTERN, URL_PATTERN } from '../../../model/paging/next-page';
import { STUCK_PAGING } from '../../printing/text';
import { quote } from '../layout';

export const PAGING_SUPPORT = [
  `
@dataclass
class ApiPaging:
    """Each path leads from the root of a reply."""

    items: list[str]
    parameter: str = ""
    first: int | None = None
    position: list[str] | None = None
    next: list[str] | None = None
    end: tuple[str, list[str]] | None = None
    keys: list[str] | None = None`,
  `
STUCK_PAGING = ${quote(STUCK_PAGING)}`,
  `
def read_counted_pages(
    request: ApiRequest,
    paging: ApiPaging,
    by_page: bool,
) -> Iterator[Any]:
    given = get_pair(request, paging.parameter)
    position = int(given) if given else paging.first
    skipped = 0 if paging.first is None else (position or 0) - paging.first
    pages, count = (skipped, 0) if by_page else (0, skipped)
    previous = None
    while True:
        set_pair(request, paging.parameter, position)
        body = json.loads(send_request(request) or b"null")
        items = read_items(body, paging)
        if position is None:
            position = int(paging.position and read_path(body, paging.position) or 0)
        if items and items == previous:
            # Page 1 repeats the first where the server counts from 1.
            if by_page and position == 1:
                position = 2
                continue
            if paging.end:
                raise ValueError(STUCK_PAGING)
            return
        yield from items
        pages, count, previous = pages + 1, count + len(items), items
        more = has_more(body, paging, pages, count)
        if more is False or not (more or items):
            return
        if not (by_page or items):
            raise ValueError(STUCK_PAGING)
        position += 1 if by_page else len(items)`,
  `
def read_cursor_pages(request: ApiRequest, paging: ApiPaging) -> Iterator[Any]:
    while True:
        body = json.loads(send_request(request) or b"null")
        yield from read_items(body, paging)
        cursor = str(read_path(body, paging.next or []) or "")
        if is_last(body, paging, cursor, get_pair(request, paging.parameter)):
            return
        set_pair(request, paging.parameter, cursor)`,
  `
def read_linked_pages(first: ApiRequest, paging: ApiPaging) -> Iterator[Any]:
    """The link is in the body at \`next\`, or else in the Link header."""
    pattern = r'${NEXT_LINK_PATTERN}'
    request, previous = first, ""
    while True:
        with open_request(request) as response:
            body = json.loads(response.read() or b"null")
        yield from read_items(body, paging)
        found = re.search(pattern, response.getheader("Link", ""), re.IGNORECASE)
        given = read_path(body, paging.next) if paging.next else found and found[1]
        link = str(given or "")
        if is_last(body, paging, link, previous, response.url):
            return
        request, previous = first, link
        if paging.parameter and not re.search(${quote(URL_PATTERN)}, link):
            set_pair(request, paging.parameter, link)
            continue
        url = urllib.parse.urljoin(response.url, link)
        headers = limit_headers(first.headers, first.url, url)
        request = ApiRequest("GET", url, headers, [])
        for key in paging.keys or []:
            known = urllib.parse.parse_qs(urllib.parse.urlsplit(url).query)
            if is_same_origin(first.url, url) and key not in known:
                set_pair(request, key, get_pair(first, key) or None)`,
  `
def is_last(body: Any, paging: ApiPaging, following: str, *used: str) -> bool:
    more, is_new = has_more(body, paging, 0, 0), following not in ("", "0", *used)
    if more and not is_new:
        raise ValueError(STUCK_PAGING)
    return more is False or not is_new`,
  `
def has_more(body: Any, paging: ApiPaging, pages: int, count: int) -> bool | None:
    """Tell whether more follows, if the reply says."""
    if not paging.end:
        return None
    kind, value = paging.end[0], read_path(body, paging.end[1])
    if isinstance(value, bool):
        return value == (kind == "hasNext")
    if kind == "totalPages" and str(value).isdigit() and pages < int(value):
        return True
    return False if str(value) == str(count if kind == "total" else pages) else None`,
  `
def read_items(body: Any, paging: ApiPaging) -> list[Any]:
    items = read_path(body, paging.items)
    if not (items is None or isinstance(items, list)):
        raise ValueError("The reply holds no list.")
    return items or []`,
  `
def get_pair(request: ApiRequest, name: str) -> str:
    return dict(urllib.parse.parse_qsl("&".join(request.query))).get(name, "")`,
  `
def set_pair(request: ApiRequest, name: str, value: object) -> None:
    others = [it for it in request.query if not it.startswith(f"{escape(name)}=")]
    request.query = others + encode_param(name, value)`,
];
