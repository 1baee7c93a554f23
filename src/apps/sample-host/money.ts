const DOLLARS = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

/** Such as $4,000.00. */
export function dollars(cents: number): string {
  return DOLLARS.format(cents / 100);
}

/** Takes 4000, 4000.5 or 4000.50. Undefined for anything else, and for an amount of zero. */
export function centsOf(text: string): number | undefined {
  const match = /^(\d{0,7})(?:\.(\d{0,2}))?$/.exec(text);
  return (match && Number(match[1] + (match[2] ?? '').padEnd(2, '0'))) || undefined;
}

export function sum(amounts: readonly number[]): number {
  return amounts.reduce((total, each) => total + each, 0);
}
