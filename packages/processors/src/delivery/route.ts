import type { Context } from '@opentelemetry/api';
import { covers, severityIn, severityOf, type Level } from '@otel-redact/context';
import { compileGlob, coreOf, FAILED, guard, isPlain, type Redactor } from '@otel-redact/engine';
import { checkFunction, checkOptions, isListOfNames } from '../base/options.ts';
import type { SdkLogRecord } from '../base/sdk-types.ts';
import type { Next } from '../logs/forward.ts';
import type { Candidate } from '../logs/level-gate.ts';

type Wanted = string | number | boolean | RegExp;

/** A record matches a route if it meets all of its conditions. */
export interface Route {
  /** One processor or a list. A processor that two matching routes share, with one policy, gets the record once. */
  readonly next: Next;
  /** The lowest level that matches. A record with no severity counts as `info`. */
  readonly level?: Level | undefined;
  /** The level from which records no longer match. */
  readonly below?: Level | undefined;
  /** Logger names or globs. A name covers those that continue it after `.`, `:` or `/`. */
  readonly logger?: string | readonly string[] | undefined;
  /**
   * For each key, the value that the attribute must have, a pattern for it, or a list of either. An attribute that is a
   * list matches if any of its members does.
   */
  readonly attributes?: Readonly<Record<string, Wanted | readonly Wanted[]>> | undefined;
  /** A further condition. If it throws, the route does not match. */
  readonly when?: ((record: SdkLogRecord, context: Context) => boolean) | undefined;
  /**
   * This route's own policy, from `createRedactor`. Behind another policy it gets that policy's output, so a rule on a
   * class matches nothing and a marker cannot be hashed. A pseudonym is not hashed twice.
   */
  readonly redactor?: Redactor | undefined;
}

export interface Conditions {
  /** Tests what is known before a record is made. */
  mayMatch(candidate: Candidate): boolean;
  matches(record: SdkLogRecord, context: Context): boolean;
}

const INFO = 9;

function readLoggers(logger: Route['logger'], owner: string): (name: string) => boolean {
  if (logger === undefined) return () => true;
  const names = typeof logger === 'string' ? [logger] : logger;
  if (!isListOfNames(names) || names.length === 0) {
    throw new TypeError(`${owner}: "logger" must be a name or a list of names`);
  }
  const tests = names.map((own) => (own.includes('*') ? compileGlob(own) : (name: string) => covers(own, name)));
  return (name) => tests.some((test) => test(name));
}

function readWanted(wanted: unknown, owner: string): (value: unknown) => boolean {
  if (['string', 'number', 'boolean'].includes(typeof wanted)) return (value) => value === wanted;
  if (!(wanted instanceof RegExp)) {
    throw new TypeError(`${owner}: each of "attributes" must be a text, number, boolean or RegExp, or a list of them`);
  }
  // `search` ignores the position that a global pattern remembers.
  return (value) => ['string', 'number', 'boolean'].includes(typeof value) && String(value).search(wanted) >= 0;
}

function readAttributes(attributes: unknown, owner: string): (record: SdkLogRecord) => boolean {
  if (!isPlain(attributes)) throw new TypeError(`${owner}: "attributes" must be an object of keys and values`);
  const tests = Object.entries(attributes).map(([key, wanted]) => {
    const options = (Array.isArray(wanted) && wanted.length > 0 ? wanted : [wanted]).map((w) => readWanted(w, owner));
    const isWanted = (value: unknown): boolean => options.some((test) => test(value));
    return ({ attributes: { [key]: value } }: SdkLogRecord) =>
      Array.isArray(value) ? value.some(isWanted) : isWanted(value);
  });
  return (record) => tests.every((test) => test(record));
}

/** Checks a route, and compiles its conditions. */
export function readConditions(route: Route, owner: string): Conditions {
  checkOptions(route, ['next', 'level', 'below', 'logger', 'attributes', 'when', 'redactor'], owner);
  const { level = 0, below, attributes = {}, when = () => true } = route;
  const lowest = severityOf(level, `${owner}: "level"`);
  const limit = below === undefined ? Infinity : severityOf(below, `${owner}: "below"`);
  if (limit <= Math.max(lowest, 1)) throw new TypeError(`${owner}: "below" leaves no level that could match`);
  try {
    coreOf(route.redactor);
  } catch (error) {
    throw new TypeError(`${owner}: ${(error as Error).message}`, { cause: error });
  }
  checkFunction(when, owner, 'when');
  const hasName = readLoggers(route.logger, owner);
  const hasAttributes = readAttributes(attributes, owner);
  const accepts = guard(when, 'route');

  function mayMatch(candidate: Candidate): boolean {
    const severity = severityIn(candidate) || INFO;
    return severity >= lowest && severity < limit && hasName(String(candidate.instrumentationScope?.name));
  }
  return {
    mayMatch,
    matches(record, context) {
      const result = mayMatch(record) && hasAttributes(record) && accepts(record, context);
      return result !== FAILED && Boolean(result);
    },
  };
}
