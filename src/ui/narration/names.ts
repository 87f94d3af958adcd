import type { ExceptionRef, ObjectRef } from '../../engine';
import { counted, formatBytes } from '../stage/format';
import { say, type Sentence } from './sentence';

const INITIALISER = 'initialiser of ';

/** Code for a function. What runs without being one, the runtime or the initialiser of a static, is prose. */
export function functionName(name: string, the: 'the' | 'The' = 'the'): Sentence {
  if (name === 'the runtime') return [`${the} runtime`];
  if (name.startsWith(INITIALISER)) return say`${[the]} initialiser of ${name.slice(INITIALISER.length)}`;
  if (name === 'lambda::operator()') return [`${the} lambda`];
  return say`${name.endsWith(')') ? name : `${name}()`}`;
}

export function bytes(size: number): Sentence {
  return [size < 1000 ? counted(size, 'byte') : formatBytes(size)];
}

/** An object as the subject of a sentence. */
export function objectName({ name, type, role }: ObjectRef): Sentence {
  if (role === 'base') return say`The base ${type}`;
  if (role === 'exception') return say`The exception object ${type}`;
  if (role === 'heap') return say`The ${type} on the heap`;
  if (role === 'temporary') return say`The temporary ${type}`;
  if (name === '' && role === 'parameter') return say`The argument ${type}`;
  if (name === '') return role === 'result' ? say`The returned ${type}` : say`An unnamed ${type}`;
  if (role === 'element') return say`The element ${name}`;
  return role === 'local' ? say`${`${type} ${name}`}` : say`The ${[role]} ${`${type} ${name}`}`;
}

const LONGEST_VALUE = 40;

export function exceptionName({ type, value }: ExceptionRef): string {
  return value === '' || value.startsWith('0x') || value.length > LONGEST_VALUE ? type : `${type} ${value}`;
}
