import { EMPLOYEES, PASSWORD } from './data.js';
import { framed, input, labelled, text, type Complaint, type Screen } from './screen.js';

/** GC27-6999 Figure 2-20, with a password added. */
export const SIGN_ON = framed('PF12 DISCONNECT', [
  { ...text(2, 11, 'SIGN-ON PROCEDURE'), colour: 'blue' },
  text(4, 2, 'PLEASE ENTER YOUR SIGN-ON INFORMATION'),
  ...labelled(6, 1, 'NAME:', input('name', 17)),
  ...labelled(6, 25, 'LOCATION:', input('location', 5)),
  ...labelled(7, 1, 'SERIAL NUMBER:', { ...input('serial', 6), numeric: true }),
  ...labelled(8, 1, 'PASSWORD:', { name: 'password', length: 12, upperCase: true, display: 'hidden' }),
  {
    ...text(10, 3, 'WHEN ALL INFORMATION IS COMPLETE'),
    continued: [{ row: 11, column: 5, text: 'YOU MAY PRESS THE ENTER KEY' }],
  },
]);

export function signOn(next: Screen, message?: string): Screen {
  return {
    panel: SIGN_ON,
    content: { values: { message } },
    answer: ({ aid, values }) => (aid === 'enter' ? (check(values) ?? next) : undefined),
  };
}

function check({ name, location, serial = '', password }: Partial<Record<string, string>>): Complaint | undefined {
  if (!name) return { error: 'ENTER YOUR NAME', field: 'name' };
  if (!location) return { error: 'ENTER YOUR LOCATION', field: 'location' };
  if (!/^\d{6}$/.test(serial)) return { error: 'THE SERIAL NUMBER MUST HAVE 6 DIGITS', field: 'serial' };
  if (!EMPLOYEES.some((each) => each.serial === serial && each.name === name)) {
    return { error: 'THAT SERIAL NUMBER IS NOT ON FILE FOR THAT NAME', field: 'serial' };
  }
  if (password === PASSWORD) return undefined;
  const error = password ? 'THE PASSWORD IS WRONG' : 'ENTER YOUR PASSWORD';
  return { error, field: 'password', content: { values: { password: '' } } };
}
