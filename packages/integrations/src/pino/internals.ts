// All use of pino's private parts. Its hooks see a call's arguments or the finished line, but never the whole record
// as values, which marks, type rules and the search for repeats need. Nor does it tell what options a logger has.
import type { Fields } from '../loggers/record.ts';
import { FORMATTERS, HOOKS, SERIALIZERS, type Compare, type Logger, type LogMethod, type Mixin } from './logger.ts';

const NAMES = [
  ...['messageKey', 'errorKey', 'nestedKey', 'time'], // Options that may be spread over ours, or set by a framework.
  ...['mixin', 'mixinMergeStrategy'], // They run before the policy. The official instrumentation sets one later.
  ...['write', 'msgPrefix', 'formatOpts'], // To get the message with its objects apart, and write the result.
  'chindings', // Bindings that pino made text of before the logger was adopted.
  'levelComp', // `withLevel` needs the methods that a `levelComparison` spread over ours would turn off.
  ...['asJson', 'stream'], // To stop a write that is under way, where `hooks` was spread over ours.
];

/**
 * No option is given the root logger, so the bindings of its first child would be text before we saw them. But pino
 * makes a method for each custom level, and its last act in building a logger is to call `emit`. So a level of that
 * name and this number, which is removed again at once, brings the logger to us before the application has it.
 */
export const ARRIVAL: number = Number.MAX_SAFE_INTEGER;

export const UNSUPPORTED = 'pinoOptions cannot protect this version of pino. Use pino 9 or 10, or update otel-redact.';

export type Write = (this: Logger, object: object | null | undefined, message: unknown, level: number) => void;
type Stringify = (value: unknown) => string | undefined;

const PLAIN = Symbol('otel-redact.plain');
const NO_SERIALIZERS = Object.create(null);
const NO_FORMATTERS = { bindings: (bindings: object): object => bindings };

/** The private parts of a root logger and its children. */
export class Internals {
  readonly messageKey: string;
  readonly errorKey: string;
  readonly nestedKey: string | null;
  /** The time as pino writes it, such as `,"time":1`. */
  readonly time: string;
  readonly #slots: Record<string, symbol> = {};
  readonly #write: Write;
  readonly #setBindings: Logger['setBindings'];

  /**
   * Throws if a part is missing, or if `method` does not use them. They are found on the logger, since importing
   * `pino.symbols` would load pino ahead of its instrumentation, and perhaps another copy than a framework's.
   */
  constructor(root: Logger | undefined, method: LogMethod | undefined) {
    const slots = this.#slots;
    for (let holder = root; holder; holder = Object.getPrototypeOf(holder)) {
      for (const symbol of Object.getOwnPropertySymbols(holder))
        slots[`${symbol.description}`.replace('pino.', '')] = symbol;
    }
    if (!root?.[SERIALIZERS] || !root[FORMATTERS] || !(HOOKS in root) || NAMES.some((name) => !slots[name]))
      throw new TypeError(UNSUPPORTED);
    if (method !== undefined && !this.#isUsedBy(method)) throw new TypeError(UNSUPPORTED);
    this.messageKey = root[slots.messageKey];
    this.errorKey = root[slots.errorKey];
    this.nestedKey = root[slots.nestedKey];
    this.time = root[slots.time]();
    this.#write = root[slots.write];
    this.#setBindings = root.setBindings;
  }

  #isUsedBy(method: LogMethod): boolean {
    let message: unknown;
    const note: Write = (_, given) => void (message = given);
    try {
      this.dryRun({} as Logger, method, ['%o', {}], () => 'gap', note);
    } catch {
      // It wants a part that the stand-in lacks.
    }
    return message === 'gap';
  }

  mixinOf = (logger: Logger): Mixin | undefined => logger[this.#slots.mixin];
  mergeOf = (logger: Logger): ((own: object, mixed: object) => object) | undefined =>
    logger[this.#slots.mixinMergeStrategy];
  /** What makes text of an object in a message. It applies pino's `redact`. */
  stringifyOf = (logger: Logger): Stringify => logger[this.#slots.formatOpts].stringify ?? JSON.stringify;

  /** Puts back the user's functions, sends every write to `write`, and returns the logger's own level comparison. */
  takeOver(root: Logger, restore: <T>(value: T) => T, write: Write): Compare {
    const slots = this.#slots;
    const compare: Compare = restore(root[slots.levelComp]);
    for (const slot of [slots.mixin, slots.mixinMergeStrategy]) root[slot] = restore(root[slot]);
    root[slots.levelComp] = () => true;
    root[slots.write] = write;
    return compare;
  }

  /** Runs a log method on a stand-in for the logger. That has no stream, so whatever pino does, it writes nothing. */
  dryRun(logger: Logger, method: LogMethod, args: unknown[], stringify: Stringify, write: Write): void {
    const { msgPrefix, formatOpts, write: slot } = this.#slots;
    method.apply({ [msgPrefix]: logger[msgPrefix], [formatOpts]: { stringify }, [slot]: write }, args);
  }

  hasBound = (logger: Logger): boolean => logger[this.#slots.chindings] !== '';

  /** Takes from a logger the bindings that pino holds as text. */
  takeBound(logger: Logger): Fields {
    const text: string = logger[this.#slots.chindings];
    logger[this.#slots.chindings] = '';
    return JSON.parse(`{${text.slice(1)}}`);
  }

  /** The logger less its mixin, formatters and serializers, which ran before the policy, and with `bindings` if given. */
  plain(logger: Logger, bindings?: Fields): Logger {
    if (bindings === undefined && Object.hasOwn(logger, PLAIN)) return logger[PLAIN];
    // A child often lasts one request, and V8 takes longer to make a prototype of it than to copy it several times.
    const parent = Object.getPrototypeOf(logger);
    const isChild = HOOKS in parent;
    const plain: Logger = isChild ? Object.assign(Object.create(parent), logger) : Object.create(logger);
    plain[this.#slots.mixin] = undefined;
    plain[SERIALIZERS] = NO_SERIALIZERS;
    plain[FORMATTERS] = NO_FORMATTERS;
    if (bindings !== undefined) this.#setBindings.call(plain, bindings);
    else if (!isChild) logger[PLAIN] = plain;
    return plain;
  }

  /** Has pino write a redacted record. */
  write(plain: Logger, fields: Fields, message: unknown, level: number): void {
    this.#write.call(plain, fields, message, level);
  }

  /** Ends a write that pino began before the logger was adopted. Unless `drop` is set, it is made again under the policy. */
  divert(logger: Logger, drop: boolean): void {
    const { asJson, stream, write } = this.#slots;
    logger[asJson] = (object: object, message: unknown, level: number): string => {
      delete logger[asJson];
      if (!drop) logger[write](object, message, level);
      const real = Object.getOwnPropertyDescriptor(logger, stream);
      // pino reads its stream once more, straight after this returns.
      const get = (): object => {
        if (real === undefined) delete logger[stream];
        else Object.defineProperty(logger, stream, real);
        return { write: () => undefined };
      };
      Object.defineProperty(logger, stream, { configurable: true, get });
      return '{}\n';
    };
  }
}
