import { once } from 'node:events';
import net from 'node:net';
import readline from 'node:readline';

/** Long enough to fetch a server, and for other suites to finish with it. */
export const SERVER_TIMEOUT = 1_200_000;

/** Asks the lender whose port is in an environment variable for its server. Destroying `loan` gives that back. */
export async function borrow(variable) {
  const loan = net.connect(Number(process.env[variable]), '127.0.0.1');
  const [line] = await once(readline.createInterface({ input: loan }), 'line');
  const { failure, ...lent } = JSON.parse(line);
  if (!failure) return { loan, lent };
  loan.destroy();
  throw new Error(failure);
}
