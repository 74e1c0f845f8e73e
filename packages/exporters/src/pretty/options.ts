import type { StreamOptions } from '../stream/options.ts';
import type { Style } from './style.ts';

export interface LevelLook {
  readonly label?: string;
  readonly style?: Style;
}

export interface KeyLook {
  readonly key?: Style;
  readonly value?: Style;
}

export type Part = 'time' | 'prefix' | 'logger' | 'message' | 'key' | 'value' | 'gutter';

export interface PrettyLogRecordExporterOptions extends StreamOptions {
  /**
   * `false` writes logfmt, unless `layout` is set. Default: the first of these that applies, read at construction.
   *
   * - `FORCE_COLOR`: on if it is `1`, `2`, `3`, `true` or empty, and otherwise off.
   * - Off with a non-empty `NO_COLOR` or `NODE_DISABLE_COLORS`, or `TERM=dumb`.
   * - On if the line's stream is a terminal.
   */
  readonly color?: boolean;
  /** `'terminal'` keeps the layout of coloured lines where colour is off. Default: `'logfmt'` there. */
  readonly layout?: 'terminal' | 'logfmt';
  /**
   * A layout of `YYYY MM DD HH mm ss SSS Z` and `[text]`, or `'iso'`, `'unix'`, `'unix-ms'`, or `false` for none.
   * Default: `'HH:mm:ss.SSS'`, and `'iso'` in logfmt.
   */
  readonly time?: string | boolean;
  /** An IANA name. Default: the system's zone. */
  readonly timeZone?: string;
  /** Keys and globs to leave out. `'logger'` also hides the logger's name. */
  readonly hide?: readonly string[];
  /** Attributes whose values go in brackets before the message. In logfmt they stay fields. */
  readonly prefix?: readonly string[];
  /** The label and style of levels, by name. `info` also covers `info2` to `info4`. `notice` covers only itself. */
  readonly levels?: Readonly<Record<string, LevelLook>>;
  /** The styles of fields, by key or glob. The first match applies. Default: errors red, ids and `code.*` grey. */
  readonly keys?: Readonly<Record<string, KeyLook>>;
  /** The style of each part of a line. */
  readonly styles?: { readonly [part in Part]?: Style };
}

/** The entries of an option that is a table. */
export function entriesOf<T>(table: Readonly<Record<string, T>> | undefined, subject: string): [string, T][] {
  if (table === undefined) return [];
  if (typeof table !== 'object' || table === null || Array.isArray(table) || table instanceof Map) {
    throw new TypeError(`${subject} must be a plain object`);
  }
  return Object.entries(table).filter(([, value]) => value !== undefined);
}
