import type { DetectorName } from '../find/detectors/built-in.ts';
import type { ActionName } from '../rewrite/actions/built-in.ts';
import type { ActionFunction, Matched } from '../rules/rule.ts';
import type { Limits } from '../rules/settings.ts';
import type { ValueKind } from '../values/kinds.ts';
import type { Secret } from '../values/secret.ts';
import type { Redaction } from '../walk/audit.ts';

type OneOrMore<T> = T | readonly T[];

export type PresetName = 'default' | 'gdpr' | 'pci' | 'genai' | 'strict';

/** A detector of your own (`pattern`), or a built-in one (`use`) with more conditions. */
export interface CustomDetector {
  readonly pattern?: string | RegExp;
  readonly use?: DetectorName;
  /** A checksum's name, or a function that says whether a match is real. */
  readonly validate?: 'luhn' | 'mod97' | ((match: string) => boolean);
  /** One of these words, in any case, must be near the match or in its path. */
  readonly keywords?: readonly string[];
  /** How near, in characters on either side. Default: 40. */
  readonly within?: number;
}

/**
 * One or more matchers, all of which must match, and an action. `key`, `type` and `when` match whole values, and a rule
 * on an object holds for all inside it. `pattern`, `detector` and `value` find ranges of text. If a rule has several of
 * those, the first of `detector`, `value` and `pattern` finds the range, and the others must match inside it.
 *
 * Say that `{ pattern: /ORD-\d+/, action: 'partial' }` comes before `{ key: 'note', action: 'redact' }`. A note of
 * `ORD-17` is masked, since the pattern matches all of it, but `see ORD-17` is redacted whole. If the second rule were
 * `keep`, the pattern would apply inside the note.
 *
 * Ranges that overlap merge into one marker. Callbacks must be synchronous, and can be called more than once for a
 * value. If a callback logs, it is not called for that record, and what it would have judged there is redacted.
 */
export interface Rule {
  /** Shown in audits and metrics. Default: `rules[0]`, `rules[1]` and so on. */
  readonly name?: string;

  /**
   * A name at any depth, a dotted path from the root, a glob, or a regular expression, which can be written as text:
   * `'/^x-/i'`. A path also matches under `baggage.`. `**` can stand for no step at all.
   *
   * Array indexes can be left out. A fixed index, as in `items[0].note`, stands for every element, or for none in a
   * `keep` rule. Inside text, a key is found by its path in JSON, and as a label such as `ref=…`.
   */
  readonly key?: OneOrMore<string | RegExp>;
  /** A regular expression or its source, which may begin with `(?i)` to ignore case. It must not match empty text. */
  readonly pattern?: string | RegExp;
  /** The action applies to this capture group of the pattern, by number or name. Default: the whole match. */
  readonly group?: number | string;
  /** The names of built-in detectors, or a detector of your own. */
  readonly detector?: OneOrMore<DetectorName> | CustomDetector;
  /**
   * Known secrets, or the environment variables that hold them, which must not be unset or empty. A value is also found
   * URL-encoded and JSON-escaped. One of 6 or more characters is found in Base64 and Base64url too, even inside longer
   * encoded data.
   */
  readonly value?: OneOrMore<string | Secret<string> | { readonly env: string }>;
  /**
   * A kind of value, or a class with its subclasses. In a rule that finds ranges, the text or an object around it must
   * have this type. Without `key`, it is tried on the same values as `when`.
   */
  readonly type?: OneOrMore<ValueKind | (abstract new (...args: never[]) => unknown)>;
  /**
   * Says whether a value matches. In a rule that finds ranges, it is given the range.
   *
   * Without `key`, it is called for every value, objects included, except the plain object or array at the top. It is
   * also called for the members of JSON in text, where an object or array is shown as an empty one.
   */
  readonly when?: (path: string, value: Matched) => boolean;

