// The attribute `mode`, which gives an integer type another size.
import { unsupported } from '../diagnostic';
import type { Declarator, IntegerName, TypeSyntax } from '../tree';
import type { Parser } from './parser';

type SizedName = 'char' | 'short' | 'int' | 'long' | 'long long';

const FIXED_MODES = new Map<string, SizedName>([
  ['QI', 'char'],
  ['byte', 'char'],
  ['HI', 'short'],
  ['SI', 'int'],
  ['word', 'long'],
  ['pointer', 'long'],
]);

export function typeInMode(p: Parser, { type, decorations, at }: Declarator): TypeSyntax {
  const mode = decorations?.attributes.find(({ name }) => name === 'mode')?.argument;
  if (!mode) return type;
  const widest = p.dialect.profile.layout.longSize === 8 ? 'long' : 'long long';
  const size = mode === 'DI' ? widest : FIXED_MODES.get(mode);
  if (!size || type.kind !== 'builtin' || !/^(?:(?:un)?signed )?(?:char|short|int|long|long long)$/.test(type.name))
    unsupported(at, `the mode '${mode}' on this type`);
  const signed: IntegerName = size === 'char' ? 'signed char' : size;
  return { ...type, name: type.name.startsWith('unsigned') ? `unsigned ${size}` : signed };
}
