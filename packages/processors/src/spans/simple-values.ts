import { fieldAt, reportFailure } from '@otel-redact/engine';
import type { AnyAttributes } from '../base/sdk-types.ts';

const isPrimitive = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';

function isSimple(value: unknown): boolean {
  if (!Array.isArray(value)) return isPrimitive(value);
  return value.every((item) => isPrimitive(item) && typeof item === typeof value[0]);
}

function asText(value: unknown): string | undefined {
  if (value === null) return undefined;
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Date) return value.toJSON() ?? undefined;
  try {
    return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
  } catch {
    reportFailure('attributes');
    return undefined;
  }
}

/**
 * Span exporters for SDK 2 expect primitives and uniform arrays of them. Turns each other value that came
 * from the context into text. It runs after redaction, so that rules see the structure.
 */
export function simplifyAdded(redacted: AnyAttributes, own: AnyAttributes): AnyAttributes {
  let result = redacted;
  for (const key in redacted) {
    const value = fieldAt(redacted, key);
    if (isSimple(value) || Object.hasOwn(own, key) || !Object.hasOwn(redacted, key)) continue;
    if (result === redacted) result = { ...redacted };
    const text = asText(value);
    if (text === undefined) delete result[key];
    else result[key] = text;
  }
  return result;
}
