type LevelName = 'trace' | 'debug' | 'info' | 'notice' | 'warn' | 'error' | 'critical' | 'alert' | 'fatal';

/**
 * A level's name in any case, OpenTelemetry's or syslog's, or a `SeverityNumber`. Syslog's other names are
 * `informational` (9), `warning` (13), `err` (17), `crit` (18), and `emergency` or `emerg` (21).
 */
export type Level = LevelName | (string & {}) | number;

const RANGES = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const STEPS = ['', '2', '3', '4'];

// As the appendix of the OpenTelemetry log data model maps them.
const SYSLOG = {
  informational: 9,
  notice: 10,
  warning: 13,
  err: 17,
  crit: 18,
  critical: 18,
  alert: 19,
  emerg: 21,
  emergency: 21,
};

function listSeverities(): Map<string, number> {
  const severities = new Map<string, number>();
  const add = (name: string, severity: number): unknown =>
    severities.set(name, severity).set(name.toUpperCase(), severity);
  for (let i = 0; i < 24; i++) add(RANGES[i >> 2] + STEPS[i & 3], i + 1);
  for (const [name, severity] of Object.entries(SYSLOG)) add(name, severity);
  return severities;
}

const SEVERITIES = /* @__PURE__ */ listSeverities();

/** Whether a text is the name of a level, in lower or upper case. */
export function isLevelName(text: string): boolean {
  return SEVERITIES.has(text);
}

/** Returns a level's severity number. Throws a TypeError that begins with `subject` for anything else. */
export function severityOf(level: Level, subject: string): number {
  const severity = typeof level === 'string' ? SEVERITIES.get(level.toLowerCase()) : level;
  if (severity !== undefined && Number.isInteger(severity) && severity >= 0 && severity <= 24) return severity;
  throw new TypeError(`${subject} must be one of ${RANGES.join(', ')}, a syslog name, or a SeverityNumber (0 to 24)`);
}

/** The short name of a severity number from 1 to 24, such as `INFO` or `DEBUG2`. */
export function severityText(severity: number): string {
  return (RANGES[(severity - 1) >> 2] + STEPS[(severity - 1) & 3]).toUpperCase();
}

/** A record's severity from 1 to 24: its number, or else what its text names. It is 0 if neither says. */
export function severityIn(record: { readonly severityNumber?: unknown; readonly severityText?: unknown }): number {
  const { severityNumber: number, severityText: text } = record;
  if (typeof number === 'number' && number >= 1) return Math.min(Math.floor(number), 24);
  return (typeof text === 'string' && SEVERITIES.get(text.toLowerCase())) || 0;
}
