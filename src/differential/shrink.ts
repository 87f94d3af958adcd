import { flatten, type Fragment, type Tree } from './tree';

type Predicate = (program: Tree) => Promise<boolean>;
/** Puts a subtree back into the whole program. */
type Surround = (subtree: Tree) => Tree;

/** Simplifies the tree, largest pieces first, until no single step keeps `stillFails` true. */
export async function shrink(program: Tree, stillFails: Predicate): Promise<Tree> {
  const smaller = await shrinkWithin(program, (tree) => tree, stillFails);
  return flatten(smaller) === flatten(program) ? program : shrink(smaller, stillFails);
}

async function shrinkWithin(tree: Tree, surround: Surround, stillFails: Predicate): Promise<Tree> {
  if (typeof tree === 'string') return tree;
  for (const simpler of tree.simpler) {
    const candidate = surround(simpler);
    if (isStillUsed(tree, candidate)) continue;
    if (await stillFails(candidate)) return shrinkWithin(simpler, surround, stillFails);
  }
  let { parts } = tree;
  // Last first, because uses come after declarations.
  for (let index = parts.length - 1; index >= 0; index--) {
    const siblings = parts;
    const surroundPart: Surround = (part) => surround({ ...tree, parts: siblings.with(index, part) });
    parts = siblings.with(index, await shrinkWithin(siblings[index], surroundPart, stillFails));
  }
  return { ...tree, parts };
}

function isStillUsed({ declares }: Fragment, program: Tree): boolean {
  return declares !== undefined && new RegExp(`\\b${declares}\\b`).test(flatten(program));
}
