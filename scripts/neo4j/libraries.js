// Fetches the server's jars with Maven, once, into an ignored cache.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const POM = path.join(__dirname, 'pom.xml');
const VERSION = /<artifactId>neo4j<\/artifactId>\s*<version>(.+)<\/version>/.exec(fs.readFileSync(POM, 'utf8'))[1];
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
    const args = ['-B', '-q', '-f', POM, 'dependency:copy-dependencies', `-DoutputDirectory=${draft}`];
    const { error, status, stdout, stderr } = spawnSync('mvn', args, { encoding: 'utf8' });
    if (error) throw new Error(`Cannot run Maven (${error.code}). Install Java 17 or 21, and Maven.`);
    if (status !== 0) throw new Error(`Maven could not fetch Neo4j:\n${stdout}${stderr}`);
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

module.exports = { CACHE, classPath };
