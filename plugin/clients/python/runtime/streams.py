"""Reads server-sent events and JSON Lines as they arrive."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

T = TypeVar("T")


@dataclass
class ApiStreamEvent(Generic[T]):
    event: str
    #: The last id that the stream has given.
    id: str | None
    data: T


def split_lines(chunks: Iterable[bytes]) -> Iterator[str]:
    """Yield each line. One that the stream ends in the middle of counts, unless it is empty."""
    rest, ended_in_cr, encoding = bytearray(), False, "utf-8-sig"
    for chunk in chunks:
        *lines, tail = re.split(rb"\r\n?|\n", chunk.removeprefix(b"\n") if ended_in_cr else chunk)
        for line in lines:
            yield (rest + line).decode(encoding, "replace")
            rest, encoding = bytearray(), "utf-8"
        rest += tail
        ended_in_cr = chunk.endswith(b"\r")
    if rest:
        yield rest.decode(encoding, "replace")


def split_events(chunks: Iterable[bytes]) -> Iterator[ApiStreamEvent[str]]:
    event, last_id, lines = "", None, []
    for line in split_lines(chunks):
        name, _, value = line.partition(":")
        value = value.removeprefix(" ")
        if name == "data":
            lines.append(value)
        elif name == "event":
            event = value
        elif name == "id":
            last_id = value
        elif not line:
            data = "\n".join(lines)
            if data == "[DONE]":
                return
            if data and event not in ("ping", "heartbeat", "keepalive"):
                yield ApiStreamEvent(event or "message", last_id, data)
            event, lines = "", []
