// Loaded with --require. Kills its process outright at the step that KILL_AT_STEP gives. A lake changes only by renames,
// and each has a step before it and one after it.
const fs = require('node:fs');

let stepsLeft = Number(process.env.KILL_AT_STEP);

function step() {
  if (stepsLeft-- === 0) process.kill(process.pid, 'SIGKILL');
}

const { renameSync } = fs;
fs.renameSync = (...args) => {
  step();
  renameSync(...args);
  step();
};
