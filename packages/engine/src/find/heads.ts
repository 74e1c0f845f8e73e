/** A value is located by this many of its first characters. */
const HEAD = 8;
// A request learns a few values and is gone, so its table must be quick to make.
const [FEW, SMALL_TABLE, LARGE_TABLE] = [16, 0x100, 0x1000];
const emptyTable = (size: number): number[] => new Array<number>(size).fill(HEAD - 1);
const NO_HEADS: readonly number[] = emptyTable(SMALL_TABLE);

const pairAt = (text: string, end: number): number => text.charCodeAt(end - 1) * 37 + text.charCodeAt(end);

function hashAt(text: string, at: number): number {
  let hash = 0;
  for (let i = at; i < at + HEAD; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) & 0x3fffffff;
  return hash;
}

/**
 * Finds where any of a growing set of texts may begin. It reads two characters and then skips up to seven, as far as
 * no head could lie in between (Wu and Manber). Unlike the scanner's automaton, it takes a new text at no cost.
 */
export class Heads {
  /** Too short for the table, and searched for one by one. */
  readonly #short: string[] = [];
  readonly #hashes = new Set<number>();
  /** The heads in the small table, to be entered again in the large one. */
  #few: string[] | undefined = [];
  #shifts: number[] = NO_HEADS.slice();

  add(text: string): void {
    if (text.length < HEAD) {
      if (!this.#short.includes(text)) this.#short.push(text);
      return;
    }
    this.#enter(text);
    const few = this.#few;
    if (few === undefined || few.push(text.slice(0, HEAD)) <= FEW) return;
    this.#few = undefined;
    this.#shifts = emptyTable(LARGE_TABLE);
    for (const head of few) this.#enter(head);
  }

  #enter(text: string): void {
    const shifts = this.#shifts;
    this.#hashes.add(hashAt(text, 0));
    for (let end = 1; end < HEAD; end++) {
      const slot = pairAt(text, end) & (shifts.length - 1);
      shifts[slot] = Math.min(shifts[slot], HEAD - 1 - end);
    }
  }

  occurIn(text: string): boolean {
    for (const head of this.#short) if (text.includes(head)) return true;
    return this.#next(text, 0) >= 0;
  }

  /** Calls `visit` at each place where a head may be. It returns a position up to which none is to be looked for. */
  forEach(text: string, visit: (at: number) => number): void {
    for (const head of this.#short) {
      for (let at = text.indexOf(head); at >= 0;) at = text.indexOf(head, visit(at) + 1);
    }
    for (let at = this.#next(text, 0); at >= 0;) at = this.#next(text, visit(at) + 1);
  }

  #next(text: string, from: number): number {
    const shifts = this.#shifts;
    const mask = shifts.length - 1;
    for (let end = from + HEAD - 1; end < text.length;) {
      const shift = shifts[pairAt(text, end) & mask];
      if (shift === 0 && this.#hashes.has(hashAt(text, end - HEAD + 1))) return end - HEAD + 1;
      end += shift || 1;
    }
    return -1;
  }
}
