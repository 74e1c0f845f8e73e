// A shop on Express with pino-http, which puts the request and all its headers in every record.
import { query, require, serve } from './telemetry.js';

const express = require('express');

serve(require('pino-http'), (logRequests) =>
  express()
    .use((request, response, next) => logRequests()(request, response, next))
    .use(express.json())
    .get('/carts/:cartId/items/:item', (request, response) => {
      query('SELECT items', 'SELECT sku, quantity FROM items WHERE cart_id = $1 AND position = $2').end();
      request.log.info({ item: Number(request.params.item), quantity: 2 }, 'loaded an item');
      response.json({ quantity: 2 });
    }),
);
