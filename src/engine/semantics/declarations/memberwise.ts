// The bodies of defaulted special members: the same operation on each base and member [class.copy].
import { fail } from '../../syntax/diagnostic';
import { directInitialize } from '../conversions/initialization';
import {
  asXvalue,
  dereference,
  discarded,
  elementOf,
  fieldOf,
  make,
  toPrvalue,
  variableAt,
} from '../expressions/build';
import { callOverloads } from '../expressions/calls';
import { overloadSet, thisPointer } from '../expressions/identifiers';
import { binaryExpression } from '../expressions/operators';
import type { Base } from '../model/entities';
import type { Expression } from '../model/expressions';
import type { FunctionBody, Statement } from '../model/statements';
import { basePaths } from '../model/subobjects';
import { addCv, innermostElement, type Type } from '../model/types';
import { lookupMember } from '../names/lookup';
import type { Scope } from '../names/scope';
import { expressionsOf, pairedElements } from '../statements/element-loops';
import {
  asClass,
  classOf,
  type ClassSymbol,
  type FieldSymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from '../symbols';
import { useDestructorsOfParts } from './bodies';
import { memberInitializers } from './constructors';
import { createHidden } from './create';
import { classOfMember } from './special-members';

/** Direct-initialises a member or a capture from another like it, an array element by element. */
export function copyOfMember(scope: Scope, type: Type, source: Expression): Expression {
  const { at } = source;
  if (type.kind === 'reference')
    return type.isRvalue && source.category === 'lvalue' && !scope.body?.function.special?.startsWith('move')
      ? fail(at, 'an rvalue reference member cannot be copied')
      : source;
  if (type.kind !== 'array') return directInitialize(scope, type, [source], at);
  if (innermostElement(type).kind !== 'class') return make({ kind: 'load', operand: source }, type, at);
  const { sizeType } = scope.unit.target;
  const index = make({ kind: 'array-index' }, sizeType, at);
  // An inner array has an index of its own, which hides this one.
  const row = type.element.kind === 'array' ? createHidden(scope, sizeType, at, index) : undefined;
  const element = elementOf(scope, source, row ? toPrvalue(scope, variableAt(row, at)) : index);
  const copy = copyOfMember(scope, type.element, element);
  if (copy.kind === 'load') return make({ kind: 'load', operand: source }, type, at);
  const filler = row ? make({ kind: 'let', variable: row, body: copy }, type.element, at) : copy;
  return make({ kind: 'array', elements: [], filler }, type, at);
}

/** That very base, even where its name would be ambiguous. */
function basePart(cls: ClassSymbol, operand: Expression, base: Base): Expression {
  const path = (base.isVirtual && basePaths(cls, base.entity).find((each) => each.at(-1)?.isVirtual)) || [base];
  return make(
    { kind: 'to-base', operand, path },
    addCv(asClass(base.entity).type, operand.type.cv),
    operand.at,
    operand.category,
  );
}

const performed = (scope: Scope, expression: Expression): Statement => ({
  kind: 'expression',
  at: expression.at,
  expression: discarded(scope, expression),
});

const bytesAssigned = (scope: Scope, target: Expression, value: Expression): Statement =>
  performed(scope, make({ kind: 'assign', target, value }, target.type, target.at, 'lvalue'));

/** `cls` is the class whose operator is called, which may be a base of the target. */
function objectAssignment(
  scope: Scope,
  target: Expression,
  source: Expression,
  cls = classOf(target.type),
): Expression {
  const { at } = target;
  if (!cls) return binaryExpression(scope, '=', target, source, at);
  const set = overloadSet(scope, lookupMember(cls, 'operator=', at), { at, text: 'operator=' }, true, at);
  return callOverloads(scope, { ...set, object: target }, [source], at);
}

function memberAssignment(scope: Scope, target: Expression, source: Expression): Statement {
  if (target.type.kind !== 'array') return performed(scope, objectAssignment(scope, target, source));
  const { left, right, repeat } = pairedElements(scope, target, source);
  const each = objectAssignment(scope, left, right);
  return each.kind === 'assign' ? bytesAssigned(scope, target, source) : repeat([performed(scope, each)]);
}

function assignmentStatements(scope: Scope, cls: ClassSymbol, other: Expression): Statement[] {
  const { at } = other;
  const self = dereference(thisPointer(scope, at));
  const bases = cls.bases.map((base) => {
    const { entity } = base;
    // A protected operator is reached only through the whole object, but that cannot name an ambiguous base.
    const object = basePaths(cls, entity).length > 1 ? basePart(cls, self, base) : self;
    return performed(scope, objectAssignment(scope, object, basePart(cls, other, base), asClass(entity)));
  });
  const fields = cls.fields
    .filter((field) => field.name || field.bitWidth === undefined)
    .map((field) =>
      field.type.kind === 'reference'
        ? fail(at, `the reference member '${field.name}' cannot be assigned`)
        : memberAssignment(scope, fieldOf(self, field), fieldOf(other, field)),
    );
  // A union is copied as its bytes, though each member must be assignable.
  const isWhole = cls.tag === 'union' && fields.flatMap(expressionsOf).every(({ kind }) => kind === 'assign');
  return [...bases, ...(isWhole ? [bytesAssigned(scope, self, other)] : fields), { kind: 'return', at, value: self }];
}

export function writeBody(
  fn: FunctionSymbol,
  scope: Scope,
  [parameter]: VariableSymbol[],
  body: FunctionBody,
): Statement[] {
  const cls = classOfMember(fn);
  const { at, special } = fn;
  const named = parameter && variableAt(parameter, at);
  const other = special === 'move' || special === 'move-assign' ? asXvalue(named) : named;
  if (special === 'copy-assign' || special === 'move-assign') return assignmentStatements(scope, cls, other);
  if (special === 'destructor') useDestructorsOfParts(scope, cls, at);
  else if (special === 'default') body.initializers = memberInitializers(scope, cls, () => undefined, at);
  else {
    const copy = (part: ClassSymbol | FieldSymbol, context: Scope, base?: Base): Expression | undefined => {
      if (part.kind === 'class') return base && directInitialize(context, part.type, [basePart(cls, other, base)], at);
      return part.name || part.bitWidth === undefined
        ? copyOfMember(context, part.type, fieldOf(other, part))
        : undefined;
    };
    body.initializers = memberInitializers(scope, cls, copy, at);
  }
  return [];
}

/** A parameter as the argument of a call that the compiler adds, which the program must not be able to notice. */
export function forwarded(scope: Scope, parameter: VariableSymbol): Expression {
  const { type, at } = parameter;
  const itself = variableAt(parameter, at);
  const isShared =
    classOf(type)?.isTrivialForCalls === false &&
    scope.unit.dialect.profile.language.parametersDestroyedBy === 'caller';
  return type.kind === 'reference' || isShared ? itself : directInitialize(scope, type, [asXvalue(itself)], at);
}
