// Rules that a function's declaration must keep.
import { fail, isInLibrary } from '../../syntax/diagnostic';
import type { Declarator, SimpleDeclaration } from '../../syntax/tree';
import { copyInitialize } from '../conversions/initialization';
import { sameParameters } from '../conversions/overloads';
import { analyzeOperand } from '../expressions/analyze';
import { MEMBER_ONLY } from '../expressions/operators';
import { someWithin } from '../expressions/subexpressions';
import type { ExceptionSpecification, Owner } from '../model/entities';
import type { Expression } from '../model/expressions';
import { signatureOf, typeName } from '../model/type-names';
import { CONST, pointerTo, sameUnqualified, type Type, VOID, withoutReference } from '../model/types';
import { classOfScope, declaringScope, enclosing, type Scope, unevaluated } from '../names/scope';
import { type FunctionSymbol, isAllocationName, ownerAsClass } from '../symbols';
import { failWithNotes, slip } from '../unit';
import { checkDefaultsAreKnown } from './member-defaults';
import { exceptionsOf } from './uses';

const UNARY_OR_BINARY = new Set(['+', '-', '*', '&', '++', '--']);
const UNARY = new Set(['!', '~', '->']);

function checkLiteralOperator({ name, type: { parameters }, at, parent, scope }: FunctionSymbol): void {
  const isCharacter = (type: Type): boolean => type.kind === 'integer' && /^w?char/.test(type.name);
  const isText = (type: Type): boolean => type.kind === 'pointer' && type.to.cv === CONST && isCharacter(type.to);
  const [first, second] = parameters;
  const fits =
    parameters.length === 2
      ? isText(first) && second.key === scope.unit.target.sizeType.key
      : parameters.length === 1 &&
        (isCharacter(first) || ['unsigned long long', 'long double', 'const char*'].includes(typeName(first)));
  if (parent?.kind === 'class') fail(at, `'${name}' cannot be a member`);
  if (!fits) fail(at, `'${name}' must take an 'unsigned long long', a 'long double', a character or a string`);
}

function checkAllocationFunction({ name, type, at, scope, parent, defaults }: FunctionSymbol, isStatic: boolean): void {
  if (isStatic && parent?.kind === 'namespace') fail(at, `a global '${name}' cannot be 'static'`);
  if (defaults[0] && name.startsWith('operator new')) fail(at, `the size parameter of '${name}' cannot have a default`);
  if (parent?.kind === 'namespace' && parent.parent) fail(at, `'${name}' must be global or a member of a class`);
  const { sizeType } = scope.unit.target;
  const [result, first] = name.startsWith('operator new') ? [pointerTo(VOID), sizeType] : [VOID, pointerTo(VOID)];
  if (type.result.key !== result.key) fail(at, `'${name}' must return '${typeName(result)}'`);
  if (type.parameters[0]?.key !== first.key)
    fail(at, `the first parameter of '${name}' must be '${first === sizeType ? 'std::size_t' : 'void*'}'`);
}

function checkOperator({ name, type, form, at, defaults, parent }: FunctionSymbol): void {
  const symbol = name.slice('operator'.length);
  if (form === 'free' && parent?.kind === 'class')
    fail(at, `'${name}' must be a non-static member function, or no member`);
  const count = type.parameters.length + Number(form === 'method');
  if (form !== 'method' && MEMBER_ONLY.has(symbol)) fail(at, `'${name}' must be a non-static member function`);
  if (
    form !== 'method' &&
    !type.parameters.some((parameter) => ['class', 'enum'].includes(withoutReference(parameter).kind))
  ) {
    fail(at, `'${name}' needs a parameter of a class or an enumeration`);
  }
  if (symbol !== '()' && type.isVariadic) fail(at, `'${name}' cannot take '...'`);
  if (symbol !== '()' && defaults.some(Boolean)) fail(at, `'${name}' cannot have a default argument`);
  if (/^(\+\+|--)$/.test(symbol) && count === 2 && typeName(type.parameters[type.parameters.length - 1]) !== 'int')
    fail(at, `the postfix '${name}' takes an 'int'`);
  const counts = UNARY_OR_BINARY.has(symbol) ? [1, 2] : UNARY.has(symbol) ? [1] : [2];
  if (symbol === '()' || counts.includes(count)) return;
  const hint =
    form === 'method' && count === 3
      ? ". As a member its left operand is the object: make it a 'friend', or drop a parameter"
      : '';
  fail(at, `'${name}' takes ${counts.join(' or ')} operand${counts.includes(2) ? 's' : ''}, not ${count}${hint}`);
}

