"""Reads every page of a list. A walk gives all items, or fails."""

import re
from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal
from urllib.parse import unquote

from . import bodies
from .errors import ApiError
from .exact_json import format_text, read_path
from .parameters import escape
from .request import Request
from .transport import ApiReply, resolve
from .values import to_data

_STUCK = "The server has more pages, but did not give the next one."
_NO_PAGE = "The reply holds no page."
_NO_LIST = "The reply holds no list."
_NEXT_LINK = r'(?i)<([^>]*)>[^<]*;\s*rel\s*=\s*(?:"(?:[^"]* )?)?next(?:[ ";,]|$)'


def _to_int(value: Any) -> int | None:
    found = re.fullmatch(r"(-?[0-9]+)(\.0+)?", format_text(value))
    return int(found[1]) if found else None


@dataclass
class Paging:
    """Each list is a path into the reply, but `body` leads to the parameter in the request."""

    kind: Literal["page", "offset", "cursor", "link"]
    parameter: str = ""
    _: KW_ONLY
    page: list[str]
    items: list[str]
    end: tuple[Literal["hasNext", "isLast", "totalPages", "total"], list[str]] | None = None
    total: list[str] | None = None
    body: list[str] | None = None
    first: int | None = None
    position: list[str] | None = None
    next: list[str] | None = None

    def _find_pair(self, request: Request) -> int:
        names = [pair.partition("=")[0] for pair in request.query]
        return [*names, escape(self.parameter)].index(escape(self.parameter))

    def _find_start(self, request: Request) -> Any:
        if self.body is not None:
            return read_path(request.body and request.body.data, [*self.body, self.parameter])
        return unquote([*request.query, ""][self._find_pair(request)].partition("=")[2])

    def _move(self, first: Request, position: Any, link: str, is_first: bool) -> Request:
        request = copy(first)
        if not is_first:
            # With the caller's idempotency key, the server would give the first page again.
            request.headers = dict(first.headers)
            request.headers.pop(first.idempotency_key.lower(), None)
        if link:
            request.method, request.link, request.body = "GET", link, None
        elif position is not None and self.body is not None and first.body:
            holder = data = to_data(first.body.data or {})
            for step in self.body:
                holder[step] = holder.get(step) or {}
                holder = holder[step]
            holder[self.parameter] = position
            request.body = bodies.json(data, first.body.media_type)
        elif position is not None:
            index, pair = self._find_pair(first), (self.parameter, format_text(position))
            request.query = list(first.query)
            request.query[index : index + 1] = ["=".join(map(escape, pair))]
        return request

    def _has_more(self, body: Any, pages: int, count: int) -> bool | None:
        """Tell whether more follows, if the reply says. A count that is too low says nothing."""
        if not self.end:
            return None
        kind, value = self.end[0], read_path(body, self.end[1])
        if kind in ("hasNext", "isLast"):
            return value == (kind == "hasNext") if isinstance(value, bool) else None
        if kind == "totalPages" and pages < (_to_int(value) or 0):
            return True
        return False if _to_int(value) == (count if kind == "total" else pages) else None

    def _find_next(self, reply: ApiReply, body: Any) -> tuple[Any, str]:
        """Give the next page's cursor or else its link."""
        found = re.search(_NEXT_LINK, ",".join(reply.headers.get_all("link", [])))
        given = (
            read_path(body, self.next) if self.next is not None else found and found[1]
        ) or None
        text = format_text(given)
        is_link = self.kind == "link" and (not self.parameter or re.search("^https?://|[?]", text))
        if not (text and is_link):
            return given, ""
        if not re.match("(?i)https?://", link := resolve(reply.url, text)):
            raise ApiError(_STUCK, reply)
        return None, link

    def walk(
        self, first: Request, fetch: Callable[[Request], ApiReply]
    ) -> Iterator[tuple[Any, ApiReply]]:
        """Yield each item, with the reply that holds it."""
        is_counted, by_page = self.kind in ("page", "offset"), self.kind == "page"
        position: Any = self._find_start(first) if self.parameter else None
        if position in (None, ""):
            position = self.first
        elif is_counted:
            position = int(position)
        # Where the start is unknown, 1 gives a count that is never too high.
        start = 1 if self.first is None else self.first
        skipped = max(position - start, 0) if is_counted and position is not None else 0
        pages, count = (skipped, 0) if by_page else (0, skipped)
        counts_all = pages == 0 if is_counted else position is None
        followed, link, previous = {"", "0", format_text(position)}, "", None
        while True:
            reply = fetch(self._move(first, position, link, previous is None))
            body = reply.json()
            items = read_path(body, self.items)
            if read_path(body, self.page) is None:
                raise ApiError(_NO_PAGE, reply)
            if not isinstance(items := [] if items is None else items, list):
                raise ApiError(_NO_LIST, reply)
            if is_counted and position is None:
                position = _to_int(read_path(body, self.position)) or 0
            if is_counted and items and items == previous:
                # Page 1 repeats the page before where the server counts from 1. Otherwise it has
                # clamped the position, which is the end only if it has no better way to say so.
                if by_page and position == 1:
                    position = 2
                    continue
                if self.end:
                    raise ApiError(_STUCK, reply)
                return
            yield from ((item, reply) for item in items)

            pages, count, previous = pages + 1, count + len(items), items
            more = self._has_more(body, pages, count)
            total = _to_int(read_path(body, self.total)) or 0
            lacks_items = not items and counts_all and total > count
            if is_counted:
                position += 1 if by_page else len(items)
                can_go_on = bool(items or (more and by_page and not lacks_items))
            else:
                position, link = self._find_next(reply, body)
                target = link or format_text(position)
                can_go_on = target not in followed and target != reply.url
                followed.add(target)
            if more is False or not can_go_on:
                break
        if more or lacks_items:
            raise ApiError(_STUCK, reply)
