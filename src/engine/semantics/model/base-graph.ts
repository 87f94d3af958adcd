// The inheritance graph of a class, which needs no layout and is known as soon as its bases are.
import { exceedLimit } from '../../syntax/limits';
import type { Base, ClassEntity } from './entities';

/** One subobject of a complete object. */
export interface BaseNode {
  /** Its place in the graph: depth first, left to right, a virtual base where it is first met. */
  index: number;
  entity: ClassEntity;
  /** From the complete object. To a shared virtual base it is the most public one. */
  path: Base[];
  isVirtual: boolean;
  /** The subobject of which this is a non-virtual direct base. */
  holder?: BaseNode;
  /** One for each of `entity.bases`. */
  bases: BaseNode[];
  /** Those that have this one as a direct base. */
  heirs: BaseNode[];
}

const MAX_SUBOBJECTS = 5000;
const ACCESS_COST = { public: 0, protected: 1, private: 1000 };

/** A class can use its own private base, but not that of one of its bases. */
const costOf = (path: Base[]): number =>
  path.reduce(
    (sum, { access }, index) => sum + (index === 0 ? Math.min(ACCESS_COST[access], 2) : 3 * ACCESS_COST[access]),
    0,
  );

const graphs = new WeakMap<ClassEntity, BaseNode[]>();

/** The complete object comes first. */
export function baseGraph(cls: ClassEntity): BaseNode[] {
  const known = graphs.get(cls);
  if (known) return known;
  const nodes: BaseNode[] = [];
  const shared = new Map<ClassEntity, BaseNode>();
  const improve = (node: BaseNode, path: Base[]): BaseNode => {
    if (costOf(path) >= costOf(node.path)) return node;
    node.path = path;
    node.bases.forEach((each, index) => improve(each, [...path, node.entity.bases[index]]));
    return node;
  };
  const add = (entity: ClassEntity, path: Base[], isVirtual: boolean, holder?: BaseNode): BaseNode => {
    if (nodes.length > MAX_SUBOBJECTS)
      exceedLimit(cls.at, `a class has more than ${MAX_SUBOBJECTS} base subobjects, which is the limit`);
    const node: BaseNode = { index: nodes.length, entity, path, isVirtual, holder, bases: [], heirs: [] };
    nodes.push(node);
    if (isVirtual) shared.set(entity, node);
    node.bases = entity.bases.map((base) => {
      const met = base.isVirtual && shared.get(base.entity);
      return met
        ? improve(met, [...path, base])
        : add(base.entity, [...path, base], base.isVirtual, base.isVirtual ? undefined : node);
    });
    for (const base of node.bases) base.heirs.push(node);
    return node;
  };
  add(cls, [], false);
  if (cls.isComplete) graphs.set(cls, nodes);
  return nodes;
}

/** Direct and indirect bases, each once, depth first. */
export function ancestorsOf(cls: ClassEntity, found = new Set<ClassEntity>()): Set<ClassEntity> {
  for (const { entity } of cls.bases) if (!found.has(entity)) ancestorsOf(entity, found.add(entity));
  return found;
}

/** One path for each distinct subobject: none when unrelated, several when ambiguous, `[[]]` for the class itself. */
export function basePaths(derived: ClassEntity, base: ClassEntity): Base[][] {
  if (derived === base) return [[]];
  if (derived.bases.length === 0) return [];
  return baseGraph(derived)
    .filter((node) => node.entity === base)
    .map((node) => node.path);
}

/** A class is not derived from itself. */
export function isDerivedFrom(derived: ClassEntity, base: ClassEntity): boolean {
  return derived !== base && derived.bases.length > 0 && baseGraph(derived).some((node) => node.entity === base);
}

/** Direct and indirect, in the order of construction [class.base.init]. */
export function virtualBasesOf(cls: ClassEntity): Base[] {
  if (cls.bases.length === 0) return [];
  const found: Base[] = [];
  const seen = new Set<BaseNode>();
  const visit = (node: BaseNode): void => {
    node.bases.forEach((each, index) => {
      if (seen.has(each)) return;
      seen.add(each);
      visit(each);
      if (each.isVirtual) found.push(node.entity.bases[index]);
    });
  };
  visit(baseGraph(cls)[0]);
  return found;
}
