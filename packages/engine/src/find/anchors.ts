import { isAlnum, isDigit } from '../base/chars.ts';
import { ascii, toAscii } from './ascii.ts';

/** Put before an anchor that counts only at the start of a word. */
export const WORD_START = '\b';

const NON_ASCII = 128;
/** The last column of a row has the number of characters that its state stands for. */
const LENGTH = NON_ASCII + 1;
const WIDTH = LENGTH + 1;
const ZERO = 48;

// The trie has a second root, for the start of a word.
const ROOT = 1;
const WORD_ROOT = 2;

const UNKNOWN = -1;
/** In place of a state, when a search has found what it wants. */
const DONE = -1;
// A shorter text is read sooner than it is turned into bytes.
const SHORTEST_IN_LANES = 72;

/** Says whether an anchor that ends at `end` is one that a search wants. */
type Wants<T> = (anchor: T, text: string, end: number) => boolean;

const rootAt = (at: number): number => (isAlnum(ascii[at - 1]) ? ROOT : WORD_ROOT) * WIDTH;

/** Anchors ignore case, `0` in one stands for any digit, and any character beyond ASCII for any other. */
function symbolOf(code: number): number {
  return code >= NON_ASCII ? NON_ASCII : isDigit(code) ? ZERO : isAlnum(code) ? code | 32 : code;
}

/** A node of the trie that some text has reached. */
interface State<T> {
  /** The offset of its row in the table. */
  readonly row: number;
  readonly depth: number;
  /** The indexes of the anchors that begin with its text, and the longer of them by their next symbol. */
  readonly matching: readonly number[];
  branches: Map<number, number[]> | undefined;
  /** The state for its longest proper suffix. */
  readonly suffix: State<T> | undefined;
  /** The anchors that end here, longest first. */
  readonly endings: readonly T[];
}

/**
 * Finds any of thousands of short literals in one pass, at one table look-up a character (Aho-Corasick, as a DFA).
 * A regular expression of the same alternatives is two to three times slower, and slows as they grow.
 *
 * A state is made when a text first reaches it, so start-up builds none and the rows in use lie together. There are
 * never more states than the anchors have characters, and they hold nothing of a text.
 */
export class Anchors<T> {
  /** The state at the start of a text, and after any character that is not a letter or digit. */
  readonly start: number = WORD_ROOT * WIDTH;
  /** The state after the last `find` that found something. */
  state: number = 0;
  readonly #list: () => readonly string[];
  #anchors: readonly string[] = [];
  readonly #describe: (index: number) => T;
  readonly #states: State<T>[] = [];
  /** An entry is the next state's row. It is negative where an anchor ends and until known, so a loop has one test. */
  #table = new Int32Array(256 * WIDTH).fill(UNKNOWN);

  /** `list` is called for the first text. `describe` gives what `endingAt` tells of an anchor, once a text holds it. */
  constructor(list: () => readonly string[], describe: (index: number) => T) {
    this.#list = list;
    this.#describe = describe;
  }

  /** Returns the index after the first anchor that ends beyond `from`, or -1. */
  find(text: string, from: number, state: number): number {
    const table = this.#table;
    const { length } = text;
    let i = from;
    // Four characters a turn, for as long as nothing happens, spares the checks that V8 makes at each turn of a loop.
    for (; i + 3 < length; i += 4) {
      const a = text.charCodeAt(i);
      const b = text.charCodeAt(i + 1);
      const c = text.charCodeAt(i + 2);
      const d = text.charCodeAt(i + 3);
      if ((a | b | c | d) >= NON_ASCII) break;
      let next = table[(state + a) | 0];
      if (next < 0 || (next = table[(next + b) | 0]) < 0 || (next = table[(next + c) | 0]) < 0) break;
      if ((next = table[(next + d) | 0]) < 0) break;
      state = next;
    }
    for (; i < length; i++) {
      const code = text.charCodeAt(i);
      // `| 0` spares an overflow check, which is a tenth of this loop.
      const next = table[(state + (code < NON_ASCII ? code : NON_ASCII)) | 0];
      if (next < 0) {
        if (next === UNKNOWN) return this.#learn(text, i, state);
        this.state = -next;
        return i + 1;
      }
      state = next;
    }
    return -1;
  }

  /** The anchors that end in a state, longest first. */
  endingAt(state: number): readonly T[] {
    return this.#states[(state / WIDTH) | 0].endings;
  }

