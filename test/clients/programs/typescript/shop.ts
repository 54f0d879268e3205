// Does a whole task against the shop service. shop.test.ts passes an order number and a file to upload.
import { createReadStream } from 'node:fs';
import { ApiProblemError, Decimal, ShopClient, type OrderDTO } from 'shop-client';

const baseUrl = process.env.API_BASE_URL;
const [orderNo = '', file = ''] = process.argv.slice(2);

function describe(error: unknown): string {
  if (!(error instanceof ApiProblemError)) throw error;
  return `${error.code} ${error.title}`;
}

const signedOut = new ShopClient({ baseUrl });
const token = (await signedOut.loginAuth({ body: { username: 'ann', password: 'pw' } })).data!.accessToken!;
console.log('signed in:', token);
const client = new ShopClient({ baseUrl, token });

const order: OrderDTO = {
  orderNo,
  amount: new Decimal('12345678901234567.80'),
  status: 'PAID',
  deliverAt: '2027-01-05T09:30:00',
};
const id = (await client.createOrder({ body: order })).data!;
console.log(`created: ${id}`);
console.log('duplicate:', await client.createOrder({ body: order }).catch(describe));

const numbers = [];
for await (const found of client.searchOrdersAll({ body: { status: 'NEW' } })) numbers.push(found.orderNo);
console.log(`found: ${numbers.length}, from ${numbers[0]} to ${numbers.at(-1)}`);

const products = [];
try {
  for await (const product of client.pageProductsAll({ name: 'busy' })) products.push(product);
} catch (error) {
  console.log(`busy: ${products.length}, then ${describe(error)}`);
}

const { amount, status, deliverAt } = (await client.getOrder({ id })).data!;
console.log(`read: ${amount} ${deliverAt}`);
const changed = { orderNo, amount: amount!, status, deliverAt, remark: 'Fragile' };
console.log(`updated: ${(await client.updateOrder({ id, body: changed })).data}`);

console.log(`uploaded: ${(await client.importOrders({ file: createReadStream(file) })).data}`);
process.stdout.write(`exported: ${(await client.exportOrders()).text()}`);
console.log('signed out:', await signedOut.exportOrders().catch(describe));
