// Overload resolution [over.match].
import { isInLibrary, type Span } from '../../syntax/diagnostic';
import { exceedLimit } from '../../syntax/limits';
import { materialize, toBase } from '../expressions/build';
import { promoteVariadic } from '../expressions/calls';
import { describeAll, type Operand } from '../expressions/operands';
import { isDerivedFrom } from '../model/base-graph';
import type { Expression } from '../model/expressions';
import { signatureOf } from '../model/type-names';
import { addCv, CONST, type FunctionType, sameUnqualified, type Type, VOID, withoutReference } from '../model/types';
import type { Scope } from '../names/scope';
import { asClass, type ClassSymbol, type Entry, type FunctionSymbol } from '../symbols';
import type { WrittenArgument } from '../templates/arguments';
import { compareTemplates } from '../templates/ordering';
import { instanceForCall } from '../templates/substitution';
import { failWithNotes, hasFeature } from '../unit';
import {
  compareConversions,
  compareStandard,
  CONVERSION,
  type Conversion,
  ELLIPSIS,
  EXACT,
  STANDARD,
} from './conversion';
import { implicitConversion } from './implicit';
import { isSameOrDerived } from './standard';

const MAX_NOTES = 6;

/** In the whole program: each call of an overloaded name weighs every overload. */
const MAX_CANDIDATES = 1_000_000;

export interface Candidate {
  /** Absent for a built-in operator. */
  function?: FunctionSymbol;
  entry?: Entry;
  /** One for each operand. With `hasObject` the first is the object's, and absent when there is nothing to rank. */
  conversions: (Conversion | undefined)[];
  hasObject: boolean;
  /** For a conversion function: from its result to the wanted type. */
  after?: Conversion;
}

export interface Call {
  at: Span;
  operands: Operand[];
  object?: Expression;
  /** An operator's first operand is the object of a member candidate. */
  isOperator?: boolean;
  templateArguments?: WrittenArgument[];
  skipsExplicit?: boolean;
  /** When the first argument may not use a user-defined conversion [over.best.ics]/4. */
  firstIsStandard?: 'always' | 'for-copies';
  constructs?: ClassSymbol;
}

export interface Choice {
  best?: Candidate;
  /** Equally good ones, when there is no best. */
  rivals: Candidate[];
}

/** Whether the qualifiers after a member function's parameters allow this object. */
export function suitsObject({ objectCv, refQualifier }: FunctionType, object: Expression): boolean {
  if ((object.type.cv & ~objectCv) !== 0) return false;
  return object.category === 'lvalue' ? refQualifier !== '&&' : refQualifier !== '&' || objectCv === CONST;
}

/** The implicit object parameter [over.match.funcs]. `holder` is the class that the function counts as a member of. */
export function objectConversion(
  scope: Scope,
  object: Expression,
  fn: FunctionSymbol,
  holder?: ClassSymbol,
): Conversion | undefined {
  if (fn.parent?.kind !== 'class') return undefined;
  const declaring = asClass(fn.parent).type;
  const { objectCv, refQualifier } = fn.type;
  const to = addCv(holder?.type ?? declaring, objectCv);
  if (!suitsObject(fn.type, object) || !isSameOrDerived(object.type, to, object.at)) return undefined;
  return {
    form: STANDARD,
    rank: sameUnqualified(object.type, to) ? EXACT : CONVERSION,
    from: object.type,
    to,
    reference: { isRvalue: refQualifier === '&&', bindsFunction: false, ignoresCategory: !refQualifier },
    apply: () => toBase(scope, toBase(scope, materialize(scope, object), to, true), declaring, true),
  };
}

function takesCount({ type, defaults }: FunctionSymbol, count: number): boolean {
  const { parameters, isVariadic } = type;
  return count > parameters.length ? isVariadic : count === parameters.length || defaults[count] !== undefined;
}

