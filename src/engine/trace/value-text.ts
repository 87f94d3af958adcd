// Values as a person would write them.
import { isFloat, SCALAR_SIZES } from '../codegen/opcodes';
import { bytesOfBits, peekBits, peekInteger, peekNumber } from '../machine/access';
import { handlerName } from '../machine/handlers';
import type { Machine } from '../machine/machine';
import { decodeText } from '../machine/terminal';
import { isBool, type Type } from '../semantics/model/types';
import { libraryValue } from './library-values';
import { isLibraryClass, isReadable, type Located, partsOf, pointee } from './located';

export const UNKNOWN = '?';
/** A value that exists, but that there is no room or no way to show. */
export const ELIDED = '…';
export const MOST_ITEMS = 8;
const MOST_CHARACTERS = 80;
const DEEPEST = 3;

const ESCAPES = new Map(Object.entries({ '\n': '\\n', '\t': '\\t', '\r': '\\r', '\0': '\\0', '\\': '\\\\' }));

function escaped(character: string, quote: string): string {
  const code = character.charCodeAt(0);
  if (character === quote) return `\\${quote}`;
  return ESCAPES.get(character) ?? (code < 32 || code === 127 ? `\\x${code.toString(16).padStart(2, '0')}` : character);
}

export const isCharacter = (type: Type): boolean => type.kind === 'integer' && type.name === 'char';

/** `size` characters, or those before the terminator. Undefined when they are not all there. */
export function quotedText(machine: Machine, address: number, size?: number, room = Infinity): string | undefined {
  let text = '';
  for (; text.length < (size ?? room) && text.length <= MOST_CHARACTERS;) {
    if (!isReadable(machine, address + text.length)) return undefined;
    const byte = machine.memory.byteAt(address + text.length);
    if (byte === 0 && size === undefined) break;
    text += String.fromCharCode(byte);
  }
  const shown = Array.from(decodeText(text.slice(0, MOST_CHARACTERS)), (character) => escaped(character, '"')).join('');
  return `"${shown}${text.length > MOST_CHARACTERS ? '…' : ''}"`;
}

export function listText(items: string[], total: number, brackets = '[]'): string {
  return `${brackets[0]}${[...items, ...(total > items.length ? [`… ${total} in all`] : [])].join(', ')}${brackets[1]}`;
}

function floatText(value: number, isSingle: boolean): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  return String(Number(value.toPrecision(isSingle ? 7 : 15)));
}

export const addressText = (address: number): string => `0x${address.toString(16)}`;

function pointerText(machine: Machine, address: number, to: Type): string {
  if (address === 0) return 'nullptr';
  if (to.kind === 'function') return handlerName(machine, address) ?? addressText(address);
  return (isCharacter(to) ? quotedText(machine, address) : undefined) ?? addressText(address);
}

export function scalarText(machine: Machine, type: Type, value: number | bigint): string {
  const number = Number(value);
  if (type.kind === 'float') return floatText(number, type.bytes === 4);
  if (type.kind === 'pointer') return pointerText(machine, number, type.to);
  if (type.kind === 'nullptr') return 'nullptr';
  if (type.kind === 'member-pointer') {
    if (number === 0) return 'nullptr';
    return type.to.kind === 'function'
      ? `&${machine.image.methods.at(number - 1)?.function.name ?? UNKNOWN}`
      : `offset ${number - 1}`;
  }
  if (type.kind === 'enum')
    return type.entity.enumerators.find((each) => Number(each.value) === number)?.name ?? String(value);
  if (isBool(type)) return String(number !== 0);
  return isCharacter(type) && number >= 0 ? `'${escaped(String.fromCharCode(number), "'")}'` : String(value);
}

/** A class of the user's is summed up in braces. */
export function valueText(machine: Machine, object: Located, depth = 0): string {
  const { image, memory } = machine;
  const { address, type, bits } = object;
  if (type.kind === 'reference') {
    const referent = pointee(machine, object);
    return referent ? valueText(machine, referent, depth + 1) : UNKNOWN;
  }
  if (type.kind === 'void' || type.kind === 'function')
    return type.kind === 'void' ? '' : pointerText(machine, address, type);
  if (type.kind === 'class' || type.kind === 'array') {
    if (depth > DEEPEST) return ELIDED;
    if (type.kind === 'array') return arrayText(machine, address, type.element, type.length ?? 0, depth);
    return isLibraryClass(type) ? libraryValue(machine, object, depth) : summary(machine, object, depth);
  }
  const scalar = image.scalarOf(type);
  if (!isReadable(machine, address, bits ? bytesOfBits(bits) : SCALAR_SIZES[scalar])) return UNKNOWN;
  if (bits) return scalarText(machine, type, peekBits(memory, address, bits));
  return scalarText(machine, type, (isFloat(scalar) ? peekNumber : peekInteger)(memory, address, scalar));
}

function arrayText(machine: Machine, address: number, element: Type, length: number, depth: number): string {
  const text = isCharacter(element) ? quotedText(machine, address, undefined, length) : undefined;
  if (text) return text;
  const stride = machine.image.sizeOf(element);
  const items = Array.from(
    { length: Math.min(length, MOST_ITEMS) },
    (_, index) => valueText(machine, { address: address + index * stride, type: element }, depth + 1) || ELIDED,
  );
  return length > 1 && items.every((item) => item === UNKNOWN) ? UNKNOWN : listText(items, length);
}

function summary(machine: Machine, object: Located, depth: number): string {
  const entries = (holder: Located): string[] =>
    partsOf(machine, holder).flatMap((part) => {
      if (part.role === 'base' && !isLibraryClass(part.type)) return entries(part);
      const text = valueText(machine, part, depth + 1);
      return text === '' ? [] : [part.name && depth === 0 ? `${part.name}: ${text}` : text];
    });
  const all = entries(object);
  if (all.length === 0) return depth === 0 ? '' : '{}';
  const isOnlyMessage = all.length === 1 && depth === 0 && all[0].startsWith('"');
  return isOnlyMessage
    ? all[0]
    : `{${[...all.slice(0, MOST_ITEMS), ...(all.length > MOST_ITEMS ? ['…'] : [])].join(', ')}}`;
}
