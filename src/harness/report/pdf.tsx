import { chromium, type Browser } from 'playwright-core';
import { renderToString } from 'preact-render-to-string';
import { CHROMIUM_ADVICE, findChromium } from '../../base/chromium.js';
import { InputError, messageOf } from '../../base/input-error.js';
import { clip, visible } from '../../base/text.js';
import type { Results } from '../results/results.js';
import { caveatsOf } from './caveats.js';
import { describeSuite, describeTarget } from './facts.js';

const MOST_FOOT = 300;
/** Beyond this many, scenarios would fill hundreds of pages, so the PDF stops at requirements. */
const MOST_SCENARIOS = 5000;
const MOST_FAILURES = 200;

/** At the foot of every page, so that no page of a partial run can pass for one of a whole run. */
function footOf(runs: Results[]): string {
  const marks = new Set(runs.flatMap(caveatsOf).map(({ mark }) => mark.toUpperCase()));
  const suites = new Set(runs.map((results) => `Greenbar ${describeSuite(results)}`));
  const text = [...marks, ...suites, ...new Set(runs.map(describeTarget))].join(' · ');
  return renderToString(
    <div style="display:flex;gap:2em;width:100%;margin:0 14mm;font:7pt monospace;color:#566459">
      <span style="flex:1">{visible(clip(text, MOST_FOOT))}</span>
      <span>
        <span class="pageNumber" />/<span class="totalPages" />
      </span>
    </div>,
  );
}

/** Runs in the page. Nothing can be opened on paper, and the record of the run belongs near the front. */
function layOut([mostScenarios, mostFailures]: number[]): void {
  const lead = document.getElementById('causes') ?? document.querySelector('header');
  lead?.after(document.getElementById('about') ?? '');
  const few = document.querySelectorAll('.scenarios li').length <= mostScenarios;
  const contents = Array.from(document.querySelectorAll(few ? '.section, .requirement' : '.section'));
  // The other failures of a cause are listed, and not opened.
  const failures = Array.from(document.querySelectorAll('.failure:not(.others .failure)')).slice(0, mostFailures);
  for (const details of [...contents, ...failures]) details.setAttribute('data-print', '');
}

async function launch(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new InputError(`--pdf needs a browser. ${CHROMIUM_ADVICE}`);
  return chromium.launch({ executablePath }).catch((error: unknown) => {
    throw new InputError(`--pdf could not start ${executablePath}: ${messageOf(error).split('\n')[0]}`);
  });
}

/** Prints `html`, which is the page of `runs`. */
export async function pdfOf(html: string, runs: Results[]): Promise<Buffer> {
  const browser = await launch();
  try {
    const page = await browser.newPage({ offline: true });
    await page.setContent(html, { timeout: 0 });
    await page.evaluate(layOut, [MOST_SCENARIOS, MOST_FAILURES]);
    return await page.pdf({
      format: 'A4',
      scale: 0.7,
      margin: { top: '14mm', right: '14mm', bottom: '18mm', left: '14mm' },
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: footOf(runs),
    });
  } finally {
    await browser.close();
  }
}
