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
const DAEMON_OPTIONS = '-XX:+UseSerialGC -XX:TieredStopAtLevel=1';
const DAEMON_MEMORY = '256m';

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
    // Spark cannot start a master or a worker without its web page, so the pages refuse every request.
    'spark.ui.killEnabled': false,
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
  let hasEnded = false;
  const ended = new Promise((resolve) => child.on('error', resolve).on('exit', resolve)).then(() => (hasEnded = true));
  return {
    pid: child.pid,
    ended,
    kill() {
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
          throw new Error(`Spark's ${name} did not start. It needs Java 17 or 21.\n${fs.readFileSync(logFile, 'utf8')}`);
        }
        await sleep(250);
      }
    },
  };
}

/**
 * Starts a cluster, and resolves once it answers. Each worker has one executor with `cores` and `heap`. `settings` are
 * added to spark-defaults.conf. `env` holds the token as tweetgraph reads it. The cluster ends with this process.
 */
async function startCluster({ port = 0, workers = 2, cores = 1, heap = '1g', javaOptions = [], settings } = {}) {
  const home = sparkHome();
  const connectPort = await freePort(port);
  const masterPort = await freePort(0);
  const master = `spark://${HOST}:${masterPort}`;
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tweetgraph-spark-'));
  configure(folder, {
    'spark.master': master,
    'spark.connect.grpc.binding.port': connectPort,
    'spark.driver.memory': heap,
    'spark.executor.memory': heap,
    'spark.driver.extraJavaOptions': javaOptions.join(' '),
    'spark.executor.extraJavaOptions': javaOptions.join(' '),
    'spark.sql.shuffle.partitions': 4 * workers * cores,
    ...settings,
  });
  const token = { SPARK_CONNECT_AUTHENTICATE_TOKEN: randomBytes(16).toString('hex') };
  const env = {
    ...process.env,
    ...token,
    SPARK_HOME: home,
    SPARK_CONF_DIR: folder,
    SPARK_LOCAL_IP: HOST,
    SPARK_LOCAL_DIRS: folder,
  };
  const daemonEnv = { ...env, SPARK_DAEMON_MEMORY: DAEMON_MEMORY, SPARK_DAEMON_JAVA_OPTS: DAEMON_OPTIONS };
  const daemon = (name, type, args) =>
    launch(name, ['spark-class', `org.apache.spark.deploy.${type}`, '--host', HOST, '--webui-port', '0', ...args], folder, daemonEnv);

  const leader = daemon('master', 'master.Master', ['--port', String(masterPort)]);
  const resources = ['--cores', String(cores), '--memory', heap];
  const processes = [leader];
  const discard = () => {
    for (const each of processes) each.kill();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('exit', discard);
  const stop = async () => {
    for (const each of processes) each.kill();
    await Promise.all(processes.map(({ ended }) => ended));
    process.off('exit', discard);
    discard();
  };

  try {
    await leader.says('New state: ALIVE');
    const followers = Array.from({ length: workers }, (_unset, number) =>
      daemon(`worker-${number}`, 'worker.Worker', [...resources, '--work-dir', `work-${number}`, master]),
    );
    const main = 'org.apache.spark.sql.connect.service.SparkConnectServer';
    const server = launch('server', ['spark-submit', '--class', main, 'spark-internal'], folder, env);
    processes.push(...followers, server);
    await server.says('Spark Connect server started');
    for (const worker of followers) await worker.says('Launch command');
    const workerPids = followers.map(({ pid }) => pid);
    return { url: `sc://${HOST}:${connectPort}`, env: token, folder, workerPids, ended: server.ended, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

module.exports = { startCluster };
