"""Credentials, and the OAuth 2.0 tokens that the client gets by itself."""

import math
import time
from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from threading import Lock
from typing import Literal, TypeAlias
from urllib.parse import quote_plus, urlencode

from .errors import ApiError, ApiProblemError
from .exact_json import format_text, read_path
from .transport import ApiReply


@dataclass
class ClientCredentials:
    """Makes the client get an OAuth 2.0 token, and renew it."""

    client_id: str
    client_secret: str = field(repr=False)
    scopes: Sequence[str] = ()
    #: Further form parameters, such as `audience`.
    parameters: Mapping[str, str] = field(default_factory=dict)
    #: The default is the one in the spec.
    token_url: str | None = None

    def write_request(self) -> tuple[dict[str, str], bytes]:
        scope = self.scopes if isinstance(self.scopes, str) else " ".join(self.scopes)
        form = {"grant_type": "client_credentials", **({"scope": scope} if scope else {})}
        user = f"{quote_plus(self.client_id)}:{quote_plus(self.client_secret)}"
        headers = {
            "accept": "application/json",
            "authorization": f"Basic {b64encode(user.encode()).decode()}",
            "content-type": "application/x-www-form-urlencoded",
        }
        return headers, urlencode({**form, **self.parameters}).encode()


#: A function is called for each request. Nothing is sent for an empty value.
ApiSecret: TypeAlias = str | Callable[[], str | None] | None
ApiToken: TypeAlias = ApiSecret | ClientCredentials


@dataclass(repr=False)
class Credential:
    source: ApiToken
    place: Literal["header", "query", "cookie"]
    name: str
    prefix: str = ""
    base64: bool = False

    def __post_init__(self) -> None:
        self._lock, self._token, self._renew_at = Lock(), "", -math.inf

    def read(self, fetch_token: Callable[[ClientCredentials], ApiReply]) -> str:
        """Give the value to send, or nothing."""
        if isinstance(self.source, ClientCredentials):
            with self._lock:
                if (now := time.time()) >= self._renew_at:
                    self._keep(fetch_token(self.source), now)
                return self.prefix + self._token
        # A secret that was read from a file ends in a line break.
        value = ((self.source() if callable(self.source) else self.source) or "").strip("\r\n")
        return value and self.prefix + (
            b64encode(value.encode()).decode() if self.base64 else value
        )

    def _keep(self, reply: ApiReply, asked_at: float) -> None:
        body = reply.json()
        token = read_path(body, ["access_token"])
        if reply.status >= 300 or (not token and read_path(body, ["error"])):
            raise ApiProblemError(reply)
        if not (token and isinstance(token, str)):
            raise ApiError("The reply from the token URL holds no access_token.", reply)
        life = float(format_text(read_path(body, ["expires_in"])) or math.inf)
        self._token, self._renew_at = token, asked_at + life - min(30, life / 2)

    def discard(self, refused: str | None) -> bool:
        """Forget a token that the server has refused. Tell whether another can be had."""
        with self._lock:
            if refused == self.prefix + self._token:
                self._renew_at = -math.inf
        return isinstance(self.source, ClientCredentials)
