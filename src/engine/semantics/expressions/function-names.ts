// `__func__` and its relatives. `__PRETTY_FUNCTION__`, which a failed `assert` prints, keeps the names of typedefs.
import type { Name, TemplateArgumentSyntax, TypeSyntax } from '../../syntax/tree';
import { functionNameIn, prettyFunction } from '../model/mangling';
import { qualifiedName } from '../model/type-names';
import { addCv, type FunctionType, functionType, pointerTo, referenceTo, type Type, unqualified } from '../model/types';
import { findName } from '../names/qualified';
import { enclosing, type Scope } from '../names/scope';
import { entriesIn } from '../names/shelves';
import type { FunctionSymbol } from '../symbols';
import { nearestBinding } from '../templates/mentions';
import { parameterType } from '../templates/patterns';
import { patternOf } from '../templates/substitution';

function writtenArgument(argument: TemplateArgumentSyntax): string | undefined {
  if (argument.kind === 'expression')
    return argument.expression.kind === 'integer' ? argument.expression.spelling : undefined;
  const { type } = argument;
  return type.kind === 'builtin' ? type.name : type.kind === 'named' ? writtenName(type.name) : undefined;
}

function writtenName({ qualifiers, last }: Name): string | undefined {
  const parts = [...qualifiers, last].map(({ text, templateArguments }) => {
    const list = templateArguments?.map(writtenArgument);
    return list?.includes(undefined) ? undefined : list ? `${text}<${list.join(', ')}>` : text;
  });
  return parts.includes(undefined) ? undefined : parts.join('::');
}

/** A typedef under the name of the scope that it was found in. */
function typedefName(scope: Scope, name: Name): string | undefined {
  const found = findName(scope, name);
  const { text } = name.last;
  if (found === 'dependent' || found.entries[0]?.named.kind !== 'alias') return undefined;
  if (nearestBinding(scope, text)?.scope.kind === 'template') return text;
  const [entry] = found.entries;
  const holds = (home: Scope): boolean => entriesIn(home, text).includes(entry);
  const nearest = enclosing(scope, (home) => holds(home) || !!home.directives?.some(holds));
  const home = entry.holder?.scope ?? found.prefix ?? (holds(nearest) ? nearest : nearest.directives?.find(holds));
  return home?.parent && home.kind !== 'block' ? `${qualifiedName(home.owner)}::${text}` : text;
}

/** GCC lists what each typedef in a template's signature stands for. */
type Typedefs = Map<string, Type>;

function withWrittenNames(scope: Scope, typedefs: Typedefs, syntax: TypeSyntax | undefined, type: Type): Type {
  if (syntax?.kind === 'qualified') return withWrittenNames(scope, typedefs, syntax.type, type);
  if (syntax?.kind === 'reference' && type.kind === 'reference')
    return referenceTo(withWrittenNames(scope, typedefs, syntax.to, type.to), type.isRvalue);
  const pointee = syntax?.kind === 'pointer' ? syntax.to : syntax?.kind === 'array' ? syntax.element : undefined;
  if (pointee && type.kind === 'pointer')
    return addCv(pointerTo(withWrittenNames(scope, typedefs, pointee, type.to)), type.cv);
  if (syntax?.kind !== 'named') return type;
  const name =
    scope.unit.dialect.profile.library.family === 'llvm' ? writtenName(syntax.name) : typedefName(scope, syntax.name);
  if (name && nearestBinding(scope, name)?.scope.kind !== 'template') typedefs.set(name, unqualified(type));
  return name ? addCv(parameterType(0, name), type.cv) : type;
}

function shownType({ template, definition, type, scope: { unit } }: FunctionSymbol, typedefs: Typedefs): FunctionType {
  if (template) return patternOf(template);
  if (
    !definition ||
    unit.dialect.profile.layout.abi !== 'itanium' ||
    definition.signature.parameters.some(({ isPack }) => isPack)
  )
    return type;
  const { scope, signature } = definition;
  const result = withWrittenNames(scope, typedefs, signature.result, type.result);
  const parameters = type.parameters.map((each, index) =>
    withWrittenNames(scope, typedefs, signature.parameters[index].type, each),
  );
  return functionType({ ...type, parameters, result });
}

export function functionName(scope: Scope, macro: string): string | undefined {
  const { target, dialect } = scope.unit;
  const fn = scope.body?.function;
  const plain = fn ? functionNameIn(fn, target) : '';
  if (macro === '__func__') return plain;
  if (macro === '__FUNCTION__') return fn && dialect.profile.layout.abi === 'microsoft' ? qualifiedName(fn) : plain;
  if (macro !== '__PRETTY_FUNCTION__' && macro !== '__FUNCSIG__') return undefined;
  if (!fn) return 'top level';
  const parameterNames = fn.template?.primary.parameters.map(({ name = '' }) => name);
  const typedefs: Typedefs = new Map();
  return prettyFunction({ ...fn, parameterNames, patternType: shownType(fn, typedefs) }, target, typedefs);
}
