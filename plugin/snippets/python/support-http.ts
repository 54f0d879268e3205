/** The Python that writes a request and reads a problem. It follows `model/serialize.ts`. */

const PROBLEMS = [
  `
@dataclass
class ApiProblemItem:
    code: str
    message: str
    field: str`,
  `
class ApiProblemError(Exception):
    """A response that is not a success, read as an RFC 9457 problem."""

    def __init__(self, status: int, content: bytes) -> None:
        super().__init__(status, content)
        body = load_json(content)
        if not isinstance(body, dict):
            body = {"detail": content.decode(errors="replace").strip()[:200]}
        extensions, error = body.get("extensions"), body.get("error")
        items = extensions.get("errors") if isinstance(extensions, dict) else None
        items = items or body.get("errors")

        self.status = status
        self.body: dict[str, Any] = body
        self.detail = pick_text(body, "detail")
        self.items = [
            ApiProblemItem(*(pick_text(item, k) for k in ("code", "message", "field")))
            for item in (items if isinstance(items, list) else [])
            if isinstance(item, dict)
        ]
        self.title = (
            pick_text(body, "title", "message", "msg")
            or (error if isinstance(error, str) else pick_text(error, "message"))
            or "Request failed"
        )
        self.code = (
            pick_text(body, "errorCode", "code")
            or pick_text(error, "code")
            or (self.items[0].code if self.items else "")
        )

    def __str__(self) -> str:
        code = f" ({self.code})" if self.code else ""
        detail = f": {self.detail}" if self.detail else ""
        lines = [f"{self.status} {self.title}{code}{detail}"]
        for item in self.items:
            field = f"{item.field}: " if item.field else ""
            lines.append(f"  {field}{item.message or item.code}")
        return "\\n".join(lines)`,
  `
def pick_text(data: object, *keys: str) -> str:
    """Return the first of the members that is a string or a number."""
    members = [data.get(key) for key in keys] if isinstance(data, dict) else []
    return next((str(it) for it in members if type(it) in (str, int, float)), "")`,
];

const SEND = `
def send_request(
    method: str,
    path: str,
    headers: dict[str, str],
    query: list[str] | None = None,
    body: bytes | None = None,
) -> bytes:
    url = BASE_URL.rstrip("/") + path + ("?" + "&".join(query) if query else "")
    request = urllib.request.Request(url, body, {"Accept": headers["Accept"]})
    request.method = method
    for name, value in headers.items():
        # A redirect may lead to another host, which must not see the credentials.
        request.add_unredirected_header(name, value)
    try:
        with urllib.request.urlopen(request, timeout=30) as response:
            return bytes(response.read())
    except urllib.error.HTTPError as error:
        with error:
            raise ApiProblemError(error.code, error.read()) from None`;

const PARAMETERS = [
  `
def format_text(value: object) -> str:
    return value if isinstance(value, str) else dump_json(value)`,
  `
def escape(value: object, safe: str = "") -> str:
    return urllib.parse.quote(format_text(value), safe=safe)`,
  `
def list_pieces(
    value: object,
    explode: bool,
    encode: Callable[[object], str] = escape,
) -> list[str]:
    """Return a list's items, an object's keys and values, or a scalar alone."""
    data = to_json(value)
    if not isinstance(data, dict):
        items = data if isinstance(data, list) else [data]
        return [encode(item) for item in items if item is not None]
    pairs = [(encode(key), encode(it)) for key, it in data.items() if it is not None]
    if explode:
        return ["=".join(pair) for pair in pairs]
    return [piece for pair in pairs for piece in pair]`,
  `
def encode_simple(value: object, explode: bool = False) -> str:
    return ",".join(list_pieces(value, explode))`,
  `
def encode_label(value: object, explode: bool = False) -> str:
    return "." + ("." if explode else ",").join(list_pieces(value, explode))`,
  `
def encode_matrix(name: str, value: object, explode: bool = False) -> str:
    pieces = list_pieces(value, explode)
    if explode and isinstance(to_json(value), dict):
        return "".join(f";{piece}" for piece in pieces)
    pieces = pieces if explode else [",".join(pieces)]
    return "".join(f";{escape(name)}{piece and '='}{piece}" for piece in pieces)`,
  `
def encode_header(value: object, explode: bool = False) -> str:
    return ",".join(list_pieces(value, explode, format_text))`,
  `
def encode_param(name: str, value: object, safe: str = "") -> list[str]:
    """Return name=value, once for each item of a list and not at all for None."""
    items = value if isinstance(value, (list, tuple)) else [value]
    return [f"{escape(name)}={escape(it, safe)}" for it in items if it is not None]`,
  `
def encode_exploded(name: str, value: object, safe: str = "") -> list[str]:
    """Return each member of an object as a parameter of its own."""
    data = to_json(value)
    members = data if isinstance(data, dict) else {name: data}
    return [pair for key in members for pair in encode_param(key, members[key], safe)]`,
  `
def encode_joined(name: str, value: object, between: str, safe: str = "") -> list[str]:
    pieces = list_pieces(value, False, lambda piece: escape(piece, safe))
    return [f"{escape(name)}={between.join(pieces)}"] if pieces else []`,
  `
def encode_deep(name: str, value: object, safe: str = "") -> list[str]:
    """Return name[key]=value for each member of an object."""
    data = to_json(value)
    if not isinstance(data, dict):
        return encode_param(name, data, safe)
    return [it for key in data for it in encode_deep(f"{name}[{key}]", data[key], safe)]`,
  `
def encode_json(name: str, value: object, safe: str = "") -> list[str]:
    return [] if value is None else encode_param(name, dump_json(value), safe)`,
];

const MULTIPART = [
  `
@dataclass
class Upload:
    filename: str
    content: bytes`,
  `
def frame_part(name: str, content: bytes, media_type: str, filename: str = "") -> bytes:
    head = f'Content-Disposition: form-data; name="{name}"'
    if filename:
        head += f'; filename="{urllib.parse.quote(filename, safe=" ")}"'
    return f"{head}\\r\\nContent-Type: {media_type}\\r\\n\\r\\n".encode() + content`,
  `
def text_parts(name: str, value: object) -> list[bytes]:
    items = value if isinstance(value, list) else [value]
    texts = [format_text(item).encode() for item in items if item is not None]
    return [frame_part(name, text, "text/plain; charset=utf-8") for text in texts]`,
  `
def json_parts(name: str, value: object, media_type: str) -> list[bytes]:
    if value is None:
        return []
    return [frame_part(name, dump_json(value).encode(), media_type)]`,
  `
def file_parts(
    name: str,
    value: Upload | list[Upload] | None,
    media_type: str,
) -> list[bytes]:
    files = [value] if isinstance(value, Upload) else value or []
    return [frame_part(name, it.content, media_type, it.filename) for it in files]`,
  `
def join_parts(parts: list[bytes], boundary: str) -> bytes:
    line = f"--{boundary}".encode()
    return b"".join(line + b"\\r\\n" + it + b"\\r\\n" for it in parts) + line + b"--\\r\\n"`,
];

export const HTTP_SUPPORT = [...PROBLEMS, ...PARAMETERS, ...MULTIPART, SEND];
