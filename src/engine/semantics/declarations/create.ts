// New symbols, with nothing yet known about them.
import type { Span } from '../../syntax/diagnostic';
import type { Access, ClassTag } from '../../syntax/tree';
import type { Expression } from '../model/expressions';
import { classType, type ClassType, type FunctionType, type Type } from '../model/types';
import { childScope, type Scope } from '../names/scope';
import type { ClassSymbol, FieldSymbol, FunctionSymbol, VariableSymbol } from '../symbols';

export function createVariable(
  scope: Scope,
  name: string,
  type: Type,
  storage: VariableSymbol['storage'],
  at: Span,
): VariableSymbol {
  return {
    kind: 'variable',
    id: scope.unit.nextId++,
    name,
    at,
    parent: scope.owner,
    type,
    storage,
    isHidden: false,
    isConstant: false,
    hasConstantInitializer: false,
    isDefined: true,
  };
}

export function createField(parent: ClassSymbol, name: string, type: Type, access: Access, at: Span): FieldSymbol {
  return { kind: 'field', id: parent.scope.unit.nextId++, name, at, parent, type, access, isMutable: false };
}

export function createFunction(
  scope: Scope,
  name: string,
  type: FunctionType,
  form: FunctionSymbol['form'],
  at: Span,
): FunctionSymbol {
  return {
    kind: 'function',
    id: scope.unit.nextId++,
    name,
    at,
    parent: scope.owner,
    form,
    type,
    scope,
    attributes: [],
    exceptions: { kind: 'any' },
    overrides: [],
    defaults: [],
    uses: [],
    state: 'declared',
    body: undefined,
    deferred: undefined,
    isConstexpr: false,
    isImplicit: false,
    isVirtual: false,
    isPure: false,
    isExplicit: false,
    isDeleted: false,
    isDefaulted: false,
    isTrivial: false,
    isFinal: false,
    isInline: false,
    isExternC: false,
    isConversion: false,
    isSpecialization: false,
  };
}

export function createClass(scope: Scope, name: string, tag: ClassTag, at: Span): ClassSymbol {
  const cls: Omit<ClassSymbol, 'type' | 'scope'> & { type?: ClassType; scope?: Scope } = {
    kind: 'class',
    id: scope.unit.nextId++,
    name,
    at,
    parent: scope.owner,
    tag,
    attributes: [],
    bases: [],
    lineage: { depth: 0, paths: 0 },
    nestedParts: 0,
    fields: [],
    virtuals: [],
    friends: [],
    inheritsConstructorsFrom: [],
    whenComplete: [],
    isClosure: false,
    isComplete: false,
    isPolymorphic: false,
    isPodForLayout: false,
    isTrivialForCalls: true,
    isBeingDefined: false,
    isAggregate: false,
    isFinal: false,
    isLazy: false,
    hasImplicitMembers: false,
  };
  return Object.assign(cls, { type: classType(cls), scope: childScope(scope, 'class', cls) });
}

/** How many closures, or local classes of this name, came before in the same function. */
export function nextOrdinal(scope: Scope, name: string): number {
  const { ordinals } = scope.unit;
  const key = `${scope.owner.id} ${name}`;
  const ordinal = ordinals.get(key) ?? 0;
  ordinals.set(key, ordinal + 1);
  return ordinal;
}

/** A variable that the compiler makes for itself. */
export function createHidden(
  scope: Scope,
  type: Type,
  at: Span,
  initializer?: Expression,
  storage: VariableSymbol['storage'] = 'automatic',
): VariableSymbol {
  return Object.assign(createVariable(scope, '', type, storage, at), { initializer, isHidden: true });
}
