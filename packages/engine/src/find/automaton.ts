import { isAlnum, isDigit } from '../base/chars.ts';

/** Put before an anchor that counts only at the start of a word. */
export const WORD_START = '\b';

/** The column for every character beyond ASCII. */
export const NON_ASCII = 128;
/** The last column of a row has the number of characters that its state stands for. */
export const LENGTH: number = NON_ASCII + 1;
const WIDTH = LENGTH + 1;
const ZERO = 48;

// The trie has a second root, for the start of a word.
const ROOT = 1;
const WORD_ROOT = 2;

/** An entry that no text has needed yet. */
export const UNKNOWN = -1;
/** The state at the start of a text. */
export const START: number = WORD_ROOT * WIDTH;

/** The state in which to begin after a character, if all before it is left out. */
export const rootAfter = (code: number): number => (isAlnum(code) ? ROOT * WIDTH : START);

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
 * The table that finds any of thousands of short literals at one look-up a character (Aho-Corasick, as a DFA). A
 * regular expression of the same alternatives is two to three times slower, and slows as they grow.
 *
 * A state is made when a text first reaches it, so start-up builds none and the rows in use lie together. There are
 * never more states than the anchors have characters, and they hold nothing of a text.
 */
export class Automaton<T> {
  /**
   * A state is the offset of its row, and an entry is the next state. It is negative where an anchor ends and until
   * known, so a loop has one test. `next` may put a larger table here.
   */
  table: Int32Array = new Int32Array(256 * WIDTH).fill(UNKNOWN);
  readonly #list: () => readonly string[];
  #anchors: readonly string[] = [];
  readonly #describe: (index: number) => T;
  readonly #states: State<T>[] = [];

  /** `list` is called for the first text. `describe` gives what `endingAt` tells of an anchor, once a text holds it. */
  constructor(list: () => readonly string[], describe: (index: number) => T) {
    this.#list = list;
    this.#describe = describe;
  }

  /** The anchors that end in a state, longest first. */
  endingAt(state: number): readonly T[] {
    return this.#states[(state / WIDTH) | 0].endings;
  }

  /** The table's entry for a state and a column, which is worked out if it is not known. */
  next(state: number, column: number): number {
    const entry = this.table[state + column];
    return entry === UNKNOWN ? this.#fill(state, column) : entry;
  }

  #fill(row: number, code: number): number {
    // A first attempt may have been cut short by a full stack.
    if (this.#states.length <= WORD_ROOT) this.#addRoots();
    const entry = this.#entry(this.#states[row / WIDTH], symbolOf(code));
    return (this.table[row + code] = entry);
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
    let entry = this.table[row + symbol];
    if (entry !== UNKNOWN) return entry;
    entry = suffix === undefined ? rootAfter(symbol) : this.#entry(suffix, symbol);
    const matching = (state.branches ??= this.#branchesOf(state)).get(symbol);
    if (matching !== undefined) {
      const next = this.#add(depth + 1, matching, this.#states[Math.abs(entry) / WIDTH]);
      this.table[next.row + LENGTH] = this.table[row + LENGTH] + 1;
      entry = next.endings.length > 0 ? -next.row : next.row;
    }
    return (this.table[row + symbol] = entry);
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
    if (row === this.table.length) {
      const table = new Int32Array(row * 2).fill(UNKNOWN, row);
      table.set(this.table);
      this.table = table;
    }
    this.table[row + LENGTH] = 0;
    const ended = row <= START ? [] : matching.filter((index) => this.#anchors[index].length === depth);
    const endings = [...ended.map(this.#describe), ...(suffix?.endings ?? [])];
    const state = { row, depth, matching, branches: undefined, suffix, endings };
    this.#states.push(state);
    return state;
  }
}
