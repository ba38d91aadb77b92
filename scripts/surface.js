// Everything that a program written against tweetgraph can depend on, as a list of names.
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('./toolchain');

const RELEASED = path.join(root, 'test/contract/released.json');

function commandParts({ id, flags }, questions) {
  const question = questions[id.replaceAll(':', ' ')];
  const choicesOf = ({ name, options = [] }) => options.map((choice) => `--${name}=${choice}`);
  const spellings = (flag) => [
    `--${flag.name}`,
    flag.char ? `-${flag.char}` : [],
    flag.allowNo ? `--no-${flag.name}` : [],
    choicesOf(flag),
  ];
  const variants = [
    { lat: 0 },
    { lon: 0 },
    ...(flags.by?.options ?? []).map((by) => ({ by, lat: 0 })),
    { game: 'one', sentiment: true, lat: 0 },
  ];
  const columns = variants.flatMap(
    (options) => question?.columns(options).map((column) => column.name ?? column) ?? [],
  );
  return [...Object.values(flags).map(spellings).flat(2), ...new Set(columns)];
}

function libraryNames() {
  const declared = (file, pattern) =>
    [...fs.readFileSync(path.join(root, 'dist/src', file), 'utf8').matchAll(pattern)].map((match) => match[1]);
  return {
    'library exports': declared('index.d.ts', /export (?:type )?\{ (.+) \}/g).flatMap((names) => names.split(', ')),
    'library collection': declared('session/collection.d.ts', /^ {4}(\w+)[<(]/gm),
  };
}

/** For each command and for the library, its names with spaces between. */
function currentSurface() {
  const { commands } = JSON.parse(fs.readFileSync(path.join(root, 'oclif.manifest.json'), 'utf8'));
  const { QUESTIONS } = require('../dist/src/questions/catalog');
  const parts = Object.values(commands).map((command) => [
    command.id.replaceAll(':', ' '),
    commandParts(command, QUESTIONS),
  ]);
  return Object.fromEntries(
    [...parts, ...Object.entries(libraryNames())].map(([owner, names]) => [owner, names.join(' ')]),
  );
}

const releasedSurface = () => JSON.parse(fs.readFileSync(RELEASED, 'utf8'));

/** Adds what is new to the released list. Nothing is ever taken from it. */
function recordSurface() {
  const released = releasedSurface();
  for (const [owner, names] of Object.entries(currentSurface())) {
    released[owner] = [...new Set(`${released[owner] ?? ''} ${names}`.split(' ').filter(Boolean))].join(' ');
  }
  fs.writeFileSync(RELEASED, `${JSON.stringify(released, Object.keys(released).sort(), 2)}\n`);
}

module.exports = { currentSurface, recordSurface, releasedSurface };