  /**
   * What happens to a match. `null` and `undefined` are changed only by `remove` or a function.
   *
   * - `redact` writes the marker. A list of up to 64 simple values becomes a list of markers, since back ends fix an
   *   attribute's type.
   * - `remove` takes out the key and its value, or the range. A key inside text stays, with the marker.
   * - `partial` masks all but the `first` and `last` characters. Bytes become the marker.
   * - `truncate` keeps the first `length` characters of what later rules and the presets leave. It never splits a
   *   marker. In a range, or under a key inside text, it counts the characters as they were written.
   * - `hash` writes a pseudonym, made with the policy's `hashKey`.
   * - `network` writes the network of an IP address.
   * - `date` reads a `Date`, a Unix time, or ISO 8601 text, which is UTC unless it says otherwise. A Unix time is in
   *   seconds below 1e10, milliseconds below 1e13, microseconds below 1e16, and otherwise nanoseconds.
   * - `keep` exempts a value from later rules and the presets. For a range, it does not exempt the text around it, and
   *   what is left of a later rule's range becomes the marker. A kept range shows a credential only if the rule names
   *   it: by `key`, by `value`, or by a `pattern` that matches a whole token with no sensitive key before it.
   * - `scan` exempts a whole value from `unlisted` and your later rules on whole values. The presets and the rules that
   *   find ranges still apply.
   *
   * `partial` and `truncate` never split an emoji or an accented letter.
   *
   * A function returns the replacement. Text, a number or a boolean is not scanned. The other rules apply inside an
   * object, and in text an object becomes the marker. `undefined` removes the value. The value itself leaves it to
   * later rules, and for an object the function is then called on each member. If `field.rename` is given a key that is
   * taken, the key becomes `key (2)`.
   */
  readonly action: ActionName | ActionFunction;
  /** For `redact`. Default: the policy's marker. */
  readonly marker?: string;
  /** For `partial`: characters shown at the start. Default: 0. */
  readonly first?: number;
  /** For `partial`: characters shown at the end. Default: 0. */
  readonly last?: number;
  /** For `partial`. Default: `*`. */
  readonly mask?: string;
  /** For `partial`: a value with fewer characters than this left to hide is masked whole. Default: 1. */
  readonly minHidden?: number;
  /** For `hash`: hexadecimal digits, 8 to 64, by default 32. For `truncate`: the characters that stay. */
  readonly length?: number;
  /** For `network`: bits kept of an IPv4 address. Default: 24. */
  readonly ipv4Prefix?: number;
  /** For `network`: bits kept of an IPv6 address. Default: 48. */
  readonly ipv6Prefix?: number;
  /**
   * For `date`: `iso`, `unix`, `unix-ms`, `unix-us`, `unix-ns` (as text), or a layout of `YYYY MM DD HH mm ss SSS Z`,
   * with other words in `[brackets]`. Text that is already in the layout is left alone, unless it is ISO 8601 and the
   * layout ends in `Z`. Default: `iso`.
   */
  readonly format?: string;
  /** For `date`: an IANA time zone. Default: UTC. */
  readonly timeZone?: string;
}

export interface Audit {
  /** Adds `redaction.paths` and `redaction.rules` to each record that was changed. */
  readonly attributes?: boolean;
  /** Counts redactions by rule, through the OpenTelemetry metrics API. */
  readonly metrics?: boolean;
  /**
   * Is called for each use of a rule, with a path made of keys as they are exported. If it throws or rejects, the
   * record is not affected. If it logs before any `await`, it is not called for that record.
   */
  readonly onRedact?: (redaction: Redaction) => void;
}

export interface Policy {
  /** The format of the policy. Default, and the only one: 1. */
  readonly version?: 1;
  /** Every preset includes `default`; only an empty list leaves it out. Default: `['default']`. */
  readonly presets?: readonly PresetName[];
  /** They take precedence over the presets, and an earlier rule over a later one. */
  readonly rules?: readonly Rule[];
  /**
   * What happens to a value that none of your rules on whole values matches. Under `remove`, an object that is left
   * empty is removed too. Default: `scan`.
   */
  readonly unlisted?: 'scan' | 'redact' | 'remove';
  /** `{rule}` in it becomes the name of the rule. Default: `[REDACTED]`. */
  readonly marker?: string;
  /** At least 16 bytes. Needed by `hash`. */
  readonly hashKey?: string | Uint8Array | Secret<string> | undefined;
  /**
   * Turns `{ user: { id: 1 } }` into `{ 'user.id': 1 }`, in attributes and in the result of `redact`. With `{
   * separator: '_', prefix: 'app_' }` the key is `app_user_id`. Keys that were flat get no prefix, and arrays stay as
   * they are. Rules see the keys before flattening.
   */
  readonly flatten?: boolean | { readonly separator?: string; readonly prefix?: string };
  /**
   * What lies beyond a limit is replaced unread by a marker that names it. `maxStringLength` counts UTF-16 code units.
   *
   * After `maxValues`, the first 128 fields of each object and arrays of up to 16 elements are still read, so that a
   * large value does not cost its neighbours. After 1,000 more values, no further object is opened.
   *
   * A record also has a budget of work, which grows with `maxStringLength`. Past it, long texts and buffers become
   * `[LIMIT:recordSize]`. Short ones are still read: first those of up to 16,384 characters, and in the end those of up
   * to 32.
   */
  readonly limits?: Limits;
  readonly audit?: Audit;
}
