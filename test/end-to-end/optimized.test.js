import { expect, it } from 'vitest';
import { root, run } from '../project.js';

// Express and Node's own parser give a query no prototype, and many a service's queries all have the same one key.
const SERVICE = `
  import { LoggerProvider } from '@opentelemetry/sdk-logs';
  import { RedactingLogRecordProcessor } from 'otel-redact';
  import { pinoOptions } from 'otel-redact/pino';
  import pino from 'pino';

  const logger = new LoggerProvider({ processors: [new RedactingLogRecordProcessor()] }).getLogger('shop');
  const log = pino(pinoOptions(), { write() {} });
  for (let i = 0; i < 5000; i++) {
    const query = Object.assign(Object.create(null), { lang: 'de' });
    logger.emit({ body: { path: '/carts', query } });
    log.info(i % 2 === 0 ? query : { path: '/carts', query }, 'loaded');
  }`;

it('keeps its functions compiled, where V8 could compile and discard one without end', async () => {
  const flags = ['--trace-deopt', '--no-concurrent-recompilation', '--input-type=module'];
  const { stdout } = await run(process.execPath, [...flags, '--eval', SERVICE], { cwd: root });
  const discarded = Array.from(stdout.matchAll(/^\[bailout.*?<JSFunction ([^ (]+)/gm), ([, name]) => name);
  expect(discarded.length).toBeGreaterThan(0);
  const counts = Object.entries(Object.groupBy(discarded, (name) => name)).map(([name, all]) => [name, all.length]);
  expect(counts.filter(([, count]) => count > 12)).toEqual([]);
}, 60_000);
