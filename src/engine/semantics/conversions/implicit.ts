// Finds the implicit conversion from an operand to a type, if there is one [over.best.ics] [dcl.init.ref].
import { isInLibrary } from '../../syntax/diagnostic';
import { useAddress } from '../declarations/uses';
import { bitWidthOf, materialize, relabel, toBase, toPrvalue } from '../expressions/build';
import type { Operand } from '../expressions/operands';
import { selectFromSet } from '../expressions/overload-sets';
import type { Expression } from '../model/expressions';
import { CONST, type ReferenceType, sameUnqualified, type Type, unqualified, withoutReference } from '../model/types';
import type { Scope } from '../names/scope';
import { type Conversion, CONVERSION, EXACT, STANDARD } from './conversion';
import { copyClass, failConversion } from './initialization';
import { listConversion } from './lists';
import { derivesFrom, dropsBound, dropsNoexcept, isSameOrDerived, standardConversion } from './standard';
import { bindThroughConversionFunction, userConversion } from './user-defined';

export interface ConversionOptions {
  /** A second user-defined conversion may not follow the first. */
  standardOnly?: boolean;
  /** Direct-initialisation, which can use explicit conversion functions. */
  isDirect?: boolean;
}

export function asBinding(
  conversion: Conversion,
  { to, isRvalue }: ReferenceType,
  apply: () => Expression,
): Conversion {
  return {
    ...conversion,
    to,
    reference: { isRvalue, bindsFunction: to.kind === 'function', ignoresCategory: false },
    apply,
  };
}

export function bindsRvalues(scope: Scope, { to, isRvalue }: ReferenceType, source: Pick<Expression, 'at'>): boolean {
  if (isRvalue || to.cv === CONST) return true;
  return (
    to.kind === 'class' &&
    scope.unit.dialect.profile.language.temporaryBindsToLvalueReference &&
    !isInLibrary(source.at)
  );
}

/** Binds without converting: the source is of the reference's type, or derived from it. */
export function directBinding(scope: Scope, source: Expression, reference: ReferenceType): Conversion | undefined {
  const { to } = reference;
  const isDerived = derivesFrom(source.type, to, source.at);
  const isAlike =
    sameUnqualified(source.type, to) || dropsNoexcept(source.type, to) || dropsBound(scope, source.type, to);
  if (!isDerived && !isAlike) return undefined;
  if ((source.type.cv & ~to.cv) !== 0) return undefined;
  const isBitField = bitWidthOf(source) !== undefined;
  if (source.category === 'lvalue' && reference.isRvalue && to.kind !== 'function') return undefined;
  const takesRvalue = bindsRvalues(scope, reference, source);
  if (!takesRvalue && (source.category !== 'lvalue' || isBitField)) return undefined;
  const apply = (): Expression => {
    useAddress(scope, source);
    const object = materialize(scope, isBitField ? toPrvalue(scope, source) : source);
    if (isDerived) return toBase(scope, object, to);
    return object.type.kind === 'function' ? relabel(object, to, 'lvalue') : object;
  };
  const isExtension = source.category !== 'lvalue' && !reference.isRvalue && to.cv !== CONST;
  return asBinding(
    { form: STANDARD, rank: isDerived ? CONVERSION : EXACT, from: source.type, to, isExtension, apply },
    reference,
    apply,
  );
}

function referenceBinding(
  scope: Scope,
  source: Expression,
  reference: ReferenceType,
  options: ConversionOptions,
): Conversion | undefined {
  const { to } = reference;
  const direct = directBinding(scope, source, reference);
  if (direct || isSameOrDerived(source.type, to, source.at)) return direct;
  if (source.type.kind === 'class' && !options.standardOnly) {
    const converted = bindThroughConversionFunction(scope, source, reference, options);
    if (converted) return converted;
  }
  if (!reference.isRvalue && to.cv !== CONST) return undefined;
  const temporary = valueConversion(scope, source, unqualified(to), { standardOnly: options.standardOnly });
  if (!temporary) return undefined;
  // An lvalue from a conversion function is weighed last for an rvalue reference, and cannot bind to it [over.ics.ref].
  const result = temporary.via?.type.result;
  const isLvalue =
    reference.isRvalue && result?.kind === 'reference' && !result.isRvalue && isSameOrDerived(result.to, to, source.at);
  return asBinding({ ...temporary, isExtension: temporary.isExtension || isLvalue }, reference, () =>
    isLvalue ? failConversion(source, reference) : materialize(scope, temporary.apply(), to),
  );
}

function valueConversion(
  scope: Scope,
  source: Expression,
  to: Type,
  options: ConversionOptions,
): Conversion | undefined {
  const from = source.type;
  if (to.kind !== 'class' && from.kind !== 'class') return standardConversion(scope, source, to, options.isDirect);
  if (to.kind === 'class' && isSameOrDerived(from, to, source.at)) {
    return {
      form: STANDARD,
      rank: sameUnqualified(from, to) ? EXACT : CONVERSION,
      from,
      to,
      apply: () => copyClass(scope, to, source),
    };
  }
  return options.standardOnly ? undefined : userConversion(scope, source, to, options);
}

export function implicitConversion(
  scope: Scope,
  operand: Operand,
  target: Type,
  options: ConversionOptions = {},
): Conversion | undefined {
  if (operand.kind === 'braced') return listConversion(scope, operand, target, options);
  if (operand.kind === 'bound') return undefined;
  if (operand.kind === 'overloads') {
    const selected = selectFromSet(scope, operand, target);
    if (selected) {
      const trial = implicitConversion(scope, selected.preview, target, options);
      return (
        trial && {
          ...trial,
          apply: () => (implicitConversion(scope, selected.use(), target, options) ?? trial).apply(),
        }
      );
    }
    const to = withoutReference(target);
    const viaConstructor =
      to.kind === 'class' && !options.standardOnly
        ? userConversion(scope, operand, unqualified(to), options)
        : undefined;
    if (!viaConstructor || target.kind !== 'reference') return viaConstructor;
    return bindsRvalues(scope, target, operand)
      ? asBinding(viaConstructor, target, () => materialize(scope, viaConstructor.apply()))
      : undefined;
  }
  if (operand.type.kind === 'void') return undefined;
  return target.kind === 'reference'
    ? referenceBinding(scope, operand, target, options)
    : valueConversion(scope, operand, unqualified(target), options);
}
