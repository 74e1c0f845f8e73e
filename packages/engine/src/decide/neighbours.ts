// Some values have a key that says nothing, and only the fields beside them say what they are: `{ path, value }`.
import { readField } from '../values/convert.ts';

/** A field, and what is around it. In a JSON text these are parsed on demand, so ask for no more than is needed. */
export interface Neighbours {
  readonly key: string;
  readonly value: unknown;
  /** The objects and lists around the field, outermost first. The last one holds it. */
  readonly holders: readonly unknown[];
  /** Another field of the same object. Beside a flat key such as `err.parameters`, `err.sql` is tried before `sql`. */
  sibling(name: string): unknown;
}

/** What a field turns out to be. The parts can be combined, but for `names`. */
export interface Verdict {
  /** It is the value of a field of this name, and meets the rules for that name. */
  readonly as?: string | undefined;
  /** It goes, under the shape's own rule. Of an object or a list, each value goes and the keys stay. */
  readonly hide?: boolean | undefined;
  /** Its own key does not make it sensitive, as with a schema under `password`. What is inside is read as usual. */
  readonly open?: boolean | undefined;
  /** Verdicts on the elements of a list, by their index. */
  readonly elements?: ReadonlyMap<number, Verdict> | undefined;
  /** Values that stand elsewhere in the record, each with its name. If a rule hides that name, they go everywhere. */
  readonly names?: readonly (readonly [name: string, value: string])[] | undefined;
}

/** One arrangement of fields. */
export interface Shape {
  /** Its rule is `default.NAME` in an audit. Shapes can share a name. */
  readonly name: string;
  /** It is tried on the fields whose key matches, or with `sensitive`, on objects and lists under a sensitive key. */
  readonly key: RegExp | 'sensitive';
  /** Literals, one of which is in any JSON text that has this shape, unless a sensitive word is sure to be there. */
  readonly anchors?: readonly string[];
  /** A quick test, on the field's value alone, that no verdict could matter. `mayName` is that of `KeyRules`. */
  readonly dismisses?: (value: unknown, mayName: (name: string) => boolean) => boolean;
  /**
   * Returns `undefined` if the field is not of this shape. Fields may hold anything. Inside an object that a
   * verdict has opened, `described` is that object's key.
   */
  judge(field: Neighbours, described?: string): Verdict | undefined;
}

/** A field of any value, or `undefined` if that is no object. */
export const fieldOf = (holder: unknown, key: string | number): unknown =>
  typeof holder === 'object' && holder !== null ? readField(holder, key) : undefined;

export function siblingIn(holder: unknown, key: string, name: string, message?: unknown): unknown {
  // `lastIndexOf` is a call into V8's runtime, and most keys have no dot.
  const dot = key.includes('.') ? key.lastIndexOf('.') : -1;
  return (
    (dot < 0 ? undefined : fieldOf(holder, key.slice(0, dot + 1) + name)) ??
    fieldOf(holder, name) ??
    (name === 'message' ? message : undefined)
  );
}
