// Type names as in section 5.1 of the Itanium C++ ABI.
import type { FunctionEntity, TemplateArgument } from './entities';
import { abbreviation, abiTag, hiddenNamespace } from './library-scopes';
import { addressedEntity, isInStd, type Named, scopeOf } from './spelling';
import type { Target } from './target';
import { CONST, type FunctionType, type Type, unqualified, VOLATILE } from './types';

const BUILT_IN = {
  bool: 'b',
  char: 'c',
  'signed char': 'a',
  'unsigned char': 'h',
  wchar_t: 'w',
  char8_t: 'Du',
  char16_t: 'Ds',
  char32_t: 'Di',
  short: 's',
  'unsigned short': 't',
  int: 'i',
  'unsigned int': 'j',
  long: 'l',
  'unsigned long': 'm',
  'long long': 'x',
  'unsigned long long': 'y',
  float: 'f',
  double: 'd',
  'long double': 'e',
};

const OPERATORS = new Map(
  '() cl,[] ix,+ pl,- mi,* ml,/ dv,= aS,== eq,!= ne,< lt,> gt,<< ls,>> rs,++ pp,-- mm,+= pL,-= mI,-> pt,! nt'
    .split(',')
    .map((pair): [string, string] => [`operator${pair.slice(0, -3)}`, pair.slice(-2)]),
);

const qualifiers = (cv: number): string => (cv & VOLATILE ? 'V' : '') + (cv & CONST ? 'K' : '');
const sourceName = (name: string): string => name.length + name;
/** The first of a kind has no number, and the second has 0. */
const numbered = (ordinal: number, radix = 10): string =>
  `${ordinal ? (ordinal - 1).toString(radix).toUpperCase() : ''}_`;
const refQualifier = ({ refQualifier: written }: FunctionType): string => (written === '&' ? 'R' : written ? 'O' : '');

export const isMain = (fn: FunctionEntity): boolean => fn.name === 'main' && !scopeOf(fn);

export const ordinalOf = (entity: Named): number => (entity.kind === 'class' && entity.ordinal) || 0;

class Mangler {
  /** What has been written, by key. A repeat is written as its index. */
  private readonly seen = new Map<string, number>();

  constructor(private readonly target: Target) {}

  private once(key: string, write: () => string): string {
    const index = this.seen.get(key);
    if (index !== undefined) return `S${numbered(index, 36)}`;
    const text = write();
    this.seen.set(key, this.seen.size);
    return text;
  }

  type(type: Type): string {
    if (type.cv && type.kind !== 'array')
      return this.once(type.key, () => qualifiers(type.cv) + this.type(unqualified(type)));
    switch (type.kind) {
      case 'void':
        return 'v';
      case 'nullptr':
        return 'Dn';
      case 'pattern':
        return 'T_';
      case 'integer':
      case 'float':
        return BUILT_IN[type.name];
      case 'class':
      case 'enum':
        return this.substitutable(type.entity, () => this.name(type.entity));
      case 'pointer':
        return this.once(type.key, () => `P${this.type(type.to)}`);
      case 'reference':
        return this.once(type.key, () => (type.isRvalue ? 'O' : 'R') + this.type(type.to));
      case 'array':
        return this.once(type.key, () => `A${type.length ?? ''}_${this.type(type.element)}`);
      case 'member-pointer':
        return this.once(type.key, () => `M${this.type(type.owner)}${this.type(type.to)}`);
      case 'function':
        return this.once(type.key, () => {
          const head = `${qualifiers(type.objectCv)}${type.isNoexcept ? 'Do' : ''}F${this.type(type.result)}`;
          return `${head}${this.parameters(type.parameters, type.isVariadic)}${refQualifier(type)}E`;
        });
    }
  }

  private parameters(types: Type[], isVariadic = false): string {
    return types.map((each) => this.type(each)).join('') + (isVariadic ? 'z' : '') || 'v';
  }

  private substitutable(entity: Named, write: () => string): string {
    const letter = abbreviation(entity, this.target);
    return letter ? `S${letter}` : this.once(`#${entity.id}`, write);
  }

