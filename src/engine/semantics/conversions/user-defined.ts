// Conversions by constructor or conversion function [over.match.copy] [over.match.conv] [over.match.ref].
import type { Span } from '../../syntax/diagnostic';
import { resultOf } from '../declarations/uses';
import { standIn } from '../expressions/build';
import { finishCall } from '../expressions/calls';
import { describe, type Operand } from '../expressions/operands';
import { isDerivedFrom } from '../model/base-graph';
import type { Expression } from '../model/expressions';
import { signatureOf, typeName } from '../model/type-names';
import { type ReferenceType, type Type, withoutReference } from '../model/types';
import type { Scope } from '../names/scope';
import { entriesIn } from '../names/shelves';
import { classOf, type ClassSymbol, CONVERSIONS, type Entry, type FunctionSymbol } from '../symbols';
import { instanceForConversion } from '../templates/substitution';
import { completeClass } from '../types/completeness';
import { failWithNotes } from '../unit';
import { type Conversion, EXACT, USER_DEFINED } from './conversion';
import { type ConversionOptions, directBinding, implicitConversion } from './implicit';
import { constructorsOf, constructWith } from './initialization';
import { bestOf, type Candidate, candidatesFor, objectConversion } from './overloads';

/** The class's own conversion functions, and the inherited ones that they do not hide. */
export function conversionFunctionsOf(cls: ClassSymbol, at: Span): Entry[] {
  completeClass(cls, at);
  const own = entriesIn(cls.scope, CONVERSIONS);
  if (cls.bases.length === 0) return [...own];
  const all = [...own, ...new Set(cls.bases.flatMap(({ entity }) => conversionFunctionsOf(entity, at)))];
  const hides = (a: Entry, b: Entry): boolean =>
    a.named.kind === 'function' &&
    b.named.kind === 'function' &&
    a.named.type.result.key === b.named.type.result.key &&
    !!a.holder &&
    !!b.holder &&
    isDerivedFrom(a.holder, b.holder);
  return all.filter((entry) => !all.some((other) => hides(other, entry)));
}

type Finish = (result: Expression, fn: FunctionSymbol) => Conversion | undefined;

function conversionCandidates(
  scope: Scope,
  source: Expression,
  target: Type,
  isDirect: boolean,
  finish: Finish,
): Candidate[] {
  const cls = classOf(source.type);
  const { at } = source;
  return (cls ? conversionFunctionsOf(cls, at) : []).flatMap((entry): Candidate[] => {
    const fn = entry.named.kind === 'template' ? instanceForConversion(scope, entry.named, target, at) : entry.named;
    if (fn?.kind !== 'function' || (fn.isExplicit && !isDirect)) return [];
    const object = objectConversion(scope, source, fn, cls);
    const after = object && finish(standIn(resultOf(fn, at), at), fn);
    // An explicit conversion function must give the very type that is wanted.
    return after && (!fn.isExplicit || after.rank === EXACT)
      ? [{ function: fn, entry, conversions: [object], hasObject: true, after }]
      : [];
  });
}

function chosenConversion(
  scope: Scope,
  source: Operand,
  target: Type,
  candidates: Candidate[],
  finish: Finish,
): Conversion | undefined {
  const { best, rivals } = bestOf(candidates);
  const to = withoutReference(target);
  const identity = { form: USER_DEFINED, rank: EXACT, from: to, to };
  const fn = best?.function;
  if (!best || !fn) {
    const notes = rivals.flatMap((rival) =>
      rival.function ? [{ at: rival.function.at, message: `could use '${signatureOf(rival.function)}'` }] : [],
    );
    const apply = (): never =>
      failWithNotes(source.at, `the conversion from ${describe(source)} to '${typeName(target)}' is ambiguous`, notes);
    return rivals.length > 0 ? { ...identity, apply } : undefined;
  }
  if (!best.after) return { ...identity, via: fn, apply: () => constructWith(scope, to, best, [source], source.at) };
  const apply = (): Expression => {
    const result = finishCall(scope, best, [source], {
      at: source.at,
      namingClass: 'type' in source ? classOf(source.type) : undefined,
    });
    return finish(result, fn)?.apply() ?? result;
  };
  return { ...best.after, form: USER_DEFINED, via: fn, apply };
}

export function bindThroughConversionFunction(
  scope: Scope,
  source: Expression,
  reference: ReferenceType,
  options: ConversionOptions,
): Conversion | undefined {
  for (const wantsLvalue of reference.isRvalue ? [false] : [true, false]) {
    const finish: Finish = (result) =>
      (result.category === 'lvalue') === wantsLvalue ? directBinding(scope, result, reference) : undefined;
    const conversion = chosenConversion(
      scope,
      source,
      reference,
      conversionCandidates(scope, source, reference, !!options.isDirect, finish),
      finish,
    );
    if (conversion) return conversion;
  }
  return undefined;
}

export function userConversion(
  scope: Scope,
  source: Operand,
  to: Type,
  options: ConversionOptions,
): Conversion | undefined {
  const { at } = source;
  const cls = classOf(to);
  const finish: Finish = (result) => implicitConversion(scope, result, to, { standardOnly: true });
  const candidates =
    cls && completeClass(cls, at)
      ? candidatesFor(scope, constructorsOf(cls, at), {
          operands: [source],
          at,
          skipsExplicit: true,
          firstIsStandard: 'always',
          constructs: cls,
        })
      : [];
  if ('type' in source) candidates.push(...conversionCandidates(scope, source, to, !!options.isDirect, finish));
  return candidates.length > 0 ? chosenConversion(scope, source, to, candidates, finish) : undefined;
}

/** What the class's plain conversion functions return, from which the built-in operators draw their candidates. */
export function convertibleTypes(type: Type, at: Span): Type[] {
  const cls = classOf(type);
  if (!cls) return [];
  return conversionFunctionsOf(cls, at).flatMap(({ named }) =>
    named.kind === 'function' && !named.isExplicit ? [resultOf(named, at)] : [],
  );
}
