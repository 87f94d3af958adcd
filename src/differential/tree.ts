// A generated program is a tree of text. Each fragment lists the simpler trees that may stand in its place
// without making the program undefined, so the shrinker needs to know nothing about C++.

export type Tree = string | Fragment;

export interface Fragment {
  readonly parts: readonly Tree[];
  readonly simpler: readonly Tree[];
  /** The name that this fragment declares: it cannot go while the rest of the program uses it. */
  readonly declares?: string;
}

export function code(text: TemplateStringsArray, ...holes: (Tree | number)[]): Fragment {
  const parts = text.flatMap((piece, index): Tree[] => {
    const hole = holes[index] ?? '';
    return [piece, typeof hole === 'number' ? String(hole) : hole];
  });
  return { parts, simpler: [] };
}

export function join(trees: readonly Tree[], separator = ''): Fragment {
  return { parts: trees.flatMap((tree, index) => (index ? [separator, tree] : [tree])), simpler: [] };
}

export function reducible(tree: Tree, ...simpler: Tree[]): Fragment {
  return { parts: [tree], simpler };
}

export function optional(tree: Tree): Fragment {
  return reducible(tree, '');
}

export function declaration(name: string, tree: Tree): Fragment {
  return { ...optional(tree), declares: name };
}

export function flatten(tree: Tree): string {
  return typeof tree === 'string' ? tree : tree.parts.map(flatten).join('');
}

/** The tree's text, indented by its braces. */
export function render(tree: Tree): string {
  let depth = 0;
  let text = '';
  for (const line of flatten(tree).split('\n')) {
    const statement = line.trim();
    if (!statement) continue;
    if (statement.startsWith('}')) depth--;
    text += `${'  '.repeat(depth)}${statement}\n`;
    if (statement.endsWith('{')) depth++;
  }
  return text;
}
