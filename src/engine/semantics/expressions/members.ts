// Class member access [expr.ref] and explicit destructor calls.
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import { exceedNesting } from '../../syntax/limits';
import type { ExpressionSyntax, Name, NamePart, TypeSyntax } from '../../syntax/tree';
import { isSameOrDerived } from '../conversions/standard';
import { conversionFunctionsOf } from '../conversions/user-defined';
import { resultOf, useDestructor, useFunction } from '../declarations/uses';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { sameUnqualified, type Type, VOID } from '../model/types';
import { checkAccess } from '../names/access';
import { failUndeclared } from '../names/hints';
import { lookup, lookupMember } from '../names/lookup';
import { meaningOf, requireName, resolveQualifiers } from '../names/qualified';
import { classOfScope, enclosing, type Scope } from '../names/scope';
import { asClass, classOf, type ClassSymbol, type Entry, isCallable } from '../symbols';
import { nearestBinding } from '../templates/mentions';
import { instanceForConversion } from '../templates/substitution';
import { requireComplete } from '../types/completeness';
import { resolveType, typeNamedBy } from '../types/resolve';
import { attempt } from '../unit';
import { comma, dereference, discarded, fieldOf, make, materialize, toBase, toPrvalue, toVoid } from './build';
import { callOperand } from './callees';
import { callOverloads } from './calls';
import { overloadSet, valueOfNamed } from './identifiers';
import type { Operand } from './operands';

type MemberSyntax = ExpressionSyntax & { kind: 'member' };

const MAX_ARROWS = 64;

/** Conversion functions share one key, so `operator T` picks among them by type. */
export function conversionsNamed(scope: Scope, cls: ClassSymbol, type: TypeSyntax): Entry[] {
  const { at } = type;
  const wanted = attempt(() => resolveType(scope, type)) ?? resolveType(cls.scope, type);
  const selected = conversionFunctionsOf(cls, at).flatMap((entry) => {
    const named = entry.named.kind === 'template' ? instanceForConversion(scope, entry.named, wanted, at) : entry.named;
    return named?.kind === 'function' && resultOf(named, at).key === wanted.key ? [{ ...entry, named }] : [];
  });
  return selected.length > 0 ? selected : fail(at, `there is no conversion function to '${typeName(wanted)}'`);
}

/** A member that is not a function. */
export function memberOf(
  scope: Scope,
  object: Expression,
  entry: Entry,
  namingClass: ClassSymbol,
  part: NamePart,
  at: Span,
): Expression {
  const named = meaningOf(entry.named, part.text, at);
  const isField = named.kind === 'field' || named.kind === 'nested-field';
  checkAccess(scope, entry, namingClass, part.text, part.at, isField ? classOf(object.type) : undefined);
  if (!isField) {
    const right = valueOfNamed(scope, named, part, at);
    return object.kind === 'variable' ? right : comma(discarded(scope, object), right, at);
  }
  const path = named.kind === 'field' ? [named] : named.path;
  const holder = toBase(
    scope,
    toBase(scope, materialize(scope, object), namingClass.type),
    asClass(path[0].parent).type,
    true,
  );
  return path.reduce((whole, field) => fieldOf(whole, field, at), holder);
}

export function callMember(scope: Scope, object: Expression, name: string, operands: Operand[], at: Span): Expression {
  const cls = classOf(object.type) ?? fail(at, `'${typeName(object.type)}' has no member named '${name}'`);
  const found = lookupMember(cls, name, at);
  const [entry] = found.entries;
  if (!entry) failUndeclared(scope, cls.scope, name, at);
  if (!isCallable(entry.named))
    return callOperand(scope, memberOf(scope, object, entry, cls, { at, text: name }, at), operands, at);
  return callOverloads(scope, { ...overloadSet(scope, found, { at, text: name }, false, at), object }, operands, at);
}

type Access = Pick<MemberSyntax, 'isArrow' | 'name' | 'at'>;

function objectOf(scope: Scope, { isArrow, name, at }: Access, left: Expression): Expression {
  let object = left;
  if (!isArrow) return object;
  for (let count = 0, cls = classOf(object.type); cls; cls = classOf(object.type)) {
    if (++count > MAX_ARROWS) exceedNesting(at, "calls of 'operator->'", MAX_ARROWS);
    if (lookupMember(cls, 'operator->', at).entries.length === 0) {
      fail(name.at, `'${typeName(object.type)}' is not a pointer: use '.' instead of '->'`);
    }
    object = callMember(scope, object, 'operator->', [], at);
  }
  const pointer = toPrvalue(scope, object);
  return pointer.type.kind === 'pointer'
    ? dereference(pointer)
    : fail(name.at, `'->' needs a pointer, not '${typeName(object.type)}'`);
}

function qualifyingClass(scope: Scope, name: Name, object: Expression): ClassSymbol | undefined {
  const prefix = resolveQualifiers(scope, name, classOf(object.type));
  const cls = prefix === 'dependent' || !prefix ? undefined : classOfScope(prefix);
  if (cls && !isSameOrDerived(object.type, cls.type, name.at))
    fail(name.at, `'${cls.name}' is not a base of '${typeName(object.type)}'`);
  return cls;
}

