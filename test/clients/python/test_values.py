"""What only the Python client does. package.test.ts installs the clients and runs this."""

import copy
import dataclasses
import io
import json
import pickle
import unittest
from datetime import datetime, timedelta, timezone
from decimal import Decimal
from typing import Any
from unittest.mock import patch

from production_client import (
    ApiDateTime,
    ApiError,
    ApiProblemError,
    ApiTransport,
    HttpRequest,
    HttpResponse,
    ProductionClient,
    Upload,
    to_json,
)
from production_client.models import Line, Order, OrderQuery
from shapes_client import ShapesClient
from shapes_client import to_json as write_shapes
from shapes_client.models import Cat, Dog


def serve(*bodies: str, status: int = 200, sent: list[bytes] | None = None) -> ApiTransport:
    replies = iter(bodies)

    def answer(request: HttpRequest) -> HttpResponse:
        if sent is not None:
            body = request.body or b""
            sent.append(body if isinstance(body, bytes) else b"".join(body))
        headers = [("Content-Type", "application/json"), ("Retry-After", "0")]
        return HttpResponse(status, headers, [next(replies).encode()])

    return answer


def read_order(text: str) -> Order:
    order = ProductionClient(transport=serve(f'{{"code":200,"data":{text}}}')).get_order(id=1).data
    assert order
    return order


class Models(unittest.TestCase):
    def test_is_a_dataclass_before_its_first_use(self) -> None:
        names = [field.name for field in dataclasses.fields(OrderQuery)]
        self.assertEqual(names, ["page_num", "page_size", "customer_id"])

    def test_compares_and_converts_by_its_fields_alone(self) -> None:
        line = read_order('{"gift":{"price":"1.50","count":null,"added":1}}').gift
        assert line
        self.assertEqual(line, Line(price=Decimal("1.5")))
        self.assertEqual(dataclasses.asdict(line), {"price": Decimal("1.50"), "count": None})

    def test_a_copy_keeps_what_arrived(self) -> None:
        text = '{"weight":2.50,"remark":null,"deliverAt":1799141400000,"added":[0.10]}'
        order = read_order(text)
        for same in copy.deepcopy(order), pickle.loads(pickle.dumps(order)):
            self.assertEqual(to_json(same), text)
        changed = dataclasses.replace(order, remark="a", weight=None)
        self.assertEqual(
            to_json(changed), text.replace('"weight":2.50,', "").replace("null", '"a"')
        )

    def test_a_subclass_has_its_parents_fields(self) -> None:
        class Gift(Line):
            note: str = ""

        self.assertEqual(to_json(Gift(count=1, note="a")), '{"count":1,"note":"a"}')

    def test_a_union_gives_the_variant_that_fits_or_plain_data(self) -> None:
        text = '{"pets":[{"kind":"cat","lives":9},{"kind":"eel"}],"loose":[{"bark":"a"},2,1.5]}'
        transport: Any = serve(text)
        shapes = ShapesClient(transport=transport).echo(json="a", type=1)
        self.assertEqual(shapes.pets, [Cat(kind="cat", lives=9), {"kind": "eel"}])
        self.assertEqual(shapes.loose, [Dog(bark="a"), 2, 1.5])
        self.assertEqual(json.loads(write_shapes(shapes)), json.loads(text))


class DateTimes(unittest.TestCase):
    def test_has_an_offset_only_if_the_server_gave_one(self) -> None:
        moment, east = datetime(2027, 1, 5, 9, 30), timezone(timedelta(hours=8))
        cases: dict[str | int, datetime] = {
            "2027-01-05 09:30:00": moment,
            "2027-01-05T09:30:00.0+0800": moment.replace(tzinfo=east),
            "2027-01-05T09:30:00.000000001Z": moment.replace(tzinfo=timezone.utc),
            1799141400000: moment.replace(tzinfo=timezone.utc),
        }
        for given, expected in cases.items():
            self.assertEqual(ApiDateTime(given).to_datetime().isoformat(), expected.isoformat())
        self.assertEqual(ApiDateTime(moment), "2027-01-05T09:30:00")

    def test_follows_the_pattern(self) -> None:
        moment = datetime(2027, 1, 5, 9, 30, 1, 120000)
        with patch.object(ApiDateTime, "pattern", "dd/MM/yyyy HH:mm:ss.SSS"):
            self.assertEqual(ApiDateTime(moment), "05/01/2027 09:30:01.120")
            self.assertEqual(ApiDateTime(moment).to_datetime(), moment)


class Errors(unittest.TestCase):
    def test_a_misfit_names_its_place(self) -> None:
        with self.assertRaisesRegex(ApiError, r"data\.lines\.1\.count is not an integer"):
            read_order('{"lines":[{},{"count":1.5}]}')

    def test_passes_between_processes(self) -> None:
        with self.assertRaises(ApiProblemError) as caught:
            ProductionClient(transport=serve('{"title":"Gone"}', status=410)).get_order(id=1)
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((str(error), error.title, error.status), ("410 Gone", "Gone", 410))

    def test_shows_no_credential(self) -> None:
        with self.assertRaisesRegex(ValueError, "^The header authorization has a character[^:]*$"):
            ProductionClient(token="se\ncret", transport=serve()).get_order(id=1)
        with self.assertRaisesRegex(ValueError, "^The base URL must look like [^@]*$"):
            ProductionClient(base_url="http://ann:secret@localhost")


class Files(unittest.TestCase):
    def test_sends_an_open_file_again_from_where_it_stood(self) -> None:
        file, sent = io.BytesIO(b"skip rest"), list[bytes]()
        file.seek(5)
        client = ProductionClient(retries=1, transport=serve("", "", status=503, sent=sent))
        self.assertRaises(ApiProblemError, client.put_file, name="a", body=file)
        self.assertEqual(sent, [b"rest", b"rest"])

    def test_a_file_name_stays_in_its_header(self) -> None:
        sent: list[bytes] = []
        client = ProductionClient(transport=serve("", sent=sent))
        client.upload_file(file=Upload('订单"\r\n.csv', b"a", "text/csv"))
        self.assertIn(
            'filename="订单%22%0D%0A.csv"\r\nContent-Type: text/csv\r\n', sent[0].decode()
        )

    def test_refuses_a_path_given_as_text(self) -> None:
        self.assertRaisesRegex(TypeError, "pathlib.Path", ProductionClient().upload_file, file="a")
