import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { it } from 'node:test';
import { run, scratchFolder } from '../../../project.js';
import { launch, leaksIn, order } from '../harness.js';
import { acceptAll } from '../vendor-receiver.js';

/** The exporter speaks only HTTPS. */
async function certificateIn(folder) {
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=loopback -addext subjectAltName=IP:127.0.0.1';
  await run('openssl', [...request.split(' '), '-keyout', key, '-out', cert]);
  return { path: cert, key: readFileSync(key), cert: readFileSync(cert) };
}

async function runAfter(test, setUp, options) {
  const scratch = scratchFolder();
  test.after(scratch.remove);
  const { path, key, cert } = await certificateIn(scratch.path);
  const { host, bodies } = await acceptAll(test, createServer({ key, cert }));
  const env = {
    APPLICATIONINSIGHTS_CONNECTION_STRING: `InstrumentationKey=${randomUUID()};IngestionEndpoint=https://${host};LiveEndpoint=https://${host}`,
    NODE_EXTRA_CA_CERTS: path,
    TMPDIR: scratch.path,
    OTEL_TRACES_SAMPLER: 'always_on',
    // These keep the SDK from Microsoft's statistics service and from the virtual machine's metadata address.
    APPLICATION_INSIGHTS_NO_STATSBEAT: 'true',
    APPLICATIONINSIGHTS_STATSBEAT_DISABLED: 'true',
    APPLICATIONINSIGHTS_SDKSTATS_DISABLED: 'true',
    WEBSITE_SITE_NAME: 'shop',
  };
  const args = ['--import', './offline.js', '--import', setUp, 'app.js'];
  return { bodies, output: await launch(test, 'azure', args, env, options).ended };
}

it('a user who relies on an earlier protect() is told that it does not apply', async (test) => {
  const { output } = await runAfter(test, './after-protect.js', { warns: true });
  assert.equal(output.match(/otel-redact: another OpenTelemetry SDK holds the global/g).length, 1);
});

it("Azure Monitor's distribution sends redacted spans, logs and baggage", async (test) => {
  const { output, bodies } = await runAfter(test, './instrument.js');
  assert.deepEqual(leaksIn(output + bodies.join()), []);
  assert.match(output, /region=eu/);

  const items = bodies.flatMap((body) => JSON.parse(body));
  const dataOf = (type) => items.find(({ data }) => data.baseType === type).data.baseData;
  const [span, log] = [dataOf('RemoteDependencyData'), dataOf('MessageData')];
  assert.equal(span.name, 'charge [REDACTED]');
  assert.equal(log.message, 'order placed by [REDACTED]');
  for (const { properties } of [span, log]) {
    assert.partialDeepStrictEqual(properties, { 'order.id': order.id, password: '[REDACTED]', 'tenant.id': 'acme' });
  }
});
