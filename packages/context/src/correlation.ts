import { TraceFlags, type SpanContext } from '@opentelemetry/api';

/**
 * The attributes that tie a log record to its span: `true` for `trace_id`, `span_id` and `trace_flags`,
 * a back end's convention, names of your own (a field with no name is left out), or `false` for none.
 */
export type Correlation =
  | boolean
  | 'ecs'
  | 'datadog'
  | { readonly googleCloudProject: string }
  | { readonly traceId?: string; readonly spanId?: string; readonly traceFlags?: string };

/** Writes correlation fields into `attributes`, leaving alone any that are there already. */
export type Correlate = (attributes: Record<string, unknown>, span: SpanContext) => void;

type Read = (span: SpanContext) => string | boolean;
type Field = readonly [name: string, read: Read];

const traceId: Read = (span) => span.traceId;
const spanId: Read = (span) => span.spanId;
const traceFlags: Read = ({ traceFlags }) =>
  traceFlags === 1 ? '01' : (traceFlags & 0xff).toString(16).padStart(2, '0');
const READERS = new Map(Object.entries({ traceId, spanId, traceFlags }));

// Datadog's ids are the low 64 bits, in decimal.
const decimal = (hex: string): string => BigInt(`0x${hex.slice(-16)}`).toString();

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '' && value !== '__proto__';

/** Names that are spelt out are written in half the time of those in a list. */
const addUsualFields: Correlate = (attributes, span) => {
  if (attributes.trace_id === undefined) attributes.trace_id = span.traceId;
  if (attributes.span_id === undefined) attributes.span_id = span.spanId;
  if (attributes.trace_flags === undefined) attributes.trace_flags = traceFlags(span);
};

function fieldsOf(correlation: Correlation): Field[] | undefined {
  if (correlation === 'ecs') return fieldsOf({ traceId: 'trace.id', spanId: 'span.id' });
  if (correlation === 'datadog') {
    return [
      ['dd.trace_id', (span) => decimal(span.traceId)],
      ['dd.span_id', (span) => decimal(span.spanId)],
    ];
  }
  if (typeof correlation !== 'object' || correlation === null) return undefined;

  const given = Object.entries(correlation).filter(([, name]) => name !== undefined);
  if ('googleCloudProject' in correlation) {
    const project = correlation.googleCloudProject;
    if (given.length !== 1 || !isName(project)) return undefined;
    return [
      ['logging.googleapis.com/trace', (span) => `projects/${project}/traces/${span.traceId}`],
      ['logging.googleapis.com/spanId', spanId],
      ['logging.googleapis.com/trace_sampled', (span) => (span.traceFlags & TraceFlags.SAMPLED) !== 0],
    ];
  }
  const fields: Field[] = [];
  for (const [field, name] of given) {
    const read = READERS.get(field);
    if (read === undefined || !isName(name) || fields.some(([taken]) => taken === name)) return undefined;
    fields.push([name, read]);
  }
  return fields.length > 0 ? fields : undefined;
}

/** Compiles the option; `false` gives `undefined`. Throws a TypeError that begins with `subject` for a bad one. */
export function compileCorrelation(correlation: Correlation, subject: string): Correlate | undefined {
  if (typeof correlation === 'boolean') return correlation ? addUsualFields : undefined;
  const fields = fieldsOf(correlation);
  if (fields === undefined) {
    throw new TypeError(
      `${subject} must be true, false, 'ecs', 'datadog', { googleCloudProject } with a project id, ` +
        'or distinct attribute names for any of { traceId, spanId, traceFlags }',
    );
  }
  return (attributes, span) => {
    for (const field of fields) {
      const name = field[0];
      if (attributes[name] === undefined) attributes[name] = field[1](span);
    }
  };
}
