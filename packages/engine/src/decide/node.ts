import { interned } from '../base/chars.ts';
import { segmentsOf } from '../base/words.ts';
import type { CompiledRule } from '../rules/rule.ts';
import type { OwnRules } from '../rules/settings.ts';
import type { Shape } from './neighbours.ts';
import { numberLabelOf, type NumberLabel } from './number-label.ts';
import type { PathState } from './paths.ts';
import { sensitivityOf, type Sensitivity } from './sensitivity.ts';
import { grantsAccess } from './vocabulary.ts';

export interface ShapeRule {
  readonly shape: Shape;
  readonly rule: CompiledRule;
}

/** What a policy says about keys. */
export interface KeyRules {
  readonly paths: PathState;
  readonly expressions: readonly (readonly [RegExp, CompiledRule])[];
  /** Rules on whole values that have no key, and so are tried everywhere. */
  readonly everywhere: readonly CompiledRule[];
  readonly hasDefault: boolean;
  readonly denies: boolean;
  readonly shapes: readonly ShapeRule[];
  readonly own: OwnRules;
  /** A quick test that is false for most names that no rule could match. */
  readonly mayName: (name: string) => boolean;
}

type Step = 'start' | 'element' | 'key';

interface Tree extends KeyRules {
  root: KeyNode | undefined;
  size: number;
}

export const MAX_CACHED_KEYS = 10_000;
const MAX_CACHED_KEY_LENGTH = 128;

const IN_ERRORS = /(?:errors?|issues|reasons|messages|validation)\.[^.]+$/i;

// What back ends need to identify a service and a trace. Deny by default scans these instead.
const IDENTITY =
  /^(?:service(?:\.(?:name|namespace|version|instance(?:\.id)?))?|telemetry(?:\.(?:sdk|distro)(?:\.(?:name|language|version))?)?|deployment\.environment(?:\.name)?|(?:trace|span)[._]?id|trace_?flags|otel\.(?:scope|library)\.(?:name|version)|otel\.status_code)$/i;

/** In an object that describes a secret, `secretInfo: { value }` is read as `secretInfo_value`. */
function sensitivityUnder({ key: above, sensitivity }: KeyNode, key: string): Sensitivity | undefined {
  const prefix = sensitivity?.prefix;
  return sensitivityOf(key, above) ?? (prefix === undefined ? undefined : sensitivityOf(`${prefix}_${key}`, ''));
}

let made = 0;

/** Everything that a policy decides from a path alone. Nodes form a tree, which is the bounded cache of keys. */
export class KeyNode {
  // These are read for every field, and come first so that they share a line of the processor's cache.
  readonly key: string;
  /** Whether the key itself is known to hold nothing sensitive. */
  clean = false;
  /** Whether no key decides anything here, so that a value is just scanned. */
  plain: boolean;
  /** Whether a text here is scanned as at any other key: no rule on ranges is for this one, nor `namesAnyKey`. */
  readonly usual: boolean;
  /** Whether this is the second half of a `{ name, value }` pair. */
  readonly pairValue: boolean;
  readonly #shapes: readonly ShapeRule[] | undefined;
  /** The shapes that a value can have without being an object. */
  readonly #simpleShapes: readonly ShapeRule[] | undefined;
  /** Stands for this node where the node itself would keep its keys in memory. */
  readonly id: number = ++made;
  /** Where the cache of clean texts had the last value here. Most keys have the same one again. */
  lastSlot = 0;
  /** For how many records in a row the quick pass has given up inside an object here. */
  misses = 0;
  /** The child that came first in the last object here, and the key that came after this one. */
  #first: KeyNode | undefined;
  #next: KeyNode | undefined;

  /** The rules on whole values that match this path or one above it, in order. */
  rules: readonly CompiledRule[];
  /** The rules on ranges that match it likewise. */
  readonly ranged: readonly CompiledRule[];
  /** Whether a rule may match any key that is written in a text here, and not only those that have an anchor. */
  readonly namesAnyKey: boolean;
  sensitivity: Sensitivity | undefined;
  /** Whether this key, or one above it, is a credential's. */
  readonly credential: boolean;
  /** Whether this is a field's name in a list of errors, as in `errors.password`, so that a remark here is no value. */
  readonly inErrors: boolean;
  /** Whether deny by default applies here. */
  denied: boolean;
  /** Whether a shape has said what the value here is the value of. */
  named = false;
  /** The sensitive key of the schema or error that this is part of, if a shape has opened one. */
  described: string | undefined;
  /** The nodes that a shape has given to the elements of the list here. */
  elementNodes: ReadonlyMap<number, KeyNode> | undefined;

