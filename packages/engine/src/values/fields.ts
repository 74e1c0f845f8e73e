export type FieldMark = 'sensitive' | 'safe';
export type FieldMarks = ReadonlyMap<string, FieldMark>;

// The name has no version: a field that any release has marked must stay marked.
const MARKS = Symbol.for('otel-redact.marks');

/**
 * The key of a method by which an object gives its own redacted form. It comes before `toJSON`, and its result is still
 * scanned. A library can supply it without this package, as `Symbol.for('otel-redact.redacted')`.
 */
export const redacted: unique symbol = Symbol.for('otel-redact.redacted');

/** The marks of an object's class and its ancestors. `sensitive` anywhere in the chain wins. */
export function marksOf(object: object): FieldMarks | undefined {
  if (!(MARKS in object)) return undefined;
  const all = new Map<string, FieldMark>();
  for (let holder: object | null = object; holder !== null && MARKS in holder; holder = Object.getPrototypeOf(holder)) {
    for (const [field, mark] of holder[MARKS] as FieldMarks) if (all.get(field) !== 'sensitive') all.set(field, mark);
  }
  return all;
}

function mark(prototype: object, field: string, kind: FieldMark): void {
  if (!Object.hasOwn(prototype, MARKS)) Object.defineProperty(prototype, MARKS, { value: new Map() });
  const marks = (prototype as { [MARKS]: Map<string, FieldMark> })[MARKS];
  if (marks.get(field) !== 'sensitive') marks.set(field, kind);
}

/** Marks fields of a class and its subclasses, without decorators. */
export function markFields<T extends object>(
  type: abstract new (...args: never[]) => T,
  fields: { readonly [M in FieldMark]?: readonly ((keyof T & string) | (string & {}))[] },
): void {
  if (typeof type !== 'function' || !type.prototype) throw new TypeError('markFields: the first argument is a class');
  for (const [kind, names] of Object.entries(fields)) {
    if ((kind !== 'sensitive' && kind !== 'safe') || !Array.isArray(names)) {
      throw new TypeError('markFields: the second argument is { sensitive, safe }, each a list of field names');
    }
    for (const name of names) mark(type.prototype, String(name), kind);
  }
}

type FieldContext = ClassFieldDecoratorContext | ClassAccessorDecoratorContext | ClassGetterDecoratorContext;

function decorate(kind: FieldMark, target: unknown, context: FieldContext | string): void {
  // TypeScript's `experimentalDecorators` passes the prototype and the name instead.
  if (typeof context === 'string') return mark(target as object, context, kind);
  if (context.static) throw new TypeError(`@${kind} marks a field of instances, not a static one`);
  const field = String(context.name).replace(/^#/, '');
  context.addInitializer(function (this: unknown) {
    mark(Object.getPrototypeOf(this), field, kind);
  });
}

/**
 * Decorates a field whose value is always redacted, in subclasses too. It works as a standard decorator and under
 * `experimentalDecorators`. The mark also applies to the key of the same name in what `toJSON` returns, so accessors
 * and `#private` fields can have one.
 */
export function sensitive(target: unknown, context: FieldContext | string): void {
  decorate('sensitive', target, context);
}

/**
 * Decorates a field whose value is shown, whatever the presets and `unlisted` say. Your rules still apply, as does any
 * rule that takes the whole object, and a subclass cannot make a sensitive field safe.
 *
 * If the value is an object or a `Map`, the presets apply inside it. If it is a list, its texts are shown, except for
 * any credentials in them.
 */
export function safe(target: unknown, context: FieldContext | string): void {
  decorate('safe', target, context);
}
