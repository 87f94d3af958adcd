// The members that the compiler writes [special]. Whether one is deleted, trivial or noexcept is found by writing it
// once without evaluating it: if that fails it is deleted, and what it would call says the rest.
import { CompileFailure, fail, isInLibrary } from '../../syntax/diagnostic';
import { defaultInitialize } from '../conversions/initialization';
import { deallocatorOf } from '../expressions/new-delete';
import { canThrow, functionCanThrow } from '../expressions/throwing';
import { virtualBasesOf } from '../model/base-graph';
import { destructorOf, type ExceptionSpecification } from '../model/entities';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import {
  addCv,
  CONST,
  type FunctionType,
  functionType,
  referenceTo,
  sameUnqualified,
  VOID,
  withoutReference,
} from '../model/types';
import { addName, unevaluated } from '../names/scope';
import { expressionsOf } from '../statements/element-loops';
import {
  asClass,
  classOf,
  type ClassSymbol,
  CONSTRUCTORS,
  DESTRUCTOR,
  type FunctionSymbol,
  type SpecialMember,
} from '../symbols';
import { hasFeature } from '../unit';
import { blankBody, synthesizedBody } from './bodies';
import { isDynamic, isUserProvided, ownFunctions, partClassesOf } from './class-completion';
import { createFunction } from './create';
import { makeComparison } from './defaulted-comparisons';
import { writeBody } from './memberwise';
import { useDestructor } from './uses';
import { linkOverrides } from './virtuals';
export const classOfMember = (fn: FunctionSymbol): ClassSymbol =>
  fn.parent?.kind === 'class' ? asClass(fn.parent) : fail(fn.at, `'${fn.name}' is not a member`);

export function specialKindOf(
  { form, name, type, defaults }: FunctionSymbol,
  cls: ClassSymbol,
): SpecialMember | undefined {
  const [first] = type.parameters;
  if (form === 'destructor') return 'destructor';
  if (form === 'constructor' && (!first || defaults[0])) return 'default';
  if (!first || (type.parameters.length > 1 && !defaults[1]) || !sameUnqualified(withoutReference(first), cls.type))
    return undefined;
  const moves = first.kind === 'reference' && first.isRvalue;
  if (form === 'constructor') return moves ? 'move' : 'copy';
  return name === 'operator=' ? (moves ? 'move-assign' : 'copy-assign') : undefined;
}

/** A union cannot tell which member to construct or destroy. Those of an anonymous union count as its class's. */
function checkVariantMembers(fn: FunctionSymbol, cls: ClassSymbol): void {
  const { at, special, form } = fn;
  const anonymous = cls.fields.flatMap((field) => (field.name ? [] : (classOf(field.type) ?? [])));
  const unions = [cls, ...anonymous].filter(({ tag }) => tag === 'union');
  if (unions.length === 0 || form === 'method') return;
  const scope = unevaluated(cls.scope);
  for (const { fields } of unions) {
    const buildsEach = special === 'default' && !fields.some(({ initializer }) => initializer);
    for (const { type } of fields) {
      useDestructor(scope, type, at);
      const hasWork =
        special === 'destructor'
          ? destructorOf(type)
          : buildsEach && defaultInitialize(scope, type, at).kind !== 'uninitialized';
      if (hasWork) failForUnion(fn);
    }
  }
}

function failForUnion({ at, form, name }: FunctionSymbol): never {
  fail(at, `a member of the union has its own ${form === 'method' ? `'${name}'` : form}`);
}

function trialExpressions(fn: FunctionSymbol): Expression[] {
  const { scope, parameters, body } = blankBody(fn, true);
  const statements = writeBody(fn, scope, parameters, body);
  return [...body.initializers.map(({ value }) => value), ...statements.flatMap(expressionsOf)];
}

