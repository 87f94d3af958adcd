// A name used as an expression [expr.prim.id], and `this`.
import { fail, type Span } from '../../syntax/diagnostic';
import type { Name, NamePart } from '../../syntax/tree';
import { isSameOrDerived } from '../conversions/standard';
import { useVariable } from '../declarations/uses';
import type { Expression } from '../model/expressions';
import { pointerTo, referenceTo } from '../model/types';
import { checkAccess } from '../names/access';
import { failUndeclared } from '../names/hints';
import type { Found } from '../names/lookup';
import { findName, isInUnknownClass, meaningOf, type Resolved } from '../names/qualified';
import type { Scope } from '../names/scope';
import { asClass, isCallable, type Named, type VariableSymbol } from '../symbols';
import { writtenArguments } from '../templates/arguments';
import { variableInstance } from '../templates/instances';
import { expressionOfArgument } from '../templates/value-arguments';
import { addressOf, dereference, integer, make, standIn, variableAt } from './build';
import { capturedSelf, localVariable } from './captures';
import { functionName } from './function-names';
import { textLiteral } from './literals';
import { conversionsNamed, memberOf } from './members';
import type { Operand, OverloadSet } from './operands';
import { withDimensions } from './variable-arrays';

export function thisPointer(scope: Scope, at: Span): Expression {
  const { self, body } = scope;
  if (!self) fail(at, "'this' exists only inside a non-static member function");
  if (body?.closure && !scope.isUnevaluated) return capturedSelf(scope, body.closure, at);
  return scope.selfIsAggregate
    ? addressOf(make({ kind: 'aggregate-self' }, self, at, 'lvalue'))
    : make({ kind: 'this' }, pointerTo(self), at);
}

function variableExpression(scope: Scope, variable: VariableSymbol, at: Span): Expression {
  if (variable.dimensions) return withDimensions(localVariable(scope, variable, at), variable.dimensions);
  if (variable.storage !== 'static') return localVariable(scope, variable, at);
  useVariable(scope, variable, at);
  return variableAt(variable, at);
}

export function overloadSet(
  scope: Scope,
  { entries, namingClass }: Found,
  part: NamePart,
  isQualified: boolean,
  at: Span,
): OverloadSet {
  const templateArguments = part.templateArguments && writtenArguments(scope, part.templateArguments);
  return {
    kind: 'overloads',
    at,
    name: part.text,
    entries: part.type && namingClass ? conversionsNamed(scope, namingClass, part.type) : entries,
    namingClass,
    templateArguments,
    isQualified,
    isAddress: false,
  };
}

/** What a name gives when it needs no object. */
export function valueOfNamed(scope: Scope, named: Named, part: NamePart, at: Span): Expression {
  if (named.kind === 'variable') return variableExpression(scope, named, at);
  if (named.kind === 'constant') return expressionOfArgument(scope, named.value, at);
  if (named.kind === 'part') return named.select(variableExpression(scope, named.variable, at));
  if (named.kind === 'template' && named.form === 'variable')
    return variableExpression(scope, variableInstance(scope, named, part), at);
  return fail(
    at,
    `'${part.text}' is a ${named.kind === 'namespace' ? 'namespace' : 'type'}, but a value is needed here`,
  );
}

function predefinedName(scope: Scope, text: string, at: Span): Expression | undefined {
  if (text === '__null') return integer(scope.unit.target.differenceType, 0n, at);
  const name = functionName(scope, text);
  return name === undefined ? undefined : textLiteral(scope, name, at);
}

export function findValueName(scope: Scope, name: Name): Resolved {
  const found = findName(scope, name);
  return found === 'dependent'
    ? fail(name.at, `'${name.last.text}' depends on a template parameter that is not known here`)
    : found;
}

export function analyzeName(scope: Scope, name: Name, found: Resolved = findValueName(scope, name)): Operand {
  const { at, last } = name;
  const [entry] = found.entries;
  if (!entry) return predefinedName(scope, last.text, at) ?? failUndeclared(scope, found.prefix, last.text, last.at);
  const named = meaningOf(entry.named, last.text, at);
  if (last.templateArguments && !last.hasTemplateKeyword && isInUnknownClass(scope, name)) {
    fail(
      last.at,
      `'${last.text}' depends on a template parameter: write 'template' before it to say that it is a template`,
    );
  }
  if (isCallable(named)) return overloadSet(scope, found, last, found.prefix !== undefined, at);
  if (named.kind !== 'field' && named.kind !== 'nested-field') {
    checkAccess(scope, entry, found.namingClass, last.text, at);
    return valueOfNamed(scope, named, last, at);
  }
  const owner = found.namingClass ?? asClass((named.kind === 'field' ? named : named.path[0]).parent);
  if (scope.self && isSameOrDerived(scope.self, owner.type, at))
    return memberOf(scope, dereference(thisPointer(scope, at)), entry, owner, last, at);
  if (!scope.isUnevaluated)
    fail(at, `'${last.text}' belongs to each object of '${owner.name}', and there is no object here`);
  return memberOf(scope, standIn(referenceTo(owner.type), at), entry, owner, last, at);
}
