const { once } = require('node:events');
const net = require('node:net');

/** The servers of development and tests listen here only. */
const HOST = '127.0.0.1';

/** Gives the port if it is free or, for 0, any free one. */
async function freePort(port) {
  const probe = net.createServer().listen(port, HOST);
  await once(probe, 'listening').catch(() => {
    throw new Error(`Port ${port} is in use. Choose another with --port.`);
  });
  const found = probe.address().port;
  await new Promise((closed) => probe.close(closed));
  return found;
}

module.exports = { freePort, HOST };
