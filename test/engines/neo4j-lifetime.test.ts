// A server of this suite's own: loaded by neo4j-admin, asked over TLS, and then killed in the middle of an import.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { neo4jAdmin, startServer } from '../../scripts/neo4j/server';
import { importFiles } from '../../src';
import { cli, cliJson } from '../support/cli';
import { describeWith } from '../support/needs';
import { clientOf, SERVER_TIMEOUT } from '../support/neo4j';
import { scratchFile, scratchFolder } from '../support/scratch';
import { awkwardFiles } from './awkward';
import { checksOf, inspect, twoImports } from './interruptions';
import { contentsOf, sorted } from './records';
import { start, whenRunning } from './running';

jest.setTimeout(SERVER_TIMEOUT);

test('--format neo4j needs a folder, and takes no flag that would change the graph', () => {
  const [file, folder] = [scratchFile('taken', 'mine'), scratchFile('csv')];
  for (const [args, message] of [
    [[], /Name it with -o FOLDER/],
    [['-o', file], /is a file/],
    [['-o', folder, '--min-weight', '0'], /--min-weight does not go with/],
  ]) {
    const outcome = cli(['export', 'graph', ...awkwardFiles(), '--format', 'neo4j', ...args]);
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  }
  expect([fs.readFileSync(file, 'utf8'), fs.existsSync(folder)]).toEqual(['mine', false]);
});

/** Makes a self-signed certificate for loopback, and gives the settings with which a server offers it. */
function tlsSettings(folder) {
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', 'private.key', '-out', 'public.crt'], {
    cwd: folder,
    stdio: 'pipe',
  });
  return {
    'server.bolt.tls_level': 'OPTIONAL',
    'dbms.ssl.policy.bolt.enabled': true,
    'dbms.ssl.policy.bolt.base_directory': folder,
    'dbms.ssl.policy.bolt.client_auth': 'NONE',
  };
}

describeWith('java')('a server of its own', () => {
  const home = scratchFolder();
  const [files, folder] = [awkwardFiles(), scratchFile('csv')];
  const certificates = scratchFolder();
  let server, client, written, settings;
  const boot = async () => {
    server = await startServer({ home, settings, javaOptions: ['-XX:TieredStopAtLevel=1'] });
    client = clientOf(server);
  };
  const kill = () => Promise.all([server?.stop('SIGKILL'), client?.driver.close()]);

  beforeAll(async () => {
    [written] = cliJson(['export', 'graph', ...files, '--format', 'neo4j', '-o', folder]).rows;
    const { status, stdout, stderr } = neo4jAdmin(home, ['database', 'import', 'full', 'neo4j', '@import.args'], {
      cwd: folder,
    });
    if (status !== 0) throw new Error(stdout + stderr);
    settings = tlsSettings(certificates);
    await boot();
  });
  afterAll(kill);

  test('the files for neo4j-admin make the very store that an import makes', async () => {
    const graph = async () => ({
      nodes: sorted(
        await client.cypher(`
        MATCH (n) UNWIND keys(n) AS name WITH * WHERE name <> 'writtenAt' UNWIND labels(n) AS label
        RETURN n.key AS key, label, name, toString(n[name]) AS value, valueType(n[name]) AS type`),
      ),
      relationships: sorted(
        await client.cypher(`
        MATCH (a)-[r]->(b) RETURN a.key AS a, type(r) AS type, b.key AS b, [r.kind, r.side, r.home, r.away, toString(r.at)] AS details`),
      ),
    });
    const loaded = await graph();
    expect(await client.cypher('RETURN COUNT { () } AS nodes, COUNT { ()-->() } AS edges')).toEqual([
      { nodes: written.nodes, edges: written.edges },
    ]);
    expect(await inspect({ db: server.url }, contentsOf)).toEqual(await inspect({ files }, contentsOf));

    for (const line of fs.readFileSync(path.join(folder, 'schema.cypher'), 'utf8').trim().split('\n'))
      await client.cypher(line);
    expect((await importFiles(files, { db: server.url })).rows[0].kept).toBe(0);
    expect(await graph()).toEqual(loaded);
    await client.empty();
    await importFiles(files, { db: server.url });
    expect(await graph()).toEqual(loaded);
  });

  test.each(['neo4j', 'bolt'])(
    '%s+ssc:// takes a self-signed certificate, and +s only a trusted one',
    async (scheme) => {
      const db = (suffix) => server.url.replace('neo4j', scheme + suffix);
      await client.empty();
      const imported = cli(['import', ...files, '--db', db('+ssc'), '--json']);
      expect(imported).toMatchObject({ status: 0, stderr: expect.not.stringContaining('node:') });
      expect(cli(['summary', '--db', db('+s')])).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^Error: The certificate of Neo4j at \S+ is not trusted/),
      });
      const env = { NODE_EXTRA_CA_CERTS: path.join(certificates, 'public.crt') };
      expect(cliJson(['summary', '--db', db('+s')], { env }).rows).toEqual(cliJson(['summary', ...files]).rows);
    },
  );

  test('an import whose server dies says so, leaves whole tweets, and can be run again', async () => {
    const imports = twoImports(12_000);
    const checks = await checksOf(imports);
    await client.empty();
    await importFiles(imports.earlier, { db: server.url });

    // Its last line is held back, so it cannot have finished when the server goes.
    const input = fs.readFileSync(imports.later[0]);
    const running = start(['import', '-', '--db', server.url]);
    running.child.stdin.write(input.subarray(0, -20));
    await whenRunning(running, async () => (await client.cypher('RETURN COUNT { (:Tweet) } AS n'))[0].n > 300);
    await kill();
    running.child.stdin.end(input.subarray(-20));
    expect(await running.ended).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Error: Lost the connection to Neo4j at .* running the command again .*\n$/),
    });

    await boot();
    const survivors = await checks.expectWhole(server.url);
    expect(survivors > 0 && survivors < 12_000).toBe(true);
    await checks.expectCompletable(server.url);
  });
});
