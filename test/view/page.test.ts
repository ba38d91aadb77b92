import { renderPage } from '../../src/view/page';
import { networkOf } from './networks';

const ABOUT = { title: 'Tweets', tweets: 1, notes: [] };

test('the policy allows nothing but the script and the style that the page holds', () => {
  const policy = renderPage(networkOf([]), ABOUT).match(/Content-Security-Policy" content="([^"]*)"/)[1];
  expect(policy.replace(/'sha256-[^']+'/g, 'HASH')).toBe(
    "default-src 'none'; script-src HASH; style-src HASH; img-src data:; base-uri 'none'; form-action 'none'",
  );
});

test.each(['sigma', 'graphology'])('the page carries the licence of %s', (library) => {
  const notice = new RegExp(`/\\*! ${library} [\\d.]+\\n[^*]*Copyright[^*]*Permission is hereby granted`);
  expect(notice.test(renderPage(networkOf([]), ABOUT))).toBe(true);
});

test('the network that is handed in is left as it was', () => {
  const network = networkOf([['a', 'b']]);
  const before = JSON.stringify(network);
  renderPage(network, ABOUT);
  expect(JSON.stringify(network)).toBe(before);
});
