// What is settled at the closing brace of a class.
import { fail, isInLibrary } from '../../syntax/diagnostic';
import { exceedLimit } from '../../syntax/limits';
import { ambiguousOverriders } from '../model/subobjects';
import { signatureOf } from '../model/type-names';
import { innermostElement } from '../model/types';
import { entriesIn } from '../names/shelves';
import { classOf, type ClassSymbol, CONSTRUCTORS, type FunctionSymbol, type SpecialMember } from '../symbols';
import { hasFeature, recovering } from '../unit';
import { declareImplicitEquality } from './defaulted-comparisons';
import { declareDestructor, declareImplicitMembers } from './special-members';
import { inheritedVirtuals, linkOverrides } from './virtuals';

/** Initialisers and traits visit each, and two members of the class before doubles their number. */
const MAX_NESTED_PARTS = 50_000;

/** The classes of the direct bases and of the members. */
export const partClassesOf = (cls: ClassSymbol): ClassSymbol[] => [
  ...cls.bases.map(({ entity }) => entity),
  ...cls.fields.flatMap(({ type }) => classOf(innermostElement(type)) ?? []),
];

export const ownFunctions = (cls: ClassSymbol, key: string): FunctionSymbol[] =>
  entriesIn(cls.scope, key).flatMap(({ named }) => (named.kind === 'function' && named.parent === cls ? [named] : []));

export const isDynamic = (cls: ClassSymbol): boolean =>
  cls.isPolymorphic || cls.bases.some(({ isVirtual, entity }) => isVirtual || isDynamic(entity));

export const isUserProvided = (fn: FunctionSymbol): boolean => !fn.isImplicit && !fn.isDeleted;

function isAggregateClass(cls: ClassSymbol): boolean {
  const { scope, at } = cls;
  const { year } = scope.unit.dialect;
  const blocks = (fn: FunctionSymbol): boolean =>
    (year >= 2020 && !isInLibrary(at)) || isUserProvided(fn) || fn.isExplicit;
  if (entriesIn(scope, CONSTRUCTORS).some(({ named }) => named.kind !== 'function' || blocks(named))) return false;
  if (
    cls.isClosure ||
    isDynamic(cls) ||
    cls.inheritsConstructorsFrom.length > 0 ||
    cls.fields.some(({ access }) => access !== 'public')
  )
    return false;
  if (cls.fields.some(({ initializer }) => initializer) && !hasFeature(scope, 'aggregate-member-initializers', at))
    return false;
  return (
    cls.bases.length === 0 ||
    (hasFeature(scope, 'aggregate-bases', at) && cls.bases.every(({ access }) => access === 'public'))
  );
}

/** Only a plain data member may have its class's name, and only without a constructor [class.mem]. */
function checkMemberNames(cls: ClassSymbol): void {
  const namesake = cls.scope.names
    .get(cls.name)
    ?.find(({ named }) => named !== cls && (named.kind !== 'field' || cls.declaresConstructor));
  if (namesake?.named.kind === 'function') fail(namesake.at, 'a constructor has no result type, not even void');
  if (namesake && cls.name) fail(namesake.at, `this member cannot have the name of its class, '${cls.name}'`);
}

/** An implicit `operator=` overrides a virtual one that takes the derived class. */
function linkImplicitAssignments(cls: ClassSymbol): void {
  if (!inheritedVirtuals(cls).some(({ name }) => name === 'operator=')) return;
  declareImplicitMembers(cls);
  for (const fn of ownFunctions(cls, 'operator=')) if (fn.at === cls.at) linkOverrides(cls, fn);
}

export function finishClass(cls: ClassSymbol): void {
  const { scope } = cls;
  // A library function that overrides without saying `virtual` is still on its shelf.
  if (scope.shelved) for (const { name } of inheritedVirtuals(cls)) entriesIn(scope, name);
  const provides = (key: string, ...kinds: SpecialMember[]): boolean =>
    ownFunctions(cls, key).some((fn) => isUserProvided(fn) && fn.special !== undefined && kinds.includes(fn.special));
  const parts = partClassesOf(cls);
  cls.nestedParts = parts.reduce((sum, part) => sum + part.nestedParts, parts.length);
  if (cls.nestedParts > MAX_NESTED_PARTS)
    exceedLimit(cls.at, `a class holds more than ${MAX_NESTED_PARTS} objects outside arrays, which is the limit`);
  recovering(scope.unit, () => declareDestructor(cls));
  if (scope.unit.dialect.year >= 2020) declareImplicitEquality(cls);
  cls.declaresConstructor = entriesIn(scope, CONSTRUCTORS).length > 0;
  recovering(scope.unit, () => checkMemberNames(cls));
  cls.isAggregate = isAggregateClass(cls);
  cls.isTrivialForCalls =
    !cls.destructor &&
    !isDynamic(cls) &&
    !provides(CONSTRUCTORS, 'copy', 'move') &&
    parts.every((part) => part.isTrivialForCalls);
  cls.isPodForLayout =
    cls.isAggregate &&
    cls.bases.length === 0 &&
    !cls.destructor &&
    parts.every((part) => part.isPodForLayout) &&
    cls.fields.every(({ type, initializer }) => type.kind !== 'reference' && !initializer) &&
    !provides('operator=', 'copy-assign');
  cls.isBeingDefined = false;
  cls.isComplete = true;
  if (cls.isPolymorphic) linkImplicitAssignments(cls);
  const [ambiguous] = cls.bases.length > 1 && cls.isPolymorphic ? ambiguousOverriders(cls) : [];
  if (ambiguous)
    recovering(scope.unit, () =>
      fail(
        cls.at,
        `'${cls.name}' inherits two overriders of '${signatureOf(ambiguous)}', so it must override it itself`,
      ),
    );
}
