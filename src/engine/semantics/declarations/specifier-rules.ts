// Where each specifier may be written [dcl.spec].
import { fail } from '../../syntax/diagnostic';
import type { Declarator, SimpleDeclaration, Specifier } from '../../syntax/tree';
import { declaringScope, type Scope } from '../names/scope';
import { isVoidList } from '../types/signatures';
import { liftedRule } from '../unit';

const STORAGE_CLASSES = new Set<Specifier>(['static', 'extern', 'mutable', 'register', 'typedef']);
const INSIDE_CLASS_ONLY = new Set<Specifier>(['virtual', 'explicit', 'mutable']);

export function checkSpecifiers(
  scope: Scope,
  { specifiers, type: written }: SimpleDeclaration,
  declarator: Declarator,
): void {
  const { at, name, type, initializer, bitWidth, body } = declarator;
  const site = declaringScope(scope).kind;
  const isFunction = type.kind === 'function';
  const has = (specifier: Specifier): boolean => specifiers.includes(specifier);
  const [storage, second] = specifiers.filter((specifier) => STORAGE_CLASSES.has(specifier));
  if (second) fail(at, `a declaration cannot be both '${storage}' and '${second}'`);
  const misplaced = site === 'class' ? undefined : specifiers.find((specifier) => INSIDE_CLASS_ONLY.has(specifier));
  if (misplaced) fail(at, `'${misplaced}' is written only inside a class`);
  if (has('typedef')) return initializer || body ? fail(at, 'a typedef names a type, so it has no value') : undefined;
  if (site === 'class' && (has('extern') || has('register'))) fail(at, `a member cannot be '${storage}'`);
  if (site === 'class' && has('thread_local') && !has('static'))
    fail(at, "a member can be 'thread_local' only if it is 'static'");
  if (site === 'block' && has('inline') && !isFunction) fail(at, "a local variable cannot be 'inline'");
  if (site === 'block' && has('extern') && initializer)
    fail(at, "an 'extern' declaration inside a function cannot have a value");
  if (has('static') && bitWidth) fail(at, 'a static member cannot be a bit-field');
  if (!isFunction) {
    if (has('explicit')) fail(at, "only a constructor or a conversion function can be 'explicit'");
    if (has('constexpr') && has('extern') && !initializer) fail(at, "a 'constexpr' variable must be given its value");
    return;
  }
  if (has('mutable') || has('thread_local')) fail(at, "a function cannot be 'mutable' or 'thread_local'");
  if (site === 'block' && has('static')) fail(at, "a function that is declared inside another cannot be 'static'");
  if (has('static') && written.kind === 'none')
    fail(at, "a constructor, a destructor or a conversion function cannot be 'static'");
  if (name?.last.text !== 'operator') return;
  if (written.kind !== 'none') fail(at, "a conversion function has its result only after 'operator'");
  if ((type.parameters.length > 0 && !isVoidList(scope, type.parameters)) || type.isVariadic)
    fail(at, 'a conversion function takes no parameters');
}

/** For a declaration with no declarator [dcl.dcl]. */
export function checkDeclaresSomething(scope: Scope, { type, defines, specifiers, at }: SimpleDeclaration): void {
  const isAnonymous = defines?.kind === 'class' && !defines.name;
  if (
    isAnonymous &&
    scope.kind === 'namespace' &&
    !specifiers.includes('static') &&
    !specifiers.includes('typedef') &&
    !scope.parent
  )
    fail(at, "an unnamed class outside a function needs a variable, or must be a 'static' union");
  if (type.kind === 'builtin' || (type.kind === 'qualified' && !isAnonymous && !specifiers.includes('typedef')))
    liftedRule(scope, at, 'this declaration has no name to give its type to');
}
