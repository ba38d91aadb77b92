// A real Spark for development, tests and benchmarks: a standalone master, its workers and a Connect server, each a
// process of its own, on loopback and with authentication on.
const { spawn } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { freePort, HOST } = require('../free-port');
const { sparkHome } = require('./libraries');

const START_TIMEOUT_MS = 600_000;
/** The master and the workers only pass messages. The work is done by the executor that each worker starts. */
const DAEMON_ENV = { SPARK_DAEMON_MEMORY: '256m', SPARK_DAEMON_JAVA_OPTS: '-XX:+UseSerialGC -XX:TieredStopAtLevel=1' };
const CONNECT_SERVER = 'org.apache.spark.sql.connect.service.SparkConnectServer';

const LOGGING = `
rootLogger.level = warn
rootLogger.appenderRef.console.ref = console
appender.console.type = Console
appender.console.name = console
appender.console.layout.type = PatternLayout
appender.console.layout.pattern = %d %p %c{1}: %m%n%ex
logger.deploy.name = org.apache.spark.deploy
logger.deploy.level = info
logger.connect.name = org.apache.spark.sql.connect.service.SparkConnectServer
logger.connect.level = info
`;

function configure(folder, settings) {
  const lines = Object.entries({
    'spark.driver.host': HOST,
    'spark.connect.grpc.binding.address': HOST,
    'spark.ui.enabled': false,
    'spark.master.rest.enabled': false,
    'spark.authenticate': true,
    'spark.authenticate.secret': randomBytes(16).toString('hex'),
    // Spark cannot start a master or a worker without its web page, so the pages want a key that nobody has.
    'spark.ui.filters': 'org.apache.spark.ui.JWSFilter',
    'spark.org.apache.spark.ui.JWSFilter.param.secretKey': randomBytes(48).toString('base64url'),
    'spark.sql.catalogImplementation': 'in-memory',
    'spark.sql.warehouse.dir': path.join(folder, 'warehouse'),
    ...settings,
  }).map(([name, value]) => `${name} ${value}\n`);
  fs.writeFileSync(path.join(folder, 'spark-defaults.conf'), lines.join(''), { mode: 0o600 });
  fs.writeFileSync(path.join(folder, 'log4j2.properties'), LOGGING);
}

/** Starts one of Spark's programs in a process group of its own, so that killing a worker kills its executor too. */
function launch(name, [program, ...args], folder, env) {
  const logFile = path.join(folder, `${name}.log`);
  const log = fs.openSync(logFile, 'w');
  const options = { cwd: folder, env, detached: true, stdio: ['ignore', log, log] };
  const child = spawn(path.join(env.SPARK_HOME, 'bin', program), args, options);
  fs.closeSync(log);
  fs.writeFileSync(path.join(folder, `${name}.pid`), String(child.pid));
  let isKilled = false;
  let hasEnded = false;
  const ended = new Promise((resolve) => child.on('error', resolve).on('exit', resolve)).then(() => {
    hasEnded = true;
  });
  return {
    ended,
    kill() {
      // Once the group has ended, its id may be given to another.
      if (isKilled) return;
      isKilled = true;
      try {
        process.kill(-child.pid, 'SIGKILL');
      } catch {
        // It has ended already.
      }
    },
    async says(words) {
      const deadline = Date.now() + START_TIMEOUT_MS;
      while (!fs.readFileSync(logFile, 'utf8').includes(words)) {
        if (hasEnded || Date.now() > deadline) {
          throw new Error(
            `Spark's ${name} did not start. It needs Java 17 or 21.\n${fs.readFileSync(logFile, 'utf8')}`,
          );
        }
        await sleep(250);
      }
    },
  };
}

/** The processes of one cluster, and the folder of their settings and logs. They end with this process. */
class Cluster {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tweetgraph-spark-'));
  /** The token, as Spark and tweetgraph both read it. */
  env = { SPARK_CONNECT_AUTHENTICATE_TOKEN: randomBytes(16).toString('hex') };
  #processes = [];
  #isStopping = false;

  #discard = () => {
    for (const each of this.#processes) each.kill();
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  };

  constructor() {
    process.on('exit', this.#discard);
  }

  launch(name, command, more = {}) {
    const places = { SPARK_HOME: sparkHome(), SPARK_CONF_DIR: this.folder, SPARK_LOCAL_DIRS: this.folder };
    const env = { ...process.env, ...this.env, ...places, SPARK_LOCAL_IP: HOST, ...more };
    const launched = launch(name, command, this.folder, env);
    this.#processes.push(launched);
    return launched;
  }

  launchDaemon(name, className, args) {
    const command = ['spark-class', `org.apache.spark.deploy.${className}`, '--host', HOST, '--webui-port', '0'];
    return this.launch(name, [...command, ...args], DAEMON_ENV);
  }

  /** A worker that is killed is started again, as on a real cluster. */
  async keepWorker(name, args) {
    const worker = this.launchDaemon(name, 'worker.Worker', ['--work-dir', name, ...args]);
    await worker.says('Launch command');
    void worker.ended.then(() => {
      worker.kill();
      if (!this.#isStopping) this.keepWorker(name, args).catch(() => undefined);
    });
  }

  async stop() {
    this.#isStopping = true;
    for (const each of this.#processes) each.kill();
    await Promise.all(this.#processes.map(({ ended }) => ended));
    process.off('exit', this.#discard);
    this.#discard();
  }
}

/**
 * Starts a cluster, and resolves once it answers at its `url`. Each worker has one executor with `cores` and `heap`.
 * `settings` are added to spark-defaults.conf.
 */
async function startCluster({ port = 0, workers = 2, cores = 1, heap = '1g', javaOptions = [], settings } = {}) {
  const connectPort = await freePort(port);
  const masterPort = await freePort(0);
  const master = `spark://${HOST}:${masterPort}`;
  const cluster = new Cluster();
  configure(cluster.folder, {
    'spark.master': master,
    'spark.connect.grpc.binding.port': connectPort,
    'spark.driver.memory': heap,
    'spark.executor.memory': heap,
    'spark.driver.extraJavaOptions': javaOptions.join(' '),
    'spark.executor.extraJavaOptions': javaOptions.join(' '),
    'spark.sql.shuffle.partitions': 8 * workers * cores,
    ...settings,
  });
  try {
    await cluster.launchDaemon('master', 'master.Master', ['--port', String(masterPort)]).says('New state: ALIVE');
    const server = cluster.launch('server', ['spark-submit', '--class', CONNECT_SERVER, 'spark-internal']);
    const resources = ['--cores', String(cores), '--memory', heap, master];
    await Promise.all([
      server.says('Spark Connect server started'),
      ...Array.from({ length: workers }, (_unset, number) => cluster.keepWorker(`worker-${number}`, resources)),
    ]);
    return Object.assign(cluster, { url: `sc://${HOST}:${connectPort}`, ended: server.ended });
  } catch (error) {
    await cluster.stop();
    throw error;
  }
}

module.exports = { startCluster };