/** A function that the compiler cannot write is deleted. */
export function deleteOnFailure(fn: FunctionSymbol, write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!(error instanceof CompileFailure) || error.refusal !== 'compile-error') throw error;
    fn.isDeleted = true;
    fn.whyDeleted = `it is deleted because ${error.message}`;
  }
}

function settle(fn: FunctionSymbol, isFirst: boolean): void {
  const cls = classOfMember(fn);
  fn.settle = undefined;
  checkVariantMembers(fn, cls);
  const steps = trialExpressions(fn);
  if (fn.special === 'destructor') {
    if (fn.isVirtual && deallocatorOf(cls, fn.at)?.isDeleted !== false)
      fail(fn.at, "the class has no 'operator delete' that it can use");
    return;
  }
  const isPlain = steps.every(
    ({ kind }) => kind === 'uninitialized' || (fn.special !== 'default' && ['load', 'assign', 'field'].includes(kind)),
  );
  if (cls.tag === 'union' && fn.special !== 'default' && !isPlain) failForUnion(fn);
  fn.isTrivial = isFirst && isPlain && !isDynamic(cls);
  if (isFirst && !fn.hasWrittenExceptions && !steps.some(canThrow))
    fn.exceptions = { kind: 'noexcept', written: 'implicit' };
}

/** Of a destructor or an `operator delete` that does not say [except.spec]. */
export function implicitExceptions(fn: FunctionSymbol): ExceptionSpecification {
  const { scope, at } = fn;
  const throwing = (fn.form === 'destructor' ? partClassesOf(classOfMember(fn)) : []).flatMap(({ destructor }) =>
    destructor && functionCanThrow(destructor) ? [destructor.exceptions] : [],
  );
  const isImplicitlyNoexcept =
    scope.unit.dialect.features.has('implicit-noexcept-destructors') || (fn.isImplicit && !isInLibrary(at));
  if (!isImplicitlyNoexcept || !throwing.every((each) => each.kind === 'dynamic')) return { kind: 'any' };
  // It allows just what the destructors of its parts allow.
  const types = new Map(throwing.flatMap((each) => each.types).map((type) => [type.key, type]));
  return types.size > 0 ? { kind: 'dynamic', types: [...types.values()] } : { kind: 'noexcept', written: 'implicit' };
}

/** `isFirst`: defaulted where it is first declared, so that it is not user-provided. */
export function makeDefaulted(fn: FunctionSymbol, isFirst: boolean): void {
  Object.assign(fn, { isDefaulted: true, isImplicit: isFirst, isInline: true, isConstexpr: isFirst });
  if (/^operator(<=>|[<>!=]=|[<>])$/.test(fn.name)) return makeComparison(fn);
  if (!fn.special) fail(fn.at, `'${fn.name}' is not a special member function, so it cannot be '= default'`);
  const source = fn.type.parameters.at(0);
  const allowedCv = source?.kind === 'reference' && source.isRvalue ? 0 : CONST;
  if (source && (source.kind !== 'reference' || source.to.cv & ~allowedCv))
    fail(fn.at, `a function that is '= default' cannot take a '${typeName(source)}'`);
  fn.isConstexpr &&= virtualBasesOf(classOfMember(fn)).length === 0;
  if (fn.defaults.some(Boolean)) fail(fn.at, "a function that is '= default' cannot have default arguments");
  if (fn.form === 'method' && fn.type.result.key !== referenceTo(classOfMember(fn).type).key)
    fail(fn.at, `an 'operator=' that is '= default' must return '${classOfMember(fn).name}&'`);
  fn.synthesize = () => synthesizedBody(fn, (scope, parameters, body) => writeBody(fn, scope, parameters, body));
  fn.settle = () => (isFirst ? deleteOnFailure(fn, () => settle(fn, true)) : settle(fn, false));
  if (fn.special === 'destructor' || fn.hasWrittenExceptions) return;
  fn.pendingExceptions = () => {
    fn.settle?.();
    return fn.exceptions;
  };
}

