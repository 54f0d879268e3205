"""What a method of the client asks for."""

import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from urllib.parse import unquote

from .bodies import Body
from .errors import Success
from .parameters import Cookie, Header, Parameter, Path, Query


@dataclass
class Request:
    method: str
    #: Has {} in place of each Path among the parameters.
    path: str
    parameters: Sequence[Parameter] = ()
    _: KW_ONLY
    body: Body | None = None
    accept: str = "application/json, application/problem+json"
    #: The names of the client's credentials that it needs.
    credentials: Sequence[str] = ()
    success: Success | None = None
    #: The 3xx statuses that end the call as a success.
    redirects: Sequence[int] = ()
    idempotency_key: str = ""
    #: The operation's own default for the base URL.
    server: str = ""

    def __post_init__(self) -> None:
        given = self.parameters
        values = (it.write() for it in given if isinstance(it, Path))
        segments = self.path.split("/")
        for index, segment in enumerate(segments):
            segments[index] = re.sub("{}", lambda _: next(values), segment)
            if "{}" in segment and unquote(segments[index]) in ("", ".", ".."):
                raise ValueError("A path parameter cannot be empty, . or ..")
        self.target = "/".join(segments)
        self.query = [pair for it in given if isinstance(it, Query) for pair in it.write()]
        self.cookies = [pair for it in given if isinstance(it, Cookie) for pair in it.write()]
        headers = [it for it in given if isinstance(it, Header) and it.value is not None]
        self.headers = {header.name.lower(): header.write() for header in headers}
        #: A page's link or a redirect, which stands in for the path and the query.
        self.link = self.location = ""

    @property
    def is_idempotent(self) -> bool:
        methods = ("GET", "HEAD", "OPTIONS", "TRACE", "PUT", "DELETE", "QUERY")
        return self.method in methods or bool(self.idempotency_key)
