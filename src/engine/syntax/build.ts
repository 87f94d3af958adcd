// Syntax that the compiler writes for itself.
import type { Span } from './diagnostic';
import type {
  Declarator,
  ExpressionSyntax,
  FunctionTypeSyntax,
  Name,
  SimpleDeclaration,
  Specifier,
  TemplateArgumentSyntax,
  TypeSyntax,
} from './tree';

export const plainName = (text: string, at: Span, templateArguments?: TemplateArgumentSyntax[]): Name => ({
  at,
  global: false,
  qualifiers: [],
  last: { at, text, templateArguments },
});

export const bareType = (name: Name): TypeSyntax => ({ kind: 'named', at: name.at, name, hasTypename: false });

export const autoType = (at: Span): TypeSyntax => ({ kind: 'auto', at, isDecltypeAuto: false });

export const valueArgumentSyntax = (expression: ExpressionSyntax): TemplateArgumentSyntax => ({
  kind: 'expression',
  expression,
  isExpansion: false,
});

export const integerSyntax = (value: number, at: Span): ExpressionSyntax => ({
  kind: 'integer',
  at,
  value: BigInt(value),
  spelling: String(value),
  isDecimal: true,
  isUnsigned: false,
  longs: 0,
});

/** The declaration of one function, which is its only declarator. */
export function functionDeclaration(
  name: Name,
  type: FunctionTypeSyntax,
  more: Pick<Declarator, 'body' | 'decorations'>,
  specifiers: Specifier[] = [],
): SimpleDeclaration {
  const { at } = name;
  const declarator: Declarator = { at, name, type, isPure: false, isOverride: false, isFinal: false, ...more };
  return {
    kind: 'simple',
    at,
    specifiers,
    attributes: [],
    alignments: [],
    isExternC: false,
    type: type.result,
    declarators: [declarator],
  };
}
