// Visits a piece of syntax without knowing its kinds, and without recursion, since a chain of operators can be long.

export type SyntaxNode = Record<string, unknown>;

/** The nodes and lists directly inside a node or a list, in order. */
export function childrenOf(node: SyntaxNode): object[] {
  const children: object[] = [];
  for (const key in node) {
    const child = node[key];
    if (key !== 'at' && typeof child === 'object' && child !== null) children.push(child);
  }
  return children;
}

type Enter<State> = (children: object[], state: State) => void;

/** Depth first. `visit` chooses which children to enter, and the state that they are visited with. */
export function walkSyntax<State>(
  root: object,
  initial: State,
  visit: (node: SyntaxNode, state: State, enter: Enter<State>) => void,
): void {
  const pending = [{ node: root, state: initial }];
  const enter: Enter<State> = (children, state) => {
    for (let index = children.length - 1; index >= 0; index--) pending.push({ node: children[index], state });
  };
  for (let next = pending.pop(); next; next = pending.pop()) visit(next.node as SyntaxNode, next.state, enter);
}
