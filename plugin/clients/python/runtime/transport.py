"""One exchange with a server. To use another HTTP library, write an ApiTransport."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from http.client import HTTPException, HTTPMessage
from socket import SHUT_RDWR
from typing import Any, TypeAlias
from urllib import request as urllib
from urllib.parse import quote, urljoin, urlsplit

from .exact_json import parse
from .files import CHUNK_SIZE, slice_bytes


@dataclass(repr=False)
class HttpRequest:
    method: str
    url: str
    #: The names are in lower case.
    headers: dict[str, str]
    body: bytes | Iterable[bytes] | None
    #: How many seconds the server may stay silent.
    timeout: float
    #: Whether a successful reply is a stream, which may stay silent for longer.
    is_stream: bool = False


@dataclass(repr=False)
class HttpResponse:
    status: int
    headers: Iterable[tuple[str, str]]
    chunks: Iterable[bytes]
    close: Callable[[], object] = lambda: None


#: Sends one request, and neither retries nor follows a redirect. It raises TimeoutError for a
#: time-out, and another OSError for a failed connection.
ApiTransport: TypeAlias = Callable[[HttpRequest], HttpResponse]


@dataclass
class ApiReply:
    """A reply as it came. The body of a stream is not kept."""

    status: int
    headers: HTTPMessage = field(repr=False)
    #: The URL that answered. Its query may hold an API key.
    url: str = field(repr=False)
    body: bytes = b""

    @property
    def text(self) -> str:
        try:
            text = self.body.decode(self.headers.get_content_charset("utf-8"), "replace")
        except LookupError:
            text = self.body.decode(errors="replace")
        return text.removeprefix("\ufeff")

    @property
    def location(self) -> str:
        """The Location header as an absolute URL, or empty."""
        location = self.headers.get("location", "")
        return location and resolve(self.url, location.encode("latin-1", "replace"))

    def json(self) -> Any:
        """Parse the body. The result is None if that is not JSON."""
        try:
            return parse(self.text)
        except (ValueError, RecursionError):
            return None


def is_json(media_type: str) -> bool:
    return bool(re.search(r"(/|(?<!/stream)\+)json$", media_type))


def resolve(base: str, reference: str | bytes) -> str:
    return urljoin(base, quote(reference.strip(), safe="%/:?#[]@!$&'()*+,;=|{}^"))


def find_origin(url: str) -> tuple[str, str | None, int]:
    parts = urlsplit(url)
    return parts.scheme, parts.hostname, parts.port or (443 if parts.scheme == "https" else 80)


@contextmanager
def _explain_failure(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except (OSError, HTTPException) as error:
        reason, host = getattr(error, "reason", error), urlsplit(request.url).hostname
        if isinstance(reason, TimeoutError):
            raise TimeoutError(f"{host} timed out after {request.timeout:g} s.") from error
        raise ConnectionError(f"The connection to {host} failed: {reason}") from error


class UrllibTransport:
    """The default transport. A handler, such as HTTPSHandler(context=...), replaces its own."""

    def __init__(self, *handlers: urllib.BaseHandler) -> None:
        self._opener = urllib.OpenerDirector()
        for kind in (urllib.ProxyHandler, urllib.HTTPHandler, urllib.HTTPSHandler):
            if not any(isinstance(handler, kind) for handler in handlers):
                self._opener.add_handler(kind())
        for handler in (*handlers, urllib.UnknownHandler()):
            self._opener.add_handler(handler)

    def __call__(self, request: HttpRequest) -> HttpResponse:
        # A socket's time-out limits each write as a whole, so a large body goes in pieces.
        body = slice_bytes(request.body) if isinstance(request.body, bytes) else request.body
        outgoing = urllib.Request(request.url, body, request.headers, method=request.method)
        with _explain_failure(request):
            response = self._opener.open(outgoing, timeout=request.timeout)
        # urllib has no public way to lift the time-out, or to wake a thread that waits to read.
        socket = getattr(getattr(response.fp, "raw", None), "_sock", None)
        is_open = response.status < 300 and not is_json(response.headers.get_content_type())
        if socket and request.is_stream and is_open:
            socket.settimeout(None)

        def read() -> Iterator[bytes]:
            with _explain_failure(request):
                yield from iter(lambda: response.read1(CHUNK_SIZE), b"")
                if response.length:
                    raise ConnectionError("the reply broke off")

        def close() -> None:
            with suppress(OSError):
                if socket:
                    socket.shutdown(SHUT_RDWR)
            response.close()

        return HttpResponse(response.status, response.headers.items(), read(), close)
