// Imported ahead of twitter-text, which loads core-js's polyfill for `split`. Node needs none, and merely testing for
// the need turns off V8's fast paths for regular expressions: every `split` and `replace` then takes five times as long.
import Module from 'node:module';

const twitterTextRequire = Module.createRequire(require.resolve('twitter-text'));
const polyfill = twitterTextRequire.resolve('core-js/modules/es6.regexp.split');
twitterTextRequire.cache[polyfill] ??= Object.assign(new Module(polyfill), { loaded: true });
