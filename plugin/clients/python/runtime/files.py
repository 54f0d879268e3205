"""A request's bytes. A file is read only while it is sent."""

import io
import mimetypes
import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import IO, Any, TypeAlias

CHUNK_SIZE = 1 << 16

FileContent: TypeAlias = bytes | os.PathLike[str] | IO[bytes] | Iterable[bytes]


@dataclass
class Upload:
    """A file with a name of your choice. The default media type is the one in the spec."""

    filename: str
    content: FileContent
    media_type: str | None = None


#: Bytes, a pathlib.Path, a file that is open in binary mode, chunks of bytes, or an Upload.
ApiFile: TypeAlias = Upload | FileContent


def to_upload(file: ApiFile) -> Upload:
    if isinstance(file, Upload):
        return file
    path = os.fspath(file) if isinstance(file, os.PathLike) else getattr(file, "name", None)
    name = os.path.basename(path) if isinstance(path, str) else "file"
    media_type, compression = mimetypes.guess_type(name)
    return Upload(name, file, None if compression else media_type)


@dataclass
class Piece:
    """Part of a body. One whose length is unknown can be read only once."""

    length: int | None
    read: Callable[[], Iterable[bytes]]


def slice_bytes(content: bytes) -> Iterator[bytes]:
    return (content[start : start + CHUNK_SIZE] for start in range(0, len(content), CHUNK_SIZE))


def _read_file(file: Any, start: int | None = None) -> Iterator[bytes]:
    if start is not None:
        file.seek(start)
    yield from iter(lambda: file.read(CHUNK_SIZE), b"")


def _read_path(path: os.PathLike[str]) -> Iterator[bytes]:
    with open(path, "rb") as file:
        yield from _read_file(file)


def _limit(chunks: Iterable[bytes], length: int) -> Iterator[bytes]:
    """The length has gone out in a header, so a server would cut a longer file in silence."""
    for chunk in chunks:
        length -= len(chunk)
        if length < 0:
            break
        yield chunk
    if length:
        raise ValueError("A file changed while it was being sent.")


def to_piece(content: Any) -> Piece:
    if isinstance(content, str | io.TextIOBase):
        raise TypeError("Give a file as bytes, as a pathlib.Path, or open in binary mode.")
    if isinstance(content, bytes | bytearray | memoryview):
        return Piece(len(data := bytes(content)), lambda: slice_bytes(data))
    if isinstance(content, os.PathLike):
        # A pipe has the size 0.
        if size := os.path.getsize(content):
            return Piece(size, lambda: _limit(_read_path(content), size))
        return Piece(0 if os.path.isfile(content) else None, lambda: _read_path(content))
    if not hasattr(content, "read"):
        return Piece(None, lambda: content)
    try:
        start = content.tell()
        content.seek(0, os.SEEK_END)
        size = content.tell() - start
    except (AttributeError, OSError):
        return Piece(None, lambda: _read_file(content))
    return Piece(size, lambda: _limit(_read_file(content, start), size))
