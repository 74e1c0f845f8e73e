// What the build and the unit tests must agree on.
import { join } from 'node:path';

/** The source that the main entry needs. What the engine has only for inspection is left out. */
export const CORE =
  /packages.(?:engine|context|processors|logger)\b.*(?<!\.d|\.test|inspection|inspect|outputs|document|uses)\.ts$/;

/**
 * Gives the core its own copy of the parts of the API that it calls. Loading the package's many files takes as long as
 * loading the core. Copies share their providers by design, and the core registers none: see docs/architecture.md.
 */
export const bundleApi = {
  name: 'bundle-api',
  resolveId: {
    order: 'pre',
    filter: { id: /^@opentelemetry\/api$/ },
    handler: (id, importer) =>
      CORE.test(importer) ? join(import.meta.dirname, 'node_modules', id, 'build/esnext/index.js') : null,
  },
};
