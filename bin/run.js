#!/usr/bin/env node
const args = process.argv.slice(2);

if (args.length <= 1 && [undefined, '--help', '-h', 'help'].includes(args[0])) {
  process.stdout
    .on('error', (error) => require('../dist/src/cli/failure').exitOnOutputError(error))
    .write(require('node:fs').readFileSync(require.resolve('../dist/help.txt')));
} else {
  require('../dist/src/cli/main').main(args[0] === 'help' ? [...args.slice(1), '--help'] : args);
}
