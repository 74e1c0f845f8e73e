import { reportFailure } from './base/failures.ts';
import { shared, sharedKey } from './base/shared.ts';
import { compile, type CompiledPolicy } from './compile/compile.ts';
import type { Policy } from './compile/policy.ts';
import { isPlain } from './values/kinds.ts';
import { flatten } from './walk/flatten.ts';
import { knownTo } from './walk/known.ts';
import type { Mark } from './walk/mark.ts';
import type { Read, Reading } from './walk/pass.ts';
import { readExported, readRecord, withholding } from './walk/record.ts';
import { isClean } from './walk/clean.ts';

/** A compiled policy. Its methods never change their input, and may be called unbound. */
export interface Redactor {
  /**
   * Returns a redacted copy of any value, or plain data itself if nothing in it changes. It never throws.
   *
   * The copy is plain data, also for values from another realm. An error's `toJSON` is ignored, and a boxed primitive
   * is unboxed. A number that is redacted becomes text. A repeated name in `Headers` or `FormData` gets a list, and a
   * `Map` key that is an object is `[Object]`. Keys that become equal are `key`, `key (2)` and so on, and `__proto__`
   * is an ordinary key.
   *
   * An object with a getter, or a proxy, is always copied, so that the result holds what was scanned. A browser cannot
   * tell a proxy from its target, so there a clean proxy can be returned itself.
   */
  redact(value: unknown): unknown;
  /** Returns the text with its sensitive ranges replaced. It never throws. */
  redactText(text: string): string;
  /** Puts a new policy in force wherever this redactor is used. A bad one throws, and leaves the old in force. */
  update(policy: Policy): void;
}

/** The side of a redactor that the other packages use. `update` gives it another policy. */
export interface Core {
  policy: CompiledPolicy;
}

const CORE = sharedKey('brand.redactor');
const RETURNED: Reading = { copies: false, counted: true };
const EXPORTED: Reading = { copies: true, counted: true };

const readValue: Read<unknown, unknown> = (value, pass) => pass.value(value);
const readText: Read<string, string> = (text, pass) => pass.text(String(text));

function redactAlone<I, O>({ policy }: Core, input: I, read: Read<I, O>): O | string {
  try {
    return readRecord(policy, input, read, RETURNED);
  } catch {
    reportFailure('redaction');
    return policy.own.failed.marker;
  }
}

/** Compiles a policy, by default the `default` preset alone. Throws a TypeError that names any mistake in it. */
export function createRedactor(policy: Policy = {}): Redactor {
  const core: Core = { policy: compile(policy) };
  const redactor: Redactor = {
    redact(value) {
      const result = redactAlone(core, value, readValue);
      return core.policy.flatten && isPlain(result) ? flatten(result, core.policy.flatten) : result;
    },
    redactText: (text) =>
      typeof text === 'string' && isClean(core.policy, text) && !knownTo(core.policy)?.mayBeIn(text)
        ? text
        : redactAlone(core, text, readText),
    update(next) {
      core.policy = compile(next ?? null);
    },
  };
  return Object.defineProperty(redactor, CORE, { value: core });
}

/** The redactor of everything that is given none. */
export const defaultRedactor = (): Redactor => shared('default redactor', createRedactor);

/** The core of a redactor from either build, or of the default one. Throws a TypeError for anything else. */
export function coreOf(redactor: Redactor | undefined): Core {
  const given = redactor === undefined ? defaultRedactor() : redactor;
  const core = (given as unknown as Record<symbol, Core | undefined> | null)?.[CORE];
  if (core === undefined) throw new TypeError('"redactor" must be the result of createRedactor(policy)');
  return core;
}

/**
 * Redacts the parts of `input` as one record that is to be exported. `earlier` is its mark, and `request` stands for its
 * request, if it has those. If the pass fails, all that it would have inspected is withheld instead.
 */
export function redactRecord<I, O>(
  core: Core,
  input: I,
  read: Read<I, O>,
  earlier?: Mark,
  request?: object,
  reading: Reading = EXPORTED,
): O {
  try {
    return readExported(core.policy, input, read, reading, earlier, request);
  } catch {
    reportFailure('redaction');
    return read(input, withholding(core.policy));
  }
}

/**
 * Returns a function that redacts one value, as the attribute `key` or else as a body. It never flattens and never
 * throws, and gives `undefined` for a value that the policy removes.
 */
export function viewOf(core: Core): (value: unknown, key?: string) => unknown {
  return (value, key) => {
    if (key === undefined) return redactAlone(core, value, readValue);
    const result = redactAlone(core, { [key]: value }, readValue);
    return typeof result === 'object' && result !== null ? Object.values(result)[0] : result;
  };
}
