// Calls of anything but a plain name: pointers, pointers to members and objects [expr.call] [over.call.object].
import { fail, type Span } from '../../syntax/diagnostic';
import { implicitConversion } from '../conversions/implicit';
import { copyInitialize } from '../conversions/initialization';
import { bestOf, type Candidate, candidatesFor, suitsObject, variadicConversion } from '../conversions/overloads';
import { convertibleTypes } from '../conversions/user-defined';
import type { Callee, Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import { decayed, type FunctionType, type Type, withoutReference } from '../model/types';
import { lookupMember } from '../names/lookup';
import type { Scope } from '../names/scope';
import { classOf, type Entry } from '../symbols';
import { toPrvalue } from './build';
import { callExpression, callOverloads, passed, promoteVariadic } from './calls';
import { toAccepted } from './contextual';
import { callMember } from './members';
import { type Operand, toExpression } from './operands';

function indirectCall(
  scope: Scope,
  callee: Callee,
  signature: FunctionType,
  operands: Operand[],
  at: Span,
): Expression {
  const { parameters, isVariadic } = signature;
  if (operands.length < parameters.length || (operands.length > parameters.length && !isVariadic)) {
    fail(at, `a '${typeName(signature)}' takes ${parameters.length} arguments, not ${operands.length}`);
  }
  const values = operands.map((operand, index) =>
    passed(
      scope,
      parameters[index] ? copyInitialize(scope, parameters[index], operand) : promoteVariadic(scope, operand),
    ),
  );
  return callExpression(scope, callee, signature, values, { at });
}

const isFunctionPointer = (type: Type): boolean => type.kind === 'pointer' && type.to.kind === 'function';

/** The function pointer that the object converts to, if that suits the call better than its operators [over.call.object]. */
function chooseSurrogate(
  scope: Scope,
  object: Expression,
  operators: Entry[],
  operands: Operand[],
  at: Span,
): Expression | undefined {
  // A closure's function pointer never beats its operator, and asking for it would instantiate a generic one.
  const cls = classOf(object.type);
  const isClosure = cls?.isClosure || cls?.bases.some((base) => base.entity.isClosure);
  const types = isClosure ? [] : convertibleTypes(object.type, at);
  const surrogates = types.flatMap((type): Candidate[] => {
    const pointer = decayed(withoutReference(type));
    if (pointer.kind !== 'pointer' || pointer.to.kind !== 'function') return [];
    const { parameters, isVariadic } = pointer.to;
    if (isVariadic ? operands.length < parameters.length : operands.length !== parameters.length) return [];
    const conversions = [
      implicitConversion(scope, object, type),
      ...operands.map((operand, index) =>
        parameters[index] ? implicitConversion(scope, operand, parameters[index]) : variadicConversion(scope, operand),
      ),
    ];
    return conversions.includes(undefined) ? [] : [{ conversions, hasObject: true }];
  });
  if (surrogates.length === 0) return undefined;
  const { best } = bestOf([...surrogates, ...candidatesFor(scope, operators, { at, object, operands })]);
  const converted = best && !best.function ? best.conversions[0]?.apply() : undefined;
  return converted && toPrvalue(scope, converted);
}

export function callOperand(scope: Scope, callee: Operand, operands: Operand[], at: Span): Expression {
  if (callee.kind === 'overloads') return callOverloads(scope, callee, operands, at);
  if (callee.kind === 'bound') {
    const { object, pointer } = callee;
    const signature = pointer.type.kind === 'member-pointer' ? pointer.type.to : undefined;
    if (signature?.kind !== 'function' || !suitsObject(signature, object))
      fail(at, `this member function cannot be called on a '${typeName(object.type)}'`);
    return indirectCall(scope, { kind: 'member-pointer', pointer, object }, signature, operands, at);
  }
  const value = toExpression(scope, callee);
  const cls = classOf(value.type);
  const operators = cls ? lookupMember(cls, 'operator()', at).entries : [];
  const surrogate = cls && chooseSurrogate(scope, value, operators, operands, at);
  if (!surrogate && operators.length > 0) return callMember(scope, value, 'operator()', operands, at);
  const pointer = surrogate ?? toAccepted(scope, value, isFunctionPointer);
  if (pointer?.type.kind !== 'pointer' || pointer.type.to.kind !== 'function')
    fail(at, `'${typeName(value.type)}' is not a function, so it cannot be called`);
  return indirectCall(scope, { kind: 'pointer', pointer }, pointer.type.to, operands, at);
}
