import { PAPER, THEME } from '../../harness/report/html/style.js';

const PAGE = `
:root { --case: #d9d6c6; --case-edge: #b9b5a2; --cap: #f7f5ea; --legend: #3c3b33; --lamp: #ffcf5c; --glass: #040705; }
@media screen and (prefers-color-scheme: dark) {
  :root { --case: #2a302b; --case-edge: #0b0e0c; --cap: #3b433c; --legend: #dde7dd; }
}
.paper { max-width: 1500px; padding-top: 1rem; padding-bottom: 2rem; }
.masthead { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: end; gap: 0 1rem; color: var(--pass); border-bottom: 3px double; }
h1, h2, nav button, .fascia b, .exchange b { font: 600 0.75rem/1.5 var(--mono); letter-spacing: 0.08em; text-transform: uppercase; }
h1 { margin: 0 0 0.5rem; }
h2 { display: flex; align-items: center; gap: 0.75rem; min-height: 3.5rem; margin: 0; color: var(--pass); }
h2 > :first-child { margin-left: auto; }
.exchange > h2 { flex-wrap: wrap; justify-content: end; row-gap: 0.4rem; padding-block: 0.6rem; }
button, select { height: 2rem; padding: 0 0.7rem; border: 1px solid var(--rule); border-radius: 0; background: var(--paper); color: var(--ink); font: 0.85rem system-ui, sans-serif; cursor: pointer; white-space: nowrap; }
button:hover { background: var(--band); }
button.primary, nav button[aria-pressed=true] { border-color: var(--pass); background: var(--pass); color: var(--paper); }
nav button { padding: 0 1rem; border: 0; color: var(--pass); }
label { display: inline-flex; align-items: center; gap: 0.4rem; color: var(--faint); font: 0.85rem system-ui, sans-serif; letter-spacing: 0; text-transform: none; white-space: nowrap; cursor: pointer; }
input { margin: 0; accent-color: var(--pass); }
main { display: grid; grid-template-columns: minmax(0, 2fr) minmax(20rem, 1fr); gap: 0 2rem; min-height: calc(100vh - 5.5rem); }
main > aside { display: flex; flex-direction: column; min-width: 0; }
.controls { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 0.75rem; min-height: 3.5rem; padding: 0.5rem 0; }
.gap { flex: 1; }
.state { margin: 0.6rem 0; color: var(--faint); font-size: 0.8rem; }
.state::before { content: ''; display: inline-block; width: 0.55em; height: 0.55em; margin-right: 0.6em; border: 1px solid; border-radius: 50%; }
.state.live::before { border-color: var(--pass); background: var(--pass); }
.keyboard + .aside { margin-top: 0.6rem; font-size: 0.8rem; }
.spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); contain: strict; }
`;

