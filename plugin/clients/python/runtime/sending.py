"""Sends a request, with its credentials, retries and redirects."""

import random
import re
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import CancelledError, Future, wait
from copy import copy
from dataclasses import dataclass, field
from email.utils import mktime_tz, parsedate_tz
from functools import partial
from http.client import HTTPMessage
from itertools import count
from threading import Event, Thread
from typing import Any, Literal, TypeVar
from urllib.parse import parse_qs, urldefrag, urlsplit
from uuid import uuid4

from .credentials import ClientCredentials, Credential
from .errors import ApiProblemError
from .parameters import escape
from .request import Request
from .transport import (
    ApiReply,
    ApiTransport,
    HttpRequest,
    HttpResponse,
    UrllibTransport,
    find_origin,
    is_json,
    resolve,
)

T = TypeVar("T")

_REDIRECTS = (301, 302, 303, 307, 308)
_REDIRECT_LIMIT = 10
# Any other header may be a credential.
_CROSS_ORIGIN_HEADERS = ("accept", "content-type", "range")
# After these, the server may have acted. After a 429 it has not.
_TRANSIENT = (408, 502, 503, 504)
_LONGEST_WAIT = 60


def lower_names(headers: Mapping[str, str] | None) -> dict[str, str]:
    return {name.lower(): value for name, value in (headers or {}).items()}


def _choose_wait(retry: int, retry_after: str = "") -> float:
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", retry_after.strip()):
        return float(retry_after)
    if date := parsedate_tz(retry_after):
        return max(mktime_tz(date) - time.time(), 0)
    return min(0.5 * 2.0 ** min(retry, 9), 8) * random.uniform(0.75, 1)


