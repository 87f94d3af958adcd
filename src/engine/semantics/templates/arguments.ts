// Template arguments [temp.arg]: reading them, and matching them to parameters.
import { bareType } from '../../syntax/build';
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type {
  ExpressionSyntax,
  Name,
  NamePart,
  TemplateArgumentSyntax,
  TemplateParameterSyntax,
} from '../../syntax/tree';
import { analyzeOperand, withoutParentheses } from '../expressions/analyze';
import { declaredTypeOf, rejectLambdaIn } from '../expressions/decltype';
import type { TemplateArgument } from '../model/entities';
import type { Type } from '../model/types';
import { checkAccess } from '../names/access';
import { findName, meaningOf, requireName } from '../names/qualified';
import { childScope, type Scope, unevaluated } from '../names/scope';
import { isTypeName, type Named, type TemplateDefinition, type TemplateSymbol } from '../symbols';
import { resolveType } from '../types/resolve';
import { bindAll, bindParameter } from './binding';
import { dependsOnPattern, equivalenceKey, nearestBinding } from './mentions';
import { type Element, expand, packsIn } from './packs';
import { asExpansion, DECLTYPE_AUTO, packArgument, templateArgument, typeArgument } from './patterns';
import { valueArgument } from './value-arguments';

/** One argument after pack expansion, not yet read: what it is depends on its parameter. */
export interface WrittenArgument extends Element {
  syntax: TemplateArgumentSyntax;
}

export const spanOfArgument = (syntax: TemplateArgumentSyntax): Span =>
  syntax.kind === 'type' ? syntax.type.at : syntax.expression.at;

export function writtenArguments(scope: Scope, list: TemplateArgumentSyntax[]): WrittenArgument[] {
  return list.flatMap((syntax) => {
    if (!syntax.isExpansion) return { scope, syntax, isExpansion: false };
    const pattern = syntax.kind === 'type' ? syntax.type : syntax.expression;
    return expand(scope, pattern, pattern.at).map((element) => ({ ...element, syntax }));
  });
}

function loneName(syntax: TemplateArgumentSyntax): Name | undefined {
  if (syntax.kind === 'type') return syntax.type.kind === 'named' ? syntax.type.name : undefined;
  return syntax.expression.kind === 'name' ? syntax.expression.name : undefined;
}

function meaningOfName(scope: Scope, name: Name | undefined): Named | 'dependent' | undefined {
  if (!name || name.last.type) return undefined;
  const found = findName(scope, name);
  if (found === 'dependent') return found;
  return found.entries[0] && meaningOf(found.entries[0].named, name.last.text, name.at);
}

/** The argument as an expression. The parser may have read `N` or `f(x)` as a type. */
export function asExpressionSyntax(syntax: TemplateArgumentSyntax): ExpressionSyntax | undefined {
  if (syntax.kind === 'expression') return syntax.expression;
  const { type } = syntax;
  if (type.kind === 'named') return type.hasTypename ? undefined : { kind: 'name', at: type.at, name: type.name };
  if (type.kind !== 'function' || type.result.kind !== 'named') return undefined;
  const values = type.parameters.flatMap(
    (parameter) => asExpressionSyntax({ kind: 'type', type: parameter.type, isExpansion: false }) ?? [],
  );
  return { kind: 'call', at: type.at, callee: { kind: 'name', at: type.at, name: type.result.name }, values };
}

/** The type that the operand of `sizeof`, `typeid` and the like names, or undefined when it is an expression. */
export function typeWrittenAs(scope: Scope, syntax: TemplateArgumentSyntax): Type | undefined {
  const name = loneName(syntax);
  const named = meaningOfName(scope, name);
  if (name && named && named !== 'dependent')
    return isTypeName(named) ? resolveType(scope, syntax.kind === 'type' ? syntax.type : bareType(name)) : undefined;
  return syntax.kind === 'type' ? resolveType(scope, syntax.type) : undefined;
}

export function dependentValue(scope: Scope, syntax: ExpressionSyntax): TemplateArgument {
  const inner = withoutParentheses(syntax);
  const named =
    inner.kind === 'name' && inner.name.qualifiers.length === 0 ? meaningOfName(scope, inner.name) : undefined;
  if (named !== 'dependent' && named?.kind === 'constant') return named.value;
  return { kind: 'pattern', key: `?(${equivalenceKey(scope, syntax)})`, isExpansion: false };
}

/** Whether the template can be given the arguments that a template template parameter promises [temp.arg.template]. */
function accepts({ primary: { parameters }, defaults }: TemplateSymbol, promised: TemplateParameterSyntax[]): boolean {
  const kindsAgree = promised.every(({ kind, isPack }, index) => {
    const own = parameters[index] ?? parameters.find((each) => each.isPack);
    return own ? own.kind === kind : isPack;
  });
  return (
    kindsAgree &&
    (promised.some(({ isPack }) => isPack) ||
      parameters.every(({ isPack }, index) => index < promised.length || isPack || defaults[index]))
  );
}

function checkAccessOfName(scope: Scope, name: Name): void {
  const { entries, namingClass } = requireName(scope, name);
  checkAccess(scope, entries[0], namingClass, name.last.text, name.at);
}

