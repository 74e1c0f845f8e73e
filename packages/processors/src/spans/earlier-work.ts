import type { Ledger } from '@otel-redact/engine';
import { createNotes, type Notes } from './notes.ts';

type Work = Notes<object, Ledger | undefined>;

// Global, so that the processors of the ESM and CommonJS builds can be mixed.
const WORK = Symbol.for('otel-redact.spans.work');

/** The ended spans to which a redacting processor has added attributes or pseudonyms, with what its actions wrote. */
export const earlierWork = (): Work => ((globalThis as { [WORK]?: Work })[WORK] ??= createNotes());
