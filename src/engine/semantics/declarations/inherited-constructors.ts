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

/** The constructor of `cls` that passes its arguments to a base's [class.inhctor.init]. */
export function inheritedConstructor(cls: ClassSymbol, inherited: FunctionSymbol): FunctionSymbol {
  const known = (cls.inheritedConstructors ??= new Map<FunctionSymbol, FunctionSymbol>()).get(inherited);
  if (known) return known;
  const { at } = cls;
  const owner = classOfMember(inherited);
  const fn = createFunction(cls.scope, cls.name, inherited.type, 'constructor', at);
  Object.assign(fn, {
    isImplicit: true,
    isInline: true,
    isConstexpr: inherited.isConstexpr,
    pendingExceptions: () => exceptionsOf(inherited),
  });
  fn.synthesize = () =>
    synthesizedBody(fn, (scope, parameters, body) => {
      const forwarded = parameters.map((each) =>
        each.type.kind === 'reference'
          ? variableAt(each, at)
          : directInitialize(scope, each.type, [asXvalue(variableAt(each, at))], at),
      );
      const source = (part: ClassSymbol | FieldSymbol): Expression | undefined => {
        if (
          part.kind !== 'class' ||
          (part !== owner && !cls.inheritsConstructorsFrom.includes(part)) ||
          !isSameOrDerived(part.type, owner.type, at)
        )
          return undefined;
        const constructor = part === owner ? inherited : inheritedConstructor(part, inherited);
        useFunction(scope, constructor, at);
        return make(
          { kind: 'construct', function: constructor, values: forwarded, order: 'left-to-right', zeroesFirst: false },
          part.type,
          at,
        );
      };
      body.initializers = memberInitializers(scope, cls, source, at);
      return [];
    });
  cls.inheritedConstructors.set(inherited, fn);
  return fn;
}
