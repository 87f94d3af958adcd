// Class template argument deduction [over.match.class.deduct]. Each constructor and guide becomes a function template
// that returns the class, and overload resolution picks one.
import { bareType, functionDeclaration, plainName } from '../../syntax/build';
import { fail, isInLibrary, type Span } from '../../syntax/diagnostic';
import type {
  ClassSyntax,
  DeclarationSyntax,
  ExpressionSyntax,
  FunctionTypeSyntax,
  Name,
  ParameterSyntax,
  TemplateArgumentSyntax,
  TemplateParameterSyntax,
  TypeSyntax,
} from '../../syntax/tree';
import { chooseOverload } from '../conversions/overloads';
import { describeAll, type Initializer, type Operand } from '../expressions/operands';
import { addCv, CONST, type Type, unqualified, withoutReference } from '../model/types';
import { lookupStandard } from '../names/lookup';
import { findName, meaningOf } from '../names/qualified';
import { addName, childScope, type Scope } from '../names/scope';
import { keyOf } from '../names/shelves';
import { classOf, CONSTRUCTORS, type DeductionGuide, type Entry, type TemplateSymbol } from '../symbols';
import { initializerListElement } from '../types/standard-types';
import { attempt, needFeature } from '../unit';
import { createTemplate } from './declare-template';
import { AUTO } from './patterns';
import { deducePlaceholder } from './placeholders';
import { patternOf } from './substitution';

function memberAliases(members: DeclarationSyntax[]): [string, TypeSyntax][] {
  return members.flatMap((member): [string, TypeSyntax][] => {
    if (member.kind === 'alias') return [[member.name, member.type]];
    return member.kind === 'simple' && member.specifiers.includes('typedef')
      ? member.declarators.map((each) => [keyOf(each), each.type])
      : [];
  });
}

/** The nested types and the constants among the members, as they are written outside the class `owner`. */
function qualifiedMembers(members: DeclarationSyntax[], owner: Name): [string, TypeSyntax | ExpressionSyntax][] {
  const { at } = owner;
  const qualified = (text: string): Name => ({ ...plainName(text, at), qualifiers: [owner.last] });
  return members.flatMap((member): [string, TypeSyntax | ExpressionSyntax][] => {
    if (member.kind !== 'simple' || isInLibrary(member.at)) return [];
    const { defines, specifiers, declarators } = member;
    const types = defines?.name ? [defines.name.last.text] : [];
    const values = [
      ...(defines?.kind === 'enum' && !defines.isScoped ? (defines.enumerators ?? []).map(({ name }) => name) : []),
      ...(specifiers.includes('static') ? declarators.map(keyOf) : []),
    ];
    return [
      ...types.map((text): [string, TypeSyntax] => [
        text,
        { kind: 'named', at, name: qualified(text), hasTypename: true },
      ]),
      ...values.map((text): [string, ExpressionSyntax] => [text, { kind: 'name', at, name: qualified(text) }]),
    ];
  });
}

/** The syntax with the class's own name and its member typedefs spelled out, since no instance exists to look them up in. */
function spelledOut<T>(node: T, aliases: Map<string, TypeSyntax | ExpressionSyntax>): T {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((each: unknown) => spelledOut(each, aliases)) as T;
  const type = node as unknown as TypeSyntax | ExpressionSyntax;
  if (
    (type.kind === 'named' || type.kind === 'name') &&
    type.name.qualifiers.length === 0 &&
    !type.name.last.templateArguments
  ) {
    const spelling = aliases.get(type.name.last.text);
    return (spelling && (spelling.kind === 'name') === (type.kind === 'name') ? spelling : node) as T;
  }
  return Object.fromEntries(
    Object.entries(node).map(([key, child]) => [key, key === 'at' ? child : spelledOut(child, aliases)]),
  ) as T;
}

/** The bases and data members of an aggregate, which from C++20 serve as the parameters of a guide. */
function partsAsParameters({ bases, members }: ClassSyntax): ParameterSyntax[] {
  const fields = members.flatMap((member) =>
    member.kind === 'simple' && member.specifiers.every((specifier) => specifier === 'mutable')
      ? member.declarators
      : [],
  );
  return [
    ...bases.map(({ at, type, isExpansion }) => ({ at, type, isPack: isExpansion })),
    ...fields
      .filter(({ type }) => type.kind !== 'function')
      .map(({ at, type }): ParameterSyntax => ({
        at,
        type: type.kind === 'array' ? { kind: 'reference', at, to: type, isRvalue: true } : type,
        isPack: false,
        defaultValue: { kind: 'braced', at, elements: [] },
      })),
  ];
}

