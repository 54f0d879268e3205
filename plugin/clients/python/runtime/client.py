"""The base of the API's client: the settings for one call, and each way to read a reply."""

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import partial
from threading import Event
from typing import Any, TypeVar

from .decoding import MisfitError, from_data, from_json
from .errors import ApiError
from .exact_json import format_text
from .paging import Paging
from .request import Request
from .sending import Sender, lower_names
from .streams import ApiStreamEvent, split_events, split_lines
from .transport import ApiReply

T = TypeVar("T")
Self = TypeVar("Self", bound="BaseClient")

_NOT_A_STREAM = "The server sent JSON, not a stream of events."


def _convert(read: Callable[[Any, Any], Any], hint: Any, source: Any, reply: ApiReply) -> Any:
    try:
        return read(hint, source)
    except MisfitError as error:
        place = f"The reply's {error.path[1:]}" if error.path else "The reply"
        excerpt = "" if error.path else f": {format_text(source).strip()[:200] or 'it is empty.'}"
        raise ApiError(f"{place} is not {error}{excerpt or '.'}", reply) from None
    except RecursionError:
        raise ApiError("The reply is nested too deeply.", reply) from None


class BaseClient:
    _sender: Sender

    def with_options(
        self: Self,
        *,
        timeout: float | None = None,
        retries: int | None = None,
        headers: Mapping[str, str] | None = None,
        cancel: Event | None = None,
        on_reply: Callable[[ApiReply], object] | None = None,
    ) -> Self:
        """Give a copy of the client with other settings, for one call or for several.

        Once `cancel` is set, a call raises concurrent.futures.CancelledError. `on_reply` gets the
        status, headers and body of each call's reply, and of each page.
        """
        own, client = self._sender, copy(self)
        client._sender = replace(
            own,
            timeout=own.timeout if timeout is None else timeout,
            retries=own.retries if retries is None else retries,
            call_headers={**own.call_headers, **lower_names(headers)},
            cancel=cancel or own.cancel,
            on_reply=on_reply or own.on_reply,
        )
        return client

    def _read(self, request: Request) -> ApiReply:
        return self._sender.open(request, "whole")[0]

    def _read_json(self, request: Request, hint: type[T] | Any) -> T:
        reply, _ = self._sender.open(request, "json")
        # A change that was made must not look failed because its reply is empty.
        read = partial(from_json, may_lack_model=request.method != "GET")
        result: T = _convert(read, hint, reply.text, reply)
        return result

    def _read_pages(self, request: Request, hint: Any, paging: Paging) -> Iterator[T]:
        for item, reply in paging.walk(request, lambda page: self._sender.open(page, "json")[0]):
            yield _convert(from_data, hint, item, reply)

    def _read_file(self, request: Request) -> Iterator[bytes]:
        yield from self._sender.open(request, "file")[1]

    def _read_lines(self, request: Request, hint: Any = str) -> Iterator[T]:
        reply, chunks = self._sender.open(request, "stream")
        for line in split_lines(chunks):
            if text := line.strip("\x1e \t"):
                yield _convert(from_json, hint, text, reply)

    def _read_events(self, request: Request, hint: Any = None) -> Iterator[ApiStreamEvent[T]]:
        reply, chunks = self._sender.open(request, "stream")
        if "json" in reply.headers.get_content_type():
            reply.body = b"".join(chunks)
            raise ApiError(_NOT_A_STREAM, reply)
        for event in split_events(chunks):
            data: Any = _convert(from_json, hint, event.data, reply) if hint else event.data
            yield ApiStreamEvent(event.event, event.id, data)
