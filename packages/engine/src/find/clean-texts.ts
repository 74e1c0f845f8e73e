import { interned } from '../base/chars.ts';
import type { KeyNode } from '../decide/node.ts';

const SLOTS = 1024;
// A longer text, such as a stack trace, can take only one of the first 64 slots.
const LONG = 1024;
export const LONGEST_CLEAN = 8192;
// Copying every new text would cost more than the cache saves, and one that repeats soon has its turn. It is a prime,
// so that the turn does not keep falling to the same field of records that have a fixed number.
const ADMIT_EVERY = 61;
// A text that took the full scan saves more.
const SCANNED_WEIGHT = 4;

/** The index of a text's slot. It reads a few characters only, since hashing all would cost half as much as the scan. */
function slotOf(text: string): number {
  const last = text.length - 1;
  if (last < 0) return 0;
  const end = text.charCodeAt(last) * 31 + text.charCodeAt(last - (last >> 3));
  const sample = ((end * 31 + text.charCodeAt(last >> 1)) * 31 + text.charCodeAt(last >> 2)) | 0;
  return 2 * (Math.imul(sample ^ (last << 20), 0x9e3779b1) >>> (last >= LONG ? 26 : 22));
}

/** Where a text is clean: in a grammar's dialect, or at the key nodes with these ids. `undefined` is under any key. */
type Setting = string | number[] | undefined;
// An error's message is also its span's status, and a field of a log record.
const MOST_NODES = 4;

/** Some of the texts in which a policy found nothing. Routes, statements and user agents come again and again. */
export class CleanTexts {
  /** Each slot is a text and then its setting, so that one line of the processor's cache has both. */
  readonly #slots: Setting[] = new Array<Setting>(2 * SLOTS).fill('');
  #offered = 0;
  #version = 0;

  /** Forgets all when `version` changes, so that no text that has become secret stays in memory. */
  keepFor(version: number): void {
    if (version !== this.#version) this.#slots.fill('');
    this.#version = version;
  }

  /** Whether a text is clean under any key, or at `node`. */
  has(text: string, node: KeyNode): boolean {
    const slots = this.#slots;
    if (slots[node.lastSlot] === text && slots[node.lastSlot + 1] === undefined) return true;
    const slot = slotOf(text);
    if (slots[slot] !== text) return false;
    node.lastSlot = slot;
    const setting = slots[slot + 1];
    return setting === undefined || (typeof setting === 'object' && setting.includes(node.id));
  }

  /** Whether a grammar has read a text in this dialect. */
  hasIn(text: string, dialect: string): boolean {
    const slot = slotOf(text);
    return this.#slots[slot] === text && this.#slots[slot + 1] === dialect;
  }

  /** Offers a text that is clean under any key. */
  offer(text: string): void {
    if (++this.#offered >= ADMIT_EVERY) this.#admit(text, undefined);
  }

  /** Offers a text that is clean in a dialect, or at the node with an id. */
  offerIn(text: string, where: string | number): void {
    const slot = slotOf(text);
    const setting = this.#slots[slot + 1];
    if (typeof where === 'number' && typeof setting === 'object' && this.#slots[slot] === text) {
      this.#slots[slot + 1] = [where, ...setting].slice(0, MOST_NODES);
    } else if ((this.#offered += SCANNED_WEIGHT) >= ADMIT_EVERY) {
      this.#admit(text, typeof where === 'number' ? [where] : interned(where));
    }
  }

  /** For a text that turned out to hold a known value, which must not stay in memory. */
  delete(text: string): void {
    const slot = slotOf(text);
    if (this.#slots[slot] === text) this.#slots[slot] = '';
  }

  #admit(text: string, setting: Setting): void {
    const slot = slotOf(text);
    const own = interned(text);
    this.#offered = 0;
    this.#slots[slot] = own;
    this.#slots[slot + 1] = setting;
  }
}
