import { reportFailure } from '@otel-redact/engine';
import { HOLD, WRITTEN } from '../stream/target.ts';
import { settingsOf, type FileSettings, type LogFileOptions } from './options.ts';
import { checkPath, prepare } from './prepare.ts';
import { deleteRotated } from './rotated.ts';
import { Rotation } from './rotation.ts';
import { SyncFile } from './sync-file.ts';

/** Lines that arrived while the disk was busy, and go to it in one call. */
interface Group {
  text: string;
  readonly written: Promise<void>;
}

const LONGEST_GROUP = 64 * 1024;
const LONGEST_AGE_CHECK = 3_600_000;

/**
 * A file to give any exporter as its `stream`, with rotation by size and time. After an error it is opened again for
 * the next write. It closes when the last exporter that uses it shuts down. A last line that a crash or a full disk has
 * cut is ended before the next is written.
 *
 * It rotates with rotating-file-stream 3.2, and uses a private part of it to notice a write that a full disk cuts
 * short. If another version lacks that part, it still writes, and says once on standard error that it cannot check.
 */
export class LogFile {
  readonly #settings: FileSettings;
  readonly #longestGroup: number;
  #rotation: Rotation | undefined;
  #group: Group | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #holders = 0;
  #syncFile: SyncFile | undefined;
  #isUsed = false;
  #ageCheck: NodeJS.Timeout | undefined;

  constructor(options: LogFileOptions) {
    this.#settings = settingsOf(options);
    // The size is checked between groups, so they are kept small beside it.
    this.#longestGroup = Math.min(LONGEST_GROUP, (this.#settings.size ?? Infinity) / 16);
    checkPath(this.#settings);
    if (this.#settings.sync) this.#makeSync();
    this.#watchAge();
    Object.defineProperty(this, HOLD, {
      value: Object.assign(() => this.#hold(), { makeSync: () => this.#makeSync() }),
    });
  }

  /** Appends whole lines, which are never divided between two files. Resolves once the system has them. */
  write(text: string): Promise<void> {
    this.#isUsed = true;
    this.#watchAge();
    if (this.#syncFile !== undefined) {
      try {
        this.#syncFile.append(text);
        return WRITTEN;
      } catch (error) {
        return Promise.reject(error);
      }
    }
    if (this.#group !== undefined && this.#group.text.length + text.length <= this.#longestGroup) {
      this.#group.text += text;
      return this.#group.written;
    }
    const group: Group = {
      text,
      written: this.#inTurn(() => {
        if (this.#group === group) this.#group = undefined;
        return this.#append(group.text);
      }),
    };
    this.#group = group;
    return group.written;
  }

  /** Finishes the earlier writes and lets go of the file, so that later ones go to whatever is then at the path. */
  reopen(): Promise<void> {
    if (this.#syncFile !== undefined) return this.#syncFile.close();
    return this.#inTurn(async () => {
      if (this.#rotation === undefined) return;
      await this.#close();
      await this.#open();
    }).catch(() => reportFailure('LogFile.reopen'));
  }

  #hold(): () => Promise<void> {
    this.#holders++;
    return async () => {
      if (--this.#holders > 0) return;
      clearInterval(this.#ageCheck);
      this.#ageCheck = undefined;
      await (this.#syncFile?.close() ?? this.#inTurn(() => this.#close()));
    };
  }

  /** Once a write has begun it is too late, as two writers would rotate the one file. */
  #makeSync(): void {
    if (!this.#isUsed) this.#syncFile ??= new SyncFile(this.#settings);
  }

  /** Files also grow old while nothing rotates. */
  #watchAge(): void {
    const { path, maxAge } = this.#settings;
    if (maxAge === undefined || this.#ageCheck !== undefined) return;
    const check = (): void => deleteRotated(path, { maxAge });
    this.#ageCheck = setInterval(check, Math.min(maxAge, LONGEST_AGE_CHECK)).unref();
    check();
  }

  #inTurn(step: () => Promise<void>): Promise<void> {
    this.#group = undefined;
    const result = this.#last.then(step);
    this.#last = result.catch(() => undefined);
    return result;
  }

  async #append(text: string): Promise<void> {
    const wasOpen = this.#rotation !== undefined;
    const rotation = this.#rotation ?? (await this.#open());
    try {
      return await rotation.append(text);
    } catch (error) {
      if (!wasOpen || rotation.touched) throw error;
    } finally {
      if (rotation.broken) await this.#close();
    }
    // It had broken while idle, in a rotation by time. That need not cost these lines.
    return this.#append(text);
  }

  async #open(): Promise<Rotation> {
    await prepare(this.#settings);
    const rotation = new Rotation(this.#settings);
    await rotation.ready;
    return (this.#rotation = rotation);
  }

  async #close(): Promise<void> {
    const rotation = this.#rotation;
    this.#rotation = undefined;
    await rotation?.close();
  }
}
