// Partial ordering of function templates [temp.func.order].
import { addCv, referenceTo, type Type, unqualified, withoutReference } from '../model/types';
import { asClass, type FunctionSymbol, type TemplateSymbol } from '../symbols';
import { deduceList, startDeduction } from './deduction';
import { expandedPattern, expansionOf, isDependent, typeArgument } from './patterns';
import { patternOf } from './substitution';

/** The types that take part: those with an argument in the call, or with no `count` the whole signature. */
function orderedTypes(
  fn: FunctionSymbol,
  template: TemplateSymbol,
  other: FunctionSymbol,
  count: number | undefined,
): Type[] {
  const { parameters, result, objectCv } = patternOf(template);
  if (fn.isConversion) return [result];
  if (count === undefined) return [result, ...parameters];
  const isMember = fn.form === 'method' && fn.parent?.kind === 'class';
  const object =
    isMember && other.form === 'free' && other.parent?.kind !== 'class' && fn.parent?.kind === 'class'
      ? [referenceTo(addCv(asClass(fn.parent).type, objectCv))]
      : [];
  const all = [...object, ...parameters];
  return all.filter(
    (type, index) => index < count || (index === count && expandedPattern(type) !== undefined && all.length === 1),
  );
}

function stripped(type: Type): Type {
  const repeated = expandedPattern(type);
  return repeated ? expansionOf(stripped(repeated)) : unqualified(withoutReference(type));
}

/** Whether `general` can be deduced from `special`. */
function covers(template: TemplateSymbol, general: Type[], special: Type[]): boolean {
  const deduction = startDeduction(template.primary, template.at);
  // Parameters that hold no template parameter on either side do not count.
  const counts = (_: Type, index: number): boolean =>
    !general[index] || !special[index] || isDependent(general[index]) || isDependent(special[index]);
  const [patterns, actuals] = [general, special].map((types) =>
    types.filter(counts).map((type) => typeArgument(stripped(type))),
  );
  return deduceList(deduction, patterns, actuals);
}

function referencePreference(a: Type, b: Type): number {
  if (a.kind !== 'reference' || b.kind !== 'reference') return 0;
  if (a.isRvalue !== b.isRvalue) return a.isRvalue ? -1 : 1;
  const includes = (more: number, fewer: number): number => Number((more & fewer) === fewer);
  return includes(a.to.cv, b.to.cv) - includes(b.to.cv, a.to.cv);
}

/** Positive when `a` is more specialised, negative when `b` is. `count` is the number of arguments in the call. */
export function compareTemplates(a: FunctionSymbol, b: FunctionSymbol, count?: number): number {
  if (!a.template || !b.template) return 0;
  const [first, second] = [orderedTypes(a, a.template, b, count), orderedTypes(b, b.template, a, count)];
  const [aIsSpecial, bIsSpecial] = [covers(b.template, second, first), covers(a.template, first, second)];
  if (aIsSpecial !== bIsSpecial) return aIsSpecial ? 1 : -1;
  if (!aIsSpecial) return 0;
  const inner = (type: Type): Type => expandedPattern(type) ?? type;
  const preferences = first.map((type, index) =>
    second[index] ? referencePreference(inner(type), inner(second[index])) : 0,
  );
  if (preferences.includes(1) !== preferences.includes(-1)) return preferences.includes(1) ? 1 : -1;
  const endsInPack = (template: TemplateSymbol): number => Number(patternOf(template).parameters.some(expandedPattern));
  return endsInPack(b.template) - endsInPack(a.template);
}

export function mostSpecialized(instances: FunctionSymbol[]): FunctionSymbol | undefined {
  return instances.find((a) => instances.every((b) => a === b || compareTemplates(a, b) > 0));
}
