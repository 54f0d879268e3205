"""The kinds of request body."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal
from uuid import uuid4

from .exact_json import dump, format_text
from .files import ApiFile, Piece, Upload, to_piece, to_upload
from .parameters import Field, escape, list_indexed
from .values import encode, to_data


@dataclass
class Body:
    media_type: str
    #: None where an optional body is left out.
    content: bytes | list[Piece] | None
    #: What a JSON body holds.
    data: Any = None

    @property
    def length(self) -> int | None:
        """None where the body can be read only once."""
        if not isinstance(self.content, list):
            return len(self.content or b"")
        lengths = [piece.length for piece in self.content]
        return None if None in lengths else sum(filter(None, lengths))


def json(value: object, media_type: str = "application/json", optional: bool = False) -> Body:
    data = to_data(value)
    return Body(media_type, None if optional and data is None else encode(dump(data)), data)


def text(value: str | None, media_type: str) -> Body:
    return Body(media_type, None if value is None else value.encode())


def binary(file: ApiFile | None, media_type: str) -> Body:
    if isinstance(file, Upload):
        media_type, file = file.media_type or media_type, file.content
    return Body(media_type, file if file is None or isinstance(file, bytes) else [to_piece(file)])


def form(fields: list[Field], media_type: str = "application/x-www-form-urlencoded") -> Body:
    return text("&".join(pair for field in fields for pair in field.write()), media_type)


def _frame(name: str, media_type: str, filename: str | None = None) -> bytes:
    def protect(word: str) -> str:
        return re.sub(r'["\\\x00-\x1f]', lambda it: escape(it[0]), word)

    if not media_type.isprintable():
        raise ValueError(f"The media type of {name} has a control character.")
    head = f'Content-Disposition: form-data; name="{protect(name)}"'
    head += "" if filename is None else f'; filename="{protect(filename)}"'
    return encode(head + (media_type and f"\r\nContent-Type: {media_type}") + "\r\n\r\n")


@dataclass
class Part:
    name: str
    value: Any
    kind: Literal["text", "json", "file", "indexed"] = "text"
    media_type: str = ""
    #: Whether the value is a list, each item of which is a part.
    repeated: bool = False

    def write(self) -> Iterator[tuple[bytes, Any]]:
        """Yield each part's headers and content."""
        is_list = self.repeated and isinstance(self.value, list | tuple)
        for item in self.value if is_list else [self.value]:
            if item is None:
                continue
            if self.kind == "file":
                file = to_upload(item)
                media_type = file.media_type or self.media_type
                yield _frame(self.name, media_type, file.filename), file.content
            elif self.kind == "json":
                yield _frame(self.name, self.media_type), encode(dump(to_data(item)))
            elif self.kind == "text":
                media_type = self.media_type and f"{self.media_type}; charset=utf-8"
                yield _frame(self.name, media_type), encode(format_text(to_data(item)))
            else:
                for name, data in list_indexed(self.name, to_data(item)):
                    yield _frame(name, ""), encode(format_text(data))


def multipart(parts: list[Part], media_type: str = "multipart/form-data") -> Body:
    boundary, pieces = uuid4().hex, []
    for head, content in (written for part in parts for written in part.write()):
        pieces += [f"--{boundary}\r\n".encode() + head, content, b"\r\n"]
    pieces.append(f"--{boundary}--\r\n".encode())
    return Body(f"{media_type}; boundary={boundary}", list(map(to_piece, pieces)))