function implicitGuides(
  template: TemplateSymbol,
  at: Span,
): { constructors: DeductionGuide[]; copy: DeductionGuide; aggregate?: DeductionGuide } {
  const { scope, declaration, parameters: written } = template.definition ?? template.primary;
  const parameters = written.map((each, index): TemplateParameterSyntax => ({
    ...each,
    name: each.name ?? `parameter:${index}`,
    defaultValue: template.defaults[index]?.parameters[index].defaultValue,
  }));
  const own = parameters.map(({ name = '', isPack }): TemplateArgumentSyntax => ({
    kind: 'type',
    type: bareType(plainName(name, at)),
    isExpansion: isPack,
  }));
  const result = bareType(plainName('(deduced)', at, own));
  const inner = childScope(scope, 'template');
  addName(inner, '(deduced)', template, at);
  const members = declaration?.defines?.kind === 'class' ? declaration.defines.members : [];
  const aliases = new Map([[template.name, result], ...qualifiedMembers(members, plainName('(deduced)', at, own))]);
  for (const [name, type] of memberAliases(members)) aliases.set(name, spelledOut(type, aliases));
  const blank: FunctionTypeSyntax = {
    kind: 'function',
    at,
    result,
    hasTrailingResult: true,
    parameters: [],
    isVariadic: false,
    isConst: false,
    isVolatile: false,
  };
  const guides = members.flatMap((member): DeductionGuide[] => {
    const constructor = member.kind === 'template' ? member.declaration : member;
    const declarator = constructor.kind === 'simple' ? constructor.declarators[0] : undefined;
    if (constructor.kind !== 'simple' || declarator?.type.kind !== 'function' || keyOf(declarator) !== CONSTRUCTORS)
      return [];
    const signature = {
      ...blank,
      isVariadic: declarator.type.isVariadic,
      parameters: spelledOut(declarator.type.parameters, aliases),
    };
    const more = member.kind === 'template' ? spelledOut(member.parameters, aliases) : [];
    return [
      {
        parameters: [...parameters, ...more],
        classParameterCount: parameters.length,
        signature,
        scope: inner,
        isExplicit: constructor.specifiers.includes('explicit') && !constructor.explicitCondition,
      },
    ];
  });
  const taking = (...types: TypeSyntax[]): DeductionGuide => ({
    parameters,
    signature: { ...blank, parameters: types.map((type) => ({ at, type, isPack: false })) },
    scope: inner,
    isExplicit: false,
  });
  if (guides.length > 0) return { constructors: guides, copy: taking(result) };
  const parts = declaration?.defines?.kind === 'class' ? partsAsParameters(declaration.defines) : [];
  const aggregate = { ...taking(), signature: { ...blank, parameters: spelledOut(parts, aliases) } };
  return { constructors: [taking()], copy: taking(result), aggregate };
}

function asEntry(guide: DeductionGuide, template: TemplateSymbol, isWritten: boolean): Entry[] {
  const { at } = guide.signature;
  const decorations = { attributes: isWritten ? [{ name: 'unwind::guide' }] : [], alignments: [] };
  const declaration = functionDeclaration(
    plainName(template.name, at),
    guide.signature,
    { decorations },
    guide.isExplicit ? ['explicit'] : [],
  );
  const [declarator] = declaration.declarators;
  const candidate = createTemplate(
    template.primary.scope.unit.global,
    'function',
    template.name,
    { ...guide, declaration, declarator, members: [] },
    at,
  );
  return attempt(() => patternOf(candidate)) ? [{ named: candidate, at, access: 'public' }] : [];
}

/** The class template that a type names without arguments, if it does. */
export function deducedTemplate(scope: Scope, syntax: TypeSyntax): TemplateSymbol | undefined {
  if (syntax.kind === 'qualified') return deducedTemplate(scope, syntax.type);
  if (syntax.kind !== 'named' || syntax.name.last.templateArguments || syntax.name.last.type) return undefined;
  const found = findName(scope, syntax.name);
  const entry = found === 'dependent' ? undefined : found.entries[0];
  const template = entry && meaningOf(entry.named, syntax.name.last.text, syntax.at);
  return template?.kind === 'template' && template.form === 'class' ? template : undefined;
}

export function deduceClass(
  scope: Scope,
  template: TemplateSymbol,
  syntax: TypeSyntax,
  initializer: Initializer | undefined,
): Type {
  const { at } = syntax;
  needFeature(scope, 'class-deduction', at);
  const qualify = (type: Type): Type =>
    addCv(unqualified(type), syntax.kind === 'qualified' && syntax.isConst ? CONST : 0);
  const [first] = initializer?.operands ?? [];
  const list = initializer?.style !== 'parenthesized' && first?.kind === 'braced' ? first : undefined;
  const operands = list?.elements ?? initializer?.operands ?? [];
  const [only] = operands;
  const copied =
    operands.length === 1 && 'type' in only && classOf(only.type)?.template === template ? only.type : undefined;
  if (list && !copied && template === lookupStandard(scope.unit, 'initializer_list'))
    return qualify(deducePlaceholder(scope, AUTO, list, at));
  const { constructors, copy, aggregate } = implicitGuides(template, template.at);
  if (aggregate && operands.length > 0 && template.guides.length === 0 && scope.unit.dialect.year >= 2020)
    constructors.push(aggregate);
  const written = template.guides.flatMap((guide) => asEntry(guide, template, true));

  const resultFor = (candidates: Entry[], given: Operand[]): Type | undefined => {
    const choice = chooseOverload(scope, candidates, {
      operands: given,
      at,
      skipsExplicit: initializer?.style === 'copy' && !list,
    });
    return choice.best?.function?.type.result;
  };
  const asCopy = (): Type | undefined => resultFor([...written, ...asEntry(copy, template, false)], operands);
  if (copied) return qualify(asCopy() ?? copied);
  const entries = [...written, ...constructors.flatMap((guide) => asEntry(guide, template, false))];
  const takesList = ({ named: candidate }: Entry): boolean => {
    const [parameter] = candidate.kind === 'template' ? patternOf(candidate).parameters : [];
    return parameter !== undefined && initializerListElement(withoutReference(parameter)) !== undefined;
  };
  const result =
    (list?.elements.length ? resultFor(entries.filter(takesList), [list]) : undefined) ??
    resultFor(entries, operands) ??
    (operands.length === 1 ? asCopy() : undefined);
  return result
    ? qualify(result)
    : fail(at, `cannot deduce the template arguments of '${template.name}' from ${describeAll(operands)}`);
}
