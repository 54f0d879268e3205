import { formatJson, parseJson, type Json } from '../../plugin/json';
import type { Answer, Received } from './services';

export const SHOP_TOKEN = 'tok-1';
export const SHOP_PASSWORD = 'open "sesame"';
export const FIRST_NEW_ID = 1873456789012345606n;

const succeed = (data: Json): Answer => ({ body: formatJson({ code: 200, msg: 'success', data }) });
const fail = (code: number, msg: string): Answer => ({ body: formatJson({ code, msg, data: null }) });

/** Answers as the service of `fixtures/shop.yaml` does: every failure is inside a 200. It starts with five orders. */
export function createShopMock(): (request: Received) => Answer {
  const orders = [0, 1, 2, 3, 4].map((index) => ({
    id: FIRST_NEW_ID - 5n + BigInt(index),
    orderNo: `SEED-${index}`,
  }));
  return ({ method, url, headers, body }) => {
    const sent = parseJson(body) as { password: string; orderNo: string; pageNum: number; pageSize: number };
    const route = `${method} ${url.pathname.replace(/^\/(staging|production)/, '')}`;
    if (route === 'POST /auth/login')
      return sent.password === SHOP_PASSWORD
        ? succeed({ accessToken: SHOP_TOKEN, expiresIn: 60 })
        : fail(1001, 'Wrong password');
    if (headers.authorization !== `Bearer ${SHOP_TOKEN}`) return fail(401, 'Not signed in');

    if (route === 'POST /orders') {
      if (orders.some(({ orderNo }) => orderNo === sent.orderNo)) return fail(2001, 'Duplicate order number');
      orders.push({ id: orders.at(-1)!.id + 1n, orderNo: sent.orderNo });
      return succeed(orders.at(-1)!.id);
    }
    if (route === 'POST /orders/search') {
      const { pageNum, pageSize } = sent;
      return succeed({
        total: orders.length,
        pageNum,
        pageSize,
        list: orders.slice((pageNum - 1) * pageSize, pageNum * pageSize),
      });
    }
    if (route.startsWith('GET /products')) {
      const number = Number(url.searchParams.get('page'));
      const name = url.searchParams.get('name');
      if (number === 1 && name === 'busy') return fail(5003, 'Too many requests');
      if (number === 1 && name === 'lost') return succeed(null);
      return succeed({
        content: [{ id: number + 1, name: `P${number}` }],
        number,
        totalPages: 3,
        totalElements: 3,
        last: number === 2,
      });
    }
    if (!orders.some(({ id }) => route === `POST /orders/${id}/attachment`))
      return fail(2004, 'No such order');
    return succeed(/filename="(.*)"\r\nContent-Type: (.*)/.exec(body)!.slice(1).join(' '));
  };
}
