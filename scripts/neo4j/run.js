// `npm run neo4j [-- --port N] [--home DIR | --fresh] [--heap 2g] [--page-cache 1g]`: runs a server until Ctrl-C.
const path = require('node:path');
const { parseArgs } = require('node:util');
const { ensureDependencies } = require('../toolchain');
const { CACHE, USUAL_VERSION, VERSION } = require('./libraries');

/** A newer server upgrades the files that it is given, so each version has a home of its own. */
const HOME = path.join(CACHE, VERSION === USUAL_VERSION ? 'home' : `home-${VERSION}`);

async function main() {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: '7687' },
      home: { type: 'string', default: HOME },
      fresh: { type: 'boolean' },
      heap: { type: 'string', default: '2g' },
      'page-cache': { type: 'string', default: '1g' },
    },
  });
  ensureDependencies();
  let server;
  let isStopping = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      isStopping = true;
      if (server) void server.stop();
      else process.exit(1);
    });
  }
  server = await require('./server').startServer({
    home: values.fresh ? undefined : values.home,
    port: Number(values.port),
    heap: values.heap,
    pageCache: values['page-cache'],
  });
  console.log(server.url);
  console.error(`Neo4j is running, with its files in ${server.home}. Ctrl-C stops it. In another terminal:
  export TWEETGRAPH_DB=${server.url} NEO4J_PASSWORD="$(cat '${path.join(server.home, 'password')}')"`);
  await server.ended;
  if (!isStopping) throw new Error(`Neo4j stopped. Its logs are in ${server.home}.`);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
