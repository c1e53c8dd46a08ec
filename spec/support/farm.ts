// A Redis server and workers that last for one test.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, vi } from 'vitest';
import { needRedis } from './needs.ts';
import { CLI, scratch } from './scratch.ts';

export const PASSWORD = 'open/sesame';

export const eventually = (check) => vi.waitFor(check, { timeout: 100_000, interval: 20 });

/** In a process group of its own, so that `kill` takes its children too, as the loss of a machine would. */
function launch(program, args, cwd) {
  const child = spawn(program, args, { cwd, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const running = {
    stdout: '',
    stderr: '',
    status: once(child, 'close').then(([code, signal]) => code ?? signal),
    signal: (name) => child.kill(name),
    says: (text) => eventually(() => expect(running.stdout + running.stderr).toContain(text)),
    kill() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
      return running.status;
    },
  };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      running[stream] += text;
    });
  }
  onTestFinished(running.kill);
  return running;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

export async function startFarm(context) {
  const program = needRedis(context);
  const [port, { folder }] = await Promise.all([freePort(), scratch()]);
  const settings = { bind: '127.0.0.1', port, save: '', appendonly: 'no', requirepass: PASSWORD };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  const url = `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  let server = null;
  const farm = {
    url,
    async startRedis() {
      server = launch(program, args, folder);
      await server.says('Ready to accept connections');
    },
    stopRedis: () => server.kill(),
    /** Starts a command in a scratch folder, and does not wait for it. */
    call: (rig, ...words) => launch(process.execPath, [CLI, ...words, '--redis', url], rig.folder),
    /** Its working folder is not its game's. */
    async worker(rig, ...flags) {
      const worker = farm.call({ folder }, 'worker', rig.at('game.ts'), ...flags);
      await worker.says('ready');
      return worker;
    },
    async client() {
      const { Redis } = await import('ioredis');
      const redis = new Redis(url);
      onTestFinished(() => redis.disconnect());
      return redis.on('error', () => {});
    },
  };
  await farm.startRedis();
  return farm;
}

export async function endOf(running) {
  return { status: await running.status, stdout: running.stdout, stderr: running.stderr };
}