  /** The key as it is exported, which is what paths show. */
  #shownKey: string;
  readonly #tree: Tree;
  readonly #parent: KeyNode | undefined;
  readonly #states: ReadonlySet<PathState>;
  /** The path that key rules see, which starts again inside text. */
  readonly #rulePath: string;
  readonly #inText: boolean;
  readonly #step: Step;
  #children: Map<string, KeyNode> | undefined;
  #element: KeyNode | undefined;
  #embedded: KeyNode | undefined;
  #numberLabel: NumberLabel | undefined | null = null;

  static root(rules: KeyRules): KeyNode {
    const tree: Tree = { ...rules, root: undefined, size: 0 };
    return (tree.root = new KeyNode(tree, undefined, 'start', ''));
  }

  /** `start` begins a path: at the root, or inside the text of `parent`. */
  private constructor(tree: Tree, parent: KeyNode | undefined, step: Step, key: string) {
    this.#tree = tree;
    this.#parent = parent;
    this.#step = step;
    this.described = step === 'start' ? undefined : parent?.described;
    this.#inText = parent !== undefined && (step === 'start' || parent.#inText);
    this.key = step === 'element' ? (parent as KeyNode).key : key;
    this.#shownKey = key;

    const inherited = step === 'start' ? tree.everywhere : (parent as KeyNode).rules;
    const matched = new Set([...inherited, ...(parent?.ranged ?? [])]);
    let states = parent ? parent.#states : new Set<PathState>();
    let path = parent && step !== 'start' ? parent.#rulePath : '';
    if (step === 'start') states = tree.paths.enter(new Set(states));
    for (const segment of step === 'key' ? segmentsOf(key).slice(0, 256) : step === 'element' ? [undefined] : []) {
      const next = new Set<PathState>();
      for (const state of states) state.step(segment, next);
      // An entry copied from baggage meets the same rules as it does in the propagator.
      if (path === '' && segment === 'baggage') tree.paths.enter(next);
      for (const state of (states = next)) for (const rule of state.rules) matched.add(rule);
      if (segment === undefined) continue;
      path = path === '' ? segment : `${path}.${segment}`;
      for (const [expression, rule] of tree.expressions) {
        if (expression.test(path) || expression.test(segment) || expression.test(key)) matched.add(rule);
      }
    }
    this.#states = states;
    this.#rulePath = path;

    const ordered = [...matched].sort((a, b) => a.order - b.order);
    this.rules = ordered.filter((rule) => !rule.ranged);
    this.ranged = ordered.filter((rule) => rule.ranged);
    this.namesAnyKey = step !== 'start' && [...states].some((state) => state.namesAnyKey);
    this.usual = this.ranged.length === 0 && !this.namesAnyKey;
    if (step === 'element') this.sensitivity = parent?.sensitivity;
    else this.sensitivity = tree.hasDefault && step === 'key' ? sensitivityUnder(parent as KeyNode, key) : undefined;
    this.credential =
      (step !== 'start' && (parent as KeyNode).credential) ||
      (this.sensitivity !== undefined && grantsAccess(this.sensitivity.category));
    this.inErrors = this.sensitivity !== undefined && IN_ERRORS.test(path.slice(-MAX_CACHED_KEY_LENGTH));
    this.denied = tree.denies && !this.#inText && step !== 'start' && !IDENTITY.test(path);
    this.plain = this.rules.length === 0 && this.sensitivity === undefined && !this.denied;
    this.pairValue = tree.hasDefault && step === 'key' && /^val(?:ues?)?$/i.test(key) && this.sensitivity === undefined;
    const fits = ({ shape }: ShapeRule): boolean =>
      shape.key === 'sensitive' ? this.sensitivity !== undefined : shape.key.test(key.slice(-MAX_CACHED_KEY_LENGTH));
    const shapes = step === 'key' ? tree.shapes.filter(fits) : [];
    const simple = shapes.filter(({ shape }) => shape.key !== 'sensitive');
    this.#shapes = shapes.length > 0 ? shapes : undefined;
    this.#simpleShapes = simple.length > 0 ? simple : undefined;
  }

