// Where the bases of a complete object lie, and which function each virtual call on them reaches.
import { type BaseNode, baseGraph } from './base-graph';
import type { Base, ClassEntity, FunctionEntity } from './entities';
import { layoutOf } from './layout';
import type { Target } from './target';

export { basePaths, isDerivedFrom, virtualBasesOf } from './base-graph';

export interface Subobject extends BaseNode {
  /** From the start of the complete object. */
  offset: number;
  bases: Subobject[];
}

export interface Overrider {
  function: FunctionEntity;
  /** What `this` is inside it. */
  subobject: Subobject;
}

/** Where a path from a complete object of `cls` leads. */
export function pathOffset(cls: ClassEntity, path: Base[], target: Target): number {
  return path.reduce(
    (offset, { derived, entity, isVirtual }) =>
      isVirtual
        ? (layoutOf(cls, target).virtualBases.get(entity) ?? 0)
        : offset + (layoutOf(derived, target).bases.get(entity) ?? 0),
    0,
  );
}

const placed = new WeakMap<ClassEntity, Subobject[]>();

/** The complete object comes first, and a shared virtual base appears once. */
export function subobjectsOf(cls: ClassEntity, target: Target): Subobject[] {
  const known = placed.get(cls);
  if (known) return known;
  const nodes = baseGraph(cls);
  const subobjects = nodes.map((node): Subobject => ({
    ...node,
    offset: pathOffset(cls, node.path, target),
    bases: [],
  }));
  for (const { index, bases } of nodes) subobjects[index].bases = bases.map((base) => subobjects[base.index]);
  placed.set(cls, subobjects);
  return subobjects;
}

/** Whether `inner` is `outer` or one of its direct or indirect bases. */
export function containsSubobject(outer: BaseNode, inner: BaseNode, seen = new Set<number>()): boolean {
  if (outer.index === inner.index) return true;
  if (seen.has(outer.index)) return false;
  seen.add(outer.index);
  return outer.bases.some((base) => containsSubobject(base, inner, seen));
}

/** The overriders that no other overrides [class.virtual]. A well-formed class has exactly one. */
function finalOverriders(
  cls: ClassEntity,
  within: BaseNode,
  fn: FunctionEntity,
): { function: FunctionEntity; node: BaseNode }[] {
  const overriderIn = ({ entity }: BaseNode): FunctionEntity | undefined =>
    entity.virtuals.find((each) => each === fn || each.overrides.includes(fn));
  const isOverridden = ({ heirs }: BaseNode): boolean => heirs.some((heir) => overriderIn(heir) || isOverridden(heir));
  const containers = new Set([baseGraph(cls)[within.index]]);
  // The set grows while it is read.
  for (const { heirs } of containers) for (const heir of heirs) containers.add(heir);
  return [...containers]
    .toSorted((a, b) => a.index - b.index)
    .flatMap((node) => {
      const declared = overriderIn(node);
      return declared && !isOverridden(node) ? [{ function: declared, node }] : [];
    });
}

/** What a virtual call of `fn`, which the class of `subobject` declares, reaches in a complete object of `cls`. */
export function finalOverrider(cls: ClassEntity, subobject: Subobject, fn: FunctionEntity, target: Target): Overrider {
  const found = finalOverriders(cls, subobject, fn).at(0);
  return found
    ? { function: found.function, subobject: subobjectsOf(cls, target)[found.node.index] }
    : { function: fn, subobject };
}

/** A class is abstract when it has any. */
export function unimplementedVirtuals(cls: ClassEntity): FunctionEntity[] {
  if (!cls.isPolymorphic) return [];
  const isFinal = (node: BaseNode, fn: FunctionEntity): boolean =>
    finalOverriders(cls, node, fn).some((each) => each.function === fn);
  return [
    ...new Set(baseGraph(cls).flatMap((node) => node.entity.virtuals.filter((fn) => fn.isPure && isFinal(node, fn)))),
  ];
}

/** The virtual functions that have no unique final overrider, which makes the class ill-formed. */
export function ambiguousOverriders(cls: ClassEntity): FunctionEntity[] {
  // Only a shared subobject can be overridden along two paths.
  if (!cls.isPolymorphic || cls.bases.length < 2 || !baseGraph(cls).some(({ isVirtual }) => isVirtual)) return [];
  return baseGraph(cls).flatMap((node) =>
    node.entity.virtuals.filter((fn) => finalOverriders(cls, node, fn).length > 1),
  );
}
