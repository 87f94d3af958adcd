// Monaco with only the features we use. Its main entry would bring every language and a 7 MB worker.
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/languages/definitions/cpp/register';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

const BASE_THEMES: Record<string, monaco.editor.BuiltinTheme> = { light: 'vs', dark: 'vs-dark', contrast: 'hc-black' };

/** Gives Monaco the page's own colours. */
export function adoptPageTheme(): void {
  const root = document.documentElement;
  const style = getComputedStyle(root);
  // Monaco takes six digits only, and the build shortens colours where it can.
  const colour = (token: string): string =>
    style
      .getPropertyValue(`--${token}`)
      .trim()
      .replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  const tones = {
    '': 'ink',
    comment: 'ink-soft',
    keyword: 'probe',
    'keyword.directive': 'accent',
    string: 'good',
    number: 'thrown',
  };
  monaco.editor.defineTheme('unwind', {
    base: BASE_THEMES[root.dataset.theme ?? 'light'],
    inherit: false,
    rules: Object.entries(tones).map(([token, tone]) => ({ token, foreground: colour(tone) })),
    colors: {
      'editor.background': colour('surface'),
      'editor.foreground': colour('ink'),
      'editorLineNumber.foreground': colour('ink-soft'),
      'editorLineNumber.activeForeground': colour('ink'),
      'editorLineNumber.dimmedForeground': colour('ink-soft'),
      ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, colour('ink')])),
      'editorError.foreground': colour('bad'),
      'editorWarning.foreground': colour('warn'),
    },
  });
  monaco.editor.setTheme('unwind');
}

export { monaco };