function readTemplate(
  scope: Scope,
  syntax: TemplateArgumentSyntax,
  promised: TemplateParameterSyntax[],
): TemplateArgument {
  const name = loneName(syntax);
  const named = name?.last.templateArguments ? undefined : meaningOfName(scope, name);
  if (named === 'dependent') return { kind: 'pattern', key: `?(${equivalenceKey(scope, syntax)})`, isExpansion: false };
  if (named?.kind === 'constant' && named.value.kind === 'pattern') return named.value;
  const template = named?.kind === 'class' ? named.template : named;
  if (template?.kind !== 'template' || !isTypeName(template))
    fail(spanOfArgument(syntax), 'this template argument must be a class template');
  const at = spanOfArgument(syntax);
  if (name && !isInLibrary(at)) checkAccessOfName(scope, name);
  if (!isInLibrary(at) && !accepts(template, promised))
    fail(at, `'${template.name}' does not have the template parameters that are needed here`);
  return templateArgument(template);
}

function readValue(scope: Scope, syntax: TemplateArgumentSyntax, declared: Type | undefined): TemplateArgument {
  const at = spanOfArgument(syntax);
  const expression = asExpressionSyntax(syntax) ?? fail(at, 'this template argument must be a value, not a type');
  if (dependsOnPattern(scope, expression)) return dependentValue(scope, expression);
  rejectLambdaIn(scope, expression, at);
  // What the argument names counts as used only where the parameter is.
  const inner = unevaluated(scope);
  const type = declared?.key === DECLTYPE_AUTO.key ? declaredTypeOf(inner, expression) : declared;
  return valueArgument(inner, type, analyzeOperand(inner, expression), at);
}

/** `bound` has the earlier parameters, on which a value parameter's type can depend. */
export function declaredTypeOfParameter(bound: Scope, parameter: TemplateParameterSyntax, index = 0): Type | undefined {
  if (parameter.kind !== 'value') return undefined;
  const expands = parameter.isPack && packsInType(bound, parameter);
  return resolveType(
    expands
      ? (expand(bound, parameter.type, parameter.at)[index]?.scope ?? fail(parameter.at, 'too many template arguments'))
      : bound,
    parameter.type,
  );
}

const packsInType = (bound: Scope, parameter: TemplateParameterSyntax & { kind: 'value' }): boolean =>
  packsIn(bound, parameter.type).length > 0;

export function readArgument(
  written: WrittenArgument,
  parameter: TemplateParameterSyntax | undefined,
  bound: Scope,
  index = 0,
): TemplateArgument {
  const { scope, syntax } = written;
  let value: TemplateArgument;
  if (!parameter) {
    const type = typeWrittenAs(scope, syntax);
    value = type ? typeArgument(type) : readValue(scope, syntax, undefined);
  } else if (parameter.kind === 'template') value = readTemplate(scope, syntax, parameter.parameters);
  else if (parameter.kind === 'value')
    value = readValue(scope, syntax, declaredTypeOfParameter(bound, parameter, index));
  else if (syntax.kind === 'type') value = typeArgument(resolveType(scope, syntax.type));
  else
    value = typeArgument(
      resolveType(
        scope,
        bareType(loneName(syntax) ?? fail(syntax.expression.at, 'this template argument must be a type, not a value')),
      ),
    );
  return written.isExpansion ? asExpansion(value) : value;
}

export function defaultArgument(
  source: TemplateDefinition | undefined,
  earlier: TemplateArgument[],
): TemplateArgument | undefined {
  const parameter = source?.parameters[earlier.length];
  if (!source || !parameter?.defaultValue) return undefined;
  const bound = bindAll(source, earlier);
  return readArgument({ scope: bound, syntax: parameter.defaultValue, isExpansion: false }, parameter, bound);
}

/** The arguments after a template's name. A template template parameter adds its own defaults [temp.arg.template]. */
export function argumentsOfName(scope: Scope, { text, templateArguments = [] }: NamePart): WrittenArgument[] {
  const written = writtenArguments(scope, templateArguments);
  const home = nearestBinding(scope, text)?.scope;
  const parameters = home?.names.get(text)?.[0].ownParameters;
  if (!home || !parameters?.[written.length]?.defaultValue) return written;
  const bound = childScope(home, 'template');
  parameters.forEach((parameter, index) => {
    if (parameter.defaultValue) written[index] ??= { scope: bound, syntax: parameter.defaultValue, isExpansion: false };
    if (written[index]) bindParameter(bound, parameter, readArgument(written[index], parameter, bound));
  });
  return written;
}

/** One value for each parameter; or, when an open expansion meets a parameter that is not a pack, as many as were written. */
export function matchArguments(
  template: TemplateSymbol,
  written: WrittenArgument[],
  at: Span,
): { values: TemplateArgument[]; isAligned: boolean } {
  const bound = childScope(template.primary.scope, 'template');
  const values: TemplateArgument[] = [];
  let next = 0;
  for (const [index, parameter] of template.primary.parameters.entries()) {
    let value: TemplateArgument | undefined;
    if (parameter.isPack) {
      value = packArgument(written.slice(next).map((each, position) => readArgument(each, parameter, bound, position)));
      next = written.length;
    } else if (written[next]?.isExpansion) {
      return {
        values: [...values, ...written.slice(next).map((each) => readArgument(each, parameter, bound))],
        isAligned: false,
      };
    } else if (next < written.length) value = readArgument(written[next++], parameter, bound);
    else
      value =
        defaultArgument(template.defaults[index], values) ??
        fail(at, `too few template arguments for '${template.name}'`);
    values.push(value);
    bindParameter(bound, parameter, value);
  }
  if (next < written.length) fail(at, `too many template arguments for '${template.name}'`);
  return { values, isAligned: true };
}
