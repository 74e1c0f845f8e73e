import { createNotes } from '../base/notes.ts';
import { decide } from '../decide/decide.ts';
import { define, put, readField } from '../values/convert.ts';
import { marksOf, redacted } from '../values/fields.ts';
import { isContainer, isPlain, tagOf } from '../values/kinds.ts';
import { secret, unwrap } from '../values/secret.ts';
import type { WalkPolicy } from './policy.ts';

type Fields = Record<string, unknown>;

const serializedForms = /* @__PURE__ */ createNotes<object, Fields>();

const { hasOwnProperty } = Object.prototype;

function spreadPlain(object: Fields): Fields {
  const fields: Fields = {};
  // In this form of loop, V8 reads each field by position and drops the test for own keys.
  for (const key in object) {
    if (!hasOwnProperty.call(object, key)) continue;
    const value = readField(object, key);
    if (value !== undefined && typeof value !== 'function') put(fields, key, value);
  }
  return fields;
}

/**
 * Copies an object's own fields, and an instance's that are named in `also`, for a logger that merges them with others.
 * The class is lost in that, so what its marks or a rule on its type would hide is wrapped as a secret.
 */
export function spreadFields(policy: WalkPolicy, object: object, also?: readonly string[]): Fields {
  return isPlain(object) ? spreadPlain(object) : spreadInstance(policy, object, also);
}

function spreadInstance(policy: WalkPolicy, object: object, also: readonly string[] = []): Fields {
  const fields: Fields = {};
  const own = (object as { [redacted]?: unknown })[redacted];
  const form: unknown = typeof own === 'function' ? own.call(object) : object;
  const source = isContainer(form) ? form : { value: form };
  const marks = marksOf(object);
  let rule = Array.isArray(object) ? undefined : decide(policy.root, object);
  while (rule?.keeps !== undefined) rule = decide(policy.root, object, undefined, rule.order);
  const hidden = rule !== undefined && rule.action !== 'keep' && rule.action !== 'scan';
  for (const key of also.length === 0 ? Object.keys(source) : [...also, ...Object.keys(source)]) {
    const value = readField(source, key);
    if (value === undefined || typeof value === 'function') continue;
    put(fields, key, hidden || marks?.get(key) === 'sensitive' ? secret(value) : value);
  }
  return fields;
}

/** Returns what a serializer made of `object` in a form that still meets the marks and type rules of its class. */
export function withClassOf(object: unknown, serialized: unknown): unknown {
  if (!isContainer(object) || isPlain(object) || Array.isArray(object) || serialized === object) return serialized;
  if (tagOf(serialized) !== 'Object') return serialized;
  const form = serialized as Fields;
  if ('toJSON' in form || redacted in form || marksOf(form) !== undefined) return serialized;
  const fields = { ...form };
  const instance = Object.create(Object.getPrototypeOf(object));
  for (const key of Object.keys(fields)) {
    // Assigning is far quicker, but would run a setter of the class.
    if (key in instance) define(instance, key, fields[key]);
    else instance[key] = fields[key];
  }
  serializedForms.set(instance, fields);
  return Object.defineProperty(instance, redacted, { value: () => fields });
}

/** The fields behind a result of `withClassOf`, if its class has no marks. Where no rule applies, they are all that counts. */
export function serializedFields(value: unknown): Fields | undefined {
  const fields = typeof value === 'object' && value !== null ? serializedForms.get(value) : undefined;
  return fields !== undefined && marksOf(value as object) === undefined && !unwrap(value) ? fields : undefined;
}