@dataclass(repr=False, kw_only=True)
class Sender:
    server: str
    user_agent: str
    token_url: str = ""
    credentials: Mapping[str, Credential]
    base_url: str | None
    timeout: float
    retries: int
    headers: Mapping[str, str] | None
    transport: ApiTransport | None
    call_headers: Mapping[str, str] = field(default_factory=dict)
    cancel: Event | None = None
    on_reply: Callable[[ApiReply], object] | None = None

    def __post_init__(self) -> None:
        self._send = self.transport = self.transport or UrllibTransport()
        self.base_url = (self.base_url or "").strip()
        if not re.fullmatch(r"(?i)(https?://[^/@?#\s]+(/[^?#]*)?)?", self.base_url):
            raise ValueError("The base URL must look like https://api.example.com/v1.")
        if not 0 < self.timeout < 1e9:
            raise ValueError("The time-out must be a positive number of seconds.")

    def open(
        self, request: Request, reading: Literal["json", "whole", "file", "stream"]
    ) -> tuple[ApiReply, Iterator[bytes]]:
        """Give a successful reply. For a file or a stream, the chunks have its body."""
        reply, response = self._follow(request, reading == "stream")
        chunks, is_success = self._read(response), reply.status // 100 == 2
        has_json = reading == "json" or is_json(reply.headers.get_content_type())
        rule = request.success if is_success and has_json else None
        if reply.status in request.redirects:
            response.close()
            chunks, is_success = iter([]), True
        elif rule or not is_success or reading in ("json", "whole"):
            reply.body = b"".join(chunks)
            chunks = iter([reply.body] if reply.body else [])
        if self.on_reply:
            self.on_reply(reply)
        failure = rule.find_failure(reply.json()) if rule else None
        if failure or not is_success:
            raise ApiProblemError(reply, failure)
        return reply, chunks

    def _find_base(self, request: Request) -> str:
        return resolve("", self.base_url or request.server or self.server).rstrip("/")

    def _follow(self, first: Request, is_stream: bool) -> tuple[ApiReply, HttpResponse]:
        request, base, key = copy(first), self._find_base(first), str(uuid4())
        is_home, may_renew, redirects = True, True, 0
        while True:
            is_home &= find_origin(request.location or request.link or base) == find_origin(base)
            can_repeat = not request.body or request.body.length is not None
            build = partial(self._build, request, is_home, key, is_stream)
            sent, reply, response = self._retry(build, can_repeat, request.is_idempotent)
            if reply.status == 401 and is_home and may_renew:
                may_renew, refused = False, sent.headers.get("authorization")
                renewed = [self.credentials[it].discard(refused) for it in request.credentials]
                if not (any(renewed) and can_repeat):
                    return reply, response
            elif (
                reply.status in _REDIRECTS
                and reply.status not in request.redirects
                and re.match("(?i)https?://", reply.location)
                and redirects < _REDIRECT_LIMIT
                and (can_repeat or reply.status == 303)
            ):
                request.location, redirects = reply.location, redirects + 1
                if reply.status == 303:
                    request.method = "HEAD" if request.method == "HEAD" else "GET"
                    request.body = None
            else:
                return reply, response
            response.close()

    def _build(self, request: Request, is_home: bool, key: str, is_stream: bool) -> HttpRequest:
        url = request.location or request.link or self._find_base(request) + request.target
        query = [] if request.location or request.link else list(request.query)
        cookies = list(request.cookies)
        headers = {"user-agent": self.user_agent, "accept": request.accept}
        for credential in (self.credentials[name] for name in request.credentials if is_home):
            name, value = credential.name, credential.read(self._fetch_token)
            if not value:
                continue
            if credential.place == "query":
                if not request.location and name not in parse_qs(urlsplit(url).query):
                    query.append(f"{escape(name)}={escape(value)}")
            elif credential.place == "cookie" or name.lower() == "cookie":
                cookies.append(f"{name}={value}" if credential.place == "cookie" else value)
            else:
                headers[name.lower()] = value
        if query:
            url = urldefrag(url).url + ("&" if urlsplit(url).query else "?") + "&".join(query)
        if cookies:
            headers["cookie"] = "; ".join(cookies)
        if request.idempotency_key:
            headers[request.idempotency_key.lower()] = key
        body = request.body if request.body and request.body.content is not None else None
        if body:
            headers["content-type"] = body.media_type

        headers |= lower_names(self.headers) | request.headers | dict(self.call_headers)
        if not is_home:
            headers = {name: headers[name] for name in _CROSS_ORIGIN_HEADERS if name in headers}
            headers["user-agent"] = self.user_agent
        if not body and request.location:
            headers.pop("content-type", None)
        if body and body.length is not None:
            headers["content-length"] = str(body.length)
        for name, value in headers.items():
            # The HTTP library's own message would show the value, which may be a credential.
            if re.search(r"[^\t -~\x80-\xff]", value):
                raise ValueError(f"The header {name} has a character that HTTP does not allow.")
        content: Any = body and body.content
        if isinstance(content, list):
            content = (self._check(chunk) for piece in content for chunk in piece.read())
        return HttpRequest(request.method, url, headers, content, self.timeout, is_stream)

    def _fetch_token(self, credentials: ClientCredentials) -> ApiReply:
        if not (url := credentials.token_url or self.token_url):
            raise ValueError("The spec names no token URL. Give ClientCredentials a token_url.")
        url = resolve(f"{(self.base_url or self.server).rstrip('/')}/", url)
        headers, body = credentials.write_request()
        headers |= {"user-agent": self.user_agent, "content-length": str(len(body))}
        request = HttpRequest("POST", url, headers, body, self.timeout)
        _, reply, response = self._retry(lambda: request, can_repeat=True, is_idempotent=False)
        reply.body = b"".join(self._read(response))
        return reply

    def _retry(
        self, build: Callable[[], HttpRequest], can_repeat: bool, is_idempotent: bool
    ) -> tuple[HttpRequest, ApiReply, HttpResponse]:
        for retry in count():
            request, is_last = build(), retry >= self.retries or not can_repeat
            try:
                response = self._await(partial(self._send, request))
            except OSError as error:
                if is_last or not is_idempotent or isinstance(error, TimeoutError):
                    raise
                pause = _choose_wait(retry)
            else:
                reply = ApiReply(response.status, HTTPMessage(), request.url)
                for name, value in response.headers:
                    reply.headers[name] = value
                may_retry = reply.status == 429 or (is_idempotent and reply.status in _TRANSIENT)
                pause = _choose_wait(retry, reply.headers.get("retry-after", ""))
                if is_last or not may_retry or pause > _LONGEST_WAIT:
                    break
                response.close()
            (self.cancel or Event()).wait(pause)
        return request, reply, response

    def _read(self, response: HttpResponse) -> Iterator[bytes]:
        chunks = filter(None, response.chunks)
        try:
            yield from iter(lambda: self._await(lambda: next(chunks, b"")), b"")
        finally:
            response.close()

    def _check(self, value: T) -> T:
        if self.cancel and self.cancel.is_set():
            raise CancelledError("The call was cancelled.")
        return value

    def _await(self, work: Callable[[], T]) -> T:
        """Nothing can interrupt a thread that waits for a socket, so another one waits there."""
        if not self._check(self.cancel):
            return work()
        future = Future[T]()

        def run() -> None:
            try:
                future.set_result(work())
            except BaseException as error:
                future.set_exception(error)

        Thread(target=run, daemon=True).start()
        while not wait([future], timeout=0.05).done:
            self._check(None)
        return future.result()