function isUsableConstructor(fn: FunctionSymbol, cls: ClassSymbol, call: Call): boolean {
  const [first] = fn.type.parameters;
  if (call.operands.length !== 1 || !first) return true;
  // A template never copies by value, and an inherited constructor never copies the base [class.copy] [over.match.funcs].
  if (fn.parent === cls) return !fn.template || !sameUnqualified(first, cls.type);
  return (
    first.kind !== 'reference' ||
    !isSameOrDerived(cls.type, first.to, call.at) ||
    fn.parent?.kind !== 'class' ||
    !isSameOrDerived(first.to, asClass(fn.parent).type, call.at)
  );
}

function candidateFor(scope: Scope, entry: Entry, call: Call): Candidate | undefined {
  const { named, holder } = entry;
  const { at } = call;
  const isMemberOperator = call.isOperator && holder !== undefined;
  const [first] = call.operands;
  const object = isMemberOperator && 'type' in first ? first : call.object;
  const operands = isMemberOperator ? call.operands.slice(1) : call.operands;
  if (call.templateArguments && named.kind !== 'template') return undefined;
  const fn = named.kind === 'template' ? instanceForCall(scope, named, call.templateArguments, operands, at) : named;
  if (fn?.kind !== 'function' || !takesCount(fn, operands.length) || (call.skipsExplicit && fn.isExplicit))
    return undefined;
  if (call.constructs && !isUsableConstructor(fn, call.constructs, call)) return undefined;
  const hasObject = holder !== undefined && fn.form !== 'constructor';
  const conversions: Candidate['conversions'] = [];
  if (hasObject) {
    const needsObject = object !== undefined && fn.form === 'method';
    conversions.push(needsObject ? objectConversion(scope, object, fn, holder) : undefined);
    if (needsObject && !conversions[0]) return undefined;
  }
  for (const [index, operand] of operands.entries()) {
    const parameter = fn.type.parameters[index];
    const isCopy = parameter && call.constructs && sameUnqualified(withoutReference(parameter), call.constructs.type);
    const standardOnly =
      index === 0 && (call.firstIsStandard === 'always' || (call.firstIsStandard === 'for-copies' && isCopy));
    const conversion = parameter
      ? implicitConversion(scope, operand, parameter, {
          standardOnly,
          isDirect: isCopy && !call.skipsExplicit && operands.length === 1,
        })
      : variadicConversion(scope, operand);
    if (!conversion) return undefined;
    conversions.push(conversion);
  }
  if (fn.isDefaulted && (fn.special === 'move' || fn.special === 'move-assign')) {
    fn.settle?.();
    if (fn.isDeleted) return undefined;
  }
  return { function: fn, entry, conversions, hasObject };
}

export function variadicConversion(scope: Scope, operand: Operand): Conversion | undefined {
  return operand.kind === 'braced'
    ? undefined
    : { form: ELLIPSIS, rank: EXACT, from: VOID, to: VOID, apply: () => promoteVariadic(scope, operand) };
}

export function candidatesFor(scope: Scope, entries: readonly Entry[], call: Call): Candidate[] {
  if ((scope.unit.candidateCount += entries.length) > MAX_CANDIDATES)
    exceedLimit(call.at, `overload resolution has weighed ${MAX_CANDIDATES} functions, which is the limit`);
  const candidates: Candidate[] = [];
  for (const entry of entries) {
    const candidate = candidateFor(scope, entry, call);
    if (candidate) candidates.push(candidate);
  }
  return candidates;
}

const isGuide = ({ attributes }: FunctionSymbol): boolean => attributes.some(({ name }) => name === 'unwind::guide');

