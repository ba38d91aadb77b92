#!/usr/bin/env node
const args = process.argv.slice(2);

if (args.length <= 1 && [undefined, '--help', '-h', 'help'].includes(args[0])) {
  process.stdout
    .on('error', () => undefined)
    .write(require('node:fs').readFileSync(require.resolve('../dist/help.txt')));
} else {
  // The build has packed the slowest modules into one file each, which stands in for them once they are asked for.
  for (const name of require('../dist/bundled/names.json')) {
    require.cache[require.resolve(name)] = {
      loaded: true,
      get exports() {
        return require(`../dist/bundled/${name}.js`);
      },
    };
  }
  require('../dist/src/cli/main').main(args[0] === 'help' ? [...args.slice(1), '--help'] : args);
}
