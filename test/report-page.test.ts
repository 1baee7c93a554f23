import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { CHROMIUM_ADVICE, findChromium } from '../src/base/chromium.js';
import { badgeOf } from '../src/harness/report/badge.js';
import { changesOf } from '../src/harness/report/changes.js';
import {
  HOSTILE,
  HOSTILE_SHOWN,
  hostileResults,
  largeResults,
  runOf,
  sampleResults,
} from '../src/harness/report/fixture.js';
import { changesPageOf } from '../src/harness/report/html/changes-page.js';
import { matrixPageOf } from '../src/harness/report/html/matrix-page.js';
import { pageOf } from '../src/harness/report/html/page.js';
import { junitOf } from '../src/harness/report/junit.js';
import { matrixOf } from '../src/harness/report/matrix.js';
import { writeFiles } from '../src/harness/report/write.js';
import type { Results } from '../src/harness/results/results.js';

const executablePath = findChromium();
let browser: Browser | undefined;

beforeEach(({ skip }) => {
  if (!executablePath && process.env.CI === 'true') throw new Error(CHROMIUM_ADVICE);
  skip(!executablePath, CHROMIUM_ADVICE);
});

afterAll(() => browser?.close());

/** Any test that opens a page also fails on a script error, a breach of the page's policy, or a second request. */
async function open(report: Results | string, options: BrowserContextOptions = {}): Promise<Page> {
  const directory = await mkdtemp(join(tmpdir(), 'greenbar-'));
  await writeFiles({ 'index.html': typeof report === 'string' ? report : pageOf(report) }, directory);
  const address = pathToFileURL(join(directory, 'index.html')).href;
  browser ??= await chromium.launch({ executablePath });
  const page = await browser.newPage({ offline: true, ...options });
  const troubles: string[] = [];
  page.on('request', (request) => request.url() !== address && troubles.push(request.url()));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('pageerror', (error) => troubles.push(error.message));
  onTestFinished(async () => {
    await page.close();
    await rm(directory, { recursive: true });
    expect(troubles).toEqual([]);
  });
  await page.goto(address);
  return page;
}

function openEverything(page: Page): Promise<void> {
  return page.locator('details').evaluateAll((all) => all.forEach((each) => each.setAttribute('open', '')));
}

function shownScenarios(page: Page): Promise<string[]> {
  return page.locator('li[data-scenario]:visible').allTextContents();
}

test('the page gives the score, and accounts for sections without requirements', async () => {
  const page = await open(sampleResults());
  expect(await page.textContent('.score')).toBe('40%');
  expect(await page.textContent('.coverage')).toBe('83.3%');
  expect(await page.textContent('#about')).toMatch(/-model 3279-2.*model-2, colour.*(0123456789abcdef){4}/);
  expect(await page.locator('.bare .aside').allTextContents()).toEqual([
    'Exempt: Describes hardware.',
    'Not tested in this run',
  ]);
  expect(await page.textContent('#uncited')).toContain('Signing on');
});

test('the filters narrow by verdict, level and text, and clear again', async () => {
  const page = await open(sampleResults());
  await page.selectOption('[name=verdict]', 'skip');
  await expect
    .poll(() => shownScenarios(page))
    .toEqual([expect.stringContaining('EWA selects 27 by 132 needs model-5')]);
  expect(await page.isVisible('#causes')).toBe(false);

  await page.selectOption('[name=verdict]', 'fail');
  expect(await page.textContent('output')).toBe('3 of 9 scenarios');
  await page.selectOption('[name=level]', 'should');
  await expect.poll(() => shownScenarios(page)).toEqual([expect.stringContaining('Delete keeps to its row')]);

  await page.selectOption('[name=verdict]', '');
  await page.selectOption('[name=level]', '');
  await page.fill('[name=text]', 'FILLED repeat');
  await expect.poll(() => shownScenarios(page)).toEqual([expect.stringContaining('RA stops short')]);

  await page.fill('[name=text]', '');
  expect(await page.locator('main [hidden], main [open]:not(.cause > * > .failure)').count()).toBe(0);
});

test('a section leads to a failure, whose outline is on the character that differs', async () => {
  const results = sampleResults();
  results.scenarios[0].failure!.comparison!.position = { row: 24, column: 80 };
  const page = await open(results);
  for (const text of ['Chapter 2.', 'Repeat to Address (RA) Order', 'ra.wrap'])
    await page.click(`summary:has-text("${text}")`);
  await page.getByRole('link', { name: 'RA wraps' }).click();
  const failure = page.locator('.failure:target[open]');
  expect(await failure.locator('.failed').textContent()).toBe('Then row 1 is "**  SIGN-ON"');
  const outlined = await failure.locator('.difference').evaluate((outline: SVGRectElement) => {
    const { x, y, width, height } = outline.getBBox();
    const centre = Object.assign(outline.ownerSVGElement!.createSVGPoint(), { x: x + width / 2, y: y + height / 2 });
    const texts = Array.from(outline.ownerSVGElement!.querySelectorAll('text'));
    return texts.map((text) => text.textContent[text.getCharNumAtPosition(centre)]).join('');
  });
  expect(outlined).toBe('*');
});

