"""Uses the client as a team would. wire/production.ts chooses a task, and plays the server."""

import itertools
import os
import sys
import threading
from concurrent.futures import CancelledError, ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

from production_client import (
    ApiError,
    ApiProblemError,
    ApiReply,
    ClientCredentials,
    HttpRequest,
    HttpResponse,
    ProductionClient,
    UrllibTransport,
)

BASE_URL = os.environ["API_BASE_URL"]
OAUTH = ClientCredentials("my id", "s:e/cret", ["read", "write"], {"audience": "orders"})


def use_settings() -> None:
    send, numbers = UrllibTransport(), itertools.count(1)

    def intercept(request: HttpRequest) -> HttpResponse:
        request.headers["x-intercepted"] = "yes"
        return send(request)

    def show(reply: ApiReply) -> None:
        print(reply.status, reply.headers["X-Request-Id"], reply.text, sep="\n")

    client = ProductionClient(
        base_url=BASE_URL,
        token=lambda: f"t{next(numbers)}",
        headers={"X-Team": "a", "X-Trace": "client"},
        transport=intercept,
    )
    client.with_options(headers={"x-trace": "call"}, on_reply=show).get_order(id=1)
    client.get_order(id=1)


def run(task: str, argument: str = "") -> None:
    client = ProductionClient(base_url=BASE_URL, timeout=600)
    match task:
        case "settings":
            use_settings()
        case "timeout":
            client.with_options(timeout=1).get_order(id=1)
        case "cancel":
            stop = threading.Event()
            threading.Timer(1, stop.set).start()
            client.with_options(cancel=stop).get_order(id=1)
        case "no-retries":
            ProductionClient(base_url=BASE_URL, retries=0).get_order(id=1)
        case "oauth":
            client = ProductionClient(base_url=BASE_URL, token=OAUTH, headers={"X-Team": "a"})
            client.get_order(id=1)
            client.get_order(id=1)
        case "oauth-at-once":
            client = ProductionClient(base_url=BASE_URL, token=OAUTH)
            with ThreadPoolExecutor(4) as pool:
                list(pool.map(lambda number: client.get_order(id=number), [1, 2, 3, 4]))
        case "file-name":
            client.get_file(name=argument)
        case "download":
            for chunk in client.get_file_stream(name="a.bin"):
                sys.stdout.buffer.write(chunk)
                sys.stdout.buffer.flush()
        case "upload":
            client.upload_file(file=Path(argument))
        case "upload-stream":
            with open(argument, "rb") as file:
                client.put_file(name="a.bin", body=iter(lambda: file.read(4096), b""))
        case "round-trip":
            for _ in range(int(argument)):
                order = client.get_order(id=1).data
                assert order
                # A copy is what a caller sends after a change.
                client.save_order(id=1, body=replace(order))
        case "problem":
            try:
                client.get_order(id=1)
            except ApiProblemError as error:
                print(error.status, error.code, error.title, error.type, error.instance, sep="\n")
                print(error.headers["X-Request-Id"], error.reply.text, sep="\n")


try:
    run(*sys.argv[1:])
except (ApiError, CancelledError, OSError, ValueError) as failure:
    sys.exit(str(failure))
