import type { AidName, Pager, PagingKeys } from '../../panels/index.js';
import type { Complaint, Screen } from './screen.js';

/** The PA keys are the manual's. Its PF4 and PF5 would clash with choosing a customer by PF1 to PF8. */
export const PAGING_KEYS: PagingKeys = { pa1: 'forward', pf11: 'forward', pa2: 'back', pf10: 'back' };
export const PAGING_HELP = 'PA1/PF11 NEXT PAGE  PA2/PF10 PREVIOUS';

export function pageLabel({ pageNumber, pageCount }: Pager<unknown>): string {
  return `PAGE ${pageNumber} OF ${pageCount}`;
}

export function turnPage(pager: Pager<unknown>, aid: AidName, show: () => Screen): Screen | Complaint | undefined {
  const result = pager.press(aid);
  return result && (result === 'turned' ? show() : { error: 'THERE ARE NO MORE PAGES' });
}