test('hostile text stays text, folded or not', async () => {
  const results = hostileResults();
  results.scenarios.push(...Array.from({ length: 100 }, (_, n) => ({ ...results.scenarios[0], id: `${n}` })));
  const page = await open(results);
  await openEverything(page);
  await expect.poll(() => page.locator('noscript').count(), { timeout: 20_000 }).toBe(0);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.locator('script').count()).toBe(1);
  expect(await page.title()).toContain(HOSTILE_SHOWN);
  expect(await page.locator('.rerun').last().textContent()).toBe(HOSTILE_SHOWN);
  expect(await page.locator('svg text').first().textContent()).toContain('</script></svg><img');
  expect((await page.textContent('.paper'))!.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
});

test('a strict XML parser reads hostile text back from junit.xml and the badge', async () => {
  const page = await open(sampleResults());
  const read = await page.evaluate((xml) => {
    const junit = new DOMParser().parseFromString(xml, 'application/xml');
    return [junit.querySelector('testcase')?.getAttribute('name'), junit.querySelector('failure')?.textContent];
  }, junitOf(hostileResults()));
  expect(read).toEqual([HOSTILE_SHOWN, expect.stringContaining(`Rerun: ${HOSTILE_SHOWN}`)]);
  const badge = await page.evaluate((xml) => {
    const svg = new DOMParser().parseFromString(xml, 'image/svg+xml');
    return [svg.querySelectorAll('parsererror, img').length, svg.querySelector('title')?.textContent];
  }, badgeOf(hostileResults()));
  expect(badge).toEqual([0, expect.stringContaining(`Options: ${HOSTILE_SHOWN}`)]);
});

test('the matrix narrows to the requirements on which targets differ', async () => {
  const runs = [runOf('one', { a: 'pass', b: 'pass', c: 'pass' }), runOf('two', { a: 'pass', b: 'fail', c: 'skip' })];
  const page = await open(matrixPageOf(matrixOf(runs)));
  await page.selectOption('[name=verdict]', 'differ');
  expect(await page.textContent('output')).toBe('1 of 3 requirements');
  await expect.poll(() => page.locator('.row:visible .cells .stamp').allTextContents()).toEqual(['pass', 'fail']);
});

test('what broke leads to its failure', async () => {
  const page = await open(changesPageOf(changesOf(runOf('one', { a: 'pass' }), runOf('one', { a: 'fail' }))));
  await page.click('#broke a');
  expect(await page.textContent('.failure[open] .message')).toBe('Row 1 is not as expected');
});

test('hostile text stays text when runs are compared', async () => {
  const [plain, hostile] = [runOf('one', { a: 'pass' }), { files: [HOSTILE], results: hostileResults() }];
  for (const html of [matrixPageOf(matrixOf([plain, hostile])), changesPageOf(changesOf(plain, hostile))]) {
    const page = await open(html);
    expect(await page.locator('img, script').count()).toBe(1);
    expect(await page.textContent('h1')).toContain(HOSTILE_SHOWN);
    expect((await page.textContent('.paper'))!.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  }
});

test('a screenshot is shown with its failure', async () => {
  const camera = await open(sampleResults(), { viewport: { width: 320, height: 200 } });
  const results = sampleResults();
  results.scenarios[0].failure!.screenshot = (await camera.screenshot()).toString('base64');
  const page = await open(results);
  expect(await page.locator('.failure img').evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(320);
});

test('nothing overflows a phone', async () => {
  const page = await open(sampleResults(), { viewport: { width: 360, height: 6000 } });
  await openEverything(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('printing opens chapters and failures, then closes them', async () => {
  const page = await open(sampleResults());
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await page.locator('.chapter[open], .failure[open]').count()).toBe(8);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  expect(await page.locator('[open]').count()).toBe(3);
});

test('with scripts off, every screen is there and the filters are not', async () => {
  const page = await open(largeResults(101, 1), { javaScriptEnabled: false });
  expect(await page.locator('svg').count()).toBe(101);
  expect(await page.isVisible('#filters')).toBe(false);
});

test('one failure among 20,000 scenarios can be found and opened', async () => {
  const page = await open(largeResults(20_000, 10));
  await page.fill('[name=text]', 'case 19990.');
  expect(await page.textContent('output')).toBe('1 of 20,000 scenarios');
  await page.click('li[data-scenario]:not([hidden]) a');
  await page.waitForSelector('.failure:target[open] svg');
});
