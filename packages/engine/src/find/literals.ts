// Only this much of a literal is compared at each position, which bounds the work there.
const HEAD = 256;
// The SDK's length limit can cut a secret short. This much of one, at the end of a text, counts as a match.
const SHORTEST_CUT = 12;

export interface LiteralMatch<T> {
  readonly end: number;
  readonly item: T;
}

/** Says which of many literals starts at a position, in time that hardly depends on how many there are. */
export class Literals<T> {
  readonly #heads: string[];
  readonly #entries: (readonly [string, T])[][];
  /** For each head, the index of the longest other that it starts with, or -1. */
  readonly #prefixes: number[] = [];

  constructor(entries: Iterable<readonly [string, T]>) {
    const byHead = new Map<string, (readonly [string, T])[]>();
    for (const entry of entries) {
      const head = entry[0].slice(0, HEAD);
      const known = byHead.get(head);
      if (known === undefined) byHead.set(head, [entry]);
      else if (known.length < 16) known.push(entry);
    }
    this.#heads = [...byHead.keys()].sort();
    this.#entries = this.#heads.map((head) => byHead.get(head) as (readonly [string, T])[]);
    this.#heads.forEach((head, index) => this.#prefixes.push(this.#longestPrefix(head, index - 1)));
  }

  /** The longest literal at `at`. One longer than its head matches for as far as it agrees with the text. */
  matchAt(text: string, at: number): LiteralMatch<T> | undefined {
    const window = text.slice(at, at + HEAD);
    const next = this.#countBelow(window);
    const cut = window.length >= SHORTEST_CUT && this.#heads[next]?.startsWith(window);
    const index = cut || this.#heads[next] === window ? next : this.#longestPrefix(window, next - 1);
    if (index < 0) return undefined;
    let best: LiteralMatch<T> | undefined;
    for (const [literal, item] of this.#entries[index]) {
      let length = Math.min(literal.length, window.length);
      while (length < literal.length && literal[length] === text[at + length]) length++;
      if (best === undefined || at + length > best.end) best = { end: at + length, item };
    }
    return best;
  }

  /** How many heads sort before a text. What the heads on either side share with it is not compared again. */
  #countBelow(text: string): number {
    let low = 0;
    for (let high = this.#heads.length, sharedBelow = 0, sharedAbove = 0; low < high;) {
      const middle = (low + high) >>> 1;
      const head = this.#heads[middle];
      const shorter = Math.min(head.length, text.length);
      let at = Math.min(sharedBelow, sharedAbove);
      while (at < shorter && head.charCodeAt(at) === text.charCodeAt(at)) at++;
      if (at < shorter ? head.charCodeAt(at) < text.charCodeAt(at) : at < text.length) {
        low = middle + 1;
        sharedBelow = at;
      } else {
        high = middle;
        sharedAbove = at;
      }
    }
    return low;
  }

  #longestPrefix(text: string, index: number): number {
    while (index >= 0 && !text.startsWith(this.#heads[index])) index = this.#prefixes[index];
    return index;
  }
}