function addImplicit(cls: ClassSymbol, key: string, special: SpecialMember, type: FunctionType): FunctionSymbol {
  const form = key === CONSTRUCTORS ? 'constructor' : key === DESTRUCTOR ? 'destructor' : 'method';
  const fn = createFunction(
    cls.scope,
    form === 'method' ? key : `${form === 'destructor' ? '~' : ''}${cls.name}`,
    type,
    form,
    cls.at,
  );
  fn.special = special;
  makeDefaulted(fn, true);
  addName(cls.scope, key, fn, cls.at);
  return fn;
}

export function declareDestructor(cls: ClassSymbol): void {
  let fn = cls.declaredDestructor;
  const partsHaveOne = partClassesOf(cls).some(({ destructor }) => destructor);
  if (!fn) {
    const made = addImplicit(cls, DESTRUCTOR, 'destructor', functionType({ result: VOID, parameters: [] }));
    made.pendingExceptions = () => implicitExceptions(made);
    cls.declaredDestructor = fn = made;
    linkOverrides(cls, fn);
  }
  fn.isTrivial = !isUserProvided(fn) && !fn.isVirtual && !partsHaveOne;
  if (!fn.isTrivial) cls.destructor = fn;
}

/** Whether every part can be copied from a const object. */
function copiesFromConst(cls: ClassSymbol, key: string, seen = new Set<ClassSymbol>()): boolean {
  return partClassesOf(cls).every((part) => {
    if (seen.has(part)) return true;
    seen.add(part);
    const copiers = ownFunctions(part, key).filter(({ special }) => special === 'copy' || special === 'copy-assign');
    return copiers.length === 0
      ? copiesFromConst(part, key, seen)
      : copiers.some(
          ({
            type: {
              parameters: [first],
            },
          }) => first.kind !== 'reference' || first.to.cv & CONST,
        );
  });
}

export function declareImplicitMembers(cls: ClassSymbol): void {
  if (cls.hasImplicitMembers || !cls.isComplete) return;
  cls.hasImplicitMembers = true;
  const declared = new Set(
    [...ownFunctions(cls, CONSTRUCTORS), ...ownFunctions(cls, 'operator=')].map(({ special }) => special),
  );
  const declaresMove = declared.has('move') || declared.has('move-assign');
  const hasOwnDestructor = cls.declaredDestructor?.at !== cls.at;
  const getsMove =
    hasFeature(cls.scope, 'implicit-move', cls.at) &&
    !declaresMove &&
    !declared.has('copy') &&
    !declared.has('copy-assign') &&
    !hasOwnDestructor;
  const isAssignable = !cls.isClosure || (cls.fields.length === 0 && cls.scope.unit.dialect.year >= 2020);
  if (!cls.declaresConstructor && isAssignable)
    addImplicit(cls, CONSTRUCTORS, 'default', functionType({ result: VOID, parameters: [] }));
  for (const [key, copy, move, result] of [
    [CONSTRUCTORS, 'copy', 'move', VOID],
    ['operator=', 'copy-assign', 'move-assign', referenceTo(cls.type)],
  ] as const) {
    const isForbidden = key === 'operator=' && !isAssignable;
    if (!declared.has(copy)) {
      const source = referenceTo(addCv(cls.type, copiesFromConst(cls, key) ? CONST : 0));
      const fn = addImplicit(cls, key, copy, functionType({ result, parameters: [source] }));
      const isSuppressed = declaresMove && hasFeature(cls.scope, 'implicit-move', cls.at);
      if (isSuppressed || isForbidden)
        Object.assign(fn, {
          isDeleted: true,
          settle: undefined,
          whyDeleted: isForbidden
            ? 'a lambda cannot be assigned'
            : 'it is deleted because the class declares a move operation',
        });
    }
    if (getsMove && !isForbidden)
      addImplicit(cls, key, move, functionType({ result, parameters: [referenceTo(cls.type, true)] }));
  }
}
