// npm runs this when the package is installed from a clone or a git URL, and before it is packed.
const fs = require('node:fs');
const path = require('node:path');
const { build } = require('./build');
const { npmInstall, root } = require('./toolchain');

const REMOVAL = { recursive: true, force: true, maxRetries: 10 };

/**
 * For `npm install -g <git URL>`, npm starts a second npm in its temporary clone to fetch the build tools. That one
 * inherits -g, and so replaces the folder that the first is filling with a link to the clone, which is about to go.
 */
function linkToDoomedClone() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isClone } = process.env;
  if (isGlobal !== 'true' || !prefix || !isClone) return undefined;
  const folder = path.join(
    prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
    require('../package.json').name,
  );
  const isLink = fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink && fs.realpathSync(folder) === fs.realpathSync(root) ? folder : undefined;
}

async function prepare() {
  const folder = linkToDoomedClone();
  if (!folder) return build();
  fs.unlinkSync(folder);
  fs.mkdirSync(folder, { recursive: true });
  // The dependencies that the first npm was unpacking are now part lost, and part in the clone. Both get fresh ones.
  fs.rmSync(path.join(root, 'node_modules'), REMOVAL);
  await build();
  fs.rmSync(path.join(folder, 'node_modules'), REMOVAL);
  fs.writeFileSync(
    path.join(folder, 'package.json'),
    JSON.stringify({ dependencies: require('../package.json').dependencies }),
  );
  npmInstall(folder, ['--no-package-lock']);
}

prepare();