  /** The shapes that a field here may have, given whether it holds an object or a list. */
  shapesOf(isObject: boolean): readonly ShapeRule[] | undefined {
    return isObject ? this.#shapes : this.#simpleShapes;
  }

  /** The keys from the root, as exported, joined by dots. */
  get path(): string {
    const above = this.#parent?.path ?? '';
    return above === '' || this.#shownKey === '' ? above + this.#shownKey : `${above}.${this.#shownKey}`;
  }

  /** Whether a rule on ranges names this very key, and not just an object around it. */
  isNamedBy(rule: CompiledRule): boolean {
    const parent = this.#parent;
    if (parent !== undefined && parent.#element === this) return parent.isNamedBy(rule);
    return this.ranged.includes(rule) && !parent?.ranged.includes(rule);
  }

  /** The order of the first rule that names something inside this value. */
  get pending(): number {
    let order = Infinity;
    for (const state of this.#states) order = Math.min(order, state.pending);
    return order;
  }

  get numberLabel(): NumberLabel | undefined {
    if (this.#numberLabel === null) this.#numberLabel = numberLabelOf(this.#rulePath);
    return this.#numberLabel;
  }

  /** The node for the elements of an array here. */
  get element(): KeyNode {
    return (this.#element ??= this.#count(new KeyNode(this.#tree, this, 'element', '')));
  }

  /** The node above the keys that are written inside a text here. */
  get embedded(): KeyNode {
    return (this.#embedded ??= this.#count(new KeyNode(this.#tree, this, 'start', '')));
  }

  get root(): KeyNode {
    return this.#tree.root as KeyNode;
  }

  get policy(): KeyRules {
    return this.#tree;
  }

  /** The number of nodes in the cache. */
  get cached(): number {
    return this.#tree.size;
  }

  /** The node for a key here. A new one is not cached until `remember`, as a key can itself be a secret. */
  child(key: string): KeyNode {
    const cached = this.#children?.get(key);
    if (cached !== undefined) return cached;
    return new KeyNode(this.#tree, this, 'key', key.length > MAX_CACHED_KEY_LENGTH ? key : interned(key));
  }

  /** The cached node for a key. Objects repeat their order, so the key after `previous` seldom needs looking up. */
  cachedAfter(previous: KeyNode | undefined, key: string): KeyNode | undefined {
    const guess = previous === undefined ? this.#first : previous.#next;
    if (guess !== undefined && guess.key === key) return guess;
    const child = this.#children?.get(key);
    return previous === undefined ? (this.#first = child) : (previous.#next = child);
  }

  /** A copy of this node that is not cached, and so may be changed. Paths show its key as `shown`. */
  copy(shown: string = this.#shownKey): KeyNode {
    const copy = new KeyNode(this.#tree, this.#parent, this.#step, this.#step === 'key' ? this.key : '');
    copy.#shownKey = shown;
    copy.rules = this.rules;
    return copy;
  }

  /** The node for a value here that a neighbour calls `name`. A name is data, so it lifts no denial. */
  labelled(name: string): KeyNode {
    const node = this.embedded.child(name).copy('value');
    node.denied = this.denied || (this.#tree.denies && this.#parent === undefined);
    node.plain &&= !node.denied;
    return node;
  }

  /** Gives a labelled node the rules of `own`, the node that its value has by its place. */
  adopt(own: KeyNode): this {
    this.#shownKey = own.#shownKey;
    this.rules = [...new Set([...own.rules, ...this.rules])].sort((a, b) => a.order - b.order);
    return this;
  }

  remember(child: KeyNode): void {
    if (child.key.length > MAX_CACHED_KEY_LENGTH || this.#children?.has(child.key)) return;
    this.#count(child);
    (this.#children ??= new Map()).set(child.key, child);
  }

  // Starting again when full costs less than tracking use, and the keys that matter are back within a record.
  #count(node: KeyNode): KeyNode {
    const tree = this.#tree;
    if (++tree.size > MAX_CACHED_KEYS) {
      const root = tree.root as KeyNode;
      root.#children = root.#first = root.#element = root.#embedded = undefined;
      tree.size = 1;
    }
    return node;
  }
}
