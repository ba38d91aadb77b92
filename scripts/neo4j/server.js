// A real Neo4j Community server for development, tests and benchmarks: on loopback, with authentication on.
const { spawn, spawnSync } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const neo4j = require('neo4j-driver');
const { freePort, HOST } = require('../free-port');
const { classPath, VERSION } = require('./libraries');

const USERNAME = 'neo4j';
const MAIN_CLASS = `org.neo4j.server.${VERSION.startsWith('5.') ? 'CommunityEntryPoint' : 'Neo4jCommunity'}`;
const START_TIMEOUT_MS = 300_000;
const JAVA_OPTIONS = [
  '-XX:+UseParallelGC',
  '-Dfile.encoding=UTF-8',
  ...['java.nio', 'java.io', 'sun.nio.ch'].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
];

function configure(home, settings = {}) {
  const lines = Object.entries({
    'server.default_listen_address': HOST,
    'server.http.enabled': false,
    'dbms.security.auth_enabled': true,
    // The server is to contact nobody, and not announce itself on the local network.
    'dbms.usage_report.enabled': false,
    'dbms.fleet_manager.enabled': false,
    'server.fleet_discovery.enabled': false,
    // Each version lacks some settings of the others.
    'server.config.strict_validation.enabled': false,
    'db.tx_log.preallocate': false,
    'db.tx_log.rotation.retention_policy': 'keep_none',
    ...settings,
  }).map(([name, value]) => `${name}=${value}\n`);
  fs.mkdirSync(path.join(home, 'conf'), { recursive: true });
  fs.writeFileSync(path.join(home, 'conf/neo4j.conf'), lines.join(''));
}

/** Each home has a random password, kept in a file that only its owner can read. */
function passwordOf(home) {
  const file = path.join(home, 'password');
  if (!fs.existsSync(file)) fs.writeFileSync(file, randomBytes(12).toString('hex'), { mode: 0o600 });
  return fs.readFileSync(file, 'utf8');
}

async function runAs(url, password, database, text, parameters) {
  const driver = neo4j.driver(url, neo4j.auth.basic(USERNAME, password));
  try {
    await driver.session({ database }).run(text, parameters);
  } finally {
    await driver.close();
  }
}

/** Whether the server answers yet. A new one first has its factory password replaced. */
async function answers(url, password) {
  try {
    await runAs(url, password, 'neo4j', 'RETURN 1');
    return true;
  } catch (error) {
    if (error.code !== 'Neo.ClientError.Security.Unauthorized') return false;
    await runAs(url, 'neo4j', 'system', "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password", { password });
    return answers(url, password);
  }
}

/**
 * Starts a server, and resolves once it answers. With no `home` it is empty, and its files go when it stops.
 * `settings` are added to its neo4j.conf. `env` holds the credentials as tweetgraph reads them. The server ends with this process.
 */
async function startServer({ home, port = 0, heap = '1g', pageCache = '256m', javaOptions = [], settings } = {}) {
  const jars = classPath();
  const address = `${HOST}:${await freePort(port)}`;
  const folder = path.resolve(home ?? fs.mkdtempSync(path.join(os.tmpdir(), 'tweetgraph-neo4j-')));
  configure(folder, {
    'server.bolt.enabled': true,
    'server.bolt.listen_address': address,
    'server.bolt.advertised_address': address,
    'server.memory.pagecache.size': pageCache,
    ...settings,
  });
  const logFile = path.join(folder, 'console.log');
  const log = fs.openSync(logFile, 'w');
  const main = [MAIN_CLASS, `--home-dir=${folder}`, `--config-dir=${folder}/conf`];
  const java = spawn('java', [...JAVA_OPTIONS, ...javaOptions, `-Xmx${heap}`, '-cp', jars, ...main], {
    stdio: ['ignore', log, log],
  });
  fs.closeSync(log);

  let ending;
  const ended = new Promise((resolve) => {
    const endWith = (reason) => {
      ending = reason;
      resolve(reason);
    };
    java.on('error', () => endWith('Cannot run java. Install Java 17 or 21.'));
    java.on('exit', () => endWith('Neo4j stopped.'));
  });
  const discard = () => {
    java.kill('SIGKILL');
    if (home === undefined) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  process.on('exit', discard);
  const stop = async (signal = home === undefined ? 'SIGKILL' : 'SIGTERM') => {
    java.kill(signal);
    await ended;
    process.off('exit', discard);
    discard();
  };

  const password = passwordOf(folder);
  try {
    for (const deadline = Date.now() + START_TIMEOUT_MS; !(await answers(`bolt://${address}`, password));) {
      if (ending || Date.now() > deadline) {
        throw new Error(`${ending ?? 'Neo4j did not start in time.'}\n${fs.readFileSync(logFile, 'utf8')}`);
      }
      await sleep(250);
    }
  } catch (error) {
    await stop('SIGKILL');
    throw error;
  }
  const env = { NEO4J_USERNAME: USERNAME, NEO4J_PASSWORD: password };
  return { url: `neo4j://${address}`, env, home: folder, pid: java.pid, ended, stop };
}

/** Runs `neo4j-admin` on a home whose server is stopped. */
function neo4jAdmin(home, args, options = {}) {
  configure(home);
  return spawnSync('java', [...JAVA_OPTIONS, '-cp', classPath(), 'org.neo4j.cli.AdminTool', ...args], {
    encoding: 'utf8',
    env: { ...process.env, NEO4J_HOME: path.resolve(home), NEO4J_CONF: path.resolve(home, 'conf') },
    ...options,
  });
}

module.exports = { neo4jAdmin, startServer };
