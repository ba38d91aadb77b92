import net from 'node:net';

const BOLT_PORT = 7687;
/** Bolt's greeting, offering versions 5.0 to 5.4. */
const GREETING = Buffer.from(`6060b01700040405${'00'.repeat(12)}`, 'hex');

/** Whether a port neither answers nor hangs up in time. The driver would wait on such a one for ever. */
export function isSilent(url: string, milliseconds: number): Promise<boolean> {
  const { hostname, port } = new URL(url);
  const socket = net.connect({ host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || BOLT_PORT) });
  return new Promise<boolean>((resolve) => {
    socket.setTimeout(milliseconds, () => resolve(true));
    for (const event of ['data', 'error', 'close']) socket.on(event, () => resolve(false));
    socket.write(GREETING);
  }).finally(() => socket.destroy());
}
