import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { locate } from './needs';
import { scratchFolder } from './scratch';

/** Starts a MariaDB server of its own, with an empty database, which listens only on a socket file. */
export async function startMariaDb() {
  const folder = scratchFolder();
  const socket = `--socket=${path.join(folder, 'socket')}`;
  const server = ['--no-defaults', `--datadir=${path.join(folder, 'data')}`, `--user=${os.userInfo().username}`];
  execFileSync('mariadb-install-db', [...server, '--auth-root-authentication-method=normal', '--skip-test-db'], {
    stdio: 'pipe',
  });
  const child = spawn(locate('mariadb'), [...server, socket, '--skip-networking', '--default-time-zone=+00:00'], {
    stdio: 'ignore',
  });
  const login = ['--no-defaults', socket, '--user=root', '--default-character-set=utf8mb4'];
  while (spawnSync('mariadb', [...login, '-e', 'CREATE DATABASE football CHARACTER SET utf8mb4']).status !== 0) {
    if (child.exitCode !== null) throw new Error(`MariaDB ended with ${child.exitCode} before it took a connection.`);
    await sleep(200);
  }
  const run = (program, args, input?) =>
    execFileSync(program, [...login, ...args, 'football'], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return {
    /** The rows of some SQL, each a list of texts. */
    rows: (sql) =>
      run('mariadb', ['--batch', '--skip-column-names'], sql)
        .split('\n')
        .filter(Boolean)
        .map((line) => line.split('\t')),
    dump: (...flags) => run('mariadb-dump', flags),
    stop: () => (child.kill(), once(child, 'exit')),
  };
}
