// A shop on node:http, which logs a few fields of its own choosing.
import { query, require, serve } from './telemetry.js';

const { SpanStatusCode } = require('@opentelemetry/api');

const ROUTES = {
  products(log, id) {
    query('SELECT products', 'SELECT sku, title, price FROM products WHERE category_id = $1 LIMIT $2').end();
    log.info({ category: id % 40, results: id % 25, cached: id % 3 === 0 }, `listed category ${id % 40}`);
    return 200;
  },
  login(log, id) {
    query('SELECT users', 'SELECT id, password_hash FROM users WHERE email = $1').end();
    log.info({ body: { email: `shopper${id}@example.com`, password: `maple${id}Lantern`, remember: true } }, 'login');
    return 200;
  },
  signup(log, id) {
    const span = query('INSERT users', 'INSERT INTO users (email, password_hash) VALUES ($1, $2)');
    const err = new Error('duplicate key value violates unique constraint "users_email_key"');
    Object.assign(err, { code: '23505', detail: `Key (email)=(shopper${id}@example.com) already exists.` });
    span.recordException(err);
    span.setStatus({ code: SpanStatusCode.ERROR, message: err.message }).end();
    log.error({ err }, 'could not sign up');
    return 409;
  },
};

serve(require('pino'), (log) => (request, response) => {
  const { method, url, headers } = request;
  const [, route, id] = url.split(/[/?]/);
  const statusCode = ROUTES[route](log(), Number(id));
  log().info({ req: { method, url, userAgent: headers['user-agent'] }, res: { statusCode } }, 'request completed');
  response.writeHead(statusCode).end('{}');
});
