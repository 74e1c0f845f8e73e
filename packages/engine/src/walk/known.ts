// The values that become known after a policy is compiled: for the thread, for one request, and for one record.
import { ownText } from '../base/chars.ts';
import { createNotes, type Notes } from '../base/notes.ts';
import { shared } from '../base/shared.ts';
import { KnownValues, SHORTEST_KNOWN, type Knowledge } from '../find/known-values.ts';
import type { Scan } from '../find/scan.ts';
import type { OwnRules, PolicySettings } from '../rules/settings.ts';
import { unwrap, type Secret } from '../values/secret.ts';

interface Store {
  readonly hidden: KnownValues;
  /** Counts the calls of `hide`, after each of which a text that was clean may hold a secret. */
  version: number;
  /** A request's values are freed with the object that stands for it. */
  requests: Notes<object, KnownValues> | undefined;
}

const MOST_REMEMBERED = 64;
const LONGEST_REMEMBERED = 8192;
const LEARNT: Knowledge = { learnt: true };

let own: Store | undefined;
const store = (): Store =>
  (own ??= shared<Store>('known values', () => ({ hidden: new KnownValues(), version: 0, requests: undefined })));

/** Hides a value in the whole thread, until the returned function is called. */
export function hideKnown(value: string, knowledge: Knowledge): () => void {
  let held: string | undefined = ownText(value);
  store().hidden.add(held, knowledge);
  store().version++;
  return () => {
    if (held !== undefined) store().hidden.delete(held, knowledge);
    held = undefined;
  };
}

/**
 * From now on every redactor in the thread hides this text, also where it is URL-encoded, JSON-escaped or in Base64.
 * Returns a function that forgets it. Throws a TypeError for anything but text that is not blank.
 */
export function hide(value: string | Secret<string>): () => void {
  const text = unwrap(value)?.value ?? value;
  if (typeof text !== 'string' || text.trim() === '') {
    throw new TypeError('hide: the value must be text that is not blank, or a secret() of such text');
  }
  return hideKnown(text, { encoded: true });
}

/** Has a value hidden for the rest of a request. When that knows too many, it forgets the oldest. */
export function remember(request: object, value: string): void {
  const requests = (store().requests ??= createNotes());
  let values = requests.get(request);
  if (values === undefined) requests.set(request, (values = new KnownValues()));
  if (value.length > LONGEST_REMEMBERED || values.has(value)) return;
  if (values.size >= MOST_REMEMBERED) values.delete(values.forms().next().value as string, LEARNT);
  values.add(ownText(value), LEARNT);
}

/** All that one reading of a record knows. */
export class Known {
  readonly #own: OwnRules;
  readonly #hidden: KnownValues | undefined;
  readonly #request: KnownValues | undefined;
  readonly #record: KnownValues | undefined;

  constructor(own: OwnRules, hidden?: KnownValues, request?: KnownValues, record?: KnownValues) {
    this.#own = own;
    this.#hidden = hidden;
    this.#request = request;
    this.#record = record;
  }

  mayBeIn(text: string): boolean {
    // Behind JSON's escapes, a value shows only when the text is read.
    if (this.#hidden?.mayBeIn(text) || this.#request?.mayBeIn(text) || this.#record?.mayBeIn(text)) return true;
    return text.length > SHORTEST_KNOWN && text.includes('\\');
  }

  search(scan: Scan): void {
    this.#hidden?.search(scan, this.#own.hidden);
    this.#record?.search(scan);
    this.#request?.search(scan, this.#own.remembered);
  }
}

/** `undefined` if nothing is known, which then costs a record nothing. */
export function knownTo(policy: PolicySettings, request?: object, record?: KnownValues): Known | undefined {
  const { hidden, requests } = store();
  const learnt = request !== undefined && policy.hasDefault ? requests?.get(request) : undefined;
  if (hidden.size === 0 && learnt === undefined && record === undefined) return undefined;
  return new Known(policy.own, hidden.size === 0 ? undefined : hidden, learnt, record);
}

export const hiddenVersion = (): number => store().version;
