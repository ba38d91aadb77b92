import type { ChildProcess } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import open from 'open';

/** A launcher that cannot open the page fails at once. One that is still running by now may be the browser itself. */
const FAILURE_WAIT_MS = 700;

function hasDisplay({ env, platform }: NodeJS.Process): boolean {
  if (platform === 'darwin' || platform === 'win32') return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY || env.WSL_DISTRO_NAME);
}

function hasLaunched(launcher: ChildProcess): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, FAILURE_WAIT_MS, true);
    const finish = (succeeded: boolean): void => {
      clearTimeout(timer);
      resolve(succeeded);
    };
    launcher.once('error', () => finish(false)).once('exit', (status) => finish(status === 0));
  });
}

/** Shows a file or a URL in the user's browser. False when that fails, and without trying when there is no display. */
export async function openInBrowser(page: string | URL): Promise<boolean> {
  if (!hasDisplay(process)) return false;
  const url = typeof page === 'string' ? pathToFileURL(path.resolve(page)) : page;
  return open(url.href).then(hasLaunched, () => false);
}
