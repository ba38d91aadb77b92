import { createHash } from 'node:crypto';
import { escapeUTF8 } from 'entities';
import { DATA_ELEMENT_ID, type PageData } from './page-data';
import { viewerBundle } from './viewer-bundle';

const hashSource = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** With no `<` in it, JSON can neither close its script element nor open a comment there. */
const inertJson = (data: PageData): string => JSON.stringify(data).replaceAll('<', '\\u003c');

/** The viewer, with its data or else with leave to ask its own server for it. */
function html(data?: PageData): string {
  const { script, style } = viewerBundle();
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)}`,
    `style-src ${hashSource(style)}`,
    'img-src data:',
    ...(data ? [] : ["connect-src 'self'"]),
    // The layout's worker is made from text in the page, and is bound by this policy too.
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const dataElement = data ? `<script type="application/json" id="${DATA_ELEMENT_ID}">${inertJson(data)}</script>` : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="tweetgraph">
<title>${escapeUTF8(data?.title ?? 'tweetgraph')}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript to draw its networks and charts.</noscript>
${dataElement}
<script>${script}</script>
</body>
</html>
`;
}

/** One HTML page that draws the networks and charts. It needs no other file, and its policy forbids every request. */
export const renderPage = (data: PageData): string => html(data);

/** The same viewer for `tweetgraph serve`. */
export const renderServedPage = (): string => html();

/** What `serve` shows in place of the viewer, to a browser that it cannot admit or at an address that it does not have. */
export const renderErrorPage = (message: string): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>tweetgraph</title>
<link rel="icon" href="data:,">
<style>main { max-width: 36em; margin: 4em auto; padding: 0 1em; font: 16px/1.5 sans-serif; }</style>
</head>
<body>
<main><h1>This address does not open the explorer</h1><p>${escapeUTF8(message)}</p></main>
</body>
</html>
`;
