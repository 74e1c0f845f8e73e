import { inspect } from 'node:util';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { expect, test } from 'vitest';
import { coreOf, createRedactor } from '@otel-redact/engine';
import { RedactingSpanProcessor } from '../spans/processor.ts';
import { Origins } from './origins.ts';

const MAIL = 'ann@example.com';
const core = coreOf(undefined);

test('a clean source is its own copy, and any other has exactly one', () => {
  const origins = new Origins(core);
  const [clean, dirty] = [resourceFromAttributes({ a: 1 }), resourceFromAttributes({ a: MAIL })];
  const copy = origins.resource(dirty);
  expect(origins.resource(clean)).toBe(clean);
  expect(origins.resource(dirty)).toBe(copy);
  expect(copy.getRawAttributes()).toEqual([['a', '[REDACTED]']]);
  expect(copy.merge(resourceFromAttributes({ b: MAIL })).attributes).toEqual({ a: '[REDACTED]', b: '[REDACTED]' });
  expect(inspect(copy, { depth: null, showHidden: true }) + JSON.stringify(copy)).not.toContain(MAIL);
});

test('attributes that arrive late are redacted, under one copy', async () => {
  let arrive;
  const resource = resourceFromAttributes({ 'service.name': 'shop', owner: new Promise((r) => (arrive = r)) });
  const exporter = new InMemorySpanExporter();
  const spanProcessors = [new RedactingSpanProcessor({ next: new SimpleSpanProcessor(exporter) })];
  const provider = new BasicTracerProvider({ resource, spanProcessors });
  const merged = resourceFromAttributes({}).merge(new Origins(core).resource(resource));
  provider.getTracer('test').startSpan('early').end();
  arrive(MAIL);
  await provider.forceFlush();
  provider.getTracer('test').startSpan('late').end();
  await merged.waitForAsyncAttributes();

  const [early, late] = exporter.getFinishedSpans();
  expect(early.resource).toBe(late.resource);
  expect(early.resource.attributes).toEqual({ 'service.name': 'shop', owner: '[REDACTED]' });
  expect(merged.attributes).toEqual(early.resource.attributes);
});

test('copies are made again when the policy changes', () => {
  const redactor = createRedactor({ presets: [] });
  const origins = new Origins(coreOf(redactor));
  const scope = { name: MAIL, version: '1.0.0' };
  const resource = resourceFromAttributes({ owner: MAIL });
  expect(origins.scope(scope)).toBe(scope);
  expect(origins.resource(resource)).toBe(resource);
  redactor.update({});
  expect(origins.resource(resource).attributes).toEqual({ owner: '[REDACTED]' });
  expect(origins.scope(scope)).toStrictEqual({ name: '[REDACTED]', version: '1.0.0' });
});

test('a resource that meets a policy twice is hashed once', () => {
  const hashing = coreOf(createRedactor({ hashKey: 'k'.repeat(16), rules: [{ key: 'host', action: 'hash' }] }));
  const once = new Origins(hashing).resource(resourceFromAttributes({ host: 'web-1' }));
  expect(once.attributes.host).toMatch(/^[\da-f]{32}$/);
  expect(new Origins(hashing).resource(once)).toBe(once);
});

test('a clean resource with a list, or with attributes that arrive late, needs no copy once it is read', async () => {
  const origins = new Origins(core);
  const listed = (last) => resourceFromAttributes({ 'process.command_args': ['node', 'app.js', last] });
  const [clean, dirty] = [listed('--verbose'), listed(`--to=${MAIL}`)];
  expect(origins.resource(clean)).toBe(clean);
  expect(origins.resource(dirty).attributes['process.command_args'][2]).toBe('--to=[REDACTED]');

  const late = resourceFromAttributes({ 'host.id': Promise.resolve('h-1') });
  const view = origins.resource(late);
  expect(view).not.toBe(late);
  await view.waitForAsyncAttributes();
  expect(view.attributes).toEqual({ 'host.id': 'h-1' });
  expect(origins.resource(late)).toBe(late);
});
