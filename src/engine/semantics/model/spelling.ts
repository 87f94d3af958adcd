// Writes a type as a declarator. Learners, demanglers and compilers differ only in the details of a `Style`.
import type { Expression } from './expressions';
import type {
  ClassEntity,
  EnumEntity,
  Field,
  FunctionEntity,
  Owner,
  TemplateArgument,
  TemplateEntity,
  Variable,
} from './entities';
import { CONST, type FunctionType, type Type, VOLATILE } from './types';

export type Named = Owner | TemplateEntity | Variable | Field;

export interface Style {
  /** `char const` for `const char`. */
  qualifiesAfter: boolean;
  /** `left`: `char* p`. `right`: `char *p`. `apart`: `char * p`. */
  star: 'left' | 'right' | 'apart';
  pointerSuffix: string;
  /** Between a type's name and `[3]` or `(int)`. */
  suffixGap: string;
  /** Between `(*)` and `[3]`. */
  arrayGap: string;
  comma: string;
  /** Between two closing angle brackets. */
  angleGap: string;
  noParameters: string;
  callingConvention(isMember: boolean): string;
  builtIn(name: string): string;
  integer(value: bigint, type: Type): string;
  /** With its scopes and template arguments. */
  entity(entity: Named): string;
  typeKeyword(entity: ClassEntity | EnumEntity): string;
}

const qualifiers = (cv: number): string =>
  [cv & CONST && 'const', cv & VOLATILE && 'volatile'].filter(Boolean).join(' ');

export const isInStd = ({ parent }: Named): boolean =>
  parent?.kind === 'namespace' && parent.name === 'std' && !parent.parent?.parent;

/** The enclosing scope, unless that is the global namespace. */
export const scopeOf = ({ parent }: Named): Owner | undefined => (parent?.parent ? parent : undefined);

export const flattened = (list: TemplateArgument[]): TemplateArgument[] =>
  list.flatMap((each) => (each.kind === 'pack' ? flattened(each.elements) : [each]));

/** What an address used as a template argument points to. */
export function addressedEntity(value: Expression): Variable | FunctionEntity | Field | undefined {
  if (value.kind === 'variable') return value.variable;
  if (value.kind === 'function') return value.function;
  if (value.kind === 'member-address') return value.member;
  return 'operand' in value && value.operand ? addressedEntity(value.operand) : undefined;
}

/** A few typedefs can double a type until its name would fill the memory. Arguments with more parts are left out. */
const MAX_SPELLED_PARTS = 2000;
const classParts = new WeakMap<ClassEntity, number>();

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 1);
const partsOfArguments = (list: TemplateArgument[]): number =>
  sum(flattened(list).map((each) => (each.kind === 'type' ? partsOf(each.type) : 1)));

function partsOfClass(cls: ClassEntity): number {
  let parts = classParts.get(cls);
  if (parts === undefined) {
    parts =
      partsOfArguments(cls.templateArguments ?? []) + (cls.parent?.kind === 'class' ? partsOfClass(cls.parent) : 0);
    classParts.set(cls, parts);
  }
  return parts;
}

function partsOf(type: Type): number {
  if (type.kind === 'class') return partsOfClass(type.entity);
  if (type.kind === 'function') return sum([type.result, ...type.parameters].map(partsOf));
  if (type.kind === 'array') return partsOf(type.element);
  return 'to' in type ? partsOf(type.to) : 1;
}

export function spellArgument(argument: TemplateArgument, style: Style): string {
  switch (argument.kind) {
    case 'type':
      return partsOf(argument.type) > MAX_SPELLED_PARTS ? '…' : spell(argument.type, style);
    case 'integer':
      return style.integer(argument.value, argument.type);
    case 'template':
      return style.entity(argument.template);
    case 'pack':
      return argument.elements.map((each) => spellArgument(each, style)).join(style.comma);
    case 'pattern':
      return '…';
    case 'address': {
      const entity = addressedEntity(argument.value);
      return entity ? (argument.type.kind === 'reference' ? '' : '&') + style.entity(entity) : 'nullptr';
    }
  }
}