/** [over.match.best] */
function isBetter(a: Candidate, b: Candidate): boolean {
  let wins = false;
  for (const [index, ours] of a.conversions.entries()) {
    const theirs = b.conversions[index];
    const order = ours && theirs ? compareConversions(ours, theirs) : 0;
    if (order < 0) return false;
    wins ||= order > 0;
  }
  if (wins) return true;
  const afterwards = a.after && b.after ? compareStandard(a.after, b.after) : 0;
  if (afterwards !== 0) return afterwards > 0;
  const [ours, theirs] = [a.function, b.function];
  if (!!ours?.template !== !!theirs?.template) return !ours?.template;
  if (!ours || !theirs) return !theirs && !!ours;
  const count = a.conversions.length - (a.hasObject && b.hasObject ? 1 : 0);
  const order = compareTemplates(ours, theirs, count);
  if (order !== 0) return order > 0;
  // A class's own function hides the same one brought in from a base.
  if (
    ours.parent !== theirs.parent &&
    a.entry?.holder &&
    b.entry?.holder &&
    ours.parent?.kind === 'class' &&
    theirs.parent?.kind === 'class'
  ) {
    // Constructors are compared only as far as there are arguments.
    const compared = ({ type, form }: FunctionSymbol): Type[] =>
      type.parameters.slice(0, form === 'constructor' ? count : undefined);
    return (
      !a.after &&
      !b.after &&
      isDerivedFrom(ours.parent, theirs.parent) &&
      sameParameters(compared(ours), compared(theirs))
    );
  }
  return isGuide(ours) && !isGuide(theirs);
}

export const sameParameters = (a: Type[], b: Type[]): boolean =>
  a.length === b.length && a.every((type, index) => type.key === b[index].key);

export function bestOf(viable: Candidate[]): Choice {
  const strict = viable.filter(({ conversions }) => !conversions.some((conversion) => conversion?.isExtension));
  const candidates = strict.length > 0 ? strict : viable;
  let [best] = candidates;
  for (const candidate of candidates) if (candidate !== best && isBetter(candidate, best)) best = candidate;
  const rivals = candidates.filter((candidate) => candidate !== best && !isBetter(best, candidate));
  return rivals.length > 0 ? { rivals: [best, ...rivals] } : { best, rivals };
}

/** A copy or move constructor whose argument a conversion function makes, so that it need not be called at all. */
function isElidable({ function: fn, conversions: [argument] }: Candidate, cls: ClassSymbol): boolean {
  return !!fn?.special && !!argument?.via?.isConversion && sameUnqualified(argument.via.type.result, cls.type);
}

export function chooseOverload(scope: Scope, entries: readonly Entry[], call: Call): Choice {
  const choice = bestOf(candidatesFor(scope, entries, call));
  const { constructs, operands, at } = call;
  if (choice.best || !constructs || operands.length !== 1 || scope.initializesBase) return choice;
  // From C++17 the compilers prefer a conversion straight to the class to one for another constructor (CWG 2327).
  const elidable = choice.rivals.filter((rival) => isElidable(rival, constructs));
  return elidable.length > 0 && hasFeature(scope, 'guaranteed-elision', at) ? bestOf(elidable) : choice;
}

export function candidateNotes(functions: readonly (Entry['named'] | undefined)[]): { at: Span; message: string }[] {
  const notes = functions.flatMap((named) => {
    if ((named?.kind !== 'function' && named?.kind !== 'template') || isInLibrary(named.at)) return [];
    if (named.kind === 'function' && named.isImplicit) return [];
    return [
      {
        at: named.at,
        message: `candidate: ${named.kind === 'function' ? signatureOf(named) : `the template '${named.name}'`}`,
      },
    ];
  });
  return notes.slice(0, MAX_NOTES);
}

/** `subject` is what was called, such as "'f'" or "the constructor of 'A'". */
export function failOverload(subject: string, entries: readonly Entry[], call: Call, { rivals }: Choice): never {
  const given = describeAll(call.operands);
  if (rivals.length > 0) {
    failWithNotes(
      call.at,
      `calling ${subject} with ${given} is ambiguous`,
      candidateNotes(rivals.map((rival) => rival.function)),
    );
  }
  failWithNotes(
    call.at,
    `${subject} cannot be called with ${given}`,
    candidateNotes(entries.map(({ named }) => named)),
  );
}
