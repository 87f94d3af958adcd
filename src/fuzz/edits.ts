// The slips of someone half-way through typing. Many keep the syntax whole, so that they reach the later phases.
import type { Random } from '../tooling/random';

/** Words, literals, operators and the space between them. Joined, they give the text back. */
const PIECE =
  /\/\/.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\d[\w.]*|\w+|\s+|::|->|\.{3}|<<|[-+&|]{2}|[-+*/<>=!]=|[^]/g;

const list = (text: string): string[] => text.split(/\s+/);

const TYPES = list('int char bool long unsigned short float double void auto nullptr_t size_t');
const SPECIFIERS = list(`const volatile static extern inline virtual explicit friend mutable constexpr typedef typename
  noexcept override final struct class union enum public private protected template<> operator`);
const OPERANDS = list(
  `this nullptr true 0 1.5 "text" 'c' {} {1,2} {{}} main throw []{} (void)0 sizeof(int) int() new(int)`,
);
const OPERATORS = list('+ - * / % & && | || ^ << < > <= == != = += , . -> .* ->* :: ++ -- ! ~');
const DECLARATOR_PARTS = list('* & && [] [0] [2] () (int) ... <> <int> =0 =default =delete :3');
const JUMPS = [
  'return;',
  'return 0;',
  'return {};',
  'break;',
  'continue;',
  'throw;',
  'throw 1;',
  'default:',
  'case 1:',
];
const NUMBERS = list(`0 -1 1 2 3 31 64 255 65536 1000000 2147483647 2147483648 4294967295u 9223372036854775807
  18446744073709551615u 0.5 1e308 -0.0`);
const KEYWORDS = new Set([
  ...TYPES,
  ...SPECIFIERS,
  ...list('if else for while do switch case return try catch throw new delete using namespace template include std'),
]);

const isName = (piece: string): boolean => /^[a-z_]/i.test(piece) && !KEYWORDS.has(piece);
const isNumber = (piece: string): boolean => /^\d/.test(piece);
const isType = (piece: string): boolean => TYPES.includes(piece) || /^[A-Z]/.test(piece);
const isToken = (piece: string): boolean => !/^(\s|\/\/)/.test(piece);
const among = (choices: string[]) => (piece: string) => choices.includes(piece);

function editTokens(source: string, random: Random): string {
  const pieces: string[] = source.match(PIECE) ?? [];
  const placeOf = (fits: (piece: string) => boolean): number =>
    random.pick(pieces.flatMap((piece, index) => (fits(piece) ? [index] : []))) ?? 0;
  const another = (fits: (piece: string) => boolean): string => pieces[placeOf(fits)] ?? '';
  const change = (fits: (piece: string) => boolean, make: (old: string) => string): void => {
    const place = placeOf(fits);
    pieces[place] = make(pieces[place] ?? '');
  };
  const swap = (a: number, b: number): void => void ([pieces[a], pieces[b]] = [pieces[b], pieces[a]]);
  random.choose(
    [3, () => change(isToken, () => '')],
    [1, () => change(isToken, (old) => `${old} ${old}`)],
    [1, () => swap(placeOf(isToken), placeOf(isToken))],
    [1, () => void pieces.splice(placeOf(isToken), random.between(2, 8))],
    [6, () => change(isName, () => another(isName))],
    [2, () => change(isName, () => random.pick(OPERANDS))],
    [3, () => change(isType, () => (random.chance(0.5) ? another(isType) : random.pick(TYPES)))],
    [2, () => change(isType, (old) => `${random.pick(SPECIFIERS)} ${old}`)],
    [2, () => change(isType, (old) => `${old} ${random.pick(DECLARATOR_PARTS.slice(0, 3))}`)],
    [2, () => change(isName, (old) => `${old} ${random.pick(DECLARATOR_PARTS)}`)],
    [1, () => change(isName, (old) => `${random.pick(OPERATORS)}${old}`)],
    [2, () => change(among(SPECIFIERS), () => (random.chance(0.5) ? '' : random.pick(SPECIFIERS)))],
    [2, () => change(among(OPERATORS), () => random.pick(OPERATORS))],
    [1, () => change(among(['*', '&', '&&', '...']), () => '')],
    [1, () => change(among([';', '{']), (old) => `${old} ${random.pick(JUMPS)}`)],
    [6, () => change(isNumber, () => random.pick(NUMBERS))],
    [1, () => change(isNumber, () => (random.chance(0.5) ? another(isName) : random.pick(OPERANDS)))],
  );
  return pieces.join('');
}

function editLines(source: string, random: Random): string {
  const lines = source.split('\n');
  const [a, b] = random.several(2, 2, () => random.between(0, lines.length - 1));
  return random
    .choose(
      [3, () => lines.toSpliced(a, 1)],
      [1, () => lines.toSpliced(a, 0, lines[a])],
      [2, () => lines.toSpliced(b, 0, lines[a])],
      [2, () => lines.with(a, lines[b]).with(b, lines[a])],
      [1, () => lines.with(a, lines[a].slice(0, random.between(0, lines[a].length)))],
    )
    .join('\n');
}

/** An editor closes the braces that have been opened. */
function truncate(source: string, random: Random): string {
  const typed = source.slice(0, random.between(0, source.length));
  const unclosed = typed.split('{').length - typed.split('}').length;
  return random.chance(0.5) ? typed : typed + ';}'.repeat(Math.max(0, unclosed));
}

export function edit(source: string, random: Random): string {
  return random.choose(
    [15, () => editTokens(source, random)],
    [4, () => editLines(source, random)],
    [1, () => truncate(source, random)],
  );
}
