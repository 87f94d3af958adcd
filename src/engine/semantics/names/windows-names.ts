// Names from Windows project templates and courses, with what to do where they are missing.
import type { Dialect } from '../../profiles/profile';

const HABITS = new Map([
  ['_tmain', ['tchar.h', "write 'main'"]],
  ['_TCHAR', ['tchar.h', "write 'char'"]],
  ['TCHAR', ['tchar.h', "write 'char'"]],
  ['_T', ['tchar.h', 'write the string by itself']],
  ['getch', ['conio.h', "write 'std::cin.get'"]],
  ['_getch', ['conio.h', "write 'std::cin.get'"]],
  ['Sleep', ['windows.h', 'delete the call']],
]);

export function windowsHint(name: string, { profile }: Dialect): string | undefined {
  const [header, instead] = HABITS.get(name) ?? [];
  if (!header) return undefined;
  return profile.platform.system === 'windows'
    ? `Add '#include <${header}>'`
    : `'${name}' belongs to the Windows compilers: ${instead}, or choose one of them`;
}
