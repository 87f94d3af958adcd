// Function calls [expr.call].
import { bareType } from '../../syntax/build';
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import { isBuiltinName } from '../../syntax/traits';
import type { ExpressionSyntax, Name } from '../../syntax/tree';
import type { Conversion } from '../conversions/conversion';
import { copyInitialize } from '../conversions/initialization';
import {
  type Call,
  type Candidate,
  type Choice,
  chooseOverload,
  failOverload,
  objectConversion,
} from '../conversions/overloads';
import { isSameOrDerived } from '../conversions/standard';
import { useDestructor, useFunction } from '../declarations/uses';
import type { Callee, EvaluationOrder, Expression } from '../model/expressions';
import { signatureOf, typeName } from '../model/type-names';
import { CONST, type FunctionType, referenceTo, unqualified } from '../model/types';
import { checkAccess } from '../names/access';
import { withArgumentLookup } from '../names/argument-lookup';
import { meaningOf } from '../names/qualified';
import { type Scope, unevaluated } from '../names/scope';
import { warnOfWindowsCommand } from '../statements/warnings';
import { classOf, type ClassSymbol, type FunctionSymbol, isCallable, isTypeName } from '../symbols';
import { mayDepend } from '../templates/mentions';
import { requireComplete } from '../types/completeness';
import { failWithNotes } from '../unit';
import { analyzeOperand, analyzeOperands } from './analyze';
import { comma, dereference, discarded, make, materialize, resultExpression, standIn, toBase } from './build';
import { asDefaultArgument, builtinCall, inlinedCall } from './builtins';
import { callOperand } from './callees';
import { analyzeConstruction } from './casts';
import { toPromoted, toType } from './contextual';
import { analyzeName, findValueName, overloadSet, thisPointer } from './identifiers';
import { analyzeDestructorCall } from './members';
import { type Operand, type OverloadSet, toExpression } from './operands';

export interface CallSite {
  at: Span;
  namingClass?: ClassSymbol;
  isQualified?: boolean;
  order?: EvaluationOrder;
}

/** An argument that matches `...`. */
export function promoteVariadic(scope: Scope, operand: Operand): Expression {
  const value = toExpression(scope, operand);
  const { type } = value;
  if (type.kind === 'void') fail(value.at, "an argument cannot have the type 'void'");
  if (type.kind === 'class') return scope.isUnevaluated ? value : copyInitialize(scope, unqualified(type), value);
  const promoted = toPromoted(scope, value);
  return type.kind === 'float' && type.name === 'float' ? toType(promoted, scope.unit.target.floats.double) : promoted;
}

export function passed(scope: Scope, value: Expression): Expression {
  if (value.category === 'prvalue') useDestructor(scope, value.type, value.at);
  return value;
}

/** The converted arguments, then the defaults. */
export function argumentsFor(
  scope: Scope,
  fn: FunctionSymbol,
  conversions: (Conversion | undefined)[],
  at: Span,
): Expression[] {
  const values = conversions.flatMap((conversion) => conversion?.apply() ?? []);
  for (const type of fn.type.parameters.slice(values.length)) {
    const fallback = fn.defaults[values.length] ?? fail(at, `too few arguments for '${fn.name}'`);
    const inner = unevaluated(fallback.scope, scope.isUnevaluated);
    const value = asDefaultArgument(scope, at, () => analyzeOperand(inner, fallback.syntax));
    values.push(copyInitialize(inner, type, value));
  }
  return values.map((value) => passed(scope, value));
}

export function callExpression(
  scope: Scope,
  callee: Callee,
  signature: FunctionType,
  values: Expression[],
  site: CallSite,
): Expression {
  const { result } = signature;
  if (result.kind === 'class' && !scope.isUnevaluated) requireComplete(scope, result, site.at, 'return');
  return resultExpression(
    { kind: 'call', callee, signature, values, order: site.order ?? 'unspecified' },
    result,
    site.at,
  );
}

/** With `hasObject`, the first operand is the object, if the call has one. */
export function finishCall(scope: Scope, candidate: Candidate, operands: Operand[], site: CallSite): Expression {
  const { function: fn, entry, conversions, hasObject } = candidate;
  const { at } = site;
  if (!fn || !entry) fail(at, 'a built-in operator is not a function');
  const toObject = hasObject ? conversions[0] : undefined;
  if (fn.form === 'method' && !toObject) fail(at, `'${signatureOf(fn)}' is not static, so it needs an object`);
  checkAccess(
    scope,
    entry,
    site.namingClass,
    fn.name,
    at,
    toObject && classOf('type' in operands[0] ? operands[0].type : toObject.from),
  );
  const object = toObject?.apply();
  const values = argumentsFor(scope, fn, hasObject ? conversions.slice(1) : conversions, at);
  warnOfWindowsCommand(scope, fn, values);
  const inlined = inlinedCall(fn, values, at);
  if (inlined) return inlined;
  const isVirtual = fn.isVirtual && !site.isQualified;
  useFunction(scope, fn, at, isVirtual);
  if (object && fn.isTrivial)
    return make({ kind: 'assign', target: object, value: values[0] }, unqualified(object.type), at, 'lvalue');
  const callee: Callee =
    object && isVirtual ? { kind: 'virtual', function: fn, object } : { kind: 'direct', function: fn, object };
  return callExpression(scope, callee, fn.type, values, site);
}

