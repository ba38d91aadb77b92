// `npm run spark [-- --port N] [--workers 2] [--cores 1] [--heap 2g]`: runs a cluster until Ctrl-C.
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { startCluster } = require('./cluster');

async function main() {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: '15002' },
      workers: { type: 'string', default: '2' },
      cores: { type: 'string', default: '1' },
      heap: { type: 'string', default: '2g' },
    },
  });
  // The cluster ends with this process.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
  const cluster = await startCluster({
    port: Number(values.port),
    workers: Number(values.workers),
    cores: Number(values.cores),
    heap: values.heap,
  });
  const tokenFile = path.join(cluster.folder, 'token');
  fs.writeFileSync(tokenFile, cluster.env.SPARK_CONNECT_AUTHENTICATE_TOKEN, { mode: 0o600 });
  console.log(cluster.url);
  console.error(`Spark is running, with its logs in ${cluster.folder}. Ctrl-C stops it. In another terminal:
  export SPARK_CONNECT_AUTHENTICATE_TOKEN="$(cat '${tokenFile}')"
  tweetgraph summary --db lake/ --spark ${cluster.url}`);
  await cluster.ended;
  throw new Error(`Spark stopped.\n${fs.readFileSync(path.join(cluster.folder, 'server.log'), 'utf8')}`);
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