export function checkDeclaration(fn: FunctionSymbol, { specifiers }: SimpleDeclaration): void {
  const { name, at, form, type, parent } = fn;
  const cls = ownerAsClass(parent);
  if (isAllocationName(name)) checkAllocationFunction(fn, specifiers.includes('static'));
  else if (name.startsWith('operator""')) checkLiteralOperator(fn);
  else if (/^operator[^\w "]/.test(name)) checkOperator(fn);
  if (specifiers.includes('virtual') && form !== 'method' && form !== 'destructor')
    fail(
      at,
      form === 'constructor'
        ? 'a constructor cannot be virtual'
        : `'${name}' is not a non-static member, so it cannot be virtual`,
    );
  if (fn.isVirtual && cls?.tag === 'union') fail(at, 'a union cannot have a virtual function');
  if (fn.isVirtual && fn.placeholderResult) fail(at, "a virtual function cannot return 'auto'");
  if (fn.isExplicit && form !== 'constructor' && !fn.isConversion)
    fail(at, "only a constructor or a conversion function can be 'explicit'");
  if (type.refQualifier && form !== 'method')
    fail(at, `only a non-static member function can have '${type.refQualifier}' after its parameters`);
  if (type.objectCv !== 0 && form !== 'method')
    fail(at, `'${name}' cannot be const: only a non-static member function can`);
  if (form === 'destructor' && !cls) fail(at, 'a destructor is declared only in its class');
  if (form === 'destructor' && (name !== `~${cls?.name}` || type.parameters.length > 0))
    fail(at, `the destructor is written '~${cls?.name}()'`);
  if (
    form === 'constructor' &&
    cls &&
    (type.parameters.length === 1 || fn.defaults[1]) &&
    sameUnqualified(type.parameters[0], cls.type)
  ) {
    fail(at, `a copy constructor takes a reference: '${name}(const ${name}&)'`);
  }
  const gap = fn.defaults.findIndex((fallback, index) => !fallback && fn.defaults[index - 1]);
  if (gap > 0 && !cls?.isLazy)
    fail(at, `parameter ${gap + 1} of '${name}' needs a default, because the one before it has one`);
  if (name === 'main' && !parent?.parent) checkMain(fn);
}

/** A declaration such as `void A::f()`, outside what it names [dcl.meaning] [class.mfct]. */
export function checkQualifiedDeclaration(
  scope: Scope,
  home: Scope,
  { specifiers }: SimpleDeclaration,
  { at, body }: Declarator,
): void {
  const site = declaringScope(scope);
  if (site.kind === 'namespace' && enclosing(home, (each) => each === site) !== site)
    fail(at, `a member of '${home.owner.name}' cannot be defined in '${site.owner.name}'`);
  if (home.kind !== 'class' || site === home) return;
  if (specifiers.includes('static')) fail(at, "'static' is written only inside the class");
  if (classOfScope(home)?.origin && scope.kind === 'namespace')
    fail(
      at,
      `a member of a template starts with 'template <…>', or with 'template <>' if it is for this instance alone`,
    );
  if (!body)
    fail(
      at,
      "a member function can be defined outside its class, but not declared again: remove the ';' or add a body",
    );
}

function checkMain({ type: { result }, at, isInline, scope }: FunctionSymbol): void {
  const { target, dialect } = scope.unit;
  const isAccepted =
    result.key === target.integers.int.key || (result.kind === 'void' && dialect.profile.language.acceptsVoidMain);
  if (!isAccepted) fail(at, "'main' must return 'int'");
  if (isInline) fail(at, "'main' cannot be inline, constexpr or static");
}

/** Members that differ only in ways that a call could not tell apart [over.load]. */
export function checkOverload(fresh: FunctionSymbol, other: FunctionSymbol): void {
  if (
    fresh.isConversion ||
    other.parent !== fresh.parent ||
    !sameParameters(fresh.type.parameters, other.type.parameters)
  )
    return;
  if (fresh.form !== other.form || !fresh.type.refQualifier !== !other.type.refQualifier) {
    failWithNotes(fresh.at, `'${signatureOf(fresh)}' cannot be overloaded with '${signatureOf(other)}'`, [
      { at: other.at, message: 'declared here' },
    ]);
  }
}

/** A default argument is checked where it is written, and evaluated anew for each call [dcl.fct.default]. */
export function checkDefaults(
  { defaults, type, name, parent }: FunctionSymbol,
  parameterNames: (string | undefined)[],
  isInClass: boolean,
): void {
  defaults.forEach((fallback, index) => {
    if (!fallback) return;
    const { syntax } = fallback;
    const isPlainName = syntax.kind === 'name' && syntax.name.qualifiers.length === 0;
    if (isPlainName && parameterNames.slice(0, index + 1).includes(syntax.name.last.text))
      fail(syntax.at, `a default argument of '${name}' cannot use a parameter`);
    const scope = unevaluated(fallback.scope);
    const value = copyInitialize(scope, type.parameters[index], analyzeOperand(scope, syntax));
    if (isInClass) checkDefaultsAreKnown(value, (cls) => !cls.isLazy && isInside(cls, parent));
    if (someWithin(value, isLocalOrMember))
      fail(syntax.at, 'a default argument cannot use a local variable or a non-static member');
  });
}

const isInside = (inner: Owner | undefined, outer: Owner | undefined): boolean =>
  inner?.kind === 'class' && (inner === outer || isInside(inner.parent, outer));

function isLocalOrMember(expression: Expression): boolean {
  if (expression.kind !== 'variable') return expression.kind === 'uninitialized' && expression.category === 'lvalue';
  const { storage, isConstant, isHidden } = expression.variable;
  return storage !== 'static' && !isConstant && !isHidden;
}

function keyOfExceptions(exceptions: ExceptionSpecification): string {
  if (exceptions.kind !== 'dynamic') return exceptions.kind;
  return exceptions.types.length === 0
    ? 'noexcept'
    : [...new Set(exceptions.types.map(({ key }) => key))].toSorted().join();
}

export function checkRedeclaration(
  old: FunctionSymbol,
  fresh: FunctionSymbol,
  { specifiers }: SimpleDeclaration,
  { body, at }: Declarator,
): void {
  const note = [{ at: old.at, message: 'first declared here' }];
  if (body && (old.definition || old.isDefaulted || old.isDeleted))
    failWithNotes(at, `'${signatureOf(old)}' is defined twice`, note);
  if (isInLibrary(at)) return;
  if (fresh.isExternC && old.isExternC && !sameParameters(old.type.parameters, fresh.type.parameters))
    failWithNotes(at, `'${old.name}' is 'extern "C"', so it cannot be overloaded`, note);
  if (old.isConstexpr !== fresh.isConstexpr && !old.isDefaulted)
    failWithNotes(at, `every declaration of '${old.name}' must be 'constexpr', or none`, note);
  if (body === 'delete') slip(fresh.scope, at, `'${old.name}' can be deleted only where it is first declared`);
  if (specifiers.includes('static') && !old.isInline && old.parent?.kind !== 'class')
    failWithNotes(at, `'${old.name}' was first declared without 'static'`, note);
  if ((old.placeholderResult ?? old.type.result).key !== fresh.type.result.key) {
    failWithNotes(
      at,
      `'${old.name}' was declared to return '${typeName(old.type.result)}', and functions cannot differ only in their result`,
      note,
    );
  }
  if (
    fresh.defaults.some(
      (fallback, index) =>
        fallback && old.defaults[index] && old.scope.kind !== 'block' && fresh.scope.kind !== 'block',
    )
  ) {
    failWithNotes(at, `'${old.name}' has its default argument already: give it only in the first declaration`, note);
  }
  const { profile } = old.scope.unit.dialect;
  const isComparable =
    (old.hasWrittenExceptions || fresh.hasWrittenExceptions) &&
    profile.exceptions.dynamicSpecifications !== 'ignored' &&
    !old.isExternC;
  const isIncomplete = old.parent?.kind === 'class' && !old.parent.isComplete;
  if (isComparable && !isIncomplete && keyOfExceptions(exceptionsOf(old)) !== keyOfExceptions(exceptionsOf(fresh))) {
    failWithNotes(at, `'${old.name}' was declared with a different exception specification`, note);
  }
}
