// Declarations of defaulted comparison operators [class.compare.default].
import { CompileFailure, fail, isInLibrary } from '../../syntax/diagnostic';
import { directInitialize } from '../conversions/initialization';
import { isSameOrDerived } from '../conversions/standard';
import {
  asXvalue,
  dereference,
  discarded,
  elementOf,
  fieldOf,
  make,
  size,
  toBase,
  variableAt,
} from '../expressions/build';
import { callOverloads } from '../expressions/calls';
import { defaultedComparison } from '../expressions/comparisons';
import { overloadSet, thisPointer } from '../expressions/identifiers';
import { binaryExpression } from '../expressions/operators';
import { canThrow, destructorCanThrow } from '../expressions/throwing';
import type { ExceptionSpecification } from '../model/entities';
import type { Expression } from '../model/expressions';
import type { FunctionBody, Statement } from '../model/statements';
import {
  addCv,
  CONST,
  functionType,
  type FunctionType,
  innermostElement,
  referenceTo,
  sameUnqualified,
  type Type,
  VOID,
  withoutReference,
} from '../model/types';
import { lookupMember } from '../names/lookup';
import { addEntry, addName, type Scope } from '../names/scope';
import { entriesIn } from '../names/shelves';
import {
  asClass,
  type ClassSymbol,
  classOf,
  CONSTRUCTORS,
  DESTRUCTOR,
  type FieldSymbol,
  friendKey,
  type FunctionSymbol,
  type SpecialMember,
  type VariableSymbol,
} from '../symbols';
import { hasFeature } from '../unit';
import { blankBody, synthesizedBody, useDestructorsOfParts } from './bodies';
import { isDynamic, isUserProvided, ownFunctions, partClassesOf } from './class-completion';
import { memberInitializers } from './constructors';
import { createFunction } from './create';
import { exceptionsOf, useFunction } from './uses';
import { linkOverrides } from './virtuals';

import { classOfMember, makeDefaulted } from './special-members';

export function makeComparison(fn: FunctionSymbol): void {
  fn.synthesize = () =>
    synthesizedBody(fn, (scope, parameters) => {
      const operands = parameters.map((parameter) => variableAt(parameter, fn.at));
      const [left, right] = fn.form === 'method' ? [dereference(thisPointer(scope, fn.at)), ...operands] : operands;
      const { statements, result } = defaultedComparison(scope, fn.name, fn.type.result, left, right);
      fn.type = functionType({ ...fn.type, result });
      return statements;
    });
}

/** A defaulted `<=>` brings a defaulted `==` [class.compare.default]. */
export function declareImplicitEquality(cls: ClassSymbol): void {
  const [threeWay] = [
    ...ownFunctions(cls, 'operator<=>'),
    ...entriesIn(cls.scope, friendKey('operator<=>')).map(({ named }) => named),
  ];
  if (
    threeWay?.kind !== 'function' ||
    !threeWay.isDefaulted ||
    cls.scope.names.has('operator==') ||
    cls.scope.names.has(friendKey('operator=='))
  )
    return;
  const fn = createFunction(
    cls.scope,
    'operator==',
    functionType({ ...threeWay.type, result: cls.scope.unit.target.integers.bool }),
    threeWay.form,
    threeWay.at,
  );
  fn.parent = threeWay.parent;
  makeDefaulted(fn, true);
  addEntry(cls.scope, fn.form === 'method' ? fn.name : friendKey(fn.name), {
    named: fn,
    at: fn.at,
    access: 'public',
    holder: fn.form === 'method' ? cls : undefined,
  });
}
