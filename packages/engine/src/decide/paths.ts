import { compileGlob } from '../base/glob.ts';
import { foldName } from '../base/words.ts';
import type { CompiledRule } from '../rules/rule.ts';

const snakeCase = (name: string): string =>
  name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[- ]/g, '_').toLowerCase();

/** A step of a path that stands for an element of a list. */
export const INDEX: RegExp = /^\d+$/;
const UNNAMED = /^(?:\*+|\d+)$/;

function stateIn(states: Map<string, PathState>, name: string): PathState {
  if (!states.has(name)) states.set(name, new PathState());
  return states.get(name) as PathState;
}

/** A position in the tree that all rules' paths share, so a key costs the same however many rules there are. */
export class PathState {
  /** The rules whose path ends here. */
  readonly rules: CompiledRule[] = [];
  /** The order of the first rule on whole values that names something below here. */
  pending: number = Infinity;
  /** Whether a rule names what is below here by wildcards alone, as `payload.*` does, so that any key may match it. */
  namesAnyKey = false;
  /** Whether this state stands for `**`, and so stays live at every depth. */
  readonly #loops: boolean;
  readonly #names = new Map<string, PathState>();
  /** The steps that are numbers, in the paths of rules that hide. */
  readonly #indexes = new Map<string, PathState>();
  readonly #globs = new Map<string, { readonly matches: (name: string) => boolean; readonly state: PathState }>();
  #anyOne: PathState | undefined;
  #anyDepth: PathState | undefined;

  constructor(loops = false) {
    this.#loops = loops;
  }

  /** Adds a path from this state. */
  add(segments: readonly string[], rule: CompiledRule, from = 0): void {
    if (from === segments.length) return void this.rules.push(rule);
    // A path that starts with `**` could match inside anything, which is no reason to open every sensitive object.
    if (!rule.ranged && (from > 1 || segments[0] !== '**')) this.pending = Math.min(this.pending, rule.order);
    const hides = rule.action !== 'keep' && rule.action !== 'scan';
    this.namesAnyKey ||= hides && !rule.ranged && from > 0 && segments.slice(from).every((step) => UNNAMED.test(step));
    const segment = segments[from];
    const isIndex = INDEX.test(segment) && from > 0 && !this.#loops && hides;
    (isIndex ? stateIn(this.#indexes, segment) : this.#follow(segment)).add(segments, rule, from + 1);
  }

  /** Puts this state into `states`, with those that it reaches by no step at all. */
  enter(states: Set<PathState>): Set<PathState> {
    states.add(this);
    return this.#anyDepth?.enter(states) ?? states;
  }

  /** Puts into `states` those that a key's segment leads to. `undefined` stands for any index of an array. */
  step(segment: string | undefined, states: Set<PathState>): void {
    // A path may name an array's index or leave it out.
    if (this.#loops || segment === undefined || INDEX.test(segment)) this.enter(states);
    this.#anyOne?.enter(states);
    // The elements of an array are decided as one, so a rule that hides one of them hides all.
    if (segment === undefined) return this.#indexes.forEach((state) => state.enter(states));
    this.#indexes.get(segment)?.enter(states);
    const folded = foldName(segment);
    this.#names.get(folded)?.enter(states);
    if (this.#globs.size === 0) return;
    const snake = snakeCase(segment);
    for (const { matches, state } of this.#globs.values()) if (matches(snake) || matches(folded)) state.enter(states);
  }

  #follow(segment: string): PathState {
    if (segment === '**') return (this.#anyDepth ??= new PathState(true));
    if (segment === '*') return (this.#anyOne ??= new PathState());
    if (segment.includes('*')) {
      const glob = snakeCase(segment);
      if (!this.#globs.has(glob)) this.#globs.set(glob, { matches: compileGlob(glob), state: new PathState() });
      return this.#globs.get(glob)?.state as PathState;
    }
    return stateIn(this.#names, foldName(segment));
  }
}
