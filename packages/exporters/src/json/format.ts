import { severityIn, severityText } from '@otel-redact/context';
import { encodeJson, encodeKey, encodeString, isoTime } from '../stream/encode.ts';
import type { ReadableLogRecord } from '../sdk/types.ts';
import { compileFields, labelOf, type Syntax } from './fields.ts';
import { keysOf, type JsonKeys } from './keys.ts';
import { compileResource } from './resource.ts';

export interface JsonFormatOptions {
  /**
   * Other names for the built-in fields, which frees the usual names for attributes. With `correlation: 'ecs'`, set `{
   * traceId: 'trace.id', spanId: 'span.id' }`, so that each id is written once.
   */
  readonly keys?: JsonKeys;
  /** RFC 3339 in UTC (`true` or `'iso'`), milliseconds since 1970 (`'epoch'`), or no time. Default: `true`. */
  readonly time?: boolean | 'iso' | 'epoch';
  /** Adds all of the resource's attributes, or those listed. Default: `false`. */
  readonly resource?: boolean | readonly string[];
}

const JSON_SYNTAX: Syntax = { label: (key, object) => `,${encodeKey(key, object)}:`, value: encodeJson };

function compileLevel(label: string): (record: ReadableLogRecord) => string {
  if (label === '') return () => '';
  const byNumber = Array.from({ length: 25 }, (_, n) => (n === 0 ? '' : `${label}"${severityText(n)}"`));
  let lastText = '';
  let lastField = '';
  return (record) => {
    const text = record.severityText;
    if (typeof text !== 'string' || text === '') return byNumber[severityIn(record)];
    if (text !== lastText) {
      // Only a word changes case, so that a marker or hash put there by the policy stays as it is.
      lastField = label + encodeString(/^[a-z]+\d?$/i.test(text) ? text.toUpperCase() : text);
      lastText = text;
    }
    return lastField;
  };
}

function compileTime(
  time: JsonFormatOptions['time'],
  label: string,
  owner: string,
): (record: ReadableLogRecord) => string {
  if (typeof time !== 'boolean' && time !== 'iso' && time !== 'epoch') {
    throw new TypeError(`${owner}: "time" must be true, false, 'iso' or 'epoch'`);
  }
  if (time === false || label === '') return () => '';
  if (time !== 'epoch') return ({ hrTime }) => `${label}"${isoTime(hrTime)}"`;
  return ({ hrTime }) => {
    const millis = Math.floor(hrTime?.[0] * 1000 + Math.floor(hrTime?.[1] / 1e6));
    return label + (Number.isFinite(millis) ? millis : Date.now());
  };
}

/** Compiles the options into a function that gives a record as one line of JSON. */
export function compileJson(options: JsonFormatOptions, owner: string): (record: ReadableLogRecord) => string {
  const { keys: given = {}, time = true, resource = false } = options;
  const resourceOf = resource === false ? undefined : compileResource(resource, owner);
  const keys = keysOf(given, resource !== false, owner);
  const timeOf = compileTime(time, labelOf(keys.time, JSON_SYNTAX), owner);
  const levelOf = compileLevel(labelOf(keys.level, JSON_SYNTAX));
  const messageLabel = labelOf(keys.message, JSON_SYNTAX);
  const resourceLabel = labelOf(keys.resource, JSON_SYNTAX);
  const fieldsOf = compileFields(keys, JSON_SYNTAX);

  return (record) => {
    let head = timeOf(record) + levelOf(record);
    let rest = messageLabel !== '' && record.body !== undefined ? messageLabel + encodeJson(record.body) : '';
    rest += fieldsOf(record);
    if (resourceLabel !== '' && record.resource) rest += resourceLabel + resourceOf!(record.resource);
    // Cutting the first comma copies the text, so it is cut from the short part where there is one.
    if (head === '') [head, rest] = [rest, ''];
    return `{${head.slice(1)}${rest}}`;
  };
}
