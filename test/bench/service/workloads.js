// Each workload names its service's file, and makes the path and headers of the request with a given number.
import { randomBytes, randomUUID } from 'node:crypto';

const AGENT = {
  'user-agent': 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36',
};
const BROWSER = {
  ...AGENT,
  accept: 'application/json, text/plain, */*',
  'accept-encoding': 'gzip, deflate, br',
  'accept-language': 'en-US,en;q=0.9',
  referer: 'https://shop.example.com/cart',
};

const random = (bytes) => randomBytes(bytes).toString('base64url');
const encoded = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const credentials = () => ({
  authorization: `Bearer ${encoded({ alg: 'HS256', typ: 'JWT' })}.${encoded({ sub: random(9) })}.${random(32)}`,
  cookie: `sid=${random(24)}; theme=dark`,
});

const shop = (routeOf) => ({
  file: 'shop.js',
  request: (id) => ({ path: `/${routeOf(id)}/${id}?sort=price&lang=de`, headers: AGENT }),
});
const expressShop = (more) => ({
  file: 'express-shop.js',
  request: (id) => ({
    path: `/carts/${randomUUID()}/items/${id}?lang=de`,
    headers: { ...BROWSER, 'x-request-id': randomUUID(), ...more() },
  }),
});

export const WORKLOADS = {
  'No secrets': shop(() => 'products'),
  '8% logins, 2% database errors': shop((id) => (id % 50 === 0 ? 'signup' : id % 50 <= 4 ? 'login' : 'products')),
  'Every request a login': shop(() => 'login'),
  'Every request a database error': shop(() => 'signup'),
  'Express, no secrets': expressShop(() => ({})),
  'Express, every request with a token and a cookie': expressShop(credentials),
};
