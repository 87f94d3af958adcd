// Default member initialisers [class.mem], which are analysed anew for each use.
import { fail, type Span } from '../../syntax/diagnostic';
import { initialize } from '../conversions/initialization';
import { analyzeInitializer } from '../expressions/analyze';
import { someWithin } from '../expressions/subexpressions';
import type { Field } from '../model/entities';
import type { Expression } from '../model/expressions';
import { childScope, type Scope } from '../names/scope';
import { asClass, classOf, type ClassSymbol, type FieldSymbol } from '../symbols';
import { awaitsCompletion } from './classes';

/** `user` is the constructor or the aggregate initialisation that needs it. */
export function defaultMemberInitializer(field: FieldSymbol, user: Scope, forAggregate = false): Expression {
  const { syntax, scope: written } = field.initializer ?? fail(field.at, `'${field.name}' has no default value`);
  const scope = childScope(written, 'block', user.owner);
  let cls = asClass(field.parent);
  while (!cls.name && cls.parent?.kind === 'class' && !forAggregate) cls = asClass(cls.parent);
  Object.assign(scope, {
    self: cls.type,
    selfIsAggregate: forAggregate,
    isUnevaluated: user.isUnevaluated,
    body: user.body?.closure ? undefined : user.body,
  });
  return initialize(scope, field.type, analyzeInitializer(scope, syntax), syntax.at);
}

function failNeededTooEarly({ name }: Field, at: Span): never {
  fail(at, `the default value of '${name}' is needed here, but it is not known until the outermost class ends`);
}

export function defaultInAggregate(scope: Scope, field: FieldSymbol, at: Span): Expression {
  if (field.isBeingDefaulted || awaitsCompletion(asClass(field.parent))) failNeededTooEarly(field, at);
  field.isBeingDefaulted = true;
  try {
    return defaultMemberInitializer(field, scope, true);
  } finally {
    field.isBeingDefaulted = false;
  }
}

function defaultUsedBy(expression: Expression): Field | undefined {
  if (expression.kind === 'aggregate') {
    const target = expression.parts.find(({ bindsSelf }) => bindsSelf)?.target;
    return target && 'kind' in target ? target : undefined;
  }
  const isDefaulted =
    expression.kind === 'construct' && expression.function.isImplicit && expression.values.length === 0;
  return isDefaulted ? classOf(expression.type)?.fields.find(({ initializer }) => initializer) : undefined;
}

/** For an expression that a compiler reads before it has read the defaults of the classes that are `unfinished`. */
export function checkDefaultsAreKnown(expression: Expression, unfinished: (cls: ClassSymbol) => boolean): void {
  someWithin(expression, (part) => {
    const field = defaultUsedBy(part);
    return field !== undefined && unfinished(asClass(field.parent)) && failNeededTooEarly(field, expression.at);
  });
}
