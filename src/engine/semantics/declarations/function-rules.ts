// Rules that a function's declaration must keep.
import { fail, isInLibrary } from '../../syntax/diagnostic';
import type { Declarator, SimpleDeclaration } from '../../syntax/tree';
import type { ExceptionSpecification } from '../model/entities';
import { signatureOf, typeName } from '../model/type-names';
import { pointerTo, sameUnqualified, VOID, withoutReference } from '../model/types';
import { asClass, type FunctionSymbol } from '../symbols';
import { failWithNotes } from '../unit';
import { exceptionsOf } from './uses';

const UNARY_OR_BINARY = new Set(['+', '-', '*', '&', '++', '--']);
const UNARY = new Set(['!', '~', '->']);
const MEMBER_ONLY = new Set(['=', '()', '[]', '->']);

function checkAllocationFunction({ name, type, at, scope }: FunctionSymbol): void {
  const { sizeType } = scope.unit.target;
  const [result, first] = name.startsWith('operator new') ? [pointerTo(VOID), sizeType] : [VOID, pointerTo(VOID)];
  if (type.result.key !== result.key) fail(at, `'${name}' must return '${typeName(result)}'`);
  if (type.parameters[0]?.key !== first.key)
    fail(at, `the first parameter of '${name}' must be '${first === sizeType ? 'std::size_t' : 'void*'}'`);
}

function checkOperator({ name, type, form, at }: FunctionSymbol): void {
  const symbol = name.slice('operator'.length);
  const count = type.parameters.length + Number(form === 'method');
  if (form !== 'method' && MEMBER_ONLY.has(symbol)) fail(at, `'${name}' must be a non-static member function`);
  if (
    form !== 'method' &&
    !type.parameters.some((parameter) => ['class', 'enum'].includes(withoutReference(parameter).kind))
  ) {
    fail(at, `'${name}' needs a parameter of a class or an enumeration`);
  }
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
  const cls = parent?.kind === 'class' ? asClass(parent) : undefined;
  if (/^operator (new|delete)/.test(name)) checkAllocationFunction(fn);
  else if (/^operator[^\w "]/.test(name)) checkOperator(fn);
  if (specifiers.includes('virtual') && form !== 'method' && form !== 'destructor')
    fail(
      at,
      `${form === 'constructor' ? 'a constructor' : `'${name}' is not a non-static member, so it`} cannot be virtual`,
    );
  if (type.objectCv !== 0 && form !== 'method')
    fail(at, `'${name}' cannot be const: only a non-static member function can`);
  if (form === 'destructor' && (name !== `~${cls?.name}` || type.parameters.length > 0))
    fail(at, `the destructor is written '~${cls?.name}()'`);
  if (form === 'constructor' && cls && type.parameters.length === 1 && sameUnqualified(type.parameters[0], cls.type)) {
    fail(at, `a copy constructor takes a reference: '${name}(const ${name}&)'`);
  }
  const gap = fn.defaults.findIndex((fallback, index) => !fallback && fn.defaults[index - 1]);
  if (gap > 0 && !cls?.isLazy)
    fail(at, `parameter ${gap + 1} of '${name}' needs a default, because the one before it has one`);
  if (name === 'main' && !parent?.parent && !cls && type.result.key !== fn.scope.unit.target.integers.int.key) {
    if (type.result.kind !== 'void' || !fn.scope.unit.dialect.profile.language.acceptsVoidMain)
      fail(at, "'main' must return 'int'");
  }
}

function keyOfExceptions(exceptions: ExceptionSpecification): string {
  if (exceptions.kind !== 'dynamic') return exceptions.kind;
  return exceptions.types.length === 0
    ? 'noexcept'
    : [...new Set(exceptions.types.map(({ key }) => key))].toSorted().join();
}

export function checkRedeclaration(old: FunctionSymbol, fresh: FunctionSymbol, { body, at }: Declarator): void {
  const note = [{ at: old.at, message: 'first declared here' }];
  if (body && (old.definition || old.isDefaulted || old.isDeleted))
    failWithNotes(at, `'${signatureOf(old)}' is defined twice`, note);
  if (isInLibrary(at)) return;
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
