// Names as a learner would write them, for diagnostics and the panels.
import type { ClassEntity, FunctionEntity, TemplateArgument } from './entities';
import { isInStd, type Named, scopeOf, spell, spellArguments, spellParameters, type Style } from './spelling';
import { isBool, type Type } from './types';

/** The library templates that have default arguments, with how many come before those. */
const REQUIRED_ARGUMENTS = new Map<string, number>([
  ...[
    'vector',
    'list',
    'forward_list',
    'deque',
    'set',
    'multiset',
    'unordered_set',
    'unordered_multiset',
    'unique_ptr',
    'stack',
    'queue',
    'priority_queue',
  ].map((name): [string, number] => [name, 1]),
  ...['map', 'multimap', 'unordered_map', 'unordered_multimap'].map((name): [string, number] => [name, 2]),
]);
const DEFAULT_ARGUMENTS = new Set(['allocator', 'char_traits', 'less', 'hash', 'equal_to', 'default_delete']);
const DEFAULT_CONTAINERS = new Map([
  ['stack', 'deque'],
  ['queue', 'deque'],
  ['priority_queue', 'vector'],
]);

function isDefault(argument: TemplateArgument, template: string): boolean {
  if (argument.kind !== 'type' || argument.type.kind !== 'class' || !isInStd(argument.type.entity)) return false;
  const { name } = argument.type.entity;
  return DEFAULT_ARGUMENTS.has(name) || DEFAULT_CONTAINERS.get(template) === name;
}

/** The name without its scopes. A library class loses its default arguments, and `basic_string<char>` is `string`. */
export function shortClassName(cls: ClassEntity, style: Style, usesAliases = true): string {
  const { name, templateArguments: all } = cls;
  if (!all || !isInStd(cls)) return name + spellArguments(all, style);
  const isBasic = name.startsWith('basic_');
  const required = isBasic ? 1 : (REQUIRED_ARGUMENTS.get(name) ?? all.length);
  const shown = all.slice(0, all.findLastIndex((each, index) => index < required || !isDefault(each, name)) + 1);
  const list = spellArguments(shown, style);
  if (usesAliases && isBasic && list === '<char>') return name.slice('basic_'.length);
  return name + list;
}

function ownName(entity: Named): string {
  if (entity.kind === 'class' && entity.isClosure) return 'lambda';
  if (entity.name === '') return `(unnamed ${entity.kind === 'class' ? entity.tag : entity.kind})`;
  if (entity.kind === 'class') return shortClassName(entity, PLAIN);
  return (
    entity.name +
    (entity.kind === 'function' && entity.form !== 'constructor' ? spellArguments(entity.templateArguments, PLAIN) : '')
  );
}

/** Scopes that nobody writes are left out: functions, and unnamed or inline namespaces. */
export function qualifiedName(entity: Named): string {
  let scope = scopeOf(entity);
  while (scope?.kind === 'namespace' && (scope.isInline || scope.name === '')) scope = scopeOf(scope);
  const isShown = scope && scope.kind !== 'function' && !(entity.kind === 'class' && entity.isClosure);
  return scope && isShown ? `${qualifiedName(scope)}::${ownName(entity)}` : ownName(entity);
}

export function literalOf(value: bigint, type: Type, style: Style): string {
  if (isBool(type)) return value ? 'true' : 'false';
  if (type.kind === 'integer' && type.name === 'char' && value >= 32n && value < 127n)
    return `'${String.fromCharCode(Number(value))}'`;
  if (type.kind !== 'enum') return String(value);
  const { entity } = type;
  const enumerator = entity.enumerators.find((each) => each.value === value);
  if (!enumerator) return `(${style.entity(entity)})${value}`;
  const scope = entity.isScoped ? entity : scopeOf(entity);
  return scope && scope.kind !== 'function' ? `${style.entity(scope)}::${enumerator.name}` : enumerator.name;
}

export const PLAIN: Style = {
  qualifiesAfter: false,
  star: 'left',
  pointerSuffix: '',
  suffixGap: '',
  arrayGap: '',
  comma: ', ',
  angleGap: '',
  noParameters: '',
  callingConvention: () => '',
  builtIn: (name) => name,
  integer: (value, type) => literalOf(value, type, PLAIN),
  entity: qualifiedName,
  typeKeyword: () => '',
};

export const typeName = (type: Type): string => spell(type, PLAIN);

/** Such as `int counts[3]`. */
export const declarationOf = (type: Type, name: string): string => spell(type, PLAIN, name);

/** Such as `Stack<int>::top() const`, without the result. */
export const signatureOf = (fn: FunctionEntity): string => qualifiedName(fn) + spellParameters(fn.type, PLAIN);
