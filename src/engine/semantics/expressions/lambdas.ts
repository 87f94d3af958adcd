// A lambda is an object of a class that the compiler writes [expr.prim.lambda].
import { autoType, functionDeclaration, plainName } from '../../syntax/build';
import { fail, type Span } from '../../syntax/diagnostic';
import type { CaptureSyntax, FunctionBodySyntax, FunctionTypeSyntax, LambdaSyntax } from '../../syntax/tree';
import { initialize } from '../conversions/initialization';
import { defineFunction, synthesizedBody } from '../declarations/bodies';
import { finishClass } from '../declarations/class-completion';
import { createClass, createFunction, createVariable, nextOrdinal } from '../declarations/create';
import { declareFunction } from '../declarations/functions';
import { forwarded } from '../declarations/memberwise';
import { exceptionsOf, resultOf, useFunction } from '../declarations/uses';
import { placeholderType } from '../declarations/variable-types';
import type { Expression } from '../model/expressions';
import { CONST, functionType, pointerTo } from '../model/types';
import { lookup } from '../names/lookup';
import { findName, meaningOf } from '../names/qualified';
import { addName, childScope, type Scope } from '../names/scope';
import { entriesIn } from '../names/shelves';
import {
  type ClassSymbol,
  type Closure,
  CONVERSIONS,
  type Entry,
  type FunctionSymbol,
  type Named,
  type TemplateSymbol,
} from '../symbols';
import { createTemplate } from '../templates/declare-template';
import { declareFunctionTemplate } from '../templates/function-templates';
import { expand } from '../templates/packs';
import { hasAutoParameter } from '../templates/placeholders';
import { functionInstance, signatureSyntaxOf } from '../templates/substitution';
import { attempt, needFeature, slip } from '../unit';
import { analyzeInitializer } from './analyze';
import { functionAsValue, make, materialize, toPrvalue, zero } from './build';
import { callExpression } from './calls';
import { addCapture, captureSelf, captureVariable } from './captures';
import { freeNamesOf } from './free-names';
import { functionValueType } from './overload-sets';

function captureByInitializer(closure: Closure, inner: Scope, capture: CaptureSyntax): void {
  const { name, at, byReference, initializer: syntax } = capture;
  if (!syntax) return;
  const auto = autoType(at);
  const scopes = capture.isExpansion
    ? expand(closure.enclosing, syntax, at).map(({ scope }) => scope)
    : [closure.enclosing];
  const elements = scopes.map((scope) => {
    const initializer = analyzeInitializer(scope, syntax);
    const type = placeholderType(
      scope,
      byReference ? { kind: 'reference', at, to: auto, isRvalue: false } : auto,
      initializer,
      at,
    );
    const variable = createVariable(inner, name, type, 'automatic', at);
    variable.isInitCapture = true;
    addCapture(closure, variable, type, initialize(scope, type, initializer, at));
    return { named: variable, isExpansion: false };
  });
  addName(inner, name, capture.isExpansion ? { kind: 'pack', elements } : elements[0].named, at);
}

function captureNamed(closure: Closure, named: Named, byReference: boolean, at: Span): boolean {
  if (named.kind === 'pack') {
    const elements = named.current === undefined ? named.elements : [named.elements[named.current]];
    return elements.every((element) => captureNamed(closure, element.named, byReference, at));
  }
  const variable = named.kind === 'part' ? named.variable : named;
  if (variable.kind !== 'variable' || variable.storage === 'static') return false;
  if (!closure.captures.has(variable)) captureVariable(closure, variable, byReference, at);
  return true;
}

function checkCaptures(scope: Scope, { captures, defaultCapture, signature }: LambdaSyntax): void {
  if (defaultCapture && scope.kind === 'namespace')
    fail(signature.at, `a lambda outside a function has nothing to capture with '${defaultCapture}'`);
  for (const [index, { name, at, byReference, initializer }] of captures.entries()) {
    if (signature.parameters.some((parameter) => parameter.name === name))
      fail(at, `'${name}' is both captured and a parameter`);
    const repeatsDefault = name !== 'this' && !initializer && defaultCapture === (byReference ? '&' : '=');
    if (repeatsDefault || captures.findIndex((other) => other.name === name) !== index)
      slip(scope, at, `'${name}' is captured twice`);
  }
}

function captureExplicitly(closure: Closure, inner: Scope, capture: CaptureSyntax): void {
  const { name, at, byReference } = capture;
  if (capture.initializer) return captureByInitializer(closure, inner, capture);
  if (name === 'this') return void captureSelf(closure, !byReference, at);
  const [entry] = lookup(closure.enclosing, name, at).entries;
  if (entry?.named.kind === 'broken') meaningOf(entry.named, name, at);
  if (entry && captureNamed(closure, entry.named, byReference, at)) return;
  const message = `'${name}' is not a local variable, so it cannot be captured`;
  if (entry?.named.kind === 'variable') slip(inner, at, message);
  else fail(at, message);
}

/** A generic lambda's body is analysed when it is called, so it captures whatever it mentions. */
function needsObject({ named, holder }: Entry): boolean {
  if (named.kind === 'template')
    return !!holder && named.form === 'function' && !named.primary.declaration?.specifiers.includes('static');
  return (
    named.kind === 'field' || named.kind === 'nested-field' || (named.kind === 'function' && named.form === 'method')
  );
}

