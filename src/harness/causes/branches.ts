import type { AnyNode } from 'acorn';
import type { Script } from './rewrite.js';

/** The variable in which a marked script notes the branches that it takes: a byte to a branch. */
export const TAKEN = '$taken';

export interface Branch {
  /** The name of its function, and the condition that leads to it. */
  label: string;
  /** The code that it governs, as offsets in the script. */
  start: number;
  end: number;
}

const isFunction = (node?: AnyNode | null): boolean => !!node?.type.includes('Function');

function nameOf(node: AnyNode): string | undefined {
  const isMember = (node.type === 'MethodDefinition' || node.type === 'Property') && isFunction(node.value);
  const name = isMember ? node.key : node.type === 'FunctionDeclaration' ? node.id : undefined;
  return name?.type === 'Identifier' ? name.name : name?.type === 'Literal' ? String(name.value) : undefined;
}

/** `has` tests a bit of a table's. Its answer often goes into a look or a byte, and decides no branch. */
function isBitTest(node: AnyNode): boolean {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'has';
}

/** Makes a script note each function that it enters, each case that it meets and each way that a condition goes. */
export function markBranches(script: Script): { marked: string; branches: Branch[] } {
  const branches: Branch[] = [];
  const marked = script.rewrite((node, outer, wrap) => {
    const mark = (start: number, end: number, condition?: AnyNode | null): string => {
      const name = [...outer, node].map(nameOf).findLast(Boolean) ?? '';
      const label = condition ? `${name} ${script.textOf(condition)}` : name;
      return `${TAKEN}[${branches.push({ label, start, end }) - 1}]=1`;
    };
    const fork = (test: AnyNode, endIfSo: number, endIfNot: number): void =>
      wrap(
        test,
        '((',
        `)?(${mark(test.start, endIfSo, test)},true):(${mark(test.start, endIfNot, isBitTest(test) ? test : undefined)},false))`,
      );

    if (isBitTest(node)) return fork(node, node.end, node.end);
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression': {
        const entry = mark(node.start, node.end);
        return node.body.type === 'BlockStatement'
          ? wrap(node.body, `{${entry};`, '}')
          : wrap(node.body, `(${entry},`, ')');
      }
      case 'IfStatement':
      case 'ConditionalExpression':
        // With no else, what follows in the block may be what a false condition leads to.
        return fork(node.test, node.consequent.end, node.alternate ? node.end : (outer.at(-1) as AnyNode).end);
      case 'LogicalExpression':
        return wrap(node.right, `(${mark(node.start, node.end, node.operator === '&&' ? node.left : undefined)},`, ')');
      case 'SwitchCase':
        if (node.consequent.length > 0) wrap(node.consequent[0], `${mark(node.start, node.end, node.test)};`);
    }
  });
  return { marked, branches };
}

/** Which of the bytes are set. */
export function indexesIn(marks: Uint8Array): number[] {
  const indexes: number[] = [];
  for (let at = marks.indexOf(1); at >= 0; at = marks.indexOf(1, at + 1)) indexes.push(at);
  return indexes;
}