/** `t.f<int>()` needs `template` when the class of `t` is not known until instantiation [temp.names]. */
function checkNeedsNoTemplateKeyword(
  scope: Scope,
  { object, name }: MemberSyntax,
  cls: ClassSymbol,
  { holder }: Entry,
): void {
  const { text, at, hasTemplateKeyword } = name.last;
  if (
    hasTemplateKeyword ||
    name.qualifiers.length > 0 ||
    isInLibrary(at) ||
    scope.unit.dialect.profile.language.lateTemplateLookup
  )
    return;
  const variable = object.kind === 'name' ? nearestBinding(scope, object.name.last.text)?.named : undefined;
  const isUnknown =
    object.kind === 'this'
      ? holder !== cls && cls.bases.every(({ isDependent }) => isDependent)
      : variable?.kind === 'variable' &&
        variable.hasDependentType &&
        enclosing(scope, (each) => each === cls.scope.parent) !== cls.scope.parent;
  if (isUnknown && attempt(() => lookup(scope, text, at).entries.length) === 0)
    fail(at, `'${text}' depends on a template parameter: write 'template' before it to say that it is a template`);
}

export function analyzeMember(scope: Scope, syntax: MemberSyntax, left: Expression): Operand {
  const { name, at } = syntax;
  const { last } = name;
  const object = objectOf(scope, syntax, left);
  const cls = classOf(object.type);
  if (!cls) {
    let hint =
      object.type.kind === 'pointer' && object.type.to.kind === 'class'
        ? `. It is a pointer: use '->${last.text}'`
        : '';
    if (object.kind === 'function')
      hint = `. '${object.function.name}' is a function: to declare an object, leave out the '()'`;
    fail(last.at, `'${typeName(object.type)}' has no member named '${last.text}'${hint}`);
  }
  if (!cls.isBeingDefined) requireComplete(scope, object.type, last.at, 'use a member of');
  const qualifier = qualifyingClass(scope, name, object);
  const namingClass = qualifier ?? cls;
  const found = last.type
    ? { entries: conversionFunctionsOf(namingClass, at), namingClass }
    : lookupMember(namingClass, last.text, last.at);
  const [entry] = found.entries;
  if (!entry) failUndeclared(scope, namingClass.scope, last.text, last.at);
  if (last.templateArguments) checkNeedsNoTemplateKeyword(scope, syntax, cls, entry);
  if (!isCallable(entry.named)) return memberOf(scope, object, entry, namingClass, last, at);
  return { ...overloadSet(scope, found, last, qualifier !== undefined, at), object };
}

function destroyedType(scope: Scope, name: Name, object: Expression, qualifier: ClassSymbol | undefined): Type {
  const { last, qualifiers } = name;
  if (last.type) return resolveType(scope, last.type);
  const text = last.text.slice(1);
  if (qualifier && qualifiers.at(-1)?.text === text) return qualifier.type;
  const cls = qualifier ?? classOf(object.type);
  const meanings = [
    cls ? lookupMember(cls, text, last.at, 'type').entries : [],
    lookup(scope, text, last.at, 'type').entries,
    qualifiers.length > 1 && !cls
      ? requireName(scope, { ...name, qualifiers: qualifiers.slice(0, -1), last: { ...last, text } }, 'type').entries
      : [],
  ].flat();
  const types = meanings.flatMap(
    ({ named }) => attempt(() => typeNamedBy(scope, meaningOf(named, text, last.at), { ...last, text })) ?? [],
  );
  return (
    types.find((type) => sameUnqualified(type, object.type)) ??
    types[0] ??
    failUndeclared(scope, undefined, text, last.at)
  );
}

/** `object.~T()` [class.dtor] [expr.pseudo] */
export function analyzeDestructorCall(scope: Scope, syntax: Access, left: Expression): Expression {
  const { name, at } = syntax;
  const whole = objectOf(scope, syntax, left);
  const qualifier = whole.type.kind === 'class' ? qualifyingClass(scope, name, whole) : undefined;
  const type = destroyedType(scope, name, whole, qualifier);
  if (!isSameOrDerived(whole.type, type, at))
    fail(name.at, `'${name.last.text}' is not the destructor of '${typeName(whole.type)}'`);
  requireComplete(scope, type, at, 'destroy');
  const destructor = classOf(type)?.declaredDestructor;
  const isVirtual = !!destructor?.isVirtual && !qualifier;
  useDestructor(scope, type, at, { isBase: qualifier !== undefined, isVirtual });
  if (!destructor || !classOf(type)?.destructor) return toVoid(scope, whole);
  useFunction(scope, destructor, at, isVirtual);
  return make(
    { kind: 'destroy', object: toBase(scope, materialize(scope, whole), type), function: destructor, isVirtual },
    VOID,
    at,
  );
}
