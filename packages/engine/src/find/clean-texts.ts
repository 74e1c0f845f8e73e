import { ownText } from '../base/chars.ts';

const SLOTS = 1024;
// A longer text, such as a stack trace, can take only one of the first 64 slots.
const LONG = 1024;
export const LONGEST_CLEAN = 8192;
// Scanning a shorter text costs no more than comparing it.
const SHORTEST = 12;
// Copying every new text would cost more than the cache saves, and one that repeats soon has its turn.
const ADMIT_EVERY = 16;

/** Reads a few characters only, since hashing all would cost half as much as the scan. */
function slotOf(text: string): number {
  const { length } = text;
  const sample = (text.charCodeAt(length - 1) * 31 + text.charCodeAt(length >> 1)) * 31 + text.charCodeAt(length - 4);
  return (
    Math.imul((sample * 31 + text.charCodeAt(length >> 2)) * 31 + length, 0x9e3779b1) >>> (length > LONG ? 26 : 22)
  );
}

/** Where a text is clean: in a grammar's dialect, or at the key nodes with these ids. `undefined` is under any key. */
type Setting = string | number[] | undefined;
// An error's message is also its span's status, and a field of a log record.
const MOST_NODES = 4;

/** Some of the texts in which a policy found nothing. Routes, statements and user agents come again and again. */
export class CleanTexts {
  readonly #texts: string[] = new Array<string>(SLOTS).fill('');
  readonly #settings: Setting[] = new Array<undefined>(SLOTS).fill(undefined);
  #offered = 0;
  #version = 0;

  /** Forgets all when `version` changes, so that no text that has become secret stays in memory. */
  keepFor(version: number): void {
    if (version !== this.#version) this.#texts.fill('');
    this.#version = version;
  }

  /** Whether a text is clean under any key, or at `node`. */
  has(text: string, node: number): boolean {
    if (text.length < SHORTEST) return false;
    const slot = slotOf(text);
    if (this.#texts[slot] !== text) return false;
    const setting = this.#settings[slot];
    return setting === undefined || (typeof setting === 'object' && setting.includes(node));
  }

  /** Whether a grammar has read a text in this dialect. */
  hasIn(text: string, dialect: string): boolean {
    const slot = slotOf(text);
    return this.#texts[slot] === text && text !== '' && this.#settings[slot] === dialect;
  }

  /** `where` is a dialect or a node's id, unless the text is clean under any key. */
  offer(text: string, where?: string | number): void {
    if (text.length < SHORTEST || text.length > LONGEST_CLEAN) return;
    const slot = slotOf(text);
    const setting = this.#settings[slot];
    if (typeof where === 'number' && typeof setting === 'object' && this.#texts[slot] === text) {
      this.#settings[slot] = [where, ...setting].slice(0, MOST_NODES);
    } else if (++this.#offered >= ADMIT_EVERY) {
      this.#offered = 0;
      this.#texts[slot] = ownText(text);
      this.#settings[slot] = typeof where === 'number' ? [where] : where && ownText(where);
    }
  }

  /** For a text that turned out to hold a known value, which must not stay in memory. */
  delete(text: string): void {
    if (this.#texts[slotOf(text)] === text) this.#texts[slotOf(text)] = '';
  }
}
