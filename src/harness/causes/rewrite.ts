import { parse, type AnyNode } from 'acorn';

/** Puts text before and after a node of the script. */
export type Wrap = (node: AnyNode, before: string, after?: string) => void;

/** A node, and the nodes round it from the outermost in. */
export type Visit = (node: AnyNode, outer: AnyNode[], wrap: Wrap) => void;

function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) children.push(...value.filter(Boolean));
    else if (typeof value?.type === 'string') children.push(value);
  }
  return children.sort((a, b) => a.start - b.start);
}

/** A script that is parsed once, and can then be rewritten in several ways. */
export class Script {
  private readonly tree: AnyNode;

  constructor(readonly source: string) {
    this.tree = parse(source, { ecmaVersion: 'latest' });
  }

  textOf({ start, end }: AnyNode): string {
    return this.source.slice(start, end);
  }

  /** `visit` may wrap the node that it is given, or any below it. An earlier wrap lies outside a later one. */
  rewrite(visit: Visit): string {
    const wraps = new Map<AnyNode, [before: string, after: string]>();
    const wrap: Wrap = (node, before, after = '') => {
      const [outerBefore, outerAfter] = wraps.get(node) ?? ['', ''];
      wraps.set(node, [outerBefore + before, after + outerAfter]);
    };
    const pieces: string[] = [];
    let copied = 0;
    const insert = (at: number, text: string): void => {
      pieces.push(this.source.slice(copied, at), text);
      copied = at;
    };
    const outer: AnyNode[] = [];
    const walk = (node: AnyNode): void => {
      visit(node, outer, wrap);
      const texts = wraps.get(node);
      if (texts) insert(node.start, texts[0]);
      outer.push(node);
      childrenOf(node).forEach(walk);
      outer.pop();
      if (texts) insert(node.end, texts[1]);
    };
    walk(this.tree);
    return pieces.join('') + this.source.slice(copied);
  }
}
