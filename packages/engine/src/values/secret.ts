import { shared } from '../base/shared.ts';

export const DEFAULT_MARKER = '[REDACTED]';

/**
 * A value that shows only the marker, however it is printed. To the type checker it is a list of text, so that it
 * is accepted wherever an attribute is.
 */
export interface Secret<T = string> extends Array<string> {
  reveal(): T;
}

/** What the engine needs to know of a wrapped value. */
export interface Wrapped {
  readonly value: unknown;
  readonly personal: boolean;
  /** Shown in place of the policy's marker. */
  readonly marker?: string | undefined;
  readonly show: ((value: unknown) => unknown) | undefined;
}

// The name has no version: a value that any release has wrapped must stay wrapped.
const UNWRAP = Symbol.for('otel-redact.seal');

/**
 * An array, because that is the only kind of object that every SDK line accepts in a span or log attribute: a class
 * instance would be dropped, and its neighbours with it. Its one element is the marker, which is all that a copy gets.
 */
class Wrapper<T> extends Array<string> implements Secret<T> {
  readonly #wrapped: Wrapped;

  constructor(wrapped: Wrapped) {
    super();
    this.push(wrapped.marker ?? DEFAULT_MARKER);
    this.#wrapped = wrapped;
    // Not frozen, because winston writes its level onto whatever it is given.
    Object.defineProperties(this, { 0: { writable: false, configurable: false }, length: { writable: false } });
  }

  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  reveal(): T {
    return this.#wrapped.value as T;
  }

  // The SDK copies an array attribute with `slice` or `map`. Being its own copy is how the value reaches the policy.
  override slice(): string[] {
    return this;
  }

  override map<U>(callback: (value: string, index: number, array: string[]) => U): U[] {
    const mapped = callback(this[0], 0, this);
    return typeof mapped === 'string' && this[0].startsWith(mapped) ? (this as unknown as U[]) : [mapped];
  }

  toJSON(): string {
    return this[0] ?? DEFAULT_MARKER;
  }

  static {
    Object.defineProperties(this.prototype, {
      [Symbol.for('nodejs.util.inspect.custom')]: {
        value(this: Wrapper<unknown>): string {
          return this.toJSON();
        },
      },
      // A method rather than a getter, which a thorough inspector would call. Deep cloners make instances that hold nothing.
      [UNWRAP]: {
        value(this: object): Wrapped {
          return #wrapped in this ? this.#wrapped : { value: undefined, personal: false, show: undefined };
        },
      },
    });
  }
}

/** Opens a value made by `secret` or `pii`, in this build or the other. */
export function unwrap(value: unknown): Wrapped | undefined {
  return Array.isArray(value) ? (value as { [UNWRAP]?: () => Wrapped })[UNWRAP]?.() : undefined;
}

const MOST_MARKERS = 64;

/** The markers that secrets have been given. A template makes text of one, which no policy may take for a value. */
export const ownMarkers = (): string[] => shared<string[]>('markers', Array);

/** The marker for a value that goes whole. One that a secret left in it comes first, so that an alert still fires. */
export function markerOver(value: unknown, usual: string): string {
  return (typeof value === 'string' && ownMarkers().find((marker) => value.includes(marker))) || usual;
}

function readMarker(options: unknown, value: unknown): string | undefined {
  // As the callback of `map`, `secret` is given an index.
  if (typeof options !== 'object' || options === null) return undefined;
  const { marker, ...rest } = options as { marker?: unknown };
  if (Object.keys(rest).length > 0) throw new TypeError('secret: the only option is "marker"');
  if (marker === undefined) return undefined;
  if (typeof marker !== 'string' || marker.trim() === '' || marker === value) {
    throw new TypeError('secret: "marker" must be text that is not blank, and not the value');
  }
  const all = ownMarkers();
  if (all.length < MOST_MARKERS && !all.includes(marker)) all.push(marker);
  return marker;
}

/**
 * Wraps a value that must never be shown. `String`, templates, `JSON.stringify` and `util.inspect` give only the
 * marker. A rule can remove the value, but none can show it, and no callback of a policy is given it.
 *
 * `marker` is shown in its place everywhere, whatever the policy's marker. Policies leave that text alone, even after
 * `token=`. A thread knows up to 64 such markers.
 *
 * The result is an array that holds only the marker, because the SDK drops an attribute of any other class. So
 * `structuredClone` gives `['[REDACTED]']`.
 */
export function secret<T>(value: T, options?: { readonly marker?: string | undefined } | number): Secret<T> {
  return new Wrapper<T>({ value, personal: false, show: undefined, marker: readMarker(options, value) });
}

/**
 * Wraps personal data, for the policy's `type: 'pii'` rule to keep, hash, mask or remove. Anywhere but in a redactor,
 * it is the marker. A rule that does not name the type applies only if it is `redact`, `remove`, `hash` or `partial`,
 * so keeping a key does not show a `pii` value under it.
 *
 * `show` gives this value's own redacted form. It is used unless the rule is `keep` or `remove`, or the policy's
 * `unlisted` takes the value. If it throws, the result is the marker.
 */
export function pii<T>(value: T, show?: (value: T) => unknown): Secret<T> {
  return new Wrapper<T>({ value, personal: true, show: show as Wrapped['show'] });
}
