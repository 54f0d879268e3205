/** The Python that sends a request, reads a stream and reads a problem, by the tables in `model/`. */
import { DEFAULT_ERROR_TITLE, ERROR_EXCERPT_LENGTH, ERROR_FIELDS } from '../../../model/wire/error-fields';
import { EVENT_STREAMS, REDIRECTS, TIMEOUT_SECONDS } from '../../../model/wire/transport';
import { NOT_A_STREAM, wrapText } from '../../printing/text';
import { quote } from '../layout';

function printTuple(values: readonly (string | number)[]): string {
  return `(${values.map((it) => (typeof it === 'string' ? quote(it) : it)).join(', ')})`;
}

function printPaths([name, paths]: [string, readonly string[]]): string {
  const lines = wrapText(paths.join(' '), 64);
  return `    "${name}": ${lines.length > 1 ? `"""${lines.join('\n        ')}"""` : quote(lines[0]!)},`;
}

const SENDING = [
  `
@dataclass
class ApiRequest:
    method: str
    url: str
    headers: dict[str, str]
    query: list[str]
    body: bytes | None = None
    successes: tuple[int, ...] = ()`,
  `
def open_request(request: ApiRequest) -> Any:
    """A redirect keeps the method and the body, but takes no credentials away."""
    opener = urllib.request.OpenerDirector()
    opener.add_handler(urllib.request.ProxyHandler())
    opener.add_handler(urllib.request.HTTPHandler())
    opener.add_handler(urllib.request.HTTPSHandler())
    opener.add_handler(urllib.request.UnknownHandler())
    timeout = float(os.environ.get("API_TIMEOUT") or ${TIMEOUT_SECONDS})
    method, url, body = request.method, request.url, request.body
    headers = dict(request.headers)
    if request.query:
        url += ("&" if "?" in url else "?") + "&".join(request.query)
    for _ in range(${REDIRECTS.limit + 1}):
        outgoing = urllib.request.Request(url, body, headers, method=method)
        response = opener.open(outgoing, timeout=timeout)
        status, location = response.status, response.getheader("Location")
        if status // 100 == 2 or status in request.successes:
            return response
        with response:
            content = response.read()
        target = urllib.parse.urljoin(url, location) if location else ""
        if status not in ${printTuple([...REDIRECTS.repeated, REDIRECTS.seeOther].sort())} or not target.startswith("http"):
            break
        headers = limit_headers(headers, url, target)
        if status == ${REDIRECTS.seeOther}:
            method, body = "HEAD" if method == "HEAD" else "GET", None
            headers.pop("Content-Type", None)
        url = target
    raise ApiProblemError(status, content)`,
  `
def is_same_origin(url: str, other: str) -> bool:
    return urllib.parse.urlsplit(url)[:2] == urllib.parse.urlsplit(other)[:2]`,
  `
def limit_headers(headers: dict[str, str], url: str, target: str) -> dict[str, str]:
    if is_same_origin(url, target):
        return headers
    public = ${printTuple(REDIRECTS.crossOriginHeaders)}
    return {name: value for name, value in headers.items() if name in public}`,
  `
def send_request(request: ApiRequest) -> bytes:
    with open_request(request) as response:
        return bytes(response.read()) if response.status < 300 else b""`,
  `
def read_location(request: ApiRequest) -> str:
    with open_request(request) as response:
        location = response.getheader("Location")
        return str(urllib.parse.urljoin(response.url, location)) if location else ""`,
];

