import { expect, it } from 'vitest';
import { root, run } from '../project.js';

// Some services freeze it against prototype pollution. Assigning to a key such as `constructor` then fails.
const BODY = `
  const log = pino(pinoOptions({}, { base: null, timestamp: false }));
  Object.freeze(Object.prototype);
  log.info({ id: 7, constructor: 'a', form: { toString: 'ann@example.com', size: 2 } }, 'saved');`;

it.each([
  ['module', `import pino from 'pino'; import { pinoOptions } from 'otel-redact/pino';`],
  ['commonjs', `const pino = require('pino'); const { pinoOptions } = require('otel-redact/pino');`],
])('keeps every field where Object.prototype is frozen: %s', async (type, imports) => {
  const { stdout } = await run(process.execPath, [`--input-type=${type}`, '--eval', imports + BODY], { cwd: root });
  expect(stdout).toBe(
    '{"level":30,"id":7,"constructor":"a","form":{"toString":"[REDACTED]","size":2},"msg":"saved"}\n',
  );
});