/** A generic lambda's body is analysed when it is called, so it captures whatever that might use. */
function captureMentions(closure: Closure, syntax: LambdaSyntax): void {
  const { enclosing, defaultCapture } = closure;
  const { at } = syntax;
  if (!defaultCapture) return;
  for (const name of freeNamesOf(syntax)) {
    const found = attempt(() => findName(enclosing, name));
    const entries = found && found !== 'dependent' ? found.entries : [];
    const usesThis = name.last.text === 'this' || entries.some(needsObject);
    if (usesThis && enclosing.self && !closure.captures.has('this')) attempt(() => captureSelf(closure, false, at));
    if (entries.length > 0) attempt(() => captureNamed(closure, entries[0].named, defaultCapture === '&', at));
  }
}

/** The conversion to a function pointer, and the static function behind it. */
function pointerConversion(cls: ClassSymbol, operator: FunctionSymbol, at: Span): FunctionSymbol {
  resultOf(operator, at);
  const invoker = createFunction(cls.scope, '__invoke', functionType({ ...operator.type, objectCv: 0 }), 'free', at);
  Object.assign(invoker, {
    isImplicit: true,
    isInline: true,
    isConstexpr: true,
    pendingExceptions: () => exceptionsOf(operator),
  });
  invoker.synthesize = () =>
    synthesizedBody(invoker, (scope, parameters) => {
      const values = parameters.map((each) => forwarded(scope, each));
      useFunction(scope, operator, at);
      const object = materialize(scope, zero(cls.type, at));
      return [
        {
          kind: 'return',
          at,
          value: callExpression(scope, { kind: 'direct', function: operator, object }, operator.type, values, { at }),
        },
      ];
    });
  const pointer = pointerTo(functionValueType(invoker, at));
  const conversion = createFunction(
    cls.scope,
    'operator function pointer',
    functionType({ result: pointer, parameters: [], objectCv: CONST }),
    'method',
    at,
  );
  Object.assign(conversion, {
    isImplicit: true,
    isInline: true,
    isConstexpr: true,
    isConversion: true,
    exceptions: { kind: 'noexcept', written: 'implicit' },
  });
  conversion.synthesize = () =>
    synthesizedBody(conversion, (scope) => {
      useFunction(scope, invoker, at);
      return [
        {
          kind: 'return',
          at,
          value: toPrvalue(scope, functionAsValue(invoker, at, pointer.to)),
        },
      ];
    });
  return conversion;
}

function pointerConversionTemplate(cls: ClassSymbol, operator: TemplateSymbol, at: Span): TemplateSymbol {
  const { primary } = operator;
  const target: FunctionTypeSyntax = { ...signatureSyntaxOf(operator), isConst: false, exceptions: undefined };
  const type: FunctionTypeSyntax = {
    ...target,
    parameters: [],
    hasTrailingResult: false,
    isConst: true,
    result: { kind: 'pointer', at, to: target },
  };
  const declarator = primary.declarator && { ...primary.declarator, type, body: undefined };
  const template = createTemplate(cls.scope, 'function', CONVERSIONS, { ...primary, declarator }, at);
  template.declareInstance = (_, values) => pointerConversion(cls, functionInstance(operator, values, at), at);
  return template;
}

export function analyzeLambda(scope: Scope, syntax: LambdaSyntax): Expression {
  const { at } = syntax;
  const inner = childScope(scope, 'block');
  const cls = createClass(inner, '', 'class', at);
  const closure: Closure = {
    entity: cls,
    enclosing: scope,
    defaultCapture: syntax.defaultCapture,
    captures: new Map(),
  };
  Object.assign(cls, { closure, isClosure: true, isBeingDefined: true, ordinal: nextOrdinal(scope, '') });
  checkCaptures(scope, syntax);
  for (const capture of syntax.captures) captureExplicitly(closure, inner, capture);
  const { signature, templateParameters } = syntax;
  const body = (): FunctionBodySyntax => ({ initializers: [], block: syntax.body, handlers: [] });
  const declaration = functionDeclaration(plainName('operator()', at), signature, { body });
  const [declarator] = declaration.declarators;
  if (templateParameters.length > 0 || hasAutoParameter(declarator)) {
    needFeature(scope, 'generic-lambdas', at);
    captureMentions(closure, syntax);
    declareFunctionTemplate(cls.scope, templateParameters, declaration, declarator, 'public');
  } else defineFunction(declareFunction(cls.scope, declaration, declarator, 'public'), at);
  const [{ named: operator }] = entriesIn(cls.scope, 'operator()');
  if (operator.kind === 'function') cls.callParameters = operator.type.parameters;
  if (syntax.captures.length === 0 && !syntax.defaultCapture) {
    if (operator.kind === 'function') addName(cls.scope, CONVERSIONS, pointerConversion(cls, operator, at), at);
    if (operator.kind === 'template') addName(cls.scope, CONVERSIONS, pointerConversionTemplate(cls, operator, at), at);
  }
  finishClass(cls);
  const parts = [...closure.captures.values()].map(({ field, value }) => ({ target: field, value }));
  return make({ kind: 'aggregate', parts }, cls.type, at);
}
