"""What the generated methods describe their requests with."""

from .bodies import Part, binary, form, json, multipart, text
from .client import BaseClient
from .credentials import Credential
from .errors import Success
from .paging import Paging
from .parameters import Cookie, Field, Header, Path, Query
from .request import Request
from .sending import Sender

__all__ = [
    "BaseClient", "Cookie", "Credential", "Field", "Header", "Paging", "Part", "Path", "Query",
    "Request", "Sender", "Success", "binary", "form", "json", "multipart", "text",
]  # fmt: skip
