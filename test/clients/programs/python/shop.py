"""Does a whole task against the shop service. shop.test.ts passes an order number and a file."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from decimal import Decimal
from pathlib import Path

from shop_client import ApiDateTime, ApiProblemError, ShopClient
from shop_client.models import LoginDTO, OrderDTO, OrderQuery


@contextmanager
def expect_problem(label: str) -> Iterator[None]:
    try:
        yield
    except ApiProblemError as error:
        print(label, error.code, error.title)


order_no, file = sys.argv[1:]
signed_out = ShopClient(base_url=os.environ["API_BASE_URL"])
login = signed_out.login_auth(body=LoginDTO(username="ann", password="pw")).data
assert login
print("signed in:", login.access_token)
client = ShopClient(base_url=os.environ["API_BASE_URL"], token=login.access_token)

order = OrderDTO(
    order_no=order_no,
    amount=Decimal("12345678901234567.80"),
    status="PAID",
    deliver_at=ApiDateTime(datetime(2027, 1, 5, 9, 30)),
)
order_id = client.create_order(body=order).data
assert order_id
print("created:", order_id)
with expect_problem("duplicate:"):
    client.create_order(body=order)

numbers = [found.order_no for found in client.search_orders_all(body=OrderQuery(status="NEW"))]
print(f"found: {len(numbers)}, from {numbers[0]} to {numbers[-1]}")

products = []
try:
    for product in client.page_products_all(name="busy"):
        products.append(product)
except ApiProblemError as error:
    print(f"busy: {len(products)}, then {error.code} {error.title}")

read = client.get_order(id=order_id).data
assert read and read.order_no and read.amount
print("read:", read.amount, read.deliver_at)
changed = OrderDTO(
    order_no=read.order_no,
    amount=read.amount,
    status=read.status,
    remark="Fragile",
    deliver_at=read.deliver_at,
)
print("updated:", str(client.update_order(id=order_id, body=changed).data).lower())

print("uploaded:", client.import_orders(file=Path(file)).data)
print("exported:", client.export_orders().text, end="")
with expect_problem("signed out:"):
    signed_out.export_orders()