  private name(entity: Named): string {
    let outermost = entity;
    while (outermost.parent && outermost.parent.kind !== 'function') outermost = outermost.parent;
    const local = outermost.parent?.kind === 'function' ? `Z${this.encoding(outermost.parent)}E` : '';
    const scope = scopeOf(entity);
    const isUnscoped =
      !scope || scope.kind === 'function' || (isInStd(entity) && !hiddenNamespace(entity, this.target));
    const object = entity.kind === 'function' ? qualifiers(entity.type.objectCv) + refQualifier(entity.type) : '';
    const path = this.path(entity);
    const isRepeat =
      local && outermost.kind === 'class' && outermost.name && !outermost.isClosure && ordinalOf(outermost) > 0;
    return local + (isUnscoped ? path : `N${object}${path}E`) + (isRepeat ? `_${ordinalOf(outermost) - 1}` : '');
  }

  private encoding(fn: FunctionEntity): string {
    if (isMain(fn)) return sourceName(fn.name);
    const name = this.name(fn);
    const result = fn.templateArguments && fn.form !== 'constructor' ? this.type(fn.type.result) : '';
    return name + result + this.parameters(fn.type.parameters, fn.type.isVariadic);
  }

  private scopePrefix(entity: Named): string {
    const scope = scopeOf(entity);
    if (!scope || scope.kind === 'function') return '';
    if (!isInStd(entity)) return this.substitutable(scope, () => this.path(scope));
    const hidden = hiddenNamespace(entity, this.target);
    return hidden ? this.once(hidden, () => `St${sourceName(hidden)}`) : 'St';
  }

  private path(entity: Named): string {
    const list = 'templateArguments' in entity ? entity.templateArguments : undefined;
    if (!list) return this.scopePrefix(entity) + this.ownName(entity);
    return `${this.templateName(entity)}I${list.map((each) => this.argument(each)).join('')}E`;
  }

  private templateName(entity: Named, wrap = (path: string): string => path): string {
    if (isInStd(entity) && !hiddenNamespace(entity, this.target)) {
      if (entity.name === 'allocator') return 'Sa';
      if (entity.name === 'basic_string') return 'Sb';
    }
    return this.once(`${entity.parent?.id}::${entity.name}`, () =>
      wrap(this.scopePrefix(entity) + this.ownName(entity)),
    );
  }

  private ownName(entity: Named): string {
    const isLlvm = this.target.dialect.profile.library.family === 'llvm';
    if (entity.kind === 'namespace') return sourceName(entity.name || '_GLOBAL__N_1');
    if (entity.kind === 'class' && entity.isClosure) {
      if (isLlvm) return sourceName(`$_${ordinalOf(entity)}`);
      return `Ul${this.parameters(entity.callParameters ?? [])}E${numbered(ordinalOf(entity))}`;
    }
    if (entity.kind === 'function' && entity.form === 'constructor') return isLlvm ? 'C1' : 'C4';
    if (entity.kind === 'function' && entity.form === 'destructor') return isLlvm ? 'D1' : 'D4';
    if (entity.name === '') return `Ut${numbered(ordinalOf(entity))}`;
    const tag = abiTag(entity, this.target);
    return OPERATORS.get(entity.name) ?? sourceName(entity.name) + (tag ? `B${sourceName(tag)}` : '');
  }

  private argument(argument: TemplateArgument): string {
    switch (argument.kind) {
      case 'type':
        return this.type(argument.type);
      case 'integer':
        return `L${this.type(argument.type)}${String(argument.value).replace('-', 'n')}E`;
      case 'pack':
        return `J${argument.elements.map((each) => this.argument(each)).join('')}E`;
      case 'pattern':
        return 'T_';
      case 'template': {
        const { template } = argument;
        const isNested = isInStd(template) ? hiddenNamespace(template, this.target) : scopeOf(template);
        return this.templateName(template, (path) => (isNested ? `N${path}E` : path));
      }
      case 'address': {
        const entity = addressedEntity(argument.value);
        if (!entity) return `L${this.type(argument.type)}0E`;
        const symbol = `L_Z${entity.kind === 'function' ? this.encoding(entity) : this.name(entity)}E`;
        return argument.type.kind === 'reference' ? symbol : `Xad${symbol}E`;
      }
    }
  }
}

export const itaniumName = (type: Type, target: Target): string => new Mangler(target).type(type);
