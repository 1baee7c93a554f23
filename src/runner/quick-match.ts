import { memoized } from '../core/memoized.js';

/** The parts of a Cucumber step definition that match a step's text. */
interface Definition {
  expression: { match(text: string): unknown };
  matchesStepName(text: string): boolean;
}

/** What both kinds of expression match with. It is not Cucumber's public interface, so it may be missing. */
interface TreeRegexp {
  regexp: RegExp;
  groupBuilder: { build(match: RegExpExecArray, nextGroup: () => number): unknown };
  match(text: string): unknown;
}

/**
 * Cucumber tries every expression on every step, and matches the right one twice more, through a slow polyfill for the
 * offsets of groups. This has the native engine find them, and tries each text once. Arguments are still converted
 * afresh at each use.
 */
export function quickenMatching(definitions: readonly Definition[]): void {
  const quickened = definitions.flatMap((definition) => {
    const regexp = useNativeOffsets(definition.expression);
    return regexp ? [{ definition, regexp }] : [];
  });
  const matching = memoized((text: string) =>
    quickened.filter(({ regexp }) => regexp.test(text)).map(({ definition }) => definition),
  );
  let [lastText, lastMatching] = ['', matching('')];
  function matchesStepName(this: Definition, text: string): boolean {
    if (text !== lastText) [lastText, lastMatching] = [text, matching(text)];
    return lastMatching.includes(this);
  }
  for (const { definition } of quickened) {
    const { expression } = definition;
    definition.matchesStepName = matchesStepName;
    expression.match = memoized(expression.match.bind(expression));
  }
}

/** Gives the expression's pattern, or undefined if the expression is left as it was. */
function useNativeOffsets(expression: object): RegExp | undefined {
  const tree = (expression as { treeRegexp?: Partial<TreeRegexp> }).treeRegexp;
  const { regexp, groupBuilder } = tree ?? {};
  if (!tree || !regexp || !groupBuilder || /[dgy]/.test(regexp.flags)) return undefined;
  const withOffsets = new RegExp(regexp, `${regexp.flags}d`);
  tree.match = (text) => {
    const match = withOffsets.exec(text);
    let group = 0;
    return match && groupBuilder.build(match, () => group++);
  };
  return regexp;
}
