/*
 * The page's script. Each function is embedded as its own source, so it may use only the browser and the other
 * functions listed in SCRIPT, and may not name an inner function, which some compilers wrap in a helper.
 *
 * The markup that it reads:
 *   data-scenario, data-verdict, data-level   a scenario or a row of a matrix, which the filters show or hide
 *   data-group                                hidden when none of its scenarios is shown
 *   data-words                                text by which the scenarios in the same group or failure are found
 *   data-print                                opened for printing
 */

interface Entry {
  element: HTMLElement;
  groups: HTMLElement[];
  words: string;
}

interface View {
  form: HTMLFormElement;
  /** Read at the first use of a filter, to keep loading quick. */
  entries?: Entry[];
  /** What the filters opened, as against the reader. */
  opened: HTMLDetailsElement[];
}

function all<Found extends HTMLElement>(selector: string): Found[] {
  return Array.from(document.querySelectorAll<Found>(selector));
}

function readEntries(): Entry[] {
  const words = new Map<Element | null, string>();
  for (const element of all('[data-words]')) {
    const owner = element.closest('[data-group], [data-scenario]');
    words.set(owner, `${words.get(owner) ?? ''} ${element.textContent}`);
  }
  return all('[data-scenario]').map((element) => {
    const groups: HTMLElement[] = [];
    for (let above = element.parentElement; above; above = above.parentElement) {
      if (above.hasAttribute('data-group')) groups.push(above);
    }
    const texts = [words.get(element) ?? element.textContent, ...groups.map((group) => words.get(group))];
    return { element, groups, words: texts.join(' ').toLowerCase() };
  });
}

/** The content was escaped when it was rendered, like the rest of the page. */
function unfold(details: EventTarget | null): void {
  const folded = details instanceof Element && details.querySelector(':scope > div > noscript');
  if (folded) folded.outerHTML = folded.textContent;
}

function openAll(elements: Iterable<HTMLElement>): HTMLDetailsElement[] {
  const closed = [...elements].filter((each): each is HTMLDetailsElement => each.matches('details:not([open])'));
  for (const details of closed) details.open = true;
  return closed;
}

function closeAll(opened: HTMLDetailsElement[]): void {
  for (const details of opened) details.open = false;
}

function countScenarios(entries: Entry[]): string {
  return new Set(entries.map(({ element }) => element.dataset.scenario)).size.toLocaleString('en-US');
}

function applyFilters(view: View): void {
  const mostToOpen = 200;
  const [verdict, level, text] = ['verdict', 'level', 'text'].map((name): string => view.form[name].value);
  const terms = text.toLowerCase().split(/\s+/).filter(Boolean);
  const filtering = verdict !== '' || level !== '' || terms.length > 0;
  const entries = (view.entries ??= readEntries());
  const matches = entries.filter(
    ({ element: { dataset }, words }) =>
      (!verdict || dataset.verdict?.split(' ').includes(verdict)) &&
      (!level || dataset.level === level) &&
      terms.every((term) => words.includes(term)),
  );
  const groups = new Set(matches.flatMap((entry) => entry.groups));
  const shown = new Set([...groups, ...matches.map(({ element }) => element)]);
  for (const element of all('[data-group], [data-scenario]')) {
    element.toggleAttribute('hidden', filtering && !shown.has(element));
  }
  closeAll(view.opened);
  view.opened = filtering && matches.length <= mostToOpen ? openAll(groups) : [];
  view.form.count.value = filtering
    ? `${countScenarios(matches)} of ${countScenarios(entries)} ${view.form.dataset.unit}`
    : '';
}

function reveal(hash: string): void {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  for (let element = target; element; element = element.parentElement) {
    element.hidden = false;
    openAll([element]);
  }
  target?.scrollIntoView();
}

function prepareForPrint(): void {
  const mostFailures = 50;
  const failures = all('.failure:not([hidden])');
  const opened = openAll([...all('[data-print], .notice'), ...(failures.length <= mostFailures ? failures : [])]);
  opened.forEach(unfold);
  addEventListener('afterprint', () => closeAll(opened), { once: true });
}

function start(): void {
  const view: View = { form: all<HTMLFormElement>('#filters')[0], opened: [] };
  view.form.hidden = false;
  view.form.addEventListener('input', () => applyFilters(view));
  view.form.addEventListener('submit', (event) => event.preventDefault());
  addEventListener('toggle', ({ target }) => unfold(target), { capture: true });
  addEventListener('beforeprint', prepareForPrint);
  addEventListener('hashchange', () => reveal(location.hash));
  // Following the same link twice changes no hash.
  addEventListener('click', ({ target }) => {
    if (target instanceof HTMLAnchorElement && target.hash === location.hash) reveal(target.hash);
  });
  if (location.hash) reveal(location.hash);
}

const FUNCTIONS = [
  all,
  readEntries,
  unfold,
  openAll,
  closeAll,
  countScenarios,
  applyFilters,
  reveal,
  prepareForPrint,
  start,
];

export const SCRIPT = `${FUNCTIONS.join('\n')}\nstart();`;
