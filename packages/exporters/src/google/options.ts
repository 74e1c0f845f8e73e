import { severityOf, type Level } from '@otel-redact/context';
import { isPlain } from '@otel-redact/engine';
import { checkOptions } from '@otel-redact/processors';
import { STREAM_OPTIONS, type StreamOptions } from '../stream/options.ts';
import type { Attributes } from './attributes.ts';
import { identify, isProject, type Identity } from './identity.ts';

export interface GoogleCloudLogRecordExporterOptions extends StreamOptions {
  /**
   * The id of the project that holds the traces. Default: the first of these that is set.
   *
   * - The resource's `gcp.project_id`, or its `cloud.account.id` if `cloud.provider` is `gcp`.
   * - `GOOGLE_CLOUD_PROJECT`, `GCLOUD_PROJECT` or `GCP_PROJECT`.
   * - The project in a processor's `correlation: { googleCloudProject }`.
   *
   * With none, the trace is written as its bare id, which Cloud Logging also accepts.
   */
  readonly project?: string;
  /**
   * The service in Error Reporting. Default: the resource's `service.name` (unless it is `unknown_service`) or
   * `faas.name`, or else `K_SERVICE`, `CLOUD_RUN_JOB`, `GAE_SERVICE` or `FUNCTION_NAME`.
   */
  readonly service?: string;
  /**
   * Its version. Default: the resource's `service.version` or `faas.version`, or else `K_REVISION` or `GAE_VERSION`.
   */
  readonly version?: string;
  /** Labels for every entry. They are not redacted, and win over those of `labelAttributes`. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Attributes, of the record or else its resource, to copy into labels. */
  readonly labelAttributes?: readonly string[];
  /**
   * The level from which entries go to Error Reporting, or `false` for none. Default: `'error'`. A record needs no
   * stack for that. `stack_trace` is its `exception.stacktrace`, or else its `code.stacktrace`.
   */
  readonly errorReporting?: Level | boolean;
}

export interface Settings {
  readonly identityOf: (resource: Attributes) => Identity;
  readonly labels: readonly [string, string][];
  readonly labelAttributes: readonly string[];
  readonly reportFrom: number;
}

const OPTIONS = [...STREAM_OPTIONS, 'project', 'service', 'version', 'labels', 'labelAttributes', 'errorReporting'];

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

export function settingsOf(options: GoogleCloudLogRecordExporterOptions, owner: string): Settings {
  checkOptions(options, OPTIONS, owner);
  const { project, service, version, labels = {}, labelAttributes = [], errorReporting = true } = options;
  const check = (isValid: boolean, name: string, wanted: string): void => {
    if (!isValid) throw new TypeError(`${owner}: "${name}" must be ${wanted}`);
  };
  check(project === undefined || (isName(project) && isProject(project)), 'project', "a project's id");
  check(service === undefined || isName(service), 'service', 'text that is not empty');
  check(version === undefined || isName(version), 'version', 'text that is not empty');
  const isTable = isPlain(labels) && Object.values(labels).every((value) => typeof value === 'string');
  check(isTable, 'labels', 'an object whose values are text');
  const isList = Array.isArray(labelAttributes) && Array.from(labelAttributes).every(isName);
  check(isList, 'labelAttributes', 'a list of attribute keys');

  const level = errorReporting === true ? 'error' : errorReporting;
  return {
    identityOf: identify({ project, service, version }),
    labels: Object.entries(labels),
    labelAttributes: [...labelAttributes],
    reportFrom: level === false ? Infinity : severityOf(level, `${owner}: "errorReporting"`),
  };
}
