import { resolve } from 'node:path';
import { checkOptions } from '@otel-redact/processors';

export interface LogFileOptions {
  /**
   * The file to append to. The constructor creates it and its folders, and throws if it cannot, unless the disk is
   * full.
   */
  readonly path: string;
  /**
   * Rotates once the file has reached this many bytes, or a size such as `'500K'`, `'10M'` or `'1G'`. Records are never
   * divided, so a file can be larger by a sixteenth or by one record.
   */
  readonly size?: number | string;
  /** Rotates on the clock, in UTC: `'1M'`, `'1d'`, or an even part of a day, hour or minute, as `'6h'`, `'15m'`, `'30s'`. */
  readonly interval?: string;
  /**
   * How many rotated files to keep. Without `sync`, an interval with no records leaves an empty file that counts, and
   * only the files listed in a history file, such as `.app.log.history`, are deleted. Default: all.
   */
  readonly maxFiles?: number;
  /** How much the rotated files may hold together. It deletes files as `maxFiles` does. Default: no limit. */
  readonly maxTotalSize?: number | string;
  /**
   * Deletes rotated files older than this: `'14d'`, `'12h'`, `'30m'` or `'90s'`. Default: no limit.
   *
   * It deletes only files that are named as rotated ones, those of earlier runs included. Age counts from the time in
   * the name or the last change, whichever is earlier. It is checked at construction, at each rotation and at least
   * hourly.
   */
  readonly maxAge?: string;
  /** Compresses rotated files with gzip. Default: `false`. */
  readonly compress?: boolean;
  /** The permissions of the files that it creates. An existing file keeps its own. Default: `0o600`. */
  readonly mode?: number;
  /**
   * Writes each line before `write` returns, so that it survives a kill. Default: `false`.
   *
   * A file is then rotated by the first write after it is due, and `maxFiles` and `maxTotalSize` find files by name.
   * Compression runs in the background. A file that a kill left uncompressed is compressed after the next rotation.
   */
  readonly sync?: boolean;
}

export interface FileSettings extends Omit<LogFileOptions, 'maxAge'> {
  /** In milliseconds. */
  readonly maxAge: number | undefined;
  readonly size: number | undefined;
  readonly maxTotalSize: number | undefined;
  readonly compress: boolean;
  readonly mode: number;
}

const NAMES = ['path', 'size', 'interval', 'maxFiles', 'maxTotalSize', 'maxAge', 'compress', 'mode', 'sync'];
const MILLIS: Readonly<Record<string, number>> = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 };
const PARTS: Readonly<Record<string, number>> = { M: 1, d: 1, h: 24, m: 60, s: 60 };

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) > 0;

function refuse(name: string, rule: string): never {
  throw new TypeError(`LogFile: "${name}" ${rule}`);
}

function bytesOf(size: number | string | undefined, name: string): number | undefined {
  if (size === undefined) return undefined;
  const match = typeof size === 'string' ? /^(\d+)([KMG]?)B?$/i.exec(size) : null;
  const bytes = match ? Number(match[1]) * 1024 ** ['', 'K', 'M', 'G'].indexOf(match[2].toUpperCase()) : size;
  return isCount(bytes) ? bytes : refuse(name, "must be a number of bytes, or a size such as '500K', '10M' or '1G'");
}

/** The length of a time such as `'14d'`. A month has none. */
export function millisOf(time: unknown): number | undefined {
  const match = typeof time === 'string' ? /^([1-9]\d*)([dhms])$/.exec(time) : null;
  return match ? Number(match[1]) * MILLIS[match[2]] : undefined;
}

function isInterval(interval: unknown): boolean {
  const match = typeof interval === 'string' ? /^([1-9]\d*)([Mdhms])$/.exec(interval) : null;
  return match !== null && PARTS[match[2]] % Number(match[1]) === 0;
}

export function settingsOf(options: LogFileOptions): FileSettings {
  checkOptions(options, NAMES, 'LogFile');
  const { path, interval, maxFiles, compress = false, mode = 0o600, sync = false } = options;
  const maxAge = millisOf(options.maxAge);
  const size = bytesOf(options.size, 'size');
  const maxTotalSize = bytesOf(options.maxTotalSize, 'maxTotalSize');
  if (typeof path !== 'string' || path === '') refuse('path', "must be a file's path");
  if (interval !== undefined && !isInterval(interval)) {
    refuse('interval', "must be '1M', '1d', or an even part of a day, hour or minute, such as '6h', '15m' or '30s'");
  }
  if (maxFiles !== undefined && !isCount(maxFiles)) refuse('maxFiles', 'must be a whole number from 1');
  if (options.maxAge !== undefined && maxAge === undefined)
    refuse('maxAge', "must be a time such as '14d', '12h', '30m' or '90s'");
  if (typeof sync !== 'boolean') refuse('sync', 'must be true or false');
  if (typeof compress !== 'boolean') refuse('compress', 'must be true or false');
  if (!isCount(mode) || mode > 0o777 || (mode & 0o600) !== 0o600) {
    refuse('mode', 'must be permissions that let the owner read and write, such as 0o640');
  }
  if (size === undefined && interval === undefined) {
    const idle = Object.entries({ maxFiles, maxTotalSize, maxAge, compress }).find(([, value]) => value);
    if (idle !== undefined) refuse(idle[0], 'applies to rotated files, so it needs "size" or "interval"');
  }
  return { path: resolve(path), size, interval, maxFiles, maxTotalSize, maxAge, compress, mode, sync };
}
