import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer } from 'node:http';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import { inertJson } from '../../output/inert';
import { renderErrorPage } from '../../output/page/page';
import { checkScope } from '../../scope/scope';
import { admit, LOOPBACK } from './guard';
import { failureOf, HttpError } from './http-error';
import { listen, send } from './listen';
import type { ServeOptions } from './routes';
import { Routes } from './routes';
import { openSource } from './sources';

const TOKEN_BYTES = 24;

/** A browser is opening an address outside the API, and will show the reply as it is. */
const isForReader = ({ headers, url = '' }: IncomingMessage): boolean =>
  (headers.accept ?? '').includes('text/html') && !url.startsWith('/api');

export interface RunningServer {
  /** The page's address, with the token. */
  url: string;
  close: () => Promise<void>;
}

/** Serves the files or the store that the options name, until it is closed. */
export async function startServer(options: ServeOptions, wantedPort: number): Promise<RunningServer> {
  await checkScope(options.page);
  const token = randomBytes(TOKEN_BYTES).toString('hex');
  const server = createServer();
  // The port is taken first, so that a clash shows before minutes of reading.
  const port = await listen(server, wantedPort);
  const origin = `http://${LOOPBACK}:${port}`;
  const folder = createTemporaryFolder();
  const opening = openSource(options.input, folder).then((source) => new Routes(source, folder, options));

  const respond = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const abandoned = new AbortController();
    response.on('close', () => response.writableEnded || abandoned.abort());
    try {
      if (!request.url?.startsWith('/')) throw new HttpError(400, 'The request must be for a path.');
      const url = new URL(origin + request.url);
      admit(request, url, port, token);
      send(response, await (await opening).reply(request, url, abandoned.signal));
    } catch (error) {
      const { status, message } = failureOf(error);
      if (isForReader(request)) send(response, { status, type: 'text/html', body: renderErrorPage(message) });
      else send(response, { status, body: `${inertJson({ error: message })}\n` });
    }
  };
  server.on('request', (request, response) => void respond(request, response));

  const close = async (): Promise<void> => {
    server.close().closeAllConnections();
    await opening.then(
      (routes) => routes.close(),
      () => undefined,
    );
    removeTemporary(folder);
  };
  try {
    await opening;
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `${origin}/?token=${token}`, close };
}
