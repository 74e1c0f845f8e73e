import { baggageEntryMetadataFromString, propagation } from '@opentelemetry/api';
import type { BaggageEntry, TextMapPropagator } from '@opentelemetry/api';
import { isTracingSuppressed } from './suppression.ts';

// The SDK's limits, so that putting this propagator in its place changes nothing.
const MAX_MEMBERS = 180;
const MAX_MEMBER_LENGTH = 4096;
const MAX_LENGTH = 8192;

// Metadata is sent as it is: a comma would start a new member, and a line break a new header.
const UNSAFE_METADATA = /[^\t -~]|,/;
// With the `u` flag, a pair is one character and is not in this range.
const LONE_SURROGATES = /[\ud800-\udfff]/gu;
const ESCAPES = /(?:%[\da-f]{2})+/gi;

const encode = (text: string): string => encodeURIComponent(String(text).replace(LONE_SURROGATES, '\uFFFD'));

/** Percent-decodes text. As W3C Baggage asks, bytes that are not UTF-8 become U+FFFD. */
export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    const decoder = new TextDecoder();
    return text.replace(ESCAPES, (run) =>
      decoder.decode(Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))),
    );
  }
}

function formatMember(key: string, entry: BaggageEntry): string {
  const pair = `${encode(key)}=${encode(entry.value)}`;
  const metadata = entry.metadata?.toString();
  return metadata && !UNSAFE_METADATA.test(metadata) ? `${pair};${metadata}` : pair;
}

function parseMember(member: string): [string, BaggageEntry] | undefined {
  const [pair] = member.split(';', 1);
  const equals = pair.indexOf('=');
  const key = equals < 0 ? '' : pair.slice(0, equals).trim();
  if (key === '') return undefined;
  const entry: BaggageEntry = { value: percentDecode(pair.slice(equals + 1).trim()) };
  const metadata = member.slice(pair.length + 1);
  if (metadata !== '') entry.metadata = baggageEntryMetadataFromString(metadata);
  return [percentDecode(key), entry];
}

/** The `baggage` header of W3C Baggage. */
export const w3cBaggage: TextMapPropagator = {
  fields: () => ['baggage'],

  inject(context, carrier, setter) {
    const baggage = propagation.getBaggage(context);
    if (baggage === undefined || isTracingSuppressed(context)) return;
    const members: string[] = [];
    let length = -1;
    for (const [key, entry] of baggage.getAllEntries()) {
      const member = formatMember(key, entry);
      if (member.length > MAX_MEMBER_LENGTH || length + 1 + member.length > MAX_LENGTH) continue;
      length += 1 + member.length;
      if (members.push(member) === MAX_MEMBERS) break;
    }
    if (members.length > 0) setter.set(carrier, 'baggage', members.join(','));
  },

  extract(context, carrier, getter) {
    const found = getter.get(carrier, 'baggage');
    const header = Array.isArray(found) ? found.join(',') : found;
    if (typeof header !== 'string') return context;
    const entries: [string, BaggageEntry][] = [];
    let length = -1;
    for (const member of header.split(',')) {
      const entry = member.length > MAX_MEMBER_LENGTH ? undefined : parseMember(member);
      if (entry === undefined) continue;
      length += 1 + member.length;
      if (length > MAX_LENGTH || entries.push(entry) === MAX_MEMBERS) break;
    }
    if (entries.length === 0) return context;
    return propagation.setBaggage(context, propagation.createBaggage(Object.fromEntries(entries)));
  },
};