  /** Whether a text has an anchor that is wanted. They are offered in no order, and `wants` must not start a search. */
  some(text: string, wants: Wants<T>): boolean {
    if (text.length >= SHORTEST_IN_LANES && toAscii(text)) {
      if (!this.#someInLanes(text, wants)) return false;
      // It may hold a secret.
      ascii.fill(0, 0, text.length);
      return true;
    }
    for (let end = this.find(text, 0, this.start); end >= 0; end = this.find(text, end, this.state)) {
      if (this.#isWanted(this.state, text, end, wants)) return true;
    }
    return false;
  }

  /** Each look-up waits for the one before, so reading a text's three thirds side by side takes half the time. */
  #someInLanes(text: string, wants: Wants<T>): boolean {
    const lane = (text.length / 3) | 0;
    const last = 2 * lane;
    let [a, b, c] = [this.start, rootAt(lane), rootAt(last)];
    for (let i = 0; i < lane; i++) {
      const table = this.#table;
      for (; i < lane; i++) {
        const nextA = table[(a + ascii[i]) | 0];
        const nextB = table[(b + ascii[(lane + i) | 0]) | 0];
        const nextC = table[(c + ascii[(last + i) | 0]) | 0];
        if ((nextA | nextB | nextC) < 0) break;
        a = nextA;
        b = nextB;
        c = nextC;
      }
      if (i === lane) break;
      a = this.#step(a, text, i, wants);
      b = this.#step(b, text, lane + i, wants);
      c = this.#step(c, text, last + i, wants);
      if (a === DONE || b === DONE || c === DONE) return true;
    }
    return (
      this.#runsOn(a, text, lane, wants) ||
      this.#runsOn(b, text, last, wants) ||
      this.#runsOn(c, text, last + lane, wants, true)
    );
  }

  /** Takes a lane past its end, for as long as an anchor may have begun in it. */
  #runsOn(state: number, text: string, from: number, wants: Wants<T>, isLast: boolean = false): boolean {
    for (let i = from; i < text.length && (isLast || this.#table[state + LENGTH] > i - from); i++) {
      if ((state = this.#step(state, text, i, wants)) === DONE) return true;
    }
    return false;
  }

  #step(state: number, text: string, at: number, wants: Wants<T>): number {
    let next = this.#table[(state + ascii[at]) | 0];
    if (next === UNKNOWN) next = this.#fill(state, ascii[at]);
    return next > 0 ? next : this.#isWanted(-next, text, at + 1, wants) ? DONE : -next;
  }

  #isWanted(state: number, text: string, end: number, wants: Wants<T>): boolean {
    const endings = this.endingAt(state);
    for (let i = 0; i < endings.length; i++) if (wants(endings[i], text, end)) return true;
    return false;
  }

  /** As `find`, filling in the table on the way. */
  #learn(text: string, from: number, row: number): number {
    for (let i = from; i < text.length; i++) {
      const code = Math.min(text.charCodeAt(i), NON_ASCII);
      const entry = this.#table[row + code];
      row = entry === UNKNOWN ? this.#fill(row, code) : entry;
      if (row > 0) continue;
      this.state = -row;
      return i + 1;
    }
    return -1;
  }

  #fill(row: number, code: number): number {
    // A first attempt may have been cut short by a full stack.
    if (this.#states.length <= WORD_ROOT) this.#addRoots();
    const entry = this.#entry(this.#states[row / WIDTH], symbolOf(code));
    return (this.#table[row + code] = entry);
  }

  #addRoots(): void {
    const anchors = (this.#anchors = this.#list());
    const anywhere: number[] = [];
    const atWords: number[] = [];
    for (let i = 0; i < anchors.length; i++) (anchors[i][0] === WORD_START ? atWords : anywhere).push(i);
    this.#states.length = ROOT;
    this.#add(WORD_START.length, atWords, this.#add(0, anywhere, undefined));
  }

  #entry(state: State<T>, symbol: number): number {
    const { row, depth, suffix } = state;
    let entry = this.#table[row + symbol];
    if (entry !== UNKNOWN) return entry;
    entry = suffix === undefined ? (isAlnum(symbol) ? ROOT : WORD_ROOT) * WIDTH : this.#entry(suffix, symbol);
    const matching = (state.branches ??= this.#branchesOf(state)).get(symbol);
    if (matching !== undefined) {
      const next = this.#add(depth + 1, matching, this.#states[Math.abs(entry) / WIDTH]);
      this.#table[next.row + LENGTH] = this.#table[row + LENGTH] + 1;
      entry = next.endings.length > 0 ? -next.row : next.row;
    }
    return (this.#table[row + symbol] = entry);
  }

  #branchesOf({ depth, matching }: State<T>): Map<number, number[]> {
    const branches = new Map<number, number[]>();
    for (const index of matching) {
      if (this.#anchors[index].length <= depth) continue;
      const symbol = symbolOf(this.#anchors[index].charCodeAt(depth));
      if (branches.get(symbol)?.push(index) === undefined) branches.set(symbol, [index]);
    }
    return branches;
  }

  #add(depth: number, matching: readonly number[], suffix: State<T> | undefined): State<T> {
    const row = this.#states.length * WIDTH;
    if (row === this.#table.length) {
      const table = new Int32Array(row * 2).fill(UNKNOWN, row);
      table.set(this.#table);
      this.#table = table;
    }
    this.#table[row + LENGTH] = 0;
    const ended = row <= this.start ? [] : matching.filter((index) => this.#anchors[index].length === depth);
    const endings = [...ended.map(this.#describe), ...(suffix?.endings ?? [])];
    const state = { row, depth, matching, branches: undefined, suffix, endings };
    this.#states.push(state);
    return state;
  }
}