const MACHINES = `
.cabinet, .keyboard { border-radius: 14px; background: var(--case); border-bottom: 3px solid var(--case-edge); }
.cabinet { padding: 14px 14px 0; }
.glass { position: relative; border: 2px solid var(--case-edge); border-radius: 12px; background: var(--glass); user-select: none; }
.glass:focus { border-color: var(--pass); outline: 0; }
.glass svg { display: block; width: 100%; }
#screen { padding: 14px 16px 6px; }
#grid { cursor: text; }
#grid.pen, #tube { cursor: crosshair; }
#screen:not(:focus) .cursor { opacity: 0.35; }
#tube { overflow: hidden; background: #060b0e; touch-action: none; }
#tube svg > g { filter: drop-shadow(0 0 3px #7fdcff); stroke-width: 2.8; opacity: var(--brightness); }
.information { margin-top: 4px; padding-top: 3px; border-top: 1px solid #7890f0; }
.words { display: grid; grid-template-columns: 10% 1fr 20% 20% auto; color: #7f8db8; font: 0.7rem/1.6 var(--mono); white-space: pre; }
.words b { font-weight: normal; }
.words .alarm { color: var(--lamp); opacity: 0; animation: alarm 1.5s steps(1); }
@keyframes alarm { from { opacity: 1; } }
.fascia { display: flex; flex-wrap: wrap; align-items: center; gap: 0 1.1rem; min-height: 2.3rem; padding: 0 0.5rem; }
.fascia b { margin-right: auto; }
.fascia, .fascia label { color: var(--legend); font-size: 0.8rem; }
.keyboard { display: grid; gap: 10px; padding: 12px; }
.keys { display: grid; grid-template-columns: repeat(10, minmax(0, 1fr)); gap: 4px; }
.workstation .keys { grid-template-columns: 1fr 1fr; }
.keys.numbered { grid-template-columns: repeat(12, 1fr); }
.key, .lamps button { height: auto; min-width: 0; padding: 0.25rem 0; border: 0; border-bottom: 2px solid var(--case-edge); border-radius: 5px; background: var(--cap); color: var(--legend); font: 0.68rem/1.35 system-ui, sans-serif; letter-spacing: -0.02em; white-space: normal; }
.key:active, .lamps button:active { translate: 0 1px; }
.key kbd { display: block; font: 0.62rem/1.3 var(--mono); opacity: 0.75; }
.workstation .key.main { grid-column: span 2; }
.key[aria-pressed=true] { background: var(--lamp); color: #3c2c00; }
.keyboard.keypad { grid-template-columns: repeat(auto-fit, minmax(1.7rem, 1fr)); gap: 4px; margin-top: 0.6rem; }
.keypad .key { font-size: 0.9rem; }
.panels { display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; padding: 0.6rem 0.5rem; border-top: 1px solid var(--case-edge); }
.panels > div, .panels label { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem; color: var(--legend); font-size: 0.75rem; }
.panels .key { padding: 0.3rem 0.5rem; }
.panels input { width: 5rem; padding: 0; accent-color: var(--lamp); }
.indicator { min-width: 3.6rem; }
.indicator::before { content: ''; display: inline-block; width: 0.7em; height: 0.7em; margin-right: 0.4em; border: 1px solid; border-radius: 50%; }
.indicator.lit::before { border-color: var(--pass); background: var(--pass); }
.key.main { background: var(--pass); color: var(--paper); }
.workstation { display: grid; grid-template-columns: minmax(0, 1fr) 12.5rem; gap: 1rem; }
.workstation .keyboard { align-content: space-between; }
.lamps { display: grid; grid-template-columns: repeat(4, 1fr); gap: 6px; }
.lamps button { aspect-ratio: 1; font: 600 0.8rem var(--mono); }
.lamps [aria-pressed=true] { border-color: #c9952a; background: radial-gradient(#fff3c9, var(--lamp)); color: #3c2c00; box-shadow: 0 0 10px var(--lamp); }
`;

const PANES = `
.examples { display: flex; flex-wrap: wrap; gap: 4px; margin-bottom: 0.5rem; }
.examples button { height: 1.6rem; padding: 0 0.5rem; border-color: transparent; background: var(--band); font-size: 0.78rem; }
.examples button::first-letter { text-transform: uppercase; }
.examples [aria-pressed=true], .examples :hover { border-color: var(--pass); }
textarea { display: block; width: 100%; height: 14.5rem; padding: 0 0.5rem; border: 1px solid var(--rule); border-radius: 0; color: inherit; font: 0.75rem/1.2rem var(--mono); resize: vertical;
  background: linear-gradient(var(--paper) 50%, var(--band) 50%) 0 0 / 100% 4.8rem local; }
textarea[aria-invalid=true] { border-color: var(--fail); outline-color: var(--fail); }
.mistake { padding: 0.4rem 0.6rem; border: 1px solid; border-top: 0; color: var(--fail); font-size: 0.85rem; }
mark { background: var(--fail); color: var(--paper); }
.actions { display: flex; align-items: center; gap: 0.75rem; margin-top: 0.5rem; }
.exchange { display: flex; flex: 1; flex-direction: column; margin-top: 1rem; border-top: 1px dashed var(--rule); }
.exchange ol { flex: 1 0 16rem; margin: 0; padding: 0; overflow: auto; contain: strict; font: 0.75rem/1.2rem var(--mono); }
.exchange li { display: grid; grid-template-columns: 4.6rem minmax(0, 1fr); padding: 0.3rem 0.5rem; white-space: pre-wrap; }
.exchange li.host { background: var(--band); }
.exchange li b { color: var(--faint); font-size: 0.65rem; line-height: 1.2rem; }
dialog { width: min(60rem, 92vw); padding: 0 1.5rem 1.25rem; border: 1px solid var(--rule); background: var(--paper); color: inherit; }
dialog::backdrop { background: #0008; }
textarea.scenario { height: 60vh; margin-bottom: 0.75rem; }
`;

const NARROW = `
@media (max-width: 1100px) { main { grid-template-columns: minmax(0, 1fr); } }
@media (max-width: 700px) {
  .paper { padding-inline: 0.75rem; background: var(--paper); }
  .workstation { grid-template-columns: minmax(0, 1fr); }
  .keys { grid-template-columns: repeat(5, minmax(0, 1fr)); }
  .keys.numbered { grid-template-columns: repeat(6, 1fr); }
  .lamps { grid-template-columns: repeat(8, 1fr); }
}
`;

export const STYLE = [THEME, PAPER, PAGE, MACHINES, PANES, NARROW].join('');