const STREAMS = [
  `
@dataclass
class ApiStreamEvent(Generic[T]):
    event: str
    id: str | None
    data: T`,
  `
def read_events(request: ApiRequest) -> Iterator[ApiStreamEvent[str]]:
    with open_request(request) as response:
        if "json" in response.getheader("Content-Type", ""):
            raise ValueError(${quote(NOT_A_STREAM)})
        event, last_id, lines = "", None, []
        for line in read_lines(response):
            name, _, value = line.partition(":")
            value = value.removeprefix(" ")
            if name == "data":
                lines.append(value)
            elif name == "event":
                event = value
            elif name == "id":
                last_id = value
            elif not line:
                data = "\\n".join(lines)
                if data == ${quote(EVENT_STREAMS.endMark)}:
                    return
                if data and event not in ${printTuple(EVENT_STREAMS.keepAliveEvents)}:
                    yield ApiStreamEvent(event or "message", last_id, data)
                event, lines = "", []`,
  `
def read_json_lines(request: ApiRequest) -> Iterator[Any]:
    with open_request(request) as response:
        for line in read_lines(response):
            if text := line.strip("\\x1e \\t"):
                yield json.loads(text)`,
  `
def read_lines(response: Any) -> Iterator[str]:
    # urllib has no public way to lift the time-out, which would cut a quiet stream.
    if response.fp:
        response.fp.raw._sock.settimeout(None)
    rest, ended_in_cr = b"", False
    while chunk := response.read1():
        text = chunk.removeprefix(b"\\n") if ended_in_cr else chunk
        *lines, rest = re.split(rb"\\r\\n?|\\n", rest + text)
        ended_in_cr = text.endswith(b"\\r")
        yield from (line.decode("utf-8-sig") for line in lines)
    if response.length:
        raise ConnectionError("The stream broke off.")
    if rest:
        yield rest.decode()`,
];

const PROBLEMS = [
  `
@dataclass
class ApiProblemItem:
    code: str
    message: str
    field: str`,
  `
class ApiProblemError(Exception):
    """A response that is not a success, with the reason that its body gives."""

    def __init__(self, status: int, content: bytes) -> None:
        super().__init__(status, content)
        body = load_json(content)
        title, detail = find_text(body, "title"), find_text(body, "detail")
        lists = map(list_problem_items, find_all(body, "items"))
        self.status = status
        self.body: dict[str, Any] = body if isinstance(body, dict) else {}
        self.items: list[ApiProblemItem] = next(filter(None, lists), [])
        self.title = title or ${quote(DEFAULT_ERROR_TITLE)}
        self.code = find_text(body, "code") or next((i.code for i in self.items), "")
        self.detail = "" if detail == title else detail
        if not (title or detail or self.items):
            self.detail = content.decode(errors="replace").strip()[:${ERROR_EXCERPT_LENGTH}]

    def __str__(self) -> str:
        code = f" ({self.code})" if self.code else ""
        lines = [(f"{self.status} {self.title}{code}", self.detail)]
        lines += [(item.field, item.message) for item in self.items]
        return "\\n  ".join(": ".join(filter(None, line)) for line in lines)`,
  `
ERROR_FIELDS = {
${Object.entries(ERROR_FIELDS).map(printPaths).join('\n')}
}`,
  `
def read_path(value: Any, path: list[str]) -> Any:
    for step in path:
        try:
            value = value[int(step)] if isinstance(value, list) else value[step]
        except (LookupError, TypeError, ValueError):
            is_first = step == "*" and isinstance(value, dict)
            value = next(iter(value.values()), None) if is_first else None
    return value`,
  `
def find_all(data: Any, key: str) -> list[Any]:
    return [read_path(data, path.split(".")) for path in ERROR_FIELDS[key].split()]`,
  `
def find_text(data: Any, key: str) -> str:
    for value in find_all(data, key):
        if key == "itemField" and isinstance(value, list):
            value = ".".join(map(str, value))
        if type(value) in (str, int, float) and value != "":
            return str(value)
    return ""`,
  `
def list_problem_items(found: Any) -> list[ApiProblemItem]:
    groups = {"": found} if isinstance(found, list) else found
    return [
        ApiProblemItem(
            find_text(item, "itemCode"),
            find_text(item, "itemMessage") or str(item),
            key or find_text(item, "itemField"),
        )
        for key, group in (groups.items() if isinstance(groups, dict) else ())
        for item in (group if isinstance(group, list) else [group])
    ]`,
];

export const TRANSPORT_SUPPORT = [...SENDING, ...STREAMS, ...PROBLEMS];
