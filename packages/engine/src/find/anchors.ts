import { ascii, toAscii } from './ascii.ts';
import { Automaton, LENGTH, NON_ASCII, rootAfter, START, UNKNOWN } from './automaton.ts';

/** Says whether an anchor that ends at `end` is one that a search wants. It must not start a search itself. */
type Wants<T> = (anchor: T, text: string, end: number) => boolean;

/** The anchors in a part of a text. */
export interface Stretch {
  /** For each place where anchors end, in order: the state there, and then the place. */
  readonly hits: readonly number[];
  readonly end: number;
  /** The state at `end`. */
  readonly state: number;
}

const STRETCH = ascii.length;
// A shorter text is read sooner than it is turned into bytes.
const SHORTEST_IN_LANES = 48;
// Each lane reads this far into the next, which settles nearly every anchor that may have begun in it.
const OVERLAP = 4;

/** As in `Stretch`, for the stretch that was read last. */
const hits = new Int32Array(2 * STRETCH);
const words = new DataView(ascii.buffer);
/** Each lane has a part of this, for the state and the place before each four bytes in which an anchor ends. */
const marked = new Int32Array(3 * STRETCH);
/** For each lane, where its part of `marked` ends, and then the state in which it stopped. */
const lanes = new Int32Array(6);
const STATE = 3;

/** Takes a lane over the four bytes at `at`, and returns its state. */
function readFour(table: Int32Array, lane: number, state: number, at: number): number {
  const word = words.getInt32(at, true);
  // `| 0` spares an overflow check.
  const a = table[(state + (word & 255)) | 0];
  const b = table[(a + ((word >> 8) & 255)) | 0];
  const c = table[(b + ((word >> 16) & 255)) | 0];
  const d = table[(c + (word >>> 24)) | 0];
  if ((a | b | c | d) & 1) {
    const free = lanes[lane];
    marked[free] = state;
    marked[free + 1] = at;
    lanes[lane] = free + 2;
  }
  return d;
}

/**
 * Each look-up waits for the one before, so reading three parts of `ascii` side by side takes half the time. Returns
 * false if it has met an entry that is not known.
 */
function readLanes(table: Int32Array, state: number, length: number, second: number, third: number): boolean {
  let a = state | 0;
  let b = rootAfter(ascii[second - 1]) | 0;
  let c = rootAfter(ascii[third - 1]) | 0;
  lanes[0] = 0;
  lanes[1] = STRETCH;
  lanes[2] = 2 * STRETCH;
  for (let i = 0; i < length; i = (i + 4) | 0) {
    a = readFour(table, 0, a, i);
    b = readFour(table, 1, b, (second + i) | 0);
    c = readFour(table, 2, c, (third + i) | 0);
  }
  lanes[STATE] = a;
  lanes[STATE + 1] = b;
  lanes[STATE + 2] = c;
  return a !== UNKNOWN && b !== UNKNOWN && c !== UNKNOWN;
}

/** Clears the bytes of a text that may hold a secret. */
function wipe(length: number): void {
  if (length >= SHORTEST_IN_LANES) ascii.fill(0, 0, length);
}

/** Finds the anchors in a text, a stretch at a time. */
export class Anchors<T> extends Automaton<T> {
  /** The state at the end of the stretch that was read last. */
  #state = START;
  /** Where that stretch begins, which its hits count from. */
  #from = 0;
  /** How much of `hits` is in use. */
  #count = 0;

  /** Whether a text has an anchor that is wanted. If not, this has allocated nothing. */
  some(text: string, wants: Wants<T>): boolean {
    if (this.#seek(text, wants, 0, START) < 0) return false;
    wipe(text.length);
    return true;
  }

  /** The next stretch with an anchor that is wanted, from that anchor on. `state` is the one at `from`. */
  stretchWith(text: string, wants: Wants<T>, from: number = 0, state: number = START): Stretch | undefined {
    const first = this.#seek(text, wants, from, state);
    wipe(text.length - from);
    if (first < 0) return undefined;
    const found: number[] = [];
    for (let at = first; at < this.#count; at += 2) found.push(hits[at], this.#from + hits[at + 1]);
    return { hits: found, end: Math.min(this.#from + STRETCH, text.length), state: this.#state };
  }

  /** Returns the index in `hits` of the first that is wanted, or -1. */
  #seek(text: string, wants: Wants<T>, from: number, state: number): number {
    for (; from < text.length; from += STRETCH, state = this.#state) {
      const length = Math.min(text.length - from, STRETCH);
      const isBytes =
        length >= SHORTEST_IN_LANES && toAscii(length === text.length ? text : text.slice(from, from + length));
      this.#count = 0;
      this.#state = isBytes ? this.#readBytes(length, state) : this.#readText(text, from, length, state);
      for (let at = 0; at < this.#count; at += 2) {
        const endings = this.endingAt(hits[at]);
        for (let i = 0; i < endings.length; i++) {
          if (!wants(endings[i], text, from + hits[at + 1])) continue;
          this.#from = from;
          return at;
        }
      }
    }
    return -1;
  }

  /** Fills `hits`, and returns the state at the end. */
  #readText(text: string, from: number, length: number, state: number): number {
    for (let i = 0; i < length; i++) {
      const { table } = this;
      let column = 0;
      for (; i < length; i++) {
        const code = text.charCodeAt((from + i) | 0);
        column = code < NON_ASCII ? code : NON_ASCII;
        const next = table[(state + column) | 0];
        if (next & 1) break;
        state = next;
      }
      if (i < length) state = this.#step(state, column, i + 1);
    }
    return state;
  }

  /** As `#readText`, for the text in `ascii`. */
  #readBytes(length: number, state: number): number {
    const lane = (((length + 2 * OVERLAP + 11) / 12) | 0) * 4;
    const third = length - lane;
    const second = third >> 1;
    while (!readLanes(this.table, state, lane, second, third)) {
      this.#learn(state, 0, lane);
      for (const from of [second, third]) this.#learn(rootAfter(ascii[from - 1]), from, from + lane);
    }
    // Where lanes overlap, the earlier has seen more, and so its hits count.
    let done = 0;
    for (let index = 0; index < 3; index++) {
      for (let mark = index * STRETCH; mark < lanes[index]; mark += 2) {
        for (let own = marked[mark], at = marked[mark + 1], end = at + 4; at < end; at++)
          own = this.#step(own, ascii[at], at + 1, done);
      }
      // It goes on for as long as an anchor may have begun before the next lane.
      const next = index === 0 ? second : third;
      let own = lanes[STATE + index];
      let at = index === 0 ? lane : index === 1 ? second + lane : length;
      for (; at < length && this.table[own + LENGTH] > at - next; at++) own = this.#step(own, ascii[at], at + 1, done);
      if (at <= done) continue;
      done = at;
      state = own;
    }
    return state;
  }

  /** Returns the next state, and notes a hit if that is at an `end` beyond `done`. */
  #step(state: number, column: number, end: number, done: number = 0): number {
    const next = this.next(state, column);
    if (next & 1 && end > done) {
      hits[this.#count++] = next;
      hits[this.#count++] = end;
    }
    return next;
  }

  #learn(state: number, from: number, to: number): void {
    for (let at = from; at < to; at++) state = this.next(state, ascii[at]);
  }
}
