import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { createInterface } from 'node:readline';
import { BIN } from '../support/cli';
import { scratchFolder } from '../support/scratch';

const running = new Set();
afterAll(() => Promise.all([...running].map((stop) => stop())));

/** Starts a command that runs until it is stopped, and waits for the first line of one of its streams. */
export async function started(args, stream = 'stdout') {
  const temporary = scratchFolder();
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...process.env, TMPDIR: temporary } });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const exited = once(child, 'exit').then(([status]) => ({ status, stderr }));
  const stop = () => {
    running.delete(stop);
    child.kill('SIGINT');
    return exited;
  };
  running.add(stop);
  const failed = exited.then(() => Promise.reject(new Error(`${args.join(' ')} ended:\n${stderr}`)));
  const [line] = await Promise.race([once(createInterface(child[stream]), 'line'), failed]);
  return { line, stop, exited, temporary, pid: child.pid };
}

/** A running `tweetgraph serve`. `get` adds the token to a path, and `request` sends it as it is. */
export async function served(args) {
  const server = await started(['serve', ...args, '--port', '0', '--no-open']);
  const { port, searchParams } = new URL(server.line);
  const token = searchParams.get('token');
  const request = (path, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const sent = http.request({ host: '127.0.0.1', port, path, agent: false, ...options }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, text, json: () => JSON.parse(text) });
      });
      sent.on('error', reject).end(body);
    });
  const get = (path, options?) => request(`${path}${path.includes('?') ? '&' : '?'}token=${token}`, options);
  return { ...server, url: server.line, port, token, request, get };
}
