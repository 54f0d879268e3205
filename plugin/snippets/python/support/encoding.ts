/** The Python that writes parameters and multipart bodies. It follows `model/wire/serialize.ts`. */

const PARAMETERS = [
  `
def format_text(value: object) -> str:
    return value if isinstance(value, str) else dump_json(value)`,
  `
def escape(value: object, safe: str = "") -> str:
    text = urllib.parse.quote(format_text(value), safe=safe)
    return re.sub("%25(?=[0-9A-Fa-f]{2})", "%", text) if safe else text`,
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
def encode_simple(value: object, explode: bool = False, safe: str = "") -> str:
    return ",".join(list_pieces(value, explode, lambda it: escape(it, safe)))`,
  `
def encode_label(value: object, explode: bool = False, safe: str = "") -> str:
    pieces = list_pieces(value, explode, lambda it: escape(it, safe))
    return "." + ("." if explode else ",").join(pieces)`,
  `
def encode_matrix(
    name: str,
    value: object,
    explode: bool = False,
    safe: str = "",
) -> str:
    pieces = list_pieces(value, explode, lambda it: escape(it, safe))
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
def encode_whole(value: object, as_json: bool, safe: str = "") -> list[str]:
    """Return a value that is the whole query, with no name."""
    if value is None:
        return []
    return [escape(dump_json(value) if as_json else value, safe)]`,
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
def text_parts(name: str, value: object, media_type: str = "text/plain") -> list[bytes]:
    items = value if isinstance(value, list) else [value]
    texts = [format_text(item).encode() for item in items if item is not None]
    return [frame_part(name, text, f"{media_type}; charset=utf-8") for text in texts]`,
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

export const ENCODING_SUPPORT = [...PARAMETERS, ...MULTIPART];
