export const THEME = `
:root {
  color-scheme: light dark;
  --desk: #e3e5dd; --paper: #fdfdf8; --band: #e6f2e2; --rule: #b9d3b6; --ink: #1b261e; --faint: #566459;
  --pass: #22703c; --fail: #b3261e; --known: #8a5a00; --error: #7b3aa8; --skip: #566459;
  --mono: ui-monospace, 'IBM Plex Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  --tractor: 40px; --margin: 32px; --indent: 1.4rem;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --desk: #090c0a; --paper: #131915; --band: #1a271e; --rule: #324a39; --ink: #dde7dd; --faint: #98a99b;
    --pass: #6cc688; --fail: #ff8b80; --known: #e2b458; --error: #cba2f0; --skip: #98a99b;
  }
}
.pass { color: var(--pass); }
.fail { color: var(--fail); }
.known { color: var(--known); }
.error { color: var(--error); }
.skip, .blocked { color: var(--skip); }
`;

/** Continuous stationery: sprocket holes, and a perforation inside each strip of them. */
export const PAPER = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
html { scroll-padding-top: 7rem; }
body { margin: 0; background: var(--desk); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
.paper {
  --hole: radial-gradient(circle, var(--desk) 5px, var(--rule) 5.5px, transparent 6.5px);
  --perforation: linear-gradient(var(--rule) 50%, transparent 50%);
  max-width: 1120px; min-height: 100vh; margin: auto; padding: 2rem calc(var(--tractor) + var(--margin)) 3rem;
  background:
    var(--hole) left top / var(--tractor) 36px repeat-y, var(--hole) right top / var(--tractor) 36px repeat-y,
    var(--perforation) left var(--tractor) top / 1px 6px repeat-y,
    var(--perforation) right var(--tractor) top / 1px 6px repeat-y, var(--paper);
}
p, dl, dd, figure, pre { margin: 0; }
a { color: inherit; text-underline-offset: 0.2em; }
:focus-visible { outline: 2px solid var(--pass); outline-offset: -2px; }
code, small { font: 0.8rem var(--mono); color: var(--faint); }
.aside { color: var(--faint); font-size: 0.875rem; font-weight: normal; }
.banner, .grades p, .figures a, h3, .stamp, .level, .counts [scope=col] {
  font: 600 0.75rem/1.5 var(--mono); letter-spacing: 0.08em; text-transform: uppercase; white-space: nowrap;
}
.notice { margin: 0.5rem 0; padding: 0.4rem 0.8rem; border: 1px solid var(--known); }
.bar { display: flex; gap: 1px; height: 8px; }
.bar i { min-width: 3px; background: currentColor; }
.bar .known { color: #dba63a; }
.bar .blocked { color: var(--rule); }
.bar .skip { background: none; box-shadow: inset 0 0 0 1px var(--rule); }
`;

const HEADER = `
.banner { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; padding-bottom: 0.5rem; color: var(--pass); border-bottom: 3px double; }
h1 { margin: 1.5rem 0 0.5rem; font: 600 2rem/1.2 var(--mono); }
h1 small { font-size: 1.1rem; }
.headline { display: grid; grid-template-columns: 1fr 1fr; gap: 1.5rem 3.5rem; align-items: end; margin: 1.25rem 0; }
.grades { display: flex; justify-content: space-between; gap: 1.5rem; }
.grades p { color: var(--faint); }
.grades p + p { text-align: right; }
.grades span, .figures b { display: block; font: 600 3.6rem/1.1 var(--mono); letter-spacing: -0.04em; }
.grades span:not(.known) { color: var(--ink); }
.headline .bar { height: 14px; margin: 0.5rem 0 0.75rem; }
.counts { border-collapse: collapse; overflow-wrap: normal; }
.counts th, .counts td { padding: 0.4rem 0.5rem; text-align: right; }
.counts td { font-family: var(--mono); }
.counts [scope=row] { text-align: left; font-weight: normal; }
.counts [scope=col], .zero { color: var(--faint); }
.counts tr:nth-child(even) { background: var(--band); }
nav { display: flex; flex-wrap: wrap; margin-top: 0.75rem; gap: 0.25rem 1.5rem; color: var(--pass); }
#filters { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.5rem; align-items: center; margin-top: 1rem; padding: 0.75rem 0; background: var(--paper); }
input, select { height: 2.4rem; padding: 0 0.6rem; border: 1px solid var(--rule); border-radius: 0; background: var(--paper); color: inherit; font: inherit; }
input { flex: 0 1 24rem; min-width: 0; }
output { margin-left: auto; color: var(--faint); }
footer { display: grid; gap: 1.5rem; margin-top: 3rem; padding-top: 1.5rem; border-top: 1px dashed var(--rule); font-size: 0.875rem; }
footer h2, footer p { margin-bottom: 0.5rem; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.3rem 1rem; }
dt { color: var(--faint); }
`;

const LISTING = `
section { margin-top: 1.75rem; }
h2 { margin: 0; font-size: 1.1rem; line-height: 1.3; }
h2 small { display: block; color: var(--pass); font-weight: 600; letter-spacing: 0.08em; }
.heading, .listing summary, .bare { display: flex; gap: 0.1rem 0.75rem; align-items: baseline; padding: 0.4rem 0.6rem 0.4rem var(--indent); }
.heading { align-items: end; padding-left: 0; border-bottom: 2px solid var(--pass); }
.heading h2, .listing summary > span:first-of-type, .bare > :first-child { flex: 1; }
summary { cursor: pointer; }
.listing summary { position: relative; list-style: none; }
.listing summary::-webkit-details-marker { display: none; }
.listing summary::before { content: '+'; position: absolute; left: 0.4rem; color: var(--pass); font-family: var(--mono); }
.listing [open] > summary::before { content: '−'; }
.listing summary:hover { box-shadow: inset 0 0 0 1px var(--rule); }
.listing > :nth-child(even of :not([hidden])) > summary, .listing > .bare:nth-child(even of :not([hidden])) { background: var(--band); }
.chapter > summary { font-weight: 600; }
.chapter > .listing, .requirement { margin-left: 0.7rem; border-left: 1px solid var(--rule); }
.listing > details { content-visibility: auto; contain-intrinsic-block-size: auto 2.35rem; }
.bare { color: var(--faint); }
.bare .aside { max-width: 55%; text-align: right; }
.tally { display: grid; grid-template-columns: auto 4.6rem 6rem 3.2rem; gap: 0.75rem; align-items: baseline; font: 0.85rem/1.6 var(--mono); text-align: right; white-space: nowrap; }
.tally .aside { font-size: 0.75rem; }
.tally .aside:empty::before { content: '\\a0'; }
.tally .bar { align-self: center; }
.stamp { display: inline-block; flex: none; width: 3.1rem; }
.stamp.blocked { letter-spacing: -0.02em; }
.level { color: var(--faint); font-weight: normal; }
summary code { display: block; }
.requirement > p { padding-left: 5.25rem; }
.scenarios { margin: 0; padding: 0.2rem 0.6rem 0.6rem 5.25rem; list-style: none; font-size: 0.9rem; }
#uncited .scenarios { padding-left: var(--indent); }
.scenarios li { padding: 0.15rem 0 0.15rem 3.4rem; content-visibility: auto; contain-intrinsic-block-size: auto 1.4rem; }
.scenarios .stamp { margin-left: -3.4rem; }
.scenarios em { color: var(--known); }
`;

const FAILURE = `
.cause { margin-top: 1rem; }
.cause > p { margin-bottom: 0.3rem; break-after: avoid; }
.cause > p > span { display: block; }
.others > summary { color: var(--faint); }
.others > .listing { margin-left: 0.7rem; border-left: 1px solid var(--rule); }
.failure[open] { margin: 0.5rem 0; border: 1px solid var(--rule); }
.failure > div { display: flex; flex-direction: column; gap: 0.75rem; padding: 1rem var(--indent) 1.25rem; }
.failure .notice { margin: 0; }
blockquote { margin: 0; padding-left: 0.9rem; border-left: 3px solid var(--rule); }
cite { display: block; color: var(--faint); font-size: 0.85rem; font-style: normal; }
h3 { margin: 0.5rem 0 -0.4rem; color: var(--pass); }
.steps, .comparison, .exchange, .rerun { font: 0.82rem/1.6 var(--mono); white-space: pre-wrap; }
.steps { margin: 0; padding: 0; list-style: none; }
.steps li { padding-left: 2ch; }
.steps .failed { color: var(--fail); font-weight: 600; }
.steps .failed::before { content: '✗'; display: inline-block; width: 2ch; margin-left: -2ch; }
.unreached { color: var(--faint); }
.message { font-weight: 600; white-space: pre-wrap; }
.comparison, .rerun { padding: 0.5rem 0.75rem; background: var(--band); }
.comparison { overflow-x: auto; }
.comparison table { border-collapse: collapse; white-space: pre; }
.comparison th { padding: 0 2ch 0 0; color: var(--faint); font-weight: normal; text-align: left; }
.comparison td { padding: 0; }
.comparison th + td { text-align: right; }
mark { background: var(--fail); color: var(--paper); font-weight: 600; }
.expected mark { background: var(--pass); }
mark:empty::after { content: 'ends'; padding: 0 0.5ch; font-style: italic; }
figure svg, figure img { display: block; max-width: 100%; }
figcaption { margin-top: 0.3rem; }
.exchange small { display: block; font-size: 0.72rem; }
.rerun { user-select: all; }
`;

const COMPARISON = `
.runs { width: 100%; margin: 0.75rem 0 1.25rem; }
.runs th, .runs td { padding: 0.6rem 0.75rem; }
.runs [scope=row] { font: 600 1.1rem/1.4 var(--mono); overflow-wrap: anywhere; }
.runs small { display: block; font-size: 0.72rem; }
.runs .figure { font: 600 1.7rem var(--mono); letter-spacing: -0.04em; }
.runs td:last-child { width: 48%; padding-left: 1.5rem; font-family: inherit; text-align: left; }
.runs .bar { height: 12px; margin: 0.35rem 0 0.2rem; }
nav .aside { align-self: center; }
.matrix > table { width: 100%; border-collapse: collapse; table-layout: fixed; }
.matrix td { padding: 0; }
.matrix thead { position: sticky; top: 3.9rem; z-index: 1; background: var(--paper); }
.columns { display: flex; justify-content: end; padding: 0.4rem 0.6rem; border-bottom: 1px dashed var(--rule); color: var(--pass); }
.cells { flex: none; display: grid; grid-template-columns: repeat(var(--runs), minmax(0, 1fr)); gap: 1rem; width: min(var(--runs) * 7.5rem, 62cqw); font: 0.85rem/1.6 var(--mono); text-align: center; }
.matrix { container-type: inline-size; }
.columns .cells, .heading .cells { font-weight: 600; }
.cells .bar { height: 6px; }
.cells .stamp { width: auto; }
.cells > :has(> .stamp:not(.pass, .skip)) { box-shadow: inset 0 0 0 1px var(--rule); background: var(--paper); }
.cells .skip { font-weight: normal; }
.matrix section:first-child { margin-top: 0.75rem; }
.matrix h3 { margin: 0; padding: 0.8rem 0 0.2rem var(--indent); white-space: normal; }
.matrix h3 small { text-transform: none; letter-spacing: 0; }
.row { font-size: 0.9rem; }
.row dl { grid-template-columns: fit-content(30%) 1fr; padding: 0.4rem 0.6rem 0.8rem var(--indent); }
.figures { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0.75rem 1.5rem; margin: 1.25rem 0 0.75rem; }
.figures a { text-decoration: none; }
.figures .broke { color: var(--fail); }
.figures .fixed { color: var(--pass); }
.figures .skipped { color: var(--known); }
.figures .zero b { font-weight: normal; }
.changes { margin: 0; padding: 0; list-style: none; }
.changes li { display: flex; gap: 0.1rem 0.75rem; align-items: baseline; padding: 0.4rem 0.6rem; content-visibility: auto; contain-intrinsic-block-size: auto 2.6rem; }
.changes li:nth-child(even) { background: var(--band); }
.changes li > :nth-child(2) { flex: 1; }
.changes code { display: block; }
.changes em { color: var(--known); }
.turn { color: var(--faint); white-space: nowrap; }
`;

const MEDIA = `
@media screen and (max-width: 860px) {
  .headline { grid-template-columns: 1fr; }
  :root { --margin: 16px; }
}
@media screen and (max-width: 640px) {
  :root { --tractor: 0px; --margin: 12px; --indent: 1.2rem; }
  .paper { background: var(--paper); padding-top: 1rem; }
  .grades span, .figures b { font-size: 2.6rem; }
  .counts { font-size: 0.85rem; }
  .counts th, .counts td { padding: 0.4rem 0.3rem; }
  input { flex-basis: 100%; font-size: 1rem; }
  .heading, .listing summary:has(.tally), .bare { flex-direction: column; align-items: stretch; }
  .tally { grid-template-columns: 1fr auto 4rem 2.8rem; gap: 0.5rem; }
  .tally .aside, .bare .aside { max-width: none; text-align: left; white-space: normal; }
  .listing summary:has(.stamp) { flex-wrap: wrap; justify-content: space-between; }
  .listing summary:has(.stamp) > span:first-of-type { order: 1; flex-basis: 100%; }
  .scenarios, .requirement > p { padding-left: var(--indent); }
  .scenarios code { display: block; font-size: 0.7rem; }
  .failure > div { padding-inline: 0.6rem; }
  .exchange { grid-template-columns: 1fr; gap: 0; }
  .exchange dd { margin-bottom: 0.4rem; }
  .comparison { font-size: 0.7rem; }
  .runs .figure { font-size: 1.1rem; }
  .runs th, .runs td { padding: 0.5rem 0.3rem; }
  .runs td:last-child { display: none; }
  .matrix thead { top: 6.8rem; }
  .matrix summary, .changes li { flex-wrap: wrap; }
  .cells { order: 2; width: calc(100cqw - 3.2rem); margin-left: auto; gap: 0.4rem; }
  .changes li > :nth-child(2) { order: 1; flex-basis: 100%; }
}
@media print {
  :root { color-scheme: light; --paper: #fff; print-color-adjust: exact; }
  body { background: none; font-size: 10pt; }
  .paper { padding: 0 2px; background: none; }
  nav, #filters:has(output:empty), .listing summary::before { display: none; }
  #filters, .matrix thead { position: static; }
  header + footer, #causes + footer { margin-top: 1.5rem; }
  .listing > details, .scenarios li, .changes li { content-visibility: visible; }
  summary, figure, li, .bare, .comparison, footer > div { break-inside: avoid; }
  .heading, h3, [open] > summary { break-after: avoid; }
}
`;

export const STYLE = [THEME, PAPER, HEADER, LISTING, FAILURE, COMPARISON, MEDIA].join('');
