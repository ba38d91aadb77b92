import { spawn } from 'node:child_process';
import open from 'open';
import { openInBrowser } from '../../src/output/page/open-in-browser';

jest.mock('open', () => jest.fn());

const launcherEndingWith = (status) => async () => spawn(process.execPath, ['-e', `process.exit(${status})`]);

beforeEach(() => {
  // Each suite has its own copy of `process`.
  Object.defineProperty(process, 'platform', { value: 'linux' });
  jest.replaceProperty(process, 'env', { DISPLAY: ':0' });
});
afterEach(() => jest.restoreAllMocks().resetAllMocks());

test('with no display it does not try', async () => {
  jest.replaceProperty(process, 'env', {});
  expect(await openInBrowser('page.html')).toBe(false);
  expect(open).not.toHaveBeenCalled();
});

test('it hands the launcher a file URL', async () => {
  open.mockImplementation(launcherEndingWith(0));
  expect(await openInBrowser('/pages/a #1.html')).toBe(true);
  expect(open).toHaveBeenCalledWith('file:///pages/a%20%231.html');
});

test.each([
  ['is missing', async () => spawn('/no/such/launcher')],
  ['cannot be started', () => Promise.reject(new Error('refused'))],
])('it is false when the launcher %s', async (_, launcher) => {
  open.mockImplementation(launcher);
  expect(await openInBrowser('page.html')).toBe(false);
});
