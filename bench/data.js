// The benchmarks' inputs and peers, made when first needed and kept in an ignored folder.
const fs = require('node:fs');
const path = require('node:path');
const { root, run } = require('../scripts/toolchain');
const { measure, tweetgraph } = require('./measure');

const FOLDER = path.join(root, '.cache/bench');
const CORPUS = process.env.TWEETGRAPH_CORPUS ?? path.join(root, '../shared/corpus');
/** Kept beside the corpus, whose texts it draws on. */
const REAL_SHAPED = path.join(CORPUS, '../bench/real-shaped.py');
/** The columns of the author and of the text in each layout that it writes. */
const LAYOUTS = { bare: ['screen_name', 'text'], twint: ['username', 'tweet'] };

class Data {
  constructor(scale, layouts = Object.keys(LAYOUTS)) {
    this.scale = scale;
    this.chosenLayouts = layouts;
    this.imports = new Map();
    // Stores and outputs are made afresh in each run, since the code that writes them is what changes.
    this.scratch = path.join(FOLDER, `scratch-${path.basename(root)}`);
    fs.rmSync(this.scratch, { recursive: true, force: true });
    fs.mkdirSync(this.scratch, { recursive: true });
  }

  output(name) {
    return path.join(this.scratch, name);
  }

  /** A file of simulated tweets, and its games. */
  simulated(count, extension) {
    const tweets = Math.round(count * this.scale);
    const [file, games] = [`${tweets}.${extension}`, `${tweets}-games.json`].map((name) => path.join(FOLDER, name));
    if (!fs.existsSync(file) || !fs.existsSync(games))
      measure(tweetgraph('generate', '-n', tweets, '-o', file, '--games', games));
    return { tweets, file, games };
  }

  /** The layouts of real-shaped files to measure on. */
  get layouts() {
    if (fs.existsSync(REAL_SHAPED)) return this.chosenLayouts;
    console.error('Left out the real-shaped files, which need the corpus in TWEETGRAPH_CORPUS.');
    return [];
  }

  /** A CSV file with the texts of real tweets, and simulated accounts, ids and times. */
  realShaped(layout, count) {
    const tweets = Math.round(count * this.scale);
    const file = path.join(FOLDER, `${layout}-${tweets}.csv`);
    if (!fs.existsSync(file)) {
      run('python3', [REAL_SHAPED, layout, String(tweets), `${file}.draft`]);
      fs.renameSync(`${file}.draft`, file);
    }
    return { tweets, file, columns: LAYOUTS[layout], name: `${tweets.toLocaleString('en')} ${layout} rows` };
  }

  /** A store of simulated tweets, and the measure of importing them. */
  stored(count) {
    const { tweets, file, games } = this.simulated(count, 'csv');
    const store = this.output(`${tweets}.duckdb`);
    if (!this.imports.has(store))
      this.imports.set(store, measure(tweetgraph('import', file, games, '--db', store, '--json')));
    return { tweets, file, store, imported: this.imports.get(store) };
  }

  /** A program among the peers from PyPI. */
  peer(program) {
    const bin = path.join(FOLDER, 'python/bin');
    if (!this.hasPeers) {
      if (!fs.existsSync(bin)) run('python3', ['-m', 'venv', path.dirname(bin)]);
      run(path.join(bin, 'pip'), [
        'install',
        '--quiet',
        '--disable-pip-version-check',
        '-r',
        path.join(__dirname, 'requirements.txt'),
      ]);
      this.hasPeers = true;
    }
    return path.join(bin, program);
  }

  /** The command line of one of the scripts in peers/. */
  script(name, ...args) {
    return [
      name.endsWith('.py') ? this.peer('python') : process.execPath,
      path.join(__dirname, 'peers', name),
      ...args,
    ];
  }
}

module.exports = { CORPUS, Data };
