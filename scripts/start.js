// `npm start` runs the demo, and `npm start -- ARGS` any command, building first when the source has changed.
const { buildIfChanged } = require('./build');

async function start(args) {
  await buildIfChanged();
  // npm runs scripts in the package's folder; paths should mean what they mean where the user typed them.
  process.chdir(process.env.INIT_CWD ?? '.');
  await require('../dist/src/cli/main').main(args.length > 0 ? args : ['demo']);
}

start(process.argv.slice(2));
