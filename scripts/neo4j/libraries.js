// Fetches the server's jars with Maven, once, into an ignored cache.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const POM = path.join(__dirname, 'pom.xml');
const USUAL_VERSION = /<neo4j\.version>(.+)<\/neo4j\.version>/.exec(fs.readFileSync(POM, 'utf8'))[1];
/** Any release on Maven Central. Those numbered by year, such as 2026.10.2, need Java 21. */
const VERSION = process.env.TWEETGRAPH_NEO4J_VERSION || USUAL_VERSION;
const CACHE = path.resolve(__dirname, '../../.cache/neo4j');

/** The Java class path of Neo4j Community. */
function classPath() {
  const folder = path.join(CACHE, VERSION);
  if (!fs.existsSync(folder)) fetchInto(folder);
  return path.join(folder, '*');
}

function fetchInto(folder) {
  console.error(`Fetching Neo4j Community ${VERSION} with Maven (about 120 MB, once).`);
  fs.mkdirSync(CACHE, { recursive: true });
  const draft = fs.mkdtempSync(path.join(CACHE, 'fetching-'));
  try {
    const settings = [`-Dneo4j.version=${VERSION}`, `-DoutputDirectory=${draft}`];
    const args = ['-B', '-q', '-f', POM, 'dependency:copy-dependencies', ...settings];
    const { error, status, stdout, stderr } = spawnSync('mvn', args, { encoding: 'utf8' });
    if (error) throw new Error(`Cannot run Maven (${error.code}). Install Java 17 or 21, and Maven.`);
    if (status !== 0) throw new Error(`Maven could not fetch Neo4j:\n${stdout}${stderr}`);
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

module.exports = { CACHE, classPath, USUAL_VERSION, VERSION };
