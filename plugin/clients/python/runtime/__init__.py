"""The part of the client that is the same for every API."""

from .credentials import ApiSecret, ApiToken, ClientCredentials
from .errors import ApiError, ApiProblemError, ApiProblemItem
from .files import ApiFile, Upload
from .streams import ApiStreamEvent
from .transport import ApiReply, ApiTransport, HttpRequest, HttpResponse, UrllibTransport
from .values import UNSET, ApiDateTime, ApiModel, Unset, print_json, to_json

__all__ = [
    "UNSET", "ApiDateTime", "ApiError", "ApiFile", "ApiModel", "ApiProblemError", "ApiProblemItem",
    "ApiReply", "ApiSecret", "ApiStreamEvent", "ApiToken", "ApiTransport", "ClientCredentials",
    "HttpRequest", "HttpResponse", "Unset", "Upload", "UrllibTransport", "print_json", "to_json",
]  # fmt: skip
