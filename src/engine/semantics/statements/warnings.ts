// Warnings for the traps of error handling.
import { isInLibrary, type Span } from '../../syntax/diagnostic';
import type { Declarator } from '../../syntax/tree';
import { isSameOrDerived } from '../conversions/standard';
import { exceptionsOf } from '../declarations/uses';
import { functionCanThrow } from '../expressions/throwing';
import type { Expression } from '../model/expressions';
import type { Handler } from '../model/statements';
import { basePaths } from '../model/subobjects';
import { typeName } from '../model/type-names';
import { sameUnqualified, type Type, unqualified, withoutReference } from '../model/types';
import type { Scope } from '../names/scope';
import type { FunctionSymbol } from '../symbols';
import { warn } from '../unit';

/** Whether a handler for `handled` takes every exception of type `thrown`. */
function catches(handled: Type, thrown: Type, at: Span): boolean {
  const [general, special] = [withoutReference(handled), withoutReference(thrown)];
  if (general.kind === 'pointer' && special.kind === 'pointer') {
    return (
      (special.to.cv & ~general.to.cv) === 0 &&
      (general.to.kind === 'void' ||
        sameUnqualified(general.to, special.to) ||
        (general.to.kind === 'class' && catches(general.to, special.to, at)))
    );
  }
  if (general.kind !== 'class' || special.kind !== 'class' || !isSameOrDerived(special, general, at))
    return sameUnqualified(general, special);
  const paths = basePaths(special.entity, general.entity);
  return paths.length === 1 && paths[0].every(({ access }) => access === 'public');
}

export function warnOfHandler(scope: Scope, type: Type, earlier: Handler[], at: Span): void {
  const hiding = earlier.find((handler) => handler.type && catches(handler.type, type, at));
  if (hiding?.type) {
    warn(
      scope,
      at,
      `this handler will never run: the one for '${typeName(hiding.type)}' on line ${hiding.at.line} takes its exceptions first. Put the more derived type first`,
    );
  }
  if (type.kind === 'class' && type.entity.isPolymorphic) {
    const name = typeName(unqualified(type));
    warn(scope, at, `catching '${name}' by value slices off whatever a derived exception adds. Catch 'const ${name}&'`);
  }
}

export function warnOfFatalThrow(scope: Scope, type: Type, at: Span): void {
  const { body } = scope;
  if (!body || body.firstIdInTry !== undefined || isInLibrary(at)) return;
  const { profile } = scope.unit.dialect;
  const fn = body.function;
  const exceptions = exceptionsOf(fn);
  if (exceptions.kind === 'noexcept') {
    const why =
      exceptions.written === 'implicit'
        ? `a ${fn.form === 'destructor' ? 'destructor' : 'deallocation function'} is noexcept unless it says otherwise`
        : `'${fn.name}' is ${exceptions.written}`;
    warn(scope, at, `this throw will always call terminate: ${why}`);
  } else if (exceptions.kind === 'dynamic' && profile.exceptions.dynamicSpecifications === 'ignored') {
    if (exceptions.types.length > 0) return;
    warn(scope, at, `'${fn.name}' is throw(), so ${profile.name} assumes that it never throws, and does not check`);
  } else if (exceptions.kind === 'dynamic' && !exceptions.types.some((allowed) => catches(allowed, type, at))) {
    warn(
      scope,
      at,
      `this throw will always call unexpected: the specification of '${fn.name}' does not allow '${typeName(type)}'`,
    );
  }
}

export function warnOfIgnoredSpecification(scope: Scope, { type }: Declarator): void {
  const { profile } = scope.unit.dialect;
  const exceptions = type.kind === 'function' ? type.exceptions : undefined;
  if (
    exceptions?.kind === 'dynamic' &&
    exceptions.types.length > 0 &&
    profile.exceptions.dynamicSpecifications === 'ignored'
  ) {
    warn(scope, exceptions.at, `${profile.name} ignores this exception specification`);
  }
}

export function warnOfReturn(scope: Scope, fn: FunctionSymbol, value: Expression, at: Span): void {
  if (
    fn.name.startsWith('operator new') &&
    value.kind === 'zero' &&
    functionCanThrow(fn) &&
    !scope.unit.dialect.profile.allocation.checksNewForNull
  ) {
    warn(
      scope,
      at,
      `'${fn.name}' may return null only if it is declared not to throw: otherwise the constructor runs on the null pointer`,
    );
  }
  const takesAddress = value.kind === 'address' || (value.kind === 'convert' && value.conversion === 'decay');
  const pointee = takesAddress ? value.operand : undefined;
  const target = fn.type.result.kind === 'reference' ? value : pointee;
  if (
    target?.kind === 'variable' &&
    target.variable.storage !== 'static' &&
    target.variable.type.kind !== 'reference'
  ) {
    warn(scope, at, `'${target.variable.name}' dies when this function returns, so the result will dangle`);
  }
}

export function warnOfWindowsCommand(scope: Scope, fn: FunctionSymbol, [command]: Expression[]): void {
  const literal =
    fn.name === 'system' && isInLibrary(fn.at) && command.kind === 'convert' ? command.operand : undefined;
  if (
    literal?.kind !== 'string' ||
    literal.units.length > 'pause'.length ||
    scope.unit.dialect.profile.platform.system === 'windows'
  )
    return;
  const text = String.fromCharCode(...literal.units);
  if (/^(pause|cls)$/i.test(text))
    warn(
      scope,
      literal.at,
      `'${text}' is a Windows command, which this system's shell does not have. The call can be deleted`,
    );
}
