// The name of a function used as a value [over.over].
import { fail, type Span } from '../../syntax/diagnostic';
import { exceptionsOf, resultOf, useFunction, want } from '../declarations/uses';
import type { Expression } from '../model/expressions';
import { type FunctionType, functionType, memberPointerTo, type Type, withoutReference } from '../model/types';
import { checkAccess } from '../names/access';
import type { Scope } from '../names/scope';
import { asClass, type Entry, type FunctionSymbol } from '../symbols';
import { mostSpecialized } from '../templates/ordering';
import { instanceForType } from '../templates/substitution';
import { addressOf, functionAsValue, make } from './build';
import type { OverloadSet } from './operands';

/** The type of the function as a value, where `noexcept` may be part of it. */
export function functionValueType(fn: FunctionSymbol, at: Span): FunctionType {
  resultOf(fn, at);
  const isNoexcept = fn.scope.unit.dialect.features.has('noexcept-types') && exceptionsOf(fn).kind === 'noexcept';
  return isNoexcept ? functionType({ ...fn.type, isNoexcept }) : fn.type;
}

function members(
  scope: Scope,
  set: OverloadSet,
  wanted?: FunctionType,
): { entry: Entry; fn: FunctionSymbol | undefined }[] {
  return set.entries.flatMap((entry) => {
    const { named } = entry;
    if (named.kind === 'template')
      return [{ entry, fn: instanceForType(scope, named, set.templateArguments, wanted, set.at) }];
    return named.kind === 'function' && !set.templateArguments ? [{ entry, fn: named }] : [];
  });
}

/** Undefined when a template's arguments are not known. */
export function functionsOfSet(scope: Scope, set: OverloadSet): FunctionSymbol[] | undefined {
  if (!set.templateArguments && set.entries.some(({ named }) => named.kind === 'template')) return undefined;
  return members(scope, set).flatMap(({ fn }) => fn ?? []);
}

function valueOf(fn: FunctionSymbol, { at, isAddress }: OverloadSet): Expression {
  const type = functionValueType(fn, at);
  if (fn.form === 'method' && fn.parent?.kind === 'class')
    return make({ kind: 'member-address', member: fn }, memberPointerTo(asClass(fn.parent).type, type), at);
  const value = functionAsValue(fn, at, type);
  return isAddress ? addressOf(value) : value;
}

function functionWantedBy(target: Type): FunctionType | undefined {
  const type = withoutReference(target);
  const inner = type.kind === 'pointer' || type.kind === 'member-pointer' ? type.to : type;
  return inner.kind === 'function' ? functionType({ ...inner, isNoexcept: false }) : undefined;
}

/** The one function that `target` asks for, or that the set holds. `preview` is its value without counting as a use. */
export function selectFromSet(
  scope: Scope,
  set: OverloadSet,
  target?: Type,
): { preview: Expression; use: () => Expression } | undefined {
  const wanted = target && functionWantedBy(target);
  if (!wanted && !functionsOfSet(scope, set)) return undefined;
  let fitting = members(scope, set, wanted).flatMap(({ entry, fn }) => {
    if (!fn || (fn.form !== 'free' && (!set.isAddress || set.object))) return [];
    resultOf(fn, set.at);
    return !wanted || fn.type.key === wanted.key ? [{ entry, fn }] : [];
  });
  // A class's own function hides the same one brought in from a base.
  const isHidden = ({ type, parent }: FunctionSymbol): boolean =>
    fitting.some(({ entry, fn }) => fn.parent === entry.holder && fn.parent !== parent && fn.type.key === type.key);
  if (fitting.length > 1) fitting = fitting.filter(({ fn }) => !isHidden(fn));
  const plain = fitting.filter(({ fn }) => !fn.template);
  const best = wanted && plain.length === 0 ? mostSpecialized(fitting.map(({ fn }) => fn)) : undefined;
  const chosen = best ? fitting.filter(({ fn }) => fn === best) : wanted ? plain : fitting;
  if (chosen.length !== 1) return undefined;
  const [{ entry, fn }] = chosen;
  const use = (): Expression => {
    if (fn.form === 'method' && !set.isQualified)
      fail(set.at, `the address of a member function is written '&${fn.parent?.name}::${fn.name}'`);
    checkAccess(scope, entry, set.namingClass, set.name, set.at, fn.form === 'method' ? set.namingClass : undefined);
    useFunction(scope, fn, set.at, fn.isVirtual);
    // A trivial assignment is otherwise never called, and gets no body.
    if (fn.isTrivial) want(scope.unit, fn, set.at);
    return valueOf(fn, set);
  };
  return { preview: valueOf(fn, set), use };
}
