// The redactor alone, beside its peers.
import pinoRedact from '@pinojs/redact';
import { createRedactor } from 'otel-redact';
import { KNOWN_PATHS, requests, token, withSecrets, word } from './generate.js';
import { across, measure, ratio, report } from './measure.js';
import { recordPeers, textPeers } from './peers.js';

const { redact, redactText } = createRedactor();
const fastest = (times, names) => Math.min(...names.map((name) => times[name]));

export function text({ lines }) {
  const floor = /\bneedle-\d{4}|@/;
  const rounds = measure(lines, {
    'otel-redact': redactText,
    ...textPeers,
    'floor: one regular expression': (line) => floor.test(line),
  });
  const length = lines.reduce((sum, line) => sum + line.length, 0) / lines.length;
  const speed = `${((length / across(rounds, (times) => times['otel-redact'])) * 1000).toFixed(0)} MB/s`;
  const lead = ratio(rounds, (times) => fastest(times, Object.keys(textPeers)) / times['otel-redact']);
  report(`Ordinary lines (${length.toFixed(0)} characters)`, rounds, `${lead} the fastest peer, ${speed}`);
}

export function secrets() {
  const items = withSecrets(1000);
  const contenders = { 'otel-redact': redact, ...recordPeers };
  const finds = (name) =>
    items.every(
      ({ record, secrets }) => !secrets.some((secret) => JSON.stringify(contenders[name](record)).includes(secret)),
    );
  if (!finds('otel-redact')) throw new Error('A secret survived');
  const rounds = measure(
    items.map(({ record }) => record),
    contenders,
  );
  const finders = Object.keys(recordPeers).filter(finds);
  const lead = ratio(rounds, (times) => fastest(times, finders) / times['otel-redact']);
  report('A record with secrets in it', rounds, `${lead} the fastest peer that finds them all (${finders.join(', ')})`);
}

export function keys() {
  const ours = createRedactor({ presets: [], rules: [{ key: KNOWN_PATHS, action: 'redact' }] }).redact;
  const toText = pinoRedact({ paths: KNOWN_PATHS });
  const items = requests(1000);
  if (JSON.stringify(ours(items[0])) !== toText(items[0])) throw new Error('The results differ');
  const rounds = measure(items, {
    'otel-redact': ours,
    '@pinojs/redact': pinoRedact({ paths: KNOWN_PATHS, serialize: false }),
    'otel-redact, then JSON': (item) => JSON.stringify(ours(item)),
    '@pinojs/redact, then JSON': toText,
  });
  const lead = (suffix) => ratio(rounds, (times) => times[`@pinojs/redact${suffix}`] / times[`otel-redact${suffix}`]);
  report(
    'Objects redacted by known keys only',
    rounds,
    `${lead('')} @pinojs/redact's speed; ${lead(', then JSON')} with JSON`,
  );
}

export function rules({ logs, spans }) {
  const large = createRedactor({
    rules: [
      ...Array.from({ length: 1000 }, () => ({ key: `${word(5)}.${word(6)}_${word(4)}`, action: 'redact' })),
      ...Array.from({ length: 1000 }, () => ({ value: token(32), action: 'redact' })),
    ],
  });
  const rounds = measure([...logs, ...spans], { 'default policy': redact, 'with 2,000 rules': large.redact });
  report(
    '1,000 key rules and 1,000 known values',
    rounds,
    `${ratio(rounds, (times) => times['with 2,000 rules'] / times['default policy'])} the default's time`,
  );
}
