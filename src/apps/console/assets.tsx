import { readFileSync } from 'node:fs';
import { render } from 'preact-render-to-string';
import type { HostFacts } from './host-facts.js';
import { STYLE } from './style.js';

export interface Asset {
  type: string;
  body: string;
}

/** Written by the build. */
const PAGE_SCRIPT = new URL('page.bundle.js', import.meta.url);

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#040705"/>' +
  '<path d="M3 4h10M3 8h10M3 12h5" stroke="#2fd158" stroke-width="2"/></svg>';

/** Everything that the server serves, by its path. */
export function assetsFor(host: HostFacts): Map<string, Asset> {
  return new Map([
    ['/', { type: 'text/html', body: pageOf(host) }],
    ['/console.js', { type: 'text/javascript', body: readFileSync(PAGE_SCRIPT, 'utf8') }],
    ['/console.css', { type: 'text/css', body: STYLE }],
    ['/icon.svg', { type: 'image/svg+xml', body: ICON }],
  ]);
}

function pageOf(host: HostFacts): string {
  return `<!doctype html>${render(
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Greenbar console</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/console.css" />
        <script type="module" src="/console.js" />
      </head>
      <body data-host={JSON.stringify(host)}>
        <noscript>The emulators run in this page, so it needs JavaScript.</noscript>
      </body>
    </html>,
  )}`;
}
