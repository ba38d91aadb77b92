import net from 'node:net';

const BOLT_PORT = 7687;
const TICK_MS = 100;
/** Bolt's greeting, offering versions 5.0 to 5.4. */
const GREETING = Buffer.from(`6060b01700040405${'00'.repeat(12)}`, 'hex');

/** Whether a port neither answers nor hangs up in time. The driver would wait on such a one for ever. */
export function isSilent(url: string, milliseconds: number): Promise<boolean> {
  const { hostname, port } = new URL(url);
  const socket = net.connect({ host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || BOLT_PORT) });
  return new Promise<boolean>((resolve) => {
    // Ticks are counted, so that time which this process spends on other work is not held against the server.
    let ticks = 0;
    const clock = setInterval(() => ++ticks * TICK_MS >= milliseconds && resolve(true), TICK_MS);
    socket.on('close', () => clearInterval(clock));
    for (const event of ['data', 'error', 'close']) socket.on(event, () => resolve(false));
    socket.write(GREETING);
  }).finally(() => socket.destroy());
}
