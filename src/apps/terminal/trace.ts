import type { Action } from './action.js';
import { fail } from './fail.js';

/** `Trace(on[,FILE])`, `Trace(off)`, or `Trace()` to ask. */
export const trace: Action = (script, [word, file, ...extra]) => {
  const { wire } = script.traces;
  if (word === undefined) return [wire ? `Trace file is ${wire.path}.` : 'Tracing is disabled.'];
  const keyword = word.toLowerCase();
  if (keyword !== 'on' && keyword !== 'off') fail('Trace(): Parameter must be on or off');
  if (keyword === 'off' ? file !== undefined : extra.length > 0) fail(`Trace(): Too many arguments for '${keyword}'`);
  if (wire && file !== undefined) fail('Trace(): Cannot specify filename when tracing is already on');
  script.change({ ...script.settings, trace: keyword === 'on', traceFile: file ?? script.settings.traceFile });
  if (keyword === 'off') return wire && ['Tracing stopped.'];
  return undefined;
};
