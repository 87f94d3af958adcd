// A table pointer in the guest names a `Vtable` here. It says which object the pointer is part of and where that
// object's bases are, which answers virtual calls, virtual bases, typeid and dynamic_cast, during construction too.
import type { Base, ClassEntity, FunctionEntity } from '../semantics/model/entities';
import { layoutOf } from '../semantics/model/layout';
import { containsSubobject, finalOverrider, type Subobject, subobjectsOf } from '../semantics/model/subobjects';
import type { Target } from '../semantics/model/target';
import type { Region } from './address-space';

/** An object of one class as it lies in memory. As a base of something else, its virtual bases are elsewhere. */
export interface Arrangement {
  /** What a constructor or destructor is given. 0 means a complete object. */
  context: number;
  entity: ClassEntity;
  subobjects: Subobject[];
  /** By the subobject's index, from the start of the object. */
  offsets: number[];
  vtables: Vtable[];
  /** The offset of each virtual base. */
  virtualBases: Map<ClassEntity, number>;
  baseContexts: Map<Base, number>;
}

export interface Vtable {
  address: number;
  arrangement: Arrangement;
  offset: number;
  dispatches: Map<FunctionEntity, Dispatch>;
  /** By the ids of the two classes. */
  casts: Map<string, number | undefined>;
}

export interface Dispatch {
  function: FunctionEntity;
  /** Added to the object's address. */
  shift: number;
}

const SPACING = 32;

export class Vtables {
  private readonly tables: Vtable[] = [];
  private readonly complete = new Map<ClassEntity, Arrangement>();
  private readonly partial = new Map<string, Arrangement>();
  private readonly byContext: Arrangement[] = [];

  constructor(
    private readonly target: Target,
    private readonly region: Region,
  ) {}

  at(address: number): Vtable | undefined {
    const index = (address - this.region.start) / SPACING;
    return index >= 0 ? this.tables[index] : undefined;
  }

  arrangementOf(entity: ClassEntity, context: number): Arrangement {
    const known = context === 0 ? this.complete.get(entity) : this.byContext[context - 1];
    if (known) return known;
    const made = this.arrange(
      entity,
      0,
      subobjectsOf(entity, this.target).map(({ offset }) => offset),
    );
    this.complete.set(entity, made);
    return made;
  }

  /** The context for a direct or virtual base. */
  baseContext(outer: Arrangement, base: Base): number {
    const known = outer.baseContexts.get(base);
    if (known !== undefined) return known;
    const follow = (from: Subobject, step: Base): Subobject | undefined =>
      step.isVirtual
        ? outer.subobjects.find(({ entity, isVirtual }) => isVirtual && entity === step.entity)
        : from.bases.find(({ entity }) => entity === step.entity);
    const start = follow(outer.subobjects[0], base) ?? outer.subobjects[0];
    const offsets = subobjectsOf(base.entity, this.target).map(({ path }) => {
      const node = path.reduce((from, step) => follow(from, step) ?? from, start);
      return outer.offsets[node.index] - outer.offsets[start.index];
    });
    const key = `${base.entity.id}:${offsets.join()}`;
    let arrangement = this.partial.get(key);
    if (!arrangement) {
      arrangement = this.arrange(base.entity, this.byContext.length + 1, offsets);
      this.byContext.push(arrangement);
      this.partial.set(key, arrangement);
    }
    outer.baseContexts.set(base, arrangement.context);
    return arrangement.context;
  }

  /** The function that introduced this one's slot in the table: an overrider shares that of a base at its own address. */
  slotOf(fn: FunctionEntity): FunctionEntity {
    if (!fn.isVirtual || fn.parent?.kind !== 'class') return fn;
    const primaries = subobjectsOf(fn.parent, this.target).filter(
      ({ offset, path }) => offset === 0 && !path.some(({ isVirtual }) => isVirtual),
    );
    const sharers = primaries.flatMap(({ entity }) =>
      fn.overrides.filter(({ parent, type }) => parent === entity && type.result.key === fn.type.result.key),
    );
    return sharers.at(-1) ?? fn;
  }

  /** Undefined when the object is not of the function's class at all. */
  dispatch(vtable: Vtable, callee: FunctionEntity): Dispatch | undefined {
    const known = vtable.dispatches.get(callee);
    if (known) return known;
    const { entity, offsets } = vtable.arrangement;
    const subobject = callee.parent?.kind === 'class' ? subobjectAt(vtable, callee.parent) : undefined;
    if (!subobject) {
      const slot = this.slotOf(callee);
      return slot === callee ? undefined : this.dispatch(vtable, slot);
    }
    const overrider = finalOverrider(entity, subobject, callee, this.target);
    const found = { function: overrider.function, shift: offsets[overrider.subobject.index] - vtable.offset };
    vtable.dispatches.set(callee, found);
    return found;
  }

  private arrange(entity: ClassEntity, context: number, offsets: number[]): Arrangement {
    const subobjects = subobjectsOf(entity, this.target);
    const virtualBases = new Map(
      subobjects.filter(({ isVirtual }) => isVirtual).map((each) => [each.entity, offsets[each.index]]),
    );
    const arrangement: Arrangement = {
      context,
      entity,
      subobjects,
      offsets,
      vtables: [],
      virtualBases,
      baseContexts: new Map(),
    };
    const dynamic = subobjects.filter((each) => layoutOf(each.entity, this.target).vptrOffset !== undefined);
    for (const offset of new Set(dynamic.map(({ index }) => offsets[index]))) {
      const vtable: Vtable = {
        address: this.region.start + SPACING * this.tables.length,
        arrangement,
        offset,
        dispatches: new Map(),
        casts: new Map(),
      };
      this.tables.push(vtable);
      arrangement.vtables.push(vtable);
    }
    return arrangement;
  }
}

/** The subobject of this class that holds the table pointer. */
function subobjectAt({ arrangement, offset }: Vtable, entity: ClassEntity): Subobject | undefined {
  return arrangement.subobjects.find((each) => each.entity === entity && arrangement.offsets[each.index] === offset);
}

/** Where in the complete object a `dynamic_cast` leads, if anywhere. */
export function castOffset(vtable: Vtable, from: ClassEntity, to: ClassEntity): number | undefined {
  const key = `${from.id}:${to.id}`;
  if (!vtable.casts.has(key)) {
    const target = castTarget(vtable, from, to);
    vtable.casts.set(key, target && vtable.arrangement.offsets[target.index]);
  }
  return vtable.casts.get(key);
}

/** [expr.dynamic.cast]: down to the one `to` that holds the object, or else across the complete object. */
function castTarget(vtable: Vtable, from: ClassEntity, to: ClassEntity): Subobject | undefined {
  const { subobjects } = vtable.arrangement;
  const source = subobjectAt(vtable, from);
  if (!source) return undefined;
  const candidates = subobjects.filter(({ entity }) => entity === to);
  const holders = candidates.filter((candidate) => containsSubobject(candidate, source));
  if (holders.length === 1 && isPublicBase(holders[0], source)) return holders[0];
  const crosses =
    candidates.length === 1 && isPublicBase(subobjects[0], source) && isPublicBase(subobjects[0], candidates[0]);
  return crosses ? candidates[0] : undefined;
}

function isPublicBase(outer: Subobject, inner: Subobject): boolean {
  return (
    outer === inner ||
    outer.bases.some((base, index) => outer.entity.bases[index].access === 'public' && isPublicBase(base, inner))
  );
}
