import { once } from 'node:events';
import net from 'node:net';
import { serverAddress } from '../../src/engines/server-url';
import { cli } from '../support/cli';
import { start } from './running';

test('credentials come from the environment, unless the URL has its own', () => {
  const env = { NEO4J_USERNAME: 'me', NEO4J_PASSWORD: 'mine', NEO4J_DATABASE: 'tweets' };
  expect(serverAddress('neo4j+s://db.example:7688', env)).toEqual({
    url: 'neo4j+s://db.example:7688',
    username: 'me',
    password: 'mine',
    database: 'tweets',
  });
  expect(serverAddress('BOLT://you:p%40ss/w@rd#@[::1]', env)).toMatchObject({
    url: 'bolt://[::1]',
    username: 'you',
    password: 'p@ss/w@rd#',
  });
  expect(serverAddress('neo4j://localhost', {})).toEqual({ url: 'neo4j://localhost', username: 'neo4j' });
});

test.each([
  ['http://me:hunter2@127.0.0.1', /http:\/\/ is not a kind of store.*neo4j:\/\//],
  ['neo4j://me:hunter2', /not valid/],
  ['neo4j://me:hunter2@127.0.0.1/tweets', /NEO4J_DATABASE/],
])('%s is wrong usage, and its password is not repeated', (db, message) => {
  const { status, stderr } = cli(['summary', '--db', db]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toContain('hunter2');
});

test.each([
  ['hangs up', 'neo4j', (socket) => socket.destroy(), /^Error: Cannot reach Neo4j at neo4j:\/\/127.0.0.1:\d+\. /],
  ['never answers', 'bolt', () => undefined, /^Error: Cannot reach Neo4j at bolt:/],
  ['speaks HTTP', 'bolt', (socket) => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n'), /Give the Bolt port/],
])('a port that %s gets a plain message', async (_kind, scheme, onConnection, message) => {
  const listener = net.createServer((socket) => onConnection(socket.on('error', () => undefined).resume()));
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const db = `${scheme}://me:hunter2@127.0.0.1:${listener.address().port}`;
  const { status, stderr } = await start(['summary', '--db', db]).ended.finally(() => listener.close());
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toContain('hunter2');
});