/** With one function in view, the error can name what exactly is wrong. */
function failCall(scope: Scope, set: OverloadSet, call: Call, choice: Choice): never {
  const [{ named }] = set.entries;
  const { object, operands, at } = call;
  const note = named.kind === 'function' ? [{ at: named.at, message: `declared here as '${signatureOf(named)}'` }] : [];
  if (
    object &&
    object.type.cv & CONST &&
    chooseOverload(scope, set.entries, { ...call, object: { ...object, type: unqualified(object.type) } }).best
  ) {
    failWithNotes(
      at,
      `'${set.name}' is not a const member function, so it cannot be called on a '${typeName(object.type)}'`,
      note,
    );
  }
  if (set.entries.length === 1 && named.kind === 'function') {
    const { parameters, isVariadic } = named.type;
    if (
      (operands.length > parameters.length && !isVariadic) ||
      (operands.length < parameters.length && !named.defaults[operands.length])
    ) {
      failWithNotes(
        at,
        `too ${operands.length > parameters.length ? 'many' : 'few'} arguments: '${set.name}' takes ${parameters.length}, not ${operands.length}`,
        note,
      );
    }
    parameters.forEach((type, index) => operands[index] && copyInitialize(scope, type, operands[index]));
  }
  return failOverload(`'${set.name}'`, set.entries, call, choice);
}

export function callOverloads(scope: Scope, set: OverloadSet, operands: Operand[], at: Span): Expression {
  const { namingClass, isQualified, templateArguments } = set;
  const { self } = scope;
  const usesThis = !set.object && self && namingClass && isSameOrDerived(self, namingClass.type, at);
  // `this` is captured only if the chosen function needs it, so a stand-in takes part in the choice.
  const given = set.object ?? (usesThis ? standIn(referenceTo(self), at) : undefined);
  const call: Call = { at, operands, object: given, templateArguments };
  const choice = chooseOverload(scope, set.entries, call);
  const { best } = choice;
  if (!best?.function) failCall(scope, set, call, choice);
  const site = { at, namingClass, isQualified };
  const fn = best.function;
  if (fn.form !== 'method' || !given) {
    const right = finishCall(scope, best, operands, site);
    return set.object && set.object.kind !== 'variable' ? comma(discarded(scope, set.object), right, at) : right;
  }
  const whole = materialize(scope, set.object ?? dereference(thisPointer(scope, at)));
  const object = isQualified && namingClass ? toBase(scope, whole, namingClass.type) : whole;
  const conversion =
    objectConversion(scope, object, fn, best.entry?.holder) ?? failCall(scope, set, call, { rivals: [] });
  return finishCall(scope, { ...best, conversions: [conversion, ...best.conversions.slice(1)] }, [whole], site);
}

function callByName(scope: Scope, name: Name, syntax: ExpressionSyntax & { kind: 'call' }): Expression {
  const { at } = syntax;
  const { last } = name;
  const found = findValueName(scope, name);
  const [entry] = found.entries;
  const named = entry && meaningOf(entry.named, last.text, last.at);
  const builtin = !named && isBuiltinName(last.text) ? builtinCall(scope, name, syntax) : undefined;
  if (builtin) return builtin;
  const operands = analyzeOperands(scope, syntax.values);
  if (named && isTypeName(named))
    return analyzeConstruction(scope, bareType(name), { style: 'parenthesized', operands }, at);
  if (!found.prefix && !found.namingClass && (!named || isCallable(named)) && !entry?.isLocal) {
    // Only a dependent call waits for the functions that are declared after its template [temp.nondep].
    const seesLater = isInLibrary(at) || mayDepend(scope, [last, syntax.values], at);
    const entries = withArgumentLookup(found.entries, last.text, operands, last.at, seesLater);
    if (entries.length > 0)
      return callOverloads(scope, overloadSet(scope, { entries }, last, false, name.at), operands, at);
  }
  return callOperand(scope, analyzeName(scope, name, found), operands, at);
}

export function analyzeCallByName(scope: Scope, syntax: ExpressionSyntax & { kind: 'call' }): Expression {
  const { callee, at } = syntax;
  if (callee.kind !== 'name') throw new Error('a call of anything but a name is a link of a chain');
  const { name } = callee;
  return name.last.text.startsWith('~')
    ? analyzeDestructorCall(scope, { isArrow: true, name, at }, thisPointer(scope, at))
    : callByName(scope, name, syntax);
}
