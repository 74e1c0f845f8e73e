import { summarizeHttp } from './http.ts';
import { isError, tagOf } from './kinds.ts';

export const UNREADABLE = '[Unreadable]';

type Fields = Record<string, unknown>;

/** Sets an own property without running a setter that the object inherits. */
export function define(target: Fields, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Sets an own property, even one named `__proto__`, or `constructor` where `Object.prototype` is frozen. */
export function put(target: Fields, key: string, value: unknown): void {
  try {
    if (key !== '__proto__') return void (target[key] = value);
  } catch {
    // It inherits a read-only property of that name.
  }
  define(target, key, value);
}

/** As `Object.assign` of data with no symbol keys, but it takes any key, as `put` does. */
export function assign(target: Fields, source: Fields): Fields {
  try {
    if (!Object.hasOwn(source, '__proto__')) return Object.assign(target, source);
  } catch {
    // As in `put`.
  }
  for (const key of Object.keys(source)) put(target, key, source[key]);
  return target;
}

/** Returns a function that adds to `target` and never overwrites: a second `k` becomes `k (2)`. */
export function adder(target: Fields): (key: string, value: unknown) => void {
  let repeats: Map<string, number> | undefined;
  return (key, value) => {
    let free = key;
    while (Object.hasOwn(target, free)) {
      const count = (repeats ??= new Map()).get(key) ?? 2;
      repeats.set(key, count + 1);
      free = `${key} (${count})`;
    }
    put(target, free, value);
  };
}

/**
 * `fields[key]`, for a `for…in` loop. Written in the loop itself, it can make V8 compile and discard the function
 * without end, if the only dictionary that it has met has one key. Node's parsed queries are such dictionaries.
 */
export const fieldAt = (fields: Readonly<Fields>, key: string): unknown => fields[key];

export function readField(object: object, key: string | number): unknown {
  try {
    return (object as Fields)[key];
  } catch {
    return UNREADABLE;
  }
}

function fromError(error: Error): Fields {
  const fields: Fields = {};
  for (const key of ['name', 'message', 'stack', 'cause', 'errors', ...Object.keys(error)]) {
    const value = Object.hasOwn(fields, key) ? undefined : readField(error, key);
    if (value !== undefined) put(fields, key, value);
  }
  return fields;
}

function fromEntries(entries: Iterable<readonly [unknown, unknown]>, most: number): Fields {
  const fields: Fields = {};
  const add = adder(fields);
  for (const [key, value] of entries) {
    if (most-- < 0) break;
    add(typeof key === 'object' && key !== null ? '[Object]' : String(toPrimitive(key)), value);
  }
  return fields;
}

function take<T>(items: Iterable<T>, most: number): T[] {
  const list: T[] = [];
  for (const item of items) if (list.push(item) > most) break;
  return list;
}

/** The values of a repeated name become a list, so that a rule on the name meets them all. */
function fromRepeatable(entries: Iterable<[string, unknown]>, most: number): Fields {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of take(entries, most)) {
    if (lists.get(name)?.push(value) === undefined) lists.set(name, [value]);
  }
  return Object.fromEntries(Array.from(lists, ([name, list]) => [name, list.length > 1 ? list : list[0]]));
}

/** What stands for a value that is not an object and that telemetry cannot carry. */
export function toPrimitive(value: unknown): unknown {
  if (typeof value === 'function') return '[Function]';
  return typeof value === 'bigint' || typeof value === 'symbol' ? String(value) : value;
}

/**
 * Turns an object of a built-in class into what telemetry can carry, one level deep, with a little over `most`
 * members at most. Returns `object` itself if its own enumerable fields are what should be read.
 */
export function convert(object: object, most: number): unknown {
  // Before `toJSON`, which in some HTTP clients' errors drops the cause and adds the whole request.
  if (isError(object)) return fromError(object);
  const tag = tagOf(object);
  if (ArrayBuffer.isView(object)) {
    if (tag !== 'DataView') return take(object as Int32Array, most);
    return new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
  }
  switch (tag) {
    case 'Date':
      return (object as Date).toJSON() ?? 'Invalid Date';
    case 'Map':
      return fromEntries(object as Map<unknown, unknown>, most);
    case 'Headers':
    case 'FormData':
      return fromRepeatable(object as Iterable<[string, unknown]>, most);
    case 'Set':
      return take(object as Set<unknown>, most);
    case 'URL':
    case 'URLSearchParams':
    case 'RegExp':
      return String(object);
    case 'String':
    case 'Number':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return object.valueOf();
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return new Uint8Array(object as ArrayBuffer);
    case 'Promise':
    case 'WeakMap':
    case 'WeakSet':
    case 'WeakRef':
      return `[${tag}]`;
    default: {
      const summary = summarizeHttp(object, tag);
      if (summary !== undefined) return summary;
      const toJSON = readField(object, 'toJSON');
      return typeof toJSON === 'function' ? toJSON.call(object, '') : object;
    }
  }
}
