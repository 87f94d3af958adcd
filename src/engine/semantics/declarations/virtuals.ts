// Overriding [class.virtual].
import { fail, isInLibrary } from '../../syntax/diagnostic';
import type { Declarator } from '../../syntax/tree';
import { sameParameters } from '../conversions/overloads';
import { isSameOrDerived } from '../conversions/standard';
import { functionCanThrow } from '../expressions/throwing';
import { ancestorsOf } from '../model/base-graph';
import { signatureOf, typeName } from '../model/type-names';
import type { Type } from '../model/types';
import { asClass, type ClassSymbol, type FunctionSymbol } from '../symbols';
import { failWithNotes } from '../unit';
import { whenComplete } from './classes';
import { exceptionsOf } from './uses';
import { pathToBase } from '../names/access';

export function inheritedVirtuals(cls: ClassSymbol): FunctionSymbol[] {
  return [...ancestorsOf(cls)].flatMap((ancestor) => asClass(ancestor).virtuals);
}

function overrides(fn: FunctionSymbol, base: FunctionSymbol): boolean {
  if (fn.form === 'destructor' || base.form === 'destructor') return fn.form === base.form;
  const [a, b] = [fn.type, base.type];
  return (
    fn.name === base.name &&
    sameParameters(a.parameters, b.parameters) &&
    a.objectCv === b.objectCv &&
    a.refQualifier === b.refQualifier &&
    a.isVariadic === b.isVariadic
  );
}

function isCovariant(fn: FunctionSymbol, ours: Type, theirs: Type): boolean {
  if (ours.key === theirs.key) return true;
  const isIndirect =
    (ours.kind === 'pointer' && theirs.kind === 'pointer') ||
    (ours.kind === 'reference' && theirs.kind === 'reference' && ours.isRvalue === theirs.isRvalue);
  return (
    isIndirect &&
    ours.to.kind === 'class' &&
    isSameOrDerived(ours.to, theirs.to, fn.at) &&
    (ours.to.cv & ~theirs.to.cv) === 0
  );
}

function checkCovariantBase(
  { type: { result: ours }, scope, at }: FunctionSymbol,
  { type: { result: theirs } }: FunctionSymbol,
): void {
  if ('to' in ours && 'to' in theirs && ours.to.kind === 'class' && theirs.to.kind === 'class')
    pathToBase(scope, ours.to.entity, theirs.to.entity, at);
}

function allowsMore(fn: FunctionSymbol, base: FunctionSymbol): boolean {
  const { profile } = fn.scope.unit.dialect;
  const [ours, theirs] = [exceptionsOf(fn), exceptionsOf(base)];
  const isChecked =
    profile.exceptions.dynamicSpecifications !== 'ignored' || (theirs.kind === 'noexcept' && !isInLibrary(base.at));
  if (theirs.kind === 'any' || !isChecked || !functionCanThrow(fn)) return false;
  if (ours.kind !== 'dynamic' || theirs.kind !== 'dynamic') return true;
  const target = (type: Type): Type => (type.kind === 'pointer' || type.kind === 'reference' ? type.to : type);
  return !ours.types.every((type) =>
    theirs.types.some((allowed) => isSameOrDerived(target(type), target(allowed), fn.at)),
  );
}

function checkDestructor(cls: ClassSymbol, fn: FunctionSymbol, base: FunctionSymbol): void {
  fn.settle?.();
  base.settle?.();
  if (fn.isDeleted && !base.isDeleted)
    failWithNotes(fn.at, `'${cls.name}' cannot be destroyed, so it cannot override '${signatureOf(base)}'`, [
      { at: fn.at, message: fn.whyDeleted ?? 'deleted here' },
    ]);
}

export function linkOverrides(cls: ClassSymbol, fn: FunctionSymbol, declarator?: Declarator): void {
  const { at } = fn;
  const inherited = inheritedVirtuals(cls);
  fn.overrides = fn.form === 'constructor' ? [] : inherited.filter((base) => overrides(fn, base));
  if (fn.form === 'free' && fn.overrides.length > 0)
    fail(at, `'${fn.name}' is virtual in a base, so it cannot be static`);
  fn.isVirtual ||= fn.overrides.length > 0;
  if (fn.isVirtual) {
    cls.virtuals.push(fn);
    cls.isPolymorphic = true;
  }
  if (declarator?.isOverride && fn.overrides.length === 0) {
    const notes = inherited
      .filter(({ name }) => name === fn.name)
      .map((near) => ({ at: near.at, message: `the base has '${signatureOf(near)}'` }));
    failWithNotes(
      at,
      `'${signatureOf(fn)}' is marked 'override', but no base has a virtual function with this signature`,
      notes,
    );
  }
  if ((fn.isPure || fn.isFinal) && !fn.isVirtual)
    fail(at, `'${fn.name}' is not virtual, so it cannot be ${fn.isPure ? "pure ('= 0')" : "'final'"}`);
  for (const base of fn.overrides) {
    if (base.isFinal) fail(at, `'${signatureOf(base)}' is final, so it cannot be overridden`);
    if (declarator && fn.isDeleted !== base.isDeleted)
      fail(at, `'${fn.name}' and the function that it overrides must both be deleted, or neither`);
    if (!isCovariant(fn, fn.type.result, base.type.result))
      fail(at, `'${fn.name}' must return '${typeName(base.type.result)}', like the function that it overrides`);
    if (isInLibrary(at)) continue;
    whenComplete(cls, () => {
      checkCovariantBase(fn, base);
      if (fn.form === 'destructor' && !cls.isLazy) checkDestructor(cls, fn, base);
      if (!allowsMore(fn, base)) return;
      const promise = fn.scope.unit.dialect.year < 2011 ? 'throw()' : 'noexcept';
      fail(
        at,
        `'${signatureOf(fn)}' may throw more than '${signatureOf(base)}', which it overrides${functionCanThrow(base) ? '' : `. Declare it '${promise}'`}`,
      );
    });
  }
}
