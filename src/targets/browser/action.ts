/** One thing that is done to the page, as a config writes it. */
export type Action =
  | { click: string }
  | { fill: string; with: string | number }
  | { select: string; with: string | number }
  | { press: string }
  | { waitFor: string }
  | { script: string };
