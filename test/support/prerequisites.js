// What some suites need beyond Node. Without it they are left out, except in CI, where they fail.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.resolve(__dirname, '../..');
const existing = (file) => (file && fs.existsSync(file) ? file : undefined);
const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(path.delimiter).map((dir) => path.join(dir, name)))
    .find(existing);

function pythonWith(module) {
  const candidates = [existing(path.join(root, '.cache/python/bin/python')), onPath('python3')];
  return candidates.find((python) => python && spawnSync(python, ['-c', `import ${module}`]).status === 0);
}

/** Each `locate` gives the path of the thing, or undefined. */
const PREREQUISITES = {
  corpus: {
    suites: 'real files',
    fix: 'set TWEETGRAPH_CORPUS to the corpus folder',
    locate: () => existing(process.env.TWEETGRAPH_CORPUS ?? path.join(root, '../shared/corpus')),
    // The posts belong to their authors, so a clone has no corpus. CI insists on it only where one is kept.
    isExpected: () => Boolean(process.env.TWEETGRAPH_CORPUS) || fs.existsSync(path.join(root, '../shared')),
  },
  chromium: {
    suites: 'the viewer in a browser',
    fix: 'install Chromium, or set CHROMIUM_PATH',
    locate: () => existing(process.env.CHROMIUM_PATH) ?? onPath('chromium', 'chromium-browser', 'google-chrome'),
  },
  networkx: {
    suites: 'agreement with NetworkX',
    fix: 'pip install -r test/requirements.txt',
    locate: () => pythonWith('networkx, scipy'),
  },
  pyarrow: {
    suites: 'the Parquet export',
    fix: 'pip install -r test/requirements.txt',
    locate: () => pythonWith('pyarrow'),
  },
  openpyxl: {
    suites: 'Excel workbooks',
    fix: 'pip install -r test/requirements.txt',
    locate: () => pythonWith('openpyxl'),
  },
  secondNode: {
    suites: 'another release of Node',
    fix: 'set TWEETGRAPH_SECOND_NODE to its program',
    locate: () => existing(process.env.TWEETGRAPH_SECOND_NODE),
  },
  mariadb: {
    suites: 'agreement with MariaDB',
    fix: 'install mariadb-server',
    locate: () => onPath('mariadb-dump') && (onPath('mariadbd') ?? existing('/usr/sbin/mariadbd')),
  },
  java: {
    suites: 'Neo4j',
    fix: 'install Java 17 or 21, and Maven',
    locate: () => onPath('mvn') && onPath('java'),
  },
  spark: {
    suites: 'Spark',
    fix: 'install Java 17 or 21, and Python with pip',
    locate: () => onPath('java') && pythonWith('pip'),
  },
};

module.exports = { PREREQUISITES };
