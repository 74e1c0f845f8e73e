import { sharedKey } from '@otel-redact/engine';
import { severityOf, type Level } from './severity.ts';

/** Minimum levels by logger name, which can be changed while running. */
export interface Levels {
  /** The lowest `SeverityNumber` that passes for a logger's name: 0 if all do, and 25 if none does. */
  of(name?: string): number;
  /** Puts a new spec in force wherever this object is used. A bad one throws, and leaves the old in force. */
  update(spec: Level): void;
}

/** The side of `Levels` that the other packages use. */
export interface LevelTable extends Levels {
  /** The least and greatest results of `of`. Outside them, a record's name makes no difference. */
  readonly lowest: number;
  readonly highest: number;
}

interface Spec {
  readonly fallback: number;
  readonly byName: ReadonlyMap<string, number>;
}

const BRAND = sharedKey('brand.levels');
const OFF = 25;
const SEPARATORS = '.:/';
const MOST_CACHED = 1024;
const LONGEST_CACHED = 256;

function readLevel(text: string, subject: string): number {
  if (/^(?:off|silent)$/i.test(text)) return OFF;
  return severityOf(/^\d+$/.test(text) ? Number(text) : text, subject);
}

function parse(spec: Level, subject: string): Spec {
  if (typeof spec !== 'string') return { fallback: severityOf(spec, subject), byName: new Map() };
  const entries = spec.split(',');
  const byName = new Map<string, number>();
  entries.forEach((entry, index) => {
    const place = entries.length > 1 ? `${subject}, entry ${index + 1},` : subject;
    const equals = entry.indexOf('=');
    const name = entry.slice(0, Math.max(equals, 0)).trim();
    if (equals >= 0 && (name === '' || name.includes('*') || SEPARATORS.includes(name.at(-1)!))) {
      throw new TypeError(`${place} needs a logger's name before "=", with no wildcard: db=debug covers db.pool too`);
    }
    if (byName.has(name)) throw new TypeError(`${place} sets a level that an earlier entry has set`);
    byName.set(name, readLevel(entry.slice(equals + 1).trim(), place));
  });
  const fallback = byName.get('') ?? 0;
  byName.delete('');
  return { fallback, byName };
}

/** Whether a logger's name is `parent`, or one beneath it. */
export function covers(parent: string, name: string): boolean {
  return name.startsWith(parent) && (name === parent || SEPARATORS.includes(name[parent.length]));
}

function lookUp({ fallback, byName }: Spec, name: string): number {
  let level = fallback;
  let longest = 0;
  for (const [prefix, severity] of byName) {
    if (covers(prefix, name) && prefix.length > longest) [level, longest] = [severity, prefix.length];
  }
  return level;
}

function createTable(first: Spec): LevelTable {
  const cache = new Map<string, number>();
  let spec = first;
  const table = {
    lowest: 0,
    highest: 0,
    of(name?: string): number {
      if (spec.byName.size === 0 || typeof name !== 'string') return spec.fallback;
      let level = cache.get(name);
      if (level !== undefined) return level;
      level = lookUp(spec, name);
      if (cache.size >= MOST_CACHED) cache.clear();
      if (name.length <= LONGEST_CACHED) cache.set(name, level);
      return level;
    },
    update: (next: Level): void => install(parse(next, 'Levels.update: the spec')),
  };
  function install(next: Spec): void {
    spec = next;
    cache.clear();
    table.lowest = Math.min(next.fallback, ...next.byName.values());
    table.highest = Math.max(next.fallback, ...next.byName.values());
  }
  install(first);
  return Object.defineProperty(table, BRAND, { value: true });
}

/**
 * Compiles a level, or a spec such as `info,db=debug,db.pool=warn`. Throws a TypeError for a bad one. Any number of
 * processors can share the result.
 *
 * A name covers those that continue it after `.`, `:` or `/`, and the longest match wins. Names are case-sensitive and
 * have no wildcards. With no bare level, unlisted names pass everything. `off`, or `silent`, passes no record that has
 * a severity.
 */
export function createLevels(spec: Level): Levels {
  return createTable(parse(spec, 'createLevels: the spec'));
}

/** Reads a `level` option. Unset lets all pass. Throws a TypeError that begins with `subject` for a bad one. */
export function levelsOf(option: Level | Levels | undefined, subject: string): LevelTable {
  if (typeof option === 'object' && option !== null && BRAND in option) return option as unknown as LevelTable;
  return createTable(parse(option === undefined ? 0 : (option as Level), subject));
}
