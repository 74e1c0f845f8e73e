import { ROOT_CONTEXT, defaultTextMapGetter, defaultTextMapSetter, propagation, trace } from '@opentelemetry/api';
import { baggageEntryMetadataFromString } from '@opentelemetry/api';
import { W3CBaggagePropagator, W3CTraceContextPropagator, suppressTracing } from '@opentelemetry/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { w3cBaggage } from './w3c-baggage.ts';
import { w3cTraceContext } from './w3c-trace-context.ts';

const PARENT = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`;
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 200, endOnFailure: true });
const extract = (propagator, headers) => propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);
const withBaggage = (entries) => propagation.setBaggage(ROOT_CONTEXT, propagation.createBaggage(entries));
const entriesOf = (context) =>
  propagation
    .getBaggage(context)
    ?.getAllEntries()
    .map(([key, e]) => [key, e.value, e.metadata?.toString()]);

function inject(propagator, context) {
  const headers = {};
  propagator.inject(context, headers, defaultTextMapSetter);
  return headers;
}

test("traceparent is read and written as by the SDK's propagator", () => {
  const sdk = new W3CTraceContextPropagator();
  const id = (n) =>
    fc.constantFrom('a1'.repeat(n), 'b2'.repeat(n), 'c3'.repeat(n), '00'.repeat(n), 'A1'.repeat(n), 'a1');
  const parts = [
    fc.constantFrom('00', ' 00', '01', 'ff', '0'),
    id(16),
    id(8),
    fc.constantFrom('00', '01', '03 ', '01-x', '1'),
  ];
  check(fc.tuple(...parts), fc.boolean(), (fields, asList) => {
    const headers = { traceparent: asList ? [fields.join('-'), PARENT] : fields.join('-') };
    const context = extract(w3cTraceContext, headers);
    expect(trace.getSpanContext(context)).toEqual(trace.getSpanContext(extract(sdk, headers)));
    expect(inject(w3cTraceContext, context)).toEqual(inject(sdk, context));
  });
});

test("tracestate is passed on as by the SDK's propagator, limits included", () => {
  const sdk = new W3CTraceContextPropagator();
  const value = fc.constantFrom('1', 'th:8;rv:1', 'a b', 'a=b', '', 'é', 'x'.repeat(200), 'x'.repeat(300));
  const member = fc.tuple(fc.constantFrom('k', ' k', 't@v', 'K'), fc.oneof(fc.constant('1'), value));
  check(fc.array(member, { maxLength: 80, size: 'max' }), fc.boolean(), (members, asList) => {
    const list = ['first=1', ...members.map(([key, text], i) => `${key}${i}=${text}`)];
    const headers = { traceparent: PARENT, tracestate: asList ? list : list.join(',') };
    expect(inject(w3cTraceContext, extract(w3cTraceContext, headers))).toEqual(inject(sdk, extract(sdk, headers)));
  });
});

test("baggage is read and written as by the SDK's propagator, limits included", () => {
  const sdk = new W3CBaggagePropagator();
  const text = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 3 });
  const value = fc.oneof({ arbitrary: text, weight: 40 }, fc.constantFrom('x'.repeat(3000), 'x'.repeat(5000)));
  const member = fc.tuple(value, fc.constantFrom('', '', 'p', 'p=1;q'), fc.constantFrom('', ' '));
  check(fc.array(member, { maxLength: 250, size: 'max' }), fc.boolean(), (members, asList) => {
    const list = members.map(
      ([v, meta, gap], i) => `${gap}k%20${i}${gap}=${gap}${encodeURIComponent(v)}${meta && ';'}${meta}`,
    );
    const headers = { baggage: asList ? list : list.join(',') };
    // Several header lines mean the same as one; past the size limit the SDK reads them differently.
    expect(entriesOf(extract(w3cBaggage, headers))).toEqual(entriesOf(extract(sdk, { baggage: list.join(',') })));

    // The SDK counts a member that did not fit towards the 180, so the two agree only up to that many.
    const entry = ([v, meta]) => ({ value: v, metadata: meta ? baggageEntryMetadataFromString(meta) : undefined });
    const context = withBaggage(Object.fromEntries(members.slice(0, 180).map((m, i) => [`k ${i}`, entry(m)])));
    expect(inject(w3cBaggage, context)).toEqual(inject(sdk, context));
  });
});

test('at most 180 members are sent', () => {
  const entries = Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`k${i}`, { value: 'v' }]));
  expect(inject(w3cBaggage, withBaggage(entries)).baggage.split(',')).toHaveLength(180);
});

test('empty values and bytes that are not UTF-8 are read as W3C Baggage asks', () => {
  expect(entriesOf(extract(w3cBaggage, { baggage: 'a=,b=%FFx%C3%A9,=c,d,e=1=2' }))).toEqual([
    ['a', '', undefined],
    ['b', '\uFFFDxé', undefined],
    ['e', '1=2', undefined],
  ]);
});

test('no entry can break the header or forge another', () => {
  const entry = (metadata) => ({ value: '1', metadata: baggageEntryMetadataFromString(metadata) });
  const context = withBaggage({ a: entry('x,admin=1'), b: entry('x\r\nX: 1'), c: { value: '\ud800' } });
  expect(inject(w3cBaggage, context)).toEqual({ baggage: 'a=1,b=1,c=%EF%BF%BD' });
});

test('half a surrogate pair is replaced, and a whole one is kept', () => {
  const context = withBaggage({ a: { value: '\udc00\ud83d\ude00\ud83d' } });
  expect(inject(w3cBaggage, context)).toEqual({ baggage: 'a=%EF%BF%BD%F0%9F%98%80%EF%BF%BD' });
});

test('nothing is sent while tracing is suppressed', () => {
  for (const propagator of [w3cBaggage, w3cTraceContext]) {
    const context = extract(propagator, { traceparent: PARENT, baggage: 'a=1' });
    expect(Object.keys(inject(propagator, context))).toHaveLength(1);
    expect(inject(propagator, suppressTracing(context))).toEqual({});
  }
});
