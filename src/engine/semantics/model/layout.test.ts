// The sizes are Clang 19's, for x86_64-linux-gnu, i386-linux-gnu, i686-pc-windows-msvc and x86_64-pc-windows-msvc.
import { expect, test } from 'vitest';
import { runProgram } from '../..';

const COMPILERS = ['gcc', 'gcc4', 'vs2013', 'vs2022'] as const;

test.each<[string, string, number[]]>([
  ['empty', 'struct T {};', [1, 1, 1, 1]],
  ['padding', 'struct T { char c; double d; char e; };', [24, 16, 24, 24]],
  ['long long', 'struct T { int i; long long l; };', [16, 12, 16, 16]],
  ['an empty base', 'struct E {}; struct T : E { int i; };', [4, 4, 4, 4]],
  ['two empty bases', 'struct E {}; struct F {}; struct T : E, F { int i; };', [4, 4, 8, 8]],
  ['an empty base and a member of its type', 'struct E {}; struct T : E { E e; int i; };', [8, 8, 8, 8]],
  ['tail padding of a POD', 'struct B { int i; char c; }; struct T : B { char d; };', [12, 12, 12, 12]],
  ['tail padding of another class', 'struct B { B() {} int i; char c; }; struct T : B { char d; };', [8, 8, 12, 12]],
  ['a table and a double', 'struct T { virtual void f() {} int i; double d; };', [24, 16, 24, 24]],
  [
    'two polymorphic bases',
    'struct A { virtual void f() {} }; struct B { virtual void g() {} char c; }; struct T : A, B { char d; };',
    [24, 12, 16, 32],
  ],
  [
    'a diamond',
    'struct V { int v; }; struct A : virtual V { int a; }; struct B : virtual V { int b; }; struct T : A, B {};',
    [32, 20, 20, 40],
  ],
  [
    'a virtual interface',
    'struct V { virtual void f() {} }; struct T : virtual V { void f() {} int i; };',
    [16, 8, 12, 24],
  ],
  [
    'a virtual interface and a constructor',
    'struct V { virtual void f() {} }; struct T : virtual V { T() {} void f() {} int i; };',
    [16, 8, 16, 32],
  ],
  ['bit-fields of two types', 'struct T { char a : 3; int b : 3; };', [4, 4, 8, 8]],
  ['bit-fields that straddle', 'struct T { int a : 20, b : 20, c : 20; };', [12, 12, 12, 12]],
  ['a bit-field of no width', 'struct T { char a : 1; int : 0; char b; };', [5, 5, 8, 8]],
  ['a union', 'union T { char c[9]; int i; };', [12, 12, 12, 12]],
  ['packing', '#pragma pack(2)\nstruct T { char c; double d; };', [10, 10, 10, 10]],
])('%s', (_, declarations, sizes) => {
  const source = `${declarations}\nint main() { return sizeof(T); }`;
  expect(COMPILERS.map((compiler) => runProgram({ source, compiler }).exitCode)).toEqual(sizes);
});
