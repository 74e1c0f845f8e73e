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

/** As in `Stretch`, for the stretch that was read last. Each lane has a third, until they are joined in the first. */
const hits = new Int32Array(3 * 2 * STRETCH);
const [SECOND, THIRD] = [2 * STRETCH, 4 * STRETCH];
/** For each lane, where its hits end, and then the state in which it stopped. */
const lanes = new Int32Array(6);
const STATE = 3;

function note(lane: number, state: number, end: number): number {
  const at = lanes[lane];
  hits[at] = state;
  hits[at + 1] = end;
  lanes[lane] = at + 2;
  return state;
}

/**
 * Each look-up waits for the one before, so reading three parts of `ascii` side by side takes half the time. It gives
 * up, and returns false, at an entry that is not known: with no call in it, the loop keeps its values in registers.
 */
function readLanes(table: Int32Array, state: number, length: number, second: number, third: number): boolean {
  let a = state | 0;
  let b = rootAfter(ascii[second - 1]) | 0;
  let c = rootAfter(ascii[third - 1]) | 0;
  lanes[0] = 0;
  lanes[1] = SECOND;
  lanes[2] = THIRD;
  for (let i = 0; i < length; i++) {
    a = table[(a + ascii[i]) | 0];
    b = table[(b + ascii[(second + i) | 0]) | 0];
    c = table[(c + ascii[(third + i) | 0]) | 0];
    if ((a | b | c) >= 0) continue;
    if (a === UNKNOWN || b === UNKNOWN || c === UNKNOWN) return false;
    if (a < 0) a = note(0, -a | 0, i + 1) | 0;
    if (b < 0) b = note(1, -b | 0, second + i + 1) | 0;
    if (c < 0) c = note(2, -c | 0, third + i + 1) | 0;
  }
  lanes[STATE] = a;
  lanes[STATE + 1] = b;
  lanes[STATE + 2] = c;
  return true;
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
    for (let at = first; at < lanes[0]; at += 2) found.push(hits[at], this.#from + hits[at + 1]);
    return { hits: found, end: Math.min(this.#from + STRETCH, text.length), state: this.#state };
  }

  /** Returns the index in `hits` of the first that is wanted, or -1. */
  #seek(text: string, wants: Wants<T>, from: number, state: number): number {
    for (; from < text.length; from += STRETCH, state = this.#state) {
      const length = Math.min(text.length - from, STRETCH);
      const isBytes =
        length >= SHORTEST_IN_LANES && toAscii(length === text.length ? text : text.slice(from, from + length));
      this.#state = isBytes ? this.#readBytes(length, state) : this.#readText(text, from, length, state);
      for (let at = 0; at < lanes[0]; at += 2) {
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
    lanes[0] = 0;
    for (let i = 0; i < length; i++) {
      const { table } = this;
      let column = 0;
      for (; i < length; i++) {
        const code = text.charCodeAt((from + i) | 0);
        column = code < NON_ASCII ? code : NON_ASCII;
        // `| 0` spares an overflow check, which is a tenth of this loop.
        const next = table[(state + column) | 0];
        if (next < 0) break;
        state = next;
      }
      if (i < length) state = this.#step(0, state, column, i + 1);
    }
    return state;
  }

  /** As `#readText`, for the text in `ascii`. */
  #readBytes(length: number, state: number): number {
    const lane = ((length + 2 * OVERLAP + 2) / 3) | 0;
    const second = lane - OVERLAP;
    const third = length - lane;
    while (!readLanes(this.table, state, lane, second, third)) {
      this.#learn(state, 0, lane);
      for (const from of [second, third]) this.#learn(rootAfter(ascii[from - 1]), from, from + lane);
    }
    // Where lanes overlap, the earlier has seen more, and so its hits count.
    const endOfFirst = this.#runOn(0, lane, second, length);
    const endOfSecond = this.#runOn(1, second + lane, third, length);
    for (let at = SECOND; at < lanes[1]; at += 2) if (hits[at + 1] > endOfFirst) note(0, hits[at], hits[at + 1]);
    const joined = Math.max(endOfFirst, endOfSecond);
    for (let at = THIRD; at < lanes[2]; at += 2) if (hits[at + 1] > joined) note(0, hits[at], hits[at + 1]);
    return lanes[STATE + (endOfFirst === length ? 0 : endOfSecond === length ? 1 : 2)];
  }

  /** Takes a lane past its end, for as long as an anchor may have begun before the `next`. Returns where it stops. */
  #runOn(lane: number, at: number, next: number, length: number): number {
    for (; at < length && this.table[lanes[STATE + lane] + LENGTH] > at - next; at++)
      lanes[STATE + lane] = this.#step(lane, lanes[STATE + lane], ascii[at], at + 1);
    return at;
  }

  #step(lane: number, state: number, column: number, end: number): number {
    const next = this.next(state, column);
    return next > 0 ? next : note(lane, -next, end);
  }

  #learn(state: number, from: number, to: number): void {
    for (let at = from; at < to; at++) state = Math.abs(this.next(state, ascii[at]));
  }
}
