// Some things in an expression have no type until their context is known: a braced list, or the name of overloads.
import { fail, type Span } from '../../syntax/diagnostic';
import type { Expression } from '../model/expressions';
import { typeName } from '../model/type-names';
import type { Scope } from '../names/scope';
import type { ClassSymbol, Entry } from '../symbols';
import type { WrittenArgument } from '../templates/arguments';
import { selectFromSet } from './overload-sets';

export interface Braced {
  kind: 'braced';
  at: Span;
  elements: Operand[];
  designators?: (string | undefined)[];
}

export interface OverloadSet {
  kind: 'overloads';
  at: Span;
  name: string;
  entries: Entry[];
  namingClass?: ClassSymbol;
  templateArguments?: WrittenArgument[];
  object?: Expression;
  /** A qualified name is never a virtual call. */
  isQualified: boolean;
  isAddress: boolean;
}

/** `object.*pointer` for a member function, which can only be called. */
export interface BoundMember {
  kind: 'bound';
  at: Span;
  object: Expression;
  pointer: Expression;
}

export type Operand = Expression | Braced | OverloadSet | BoundMember;

/** `copy` and `list` have one operand. */
export interface Initializer {
  style: 'copy' | 'parenthesized' | 'list';
  operands: Operand[];
}

export function describe(operand: Operand): string {
  if (operand.kind === 'braced') return 'a list in braces';
  if (operand.kind === 'bound') return 'a member function';
  if (operand.kind !== 'overloads') return `'${typeName(operand.type)}'`;
  const [{ named }] = operand.entries;
  if (named.kind === 'function' && named.form === 'method') return `the member function '${operand.name}'`;
  return operand.entries.length === 1 && named.kind === 'function' && !operand.object
    ? `'${typeName(named.type)}'`
    : `the function '${operand.name}'`;
}

export const describeAll = (operands: Operand[]): string =>
  operands.length === 0
    ? 'no arguments'
    : `(${operands.map((operand) => describe(operand).replace(/^'(.*)'$/, '$1')).join(', ')})`;

export function toExpression(scope: Scope, operand: Operand): Expression {
  if (operand.kind === 'braced') fail(operand.at, 'a list in braces cannot be used here: name its type before it');
  if (operand.kind === 'bound') fail(operand.at, 'a member function can only be called');
  if (operand.kind !== 'overloads') return operand;
  const selected = selectFromSet(scope, operand);
  if (selected) return selected.use();
  const isMethod = operand.entries.some(({ named }) => named.kind === 'function' && named.form === 'method');
  return fail(
    operand.at,
    isMethod
      ? `'${operand.name}' is a member function: call it with '()'`
      : `'${operand.name}' is overloaded, and nothing here says which one is meant`,
  );
}
