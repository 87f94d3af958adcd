// The type of a variable, where that takes more than resolving its syntax: deduction, or a length known only at run time.
import { fail, type Span } from '../../syntax/diagnostic';
import type { Declarator, ExpressionSyntax, InitializerSyntax, SimpleDeclaration, TypeSyntax } from '../../syntax/tree';
import { analyzeInitializer } from '../expressions/analyze';
import { declaredTypeOf } from '../expressions/decltype';
import type { Initializer } from '../expressions/operands';
import { runTimeShape } from '../expressions/variable-arrays';
import type { Expression } from '../model/expressions';
import { addCv, CONST, type Type } from '../model/types';
import type { Scope } from '../names/scope';
import { deduceClass, deducedTemplate } from '../templates/class-deduction';
import { hasPlaceholder } from '../templates/patterns';
import { deducePlaceholder } from '../templates/placeholders';
import { checkedArrayOf, resolveType } from '../types/resolve';

/** The declared type, with `auto` or a class template's arguments deduced from the initialiser. */
export function placeholderType(
  scope: Scope,
  syntax: TypeSyntax,
  initializer: Initializer | undefined,
  at: Span,
): Type {
  const template = deducedTemplate(scope, syntax);
  if (template) return deduceClass(scope, template, syntax, initializer);
  const declared = resolveType(scope, syntax);
  if (!hasPlaceholder(declared)) return declared;
  const [first] = initializer?.operands ?? [];
  const operands =
    initializer?.style === 'list' && first.kind === 'braced' ? first.elements : (initializer?.operands ?? []);
  return operands.length === 1
    ? deducePlaceholder(scope, declared, operands[0], at)
    : fail(at, "'auto' needs exactly one initial value to take its type from");
}

function needsInitializerForType(scope: Scope, syntax: TypeSyntax): boolean {
  if (syntax.kind === 'auto') return true;
  if (syntax.kind === 'qualified') return needsInitializerForType(scope, syntax.type);
  if ('to' in syntax) return needsInitializerForType(scope, syntax.to);
  if (syntax.kind === 'array') return needsInitializerForType(scope, syntax.element);
  return syntax.kind === 'function'
    ? needsInitializerForType(scope, syntax.result)
    : deducedTemplate(scope, syntax) !== undefined;
}

const valuesOf = (written: InitializerSyntax): ExpressionSyntax[] =>
  written.kind === 'copy' ? [written.value] : written.kind === 'braced' ? written.elements : written.values;

interface Typed {
  type: Type;
  initializer?: Initializer;
  /** Those of a variable-length array. */
  lengths?: Expression[];
}

export function typeOfVariable(
  scope: Scope,
  { specifiers }: SimpleDeclaration,
  { name, type: syntax, initializer: written, at }: Declarator,
  isAutomatic: boolean,
): Typed {
  const shape = runTimeShape(scope, syntax);
  if (shape && !isAutomatic) fail(at, 'the size of an array must be a constant unless the array is automatic');
  if (shape) return { type: checkedArrayOf(shape.element, undefined, at), lengths: shape.lengths };
  const isDeduced = written && needsInitializerForType(scope, syntax);
  const source = isDeduced && written.kind === 'copy' && written.value.kind === 'name' ? written.value.name : undefined;
  if (source && !source.global && source.qualifiers.length === 0 && source.last.text === name?.last.text)
    fail(
      source.at,
      `'${source.last.text}' is not declared until its 'auto' has been deduced, so it cannot be its own value`,
    );
  const initializer = isDeduced ? analyzeInitializer(scope, written) : undefined;
  let type = placeholderType(scope, syntax, initializer, at);
  if (syntax.kind === 'auto' && syntax.isDecltypeAuto && written) type = declaredTypeOf(scope, valuesOf(written)[0]);
  return { type: specifiers.includes('constexpr') ? addCv(type, CONST) : type, initializer };
}
