// Structured bindings [dcl.struct.bind].
import { integerSyntax, valueArgumentSyntax } from '../../syntax/build';
import { fail, type Span } from '../../syntax/diagnostic';
import type { Declarator, SimpleDeclaration } from '../../syntax/tree';
import { analyzeInitializer } from '../expressions/analyze';
import { asXvalue, elementOf, fieldOf, size, toBase, toPrvalue, variableAt } from '../expressions/build';
import { callOverloads } from '../expressions/calls';
import { integerValue } from '../expressions/constant';
import { valueOfNamed } from '../expressions/identifiers';
import type { Initializer, OverloadSet } from '../expressions/operands';
import type { TemplateArgument } from '../model/entities';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { addCv, CONST, referenceTo, type Type, withoutReference } from '../model/types';
import { checkAccess } from '../names/access';
import { withArgumentLookup } from '../names/argument-lookup';
import { lookupMember, lookupStandard } from '../names/lookup';
import { addName, declaringScope, type Scope } from '../names/scope';
import { classOf, type ClassSymbol, type Named, type VariableSymbol } from '../symbols';
import { classInstance } from '../templates/instances';
import { integerArgument, typeArgument } from '../templates/patterns';
import { completeClass, requireComplete } from '../types/completeness';
import { createVariable } from './create';
import { setInitializer } from './initial-values';
import { copyOfMember } from './memberwise';
import { placeholderType } from './variable-types';
import { checkNameIsFree } from './variables';

/** Enough to tell that a huge array has more elements than there are names. */
const MAX_BOUND_ELEMENTS = 1024;

/** A member of `std::tuple_size<T>` or `std::tuple_element<I, T>`, if that class is defined. */
function traitMember(
  scope: Scope,
  trait: string,
  values: TemplateArgument[],
  member: string,
  at: Span,
): Named | undefined {
  const template = lookupStandard(scope.unit, trait);
  const cls = template?.kind === 'template' ? classInstance(template, values) : undefined;
  return cls && completeClass(cls, at) ? lookupMember(cls, member, at).entries[0]?.named : undefined;
}

function tupleSizeOf(scope: Scope, type: Type, at: Span): number | undefined {
  const named = type.kind === 'class' ? traitMember(scope, 'tuple_size', [typeArgument(type)], 'value', at) : undefined;
  if (!named) return undefined;
  const value = toPrvalue(scope, valueOfNamed(scope, named, { at, text: 'value' }, at));
  return Number(integerValue(scope, value, 'a tuple size'));
}

function callGet(scope: Scope, whole: VariableSymbol, index: number, at: Span): Expression {
  const named = variableAt(whole, at);
  const object = whole.type.kind === 'reference' && !whole.type.isRvalue ? named : asXvalue(named);
  const templateArguments = [{ scope, isExpansion: false, syntax: valueArgumentSyntax(integerSyntax(index, at)) }];
  const set: OverloadSet = {
    kind: 'overloads',
    at,
    name: 'get',
    entries: [],
    templateArguments,
    isQualified: false,
    isAddress: false,
  };
  const cls = classOf(object.type);
  const members = cls ? lookupMember(cls, 'get', at).entries.filter((entry) => entry.named.kind === 'template') : [];
  if (members.length > 0) return callOverloads(scope, { ...set, entries: members, namingClass: cls, object }, [], at);
  const entries = withArgumentLookup([], 'get', [object], at);
  return entries.length > 0
    ? callOverloads(scope, { ...set, entries }, [object], at)
    : fail(at, `'${typeName(object.type)}' has no 'get' to take its parts with`);
}

const holderOfFields = (cls: ClassSymbol): ClassSymbol | undefined =>
  cls.fields.length > 0 ? cls : cls.bases.map(({ entity }) => holderOfFields(entity)).find((holder) => holder);

function selectors(scope: Scope, type: Type, at: Span): ((whole: Expression) => Expression)[] {
  if (type.kind === 'array')
    return Array.from(
      { length: Math.min(type.length ?? 0, MAX_BOUND_ELEMENTS) },
      (_, index) => (whole) => elementOf(scope, whole, size(scope, index, whole.at)),
    );
  const cls = classOf(type) ?? fail(at, `'${typeName(type)}' has no parts to bind names to`);
  const holder = holderOfFields(cls) ?? cls;
  if (cls.tag === 'union' || holder.fields.some(({ name, type: own }) => !name && own.kind === 'class'))
    fail(at, 'names cannot be bound to the members of a union');
  if (holder.bases.some(({ entity }) => holderOfFields(entity)))
    fail(at, `the members of '${typeName(type)}' are not all in one class, so names cannot be bound to them`);
  return holder.fields
    .filter(({ name }) => name)
    .map((field) => {
      checkAccess(scope, { named: field, at: field.at, access: field.access, holder }, cls, field.name, at);
      return (whole) => fieldOf(toBase(scope, whole, holder.type), field);
    });
}

export function declareBindings(
  scope: Scope,
  { specifiers }: SimpleDeclaration,
  declarator: Declarator,
  given?: Initializer,
): VariableSymbol[] {
  const { at, bindings = [], type: syntax } = declarator;
  const home = declaringScope(scope);
  if (specifiers.includes('constexpr')) fail(at, "a structured binding cannot be 'constexpr'");
  const initializer =
    given ?? analyzeInitializer(scope, declarator.initializer ?? fail(at, 'a structured binding needs a value'));
  const storage = home.kind === 'block' && !specifiers.includes('static') ? 'automatic' : 'static';
  const [first] = initializer.operands;
  const source = initializer.style === 'list' && first.kind === 'braced' ? first.elements[0] : first;
  if (!source) fail(at, 'a structured binding needs a value');
  const array = syntax.kind !== 'reference' && 'type' in source && source.type.kind === 'array' ? source : undefined;
  const whole = createVariable(
    home,
    `[${bindings.map(({ name }) => name).join(', ')}]`,
    array
      ? addCv(array.type, syntax.kind === 'qualified' && syntax.isConst ? CONST : 0)
      : placeholderType(scope, syntax, initializer, at),
    storage,
    at,
  );
  if (array) whole.initializer = copyOfMember(scope, array.type, array);
  else setInitializer(scope, whole, initializer);
  const type = withoutReference(whole.type);
  requireComplete(scope, type, at, 'bind names to');
  const tupleSize = tupleSizeOf(scope, type, at);
  const parts = tupleSize === undefined ? selectors(scope, type, at) : [];
  const count = tupleSize ?? parts.length;
  if (count !== bindings.length)
    fail(at, `'${typeName(type)}' has ${count} parts, but ${bindings.length} names are given`);
  const variables = [whole];
  bindings.forEach(({ name, at: place }, index) => {
    checkNameIsFree(home, name, place);
    if (tupleSize === undefined)
      return void addName(home, name, { kind: 'part', variable: whole, select: parts[index] }, place);
    const element = traitMember(
      scope,
      'tuple_element',
      [integerArgument(scope.unit.target.sizeType, BigInt(index)), typeArgument(type)],
      'type',
      at,
    );
    if (element?.kind !== 'alias') fail(at, `'std::tuple_element<${index}, ${typeName(type)}>' is not defined`);
    const value = callGet(scope, whole, index, at);
    const part = createVariable(home, name, referenceTo(element.type, value.category !== 'lvalue'), storage, place);
    part.declaredType = element.type;
    setInitializer(scope, part, { style: 'copy', operands: [value] });
    addName(home, name, part, place);
    variables.push(part);
  });
  if (home.kind === 'namespace') for (const variable of variables) scope.unit.globals.add(variable);
  return variables;
}
