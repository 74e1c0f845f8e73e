// Memory and start-up, each in fresh processes.
import { execFileSync } from 'node:child_process';
import { across } from './measure.js';

const run = (source, ...flags) =>
  execFileSync(process.execPath, [...flags, '--input-type=module', '-e', source], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  }).trim();

export function heap() {
  const sizes = run(
    `import { LoggerProvider } from '@opentelemetry/sdk-logs';
    import { RedactingLogRecordProcessor } from 'otel-redact';
    const logger = new LoggerProvider({ processors: [new RedactingLogRecordProcessor()] }).getLogger('bench');
    let peak = 0;
    for (let i = 1; i <= 5e6; i++) {
      logger.emit({ body: 'record ' + i, attributes: { ['field_' + i.toString(36)]: i } });
      // The cache of keys fills and empties, so each million is sampled at several points.
      if (i % 49_999 === 0) gc(), (peak = Math.max(peak, process.memoryUsage().heapUsed));
      if (i % 1e6 === 0) console.log((peak / 2 ** 20).toFixed(1)), (peak = 0);
    }`,
    '--expose-gc',
  );
  console.log(
    `\n5 million records with ever-new keys\n  => peak live heap in each million: ${sizes.split('\n').join(', ')} MiB`,
  );
}

export function startup() {
  const timed = (work, before = '') =>
    Number(run(`${before}; const start = performance.now(); ${work}; console.log(performance.now() - start);`));
  const build = `const { redact } = (await import('otel-redact')).createRedactor()`;
  const rounds = Array.from({ length: 41 }, () => ({
    ours: timed(build),
    sdk: timed(`await import('@opentelemetry/sdk-node')`),
    first: timed(`redact({ 'url.path': '/login', message: 'ann@example.com signed in', password: 'x' })`, build),
  }));
  const ms = (name) => `${across(rounds, (times) => times[name]).toFixed(1)} ms`;
  console.log(`\nImporting the main entry and building the default redactor`);
  console.log(`  ${ms('ours')}, and ${ms('first')} for the first record; importing sdk-node takes ${ms('sdk')}`);
  console.log(`  => ${across(rounds, ({ ours, sdk }) => ours / sdk).toFixed(3)}× sdk-node's time`);
}
