import { DEFAULT_MARKER, Ledger, reportFailure, type Core, type Pass } from '@otel-redact/engine';

/** Replaces everything that it is shown. */
const WITHHOLD: Pass = {
  attributes: () => ({}),
  value: () => DEFAULT_MARKER,
  text: () => DEFAULT_MARKER,
  audit: () => undefined,
};

/** Redacts `input` as one record. If that fails, all that would have been inspected is withheld instead. */
export function redactRecord<I, O>(core: Core, input: I, read: (input: I, pass: Pass) => O): O {
  try {
    return core.record(input, read);
  } catch {
    reportFailure('redaction');
    return read(input, WITHHOLD);
  }
}

/**
 * As `redactRecord`, for a record that may meet several policies. It does not act again on what `earlier` says was
 * written, and also returns the ledger for the next policy.
 */
export function redactInTurn<I, O>(
  core: Core,
  input: I,
  read: (input: I, pass: Pass) => O,
  earlier: Ledger | undefined,
): [O, Ledger | undefined] {
  if (earlier === undefined && !core.policy.rewrites) return [redactRecord(core, input, read), undefined];
  return redactRecord(core, input, (_, pass): [O, Ledger | undefined] => {
    const ledger = new Ledger(core.policy, earlier);
    pass.track?.(ledger);
    if (earlier !== undefined) pass.trust?.(earlier);
    return [read(input, pass), ledger.empty ? earlier : ledger];
  });
}

/** Redacts a field that should be text. The SDK does not check, so from JavaScript it can be anything. */
export function redactLabel<T extends string | undefined>(label: T, pass: Pass): T {
  if (label === undefined) return label;
  return (typeof label === 'string' ? pass.text(label) : pass.value(label)) as T;
}
