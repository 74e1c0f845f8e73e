// The CPU time that redaction adds to a request in a whole service. Two processes that run the same code can differ by
// a tenth, so one process takes turns with and without it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { listen } from '../../../examples/loopback.js';
import { lines, stage } from '../../lines/lines.js';
import { scratchFolder } from '../../project.js';
import { across } from '../measure.js';
import { WORKLOADS } from './workloads.js';

const SETUPS = ['bare', 'processors', 'pino'];
const WARM_UP = 20;
const ROUNDS = 41;
const REQUESTS = 400;
const CLIENTS = 8;
/** Returns each round's microseconds of CPU a request, by set-up. */
async function run(cwd, endpoint, { file, request }) {
  const env = { ...process.env, OTEL_EXPORTER_OTLP_ENDPOINT: endpoint };
  const app = fork(new URL(file, import.meta.url), { cwd, env });
  // Otherwise a service that fails would be waited for without end.
  app.on('exit', (code) => code && process.exit(code));
  const reply = async () => (await once(app, 'message'))[0];
  const options = { host: '127.0.0.1', port: await reply(), agent: new Agent({ keepAlive: true }) };
  let sent = 0;

  async function client(until) {
    while (sent < until) {
      const [response] = await once(get({ ...options, ...request(++sent) }), 'response');
      await once(response.resume(), 'end');
    }
  }

  async function time(setup) {
    app.send(setup);
    const start = await reply();
    const until = sent + REQUESTS;
    await Promise.all(Array.from({ length: CLIENTS }, () => client(until)));
    app.send(setup);
    return ((await reply()) - start) / REQUESTS;
  }

  try {
    const rounds = [];
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      const first = round % SETUPS.length;
      const times = {};
      for (const setup of [...SETUPS.slice(first), ...SETUPS.slice(0, first)]) times[setup] = await time(setup);
      rounds.push(times);
    }
    return rounds.slice(WARM_UP);
  } finally {
    options.agent.destroy();
    app.disconnect();
  }
}

export async function service() {
  const project = scratchFolder();
  const receiver = await listen(createServer((request, response) => request.resume().on('end', () => response.end())));
  console.log('\nCPU added to a request in a whole service');
  try {
    stage(
      lines.find(({ name }) => name === 'sdk3'),
      project.path,
    );
    for (const [name, workload] of Object.entries(WORKLOADS)) {
      const rounds = await run(project.path, receiver.url, workload);
      const added = (setup) =>
        `${across(rounds, (times) => 100 * (times[setup] / times.bare - 1)).toFixed(0)}% ` +
        `(${across(rounds, (times) => times[setup] - times.bare).toFixed(0)} µs)`;
      const bare = across(rounds, (times) => times.bare).toFixed(0);
      console.log(`  ${name}: bare ${bare} µs, processors ${added('processors')}, with pinoOptions ${added('pino')}`);
    }
  } finally {
    await receiver.close();
    project.remove();
  }
}
