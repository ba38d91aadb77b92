// Fetches Apache Spark as the `pyspark` package, once, into an ignored cache.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/** Any release of `pyspark` from 4.0, which has the Connect server built in. */
const VERSION = process.env.TWEETGRAPH_SPARK_VERSION || '4.3.0';
const CACHE = path.resolve(__dirname, '../../.cache/spark');
/** The tests' own environment has pip, where a system's Python may not. */
const OWN_PYTHON = path.resolve(CACHE, '../python/bin/python');

/** The folder with Spark's `bin` and `jars`. */
function sparkHome() {
  const folder = path.join(CACHE, VERSION);
  if (!fs.existsSync(folder)) fetchInto(folder);
  return path.join(folder, 'pyspark');
}

function fetchInto(folder) {
  console.error(`Fetching Spark ${VERSION} with pip (about 450 MB, once).`);
  fs.mkdirSync(CACHE, { recursive: true });
  const draft = fs.mkdtempSync(path.join(CACHE, 'fetching-'));
  try {
    const args = ['-m', 'pip', 'install', '--quiet', '--no-compile', '--target', draft, `pyspark==${VERSION}`];
    const { error, status, stderr } = spawnSync(fs.existsSync(OWN_PYTHON) ? OWN_PYTHON : 'python3', args, {
      encoding: 'utf8',
    });
    if (error) throw new Error(`Cannot run python3 (${error.code}). Install Java 17 or 21, and Python with pip.`);
    if (status !== 0) throw new Error(`pip could not fetch Spark:\n${stderr}`);
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

module.exports = { sparkHome };
