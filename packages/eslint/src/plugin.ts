import type { Rule } from 'eslint';
import { messages } from './report/message.ts';
import { createRule } from './rule.ts';
import { optionsSchema } from './sinks/options.ts';

/** ESLint's types are restated by shape, so that ours check where ESLint is not installed, and on each of its versions. */
export interface Plugin {
  meta: { name: string; namespace: string; version: string };
  rules: {
    /**
     * Reports sensitive data that reaches a sink: a call that records its arguments.
     *
     * - A mark passes to whatever extends or implements its owner. `markFields` must be given literal names. `toJSON`,
     *   a `[redacted]` method and the policy do not silence the rule.
     * - A report names the marked fields nearest to the top of the value, so fixing those can reveal deeper ones. A
     *   generic type that expands without end is judged by its type arguments.
     * - A sink is known by its type or import, so renamed imports and child loggers count, and your own `console` does
     *   not.
     * - Uses that reveal nothing, such as `password.length`, a comparison or an object without the field, pass.
     * - No fix is suggested for a spread, or where a whole object of attributes is expected.
     * - Without type information, a JavaScript file is reported as unchecked only if it has an `@sensitive` comment or
     *   calls `.reveal()`.
     *
     * In the `sinks` option, `from` is a package, an absolute path, or a `./` path from where ESLint runs. A path that
     * does not exist is an error. For a package without types, `name` is what you import, or `default`.
     */
    'no-sensitive-data': {
      meta: {
        type: 'problem';
        docs: { description: string };
        hasSuggestions: true;
        schema: object[];
        messages: Record<string, string>;
      };
      create(context: unknown): Record<string, never>;
    };
  };
  configs: {
    /** Makes the rule an error. It sets neither `files` nor a parser. */
    recommended: {
      name: string;
      plugins: Record<string, Pick<Plugin, 'meta' | 'rules'>>;
      rules: { 'otel-redact/no-sensitive-data': 'error' };
    };
  };
}

/** Makes `target` the plugin. */
export function definePlugin(target: object, version: string): Plugin {
  const plugin: Plugin = {
    meta: { name: 'otel-redact', namespace: 'otel-redact', version },
    rules: {
      'no-sensitive-data': {
        meta: {
          type: 'problem',
          docs: { description: 'Disallow sensitive data in logs, spans and baggage' },
          hasSuggestions: true,
          schema: [optionsSchema],
          messages,
        },
        create: (context) => createRule(context as Rule.RuleContext) as Record<string, never>,
      },
    },
    configs: {
      recommended: {
        name: 'otel-redact/recommended',
        plugins: { 'otel-redact': target as Plugin },
        rules: { 'otel-redact/no-sensitive-data': 'error' },
      },
    },
  };
  return Object.assign(target, plugin);
}
