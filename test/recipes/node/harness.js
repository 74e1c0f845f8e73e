import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../../../examples/loopback.js';
import { startReceiver } from '../../../examples/otlp/receiver.js';
import { fragmentsOf, valuesFor } from '../../servers/values.js';

const { password, email, token, apiKey, sessionId } = valuesFor('recipes');
export const secrets = { password, email, token, apiKey, sessionId };
export const order = { id: 'ord-20417', password, email };
export const redactedOrder = { id: order.id, password: '[REDACTED]', email: '[REDACTED]' };

/** The names of the secrets of which seven letters or digits in a row are in `sent`. */
export function leaksIn(sent) {
  const fragments = fragmentsOf(sent);
  return Object.keys(secrets).filter((name) => !fragmentsOf(secrets[name]).isDisjointFrom(fragments));
}

export const bytesAt = (receiver) => Buffer.concat(receiver.requests.map(({ bytes }) => bytes)).toString('latin1');

export async function receiverFor(test) {
  const receiver = await startReceiver();
  test.after(receiver.close);
  return receiver;
}

/** Starts Node in a recipe's folder, with no variable of the caller's. `ended` resolves to what it printed. */
export function launch(test, folder, args, env, { warns = false } = {}) {
  const child = spawn(process.execPath, ['--import', '../loopback-only.js', ...args], {
    cwd: join(import.meta.dirname, folder),
    env: {
      PLANTED: JSON.stringify({ order, token }),
      OTEL_SERVICE_NAME: 'shop',
      OTEL_NODE_RESOURCE_DETECTORS: 'env',
      ...env,
    },
  });
  test.after(() => child.kill('SIGKILL'));
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]).then(
    ([stdout, stderr, [code, signal]]) => {
      assert.ok(code === 0 || signal === 'SIGTERM', stderr);
      assert.equal(stderr.includes('otel-redact:'), warns, stderr);
      return stdout + stderr;
    },
  );
  return { child, ended };
}

/** As `launch`, for a server. It then sends one order, with secrets in the query, the headers and the body. */
export async function launchAndOrder(test, folder, args, env) {
  const { url, close } = await listen(createServer());
  await close();
  const { port } = new URL(url);
  const service = launch(test, folder, args, { PORT: port, ...env });
  const send = () =>
    fetch(`http://localhost:${port}/orders?page=2&reset_token=${token}`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'x-tenant': 'acme',
        authorization: `Bearer ${apiKey}`,
        cookie: `sid=${sessionId}`,
      },
      body: JSON.stringify(order),
    });
  const exited = service.ended.then((output) => assert.fail(`The service ended before it answered.\n${output}`));
  exited.catch(() => {});
  for (;;) {
    const response = await send().catch((error) => assert.equal(error.cause?.code, 'ECONNREFUSED'));
    if (response === undefined) await Promise.race([sleep(100), exited]);
    else {
      assert.equal(response.status, 201, await response.text());
      return service;
    }
  }
}