export function spellArguments(list: TemplateArgument[] | undefined, style: Style): string {
  if (!list) return '';
  const text = flattened(list)
    .map((each) => spellArgument(each, style))
    .join(style.comma);
  return `<${text}${text.endsWith('>') ? style.angleGap : ''}>`;
}

/** With the qualifiers that follow the list. */
export function spellParameters(type: Pick<FunctionType, 'parameters'> & Partial<FunctionType>, style: Style): string {
  const list = [...type.parameters.map((each) => spell(each, style)), ...(type.isVariadic ? ['...'] : [])];
  return [`(${list.join(style.comma) || style.noParameters})`, qualifiers(type.objectCv ?? 0), type.refQualifier]
    .filter(Boolean)
    .join(' ');
}

function baseName(type: Type, style: Style): string {
  if (type.kind === 'class' || type.kind === 'enum') return style.typeKeyword(type.entity) + style.entity(type.entity);
  if (type.kind === 'integer' || type.kind === 'float') return style.builtIn(type.name);
  if (type.kind !== 'pattern') return style.builtIn(type.kind === 'void' ? 'void' : 'std::nullptr_t');
  const { pattern } = type;
  if (pattern.kind === 'parameter') return pattern.name || 'auto';
  if (pattern.kind === 'expansion') return `${spell(pattern.of, style)}${style.suffixGap}...`;
  if (pattern.kind === 'opaque') return '…';
  return (
    (typeof pattern.template === 'number' ? '…' : style.entity(pattern.template)) +
    spellArguments(pattern.templateArguments, style)
  );
}

function spellIndirection(mark: string, type: Type & { to: Type }, style: Style, inner: string): string {
  const { to } = type;
  const gap = style.star === 'right' ? '' : ' ';
  const head = mark + style.pointerSuffix + (type.cv ? gap + qualifiers(type.cv) : '');
  const touches =
    inner === '' ||
    inner.startsWith('[') ||
    (/^[*&]/.test(inner) ? style.star !== 'apart' && (gap !== '' || !type.cv) : gap === '' && !type.cv);
  const declarator = head + (touches ? (inner.startsWith('[') && gap ? style.suffixGap : '') : ' ') + inner;
  if (to.kind === 'array') return spell(to, style, `(${declarator})${style.arrayGap}`);
  if (to.kind !== 'function') return spell(to, style, declarator);
  const isMember = type.kind === 'member-pointer';
  const convention = style.callingConvention(isMember);
  return spell(to, style, `(${convention}${convention && isMember ? ' ' : ''}${declarator})`);
}

/** `inner` is the part of the declarator that is already written, such as a name. */
export function spell(type: Type, style: Style, inner = ''): string {
  switch (type.kind) {
    case 'pointer':
      return spellIndirection('*', type, style, inner);
    case 'reference':
      return spellIndirection(type.isRvalue ? '&&' : '&', type, style, inner);
    case 'member-pointer':
      return spellIndirection(
        `${type.owner.kind === 'class' ? style.entity(type.owner.entity) : spell(type.owner, style)}::*`,
        type,
        style,
        inner,
      );
    case 'array':
      return spell(type.element, style, `${inner}[${type.length ?? ''}]`);
    case 'function':
      return spell(
        type.result,
        style,
        `${inner || style.callingConvention(false)}${spellParameters(type, style)}${type.isNoexcept ? ' noexcept' : ''}`,
      );
    default: {
      const words = [baseName(type, style), qualifiers(type.cv)].filter(Boolean);
      const name = (style.qualifiesAfter ? words : words.toReversed()).join(' ');
      if (inner === '' || (style.star === 'left' && /^[*&]/.test(inner))) return name + inner;
      const isSuffix = /^(\[|\((?![*&]|[^()]*::\*|anonymous ))/.test(inner);
      return name + (isSuffix ? style.suffixGap : ' ') + inner;
    }
  }
}
