import { createHash } from 'node:crypto';
import type { ComponentChildren, VNode } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { visible } from '../../../base/text.js';
import type { Notice } from '../caveats.js';
import { SCRIPT } from './script.js';
import { STYLE } from './style.js';

/** The browser itself then holds the page to no network, and to no script but ours. */
const POLICY = [
  "default-src 'none'",
  'img-src data:',
  "style-src 'unsafe-inline'",
  `script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`,
].join('; ');

/** `date` is in ISO 8601. */
export function Banner({ kind, date }: { kind: string; date: string }): VNode {
  return (
    <p class="banner">
      <span>Greenbar {kind}</span>
      <time dateTime={visible(date)}>{visible(date.slice(0, 10))}</time>
    </p>
  );
}

export function Notices({ notices }: { notices: Notice[] }): VNode {
  return (
    <>
      {notices.map(({ title, text }) => (
        <p class="notice">
          <b>{title}:</b> {visible(text)}
        </p>
      ))}
    </>
  );
}

/** A whole page. `body` must hold the Filters, which the script works. */
export function documentOf(title: string, body: ComponentChildren): string {
  const html = renderToString(
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{visible(title)}</title>
        <link rel="icon" href="data:," />
        <style dangerouslySetInnerHTML={{ __html: STYLE }} />
      </head>
      <body>
        <div class="paper">{body}</div>
        <script dangerouslySetInnerHTML={{ __html: SCRIPT }} />
      </body>
    </html>,
  );
  return `<!doctype html>\n${html}\n`;
}
