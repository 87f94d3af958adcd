import { useEffect, useImperativeHandle, useRef, useState, type ReactNode, type Ref } from 'react';
import { editSource } from '../state/editing';
import { toggleBreakpoint } from '../state/playback';
import { getState, setState } from '../state/store';
import type { Annotations } from './annotations';
import styles from './editor.module.css';
import { adoptPageTheme, monaco } from './monaco';
import { breakpointDecorations, markDecorations, markersOf } from './monaco-annotations';

type Editor = monaco.editor.IStandaloneCodeEditor;

interface Mounted {
  editor: Editor;
  model: monaco.editor.ITextModel;
  markLayer: monaco.editor.IEditorDecorationsCollection;
  breakpointLayer: monaco.editor.IEditorDecorationsCollection;
  dispose(): void;
}

export interface EditorHandle {
  goTo(line: number, column: number): void;
}

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'C++ source. Press Escape to leave the editor.',
  automaticLayout: true,
  glyphMargin: true,
  lineNumbersMinChars: 2,
  lineHeight: 1.4,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  padding: { top: 6, bottom: 6 },
  guides: { indentation: false },
  fixedOverflowWidgets: true,
};

function mount(host: HTMLElement): Mounted {
  const model = monaco.editor.createModel(getState().scenario.source, 'cpp');
  model.setEOL(monaco.editor.EndOfLineSequence.LF);

  const editor = monaco.editor.create(host, { ...OPTIONS, model });
  const breakpointLayer = editor.createDecorationsCollection();

  const followPage = (): void => {
    adoptPageTheme();
    const { fontSize, fontFamily } = getComputedStyle(host);
    editor.updateOptions({
      fontSize: parseFloat(fontSize),
      fontFamily,
      lineDecorationsWidth: parseFloat(fontSize) * 1.3,
    });
  };
  const observer = new MutationObserver(followPage);
  observer.observe(document.documentElement, { attributes: true });
  addEventListener('resize', followPage);
  followPage();

  editor.onDidChangeModelContent(() => {
    // Breakpoints move with their lines.
    const lines = breakpointLayer.getRanges().map((range) => range.startLineNumber);
    if (lines.length > 0) setState({ breakpoints: [...new Set(lines)] });
    editSource(model.getValue());
  });
  editor.onMouseDown(({ target }) => {
    if (target.type === monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN) toggleBreakpoint(target.position.lineNumber);
  });
  const bindings = [
    editor.addAction({
      id: 'toggle-breakpoint',
      label: 'Set or clear a breakpoint',
      keybindings: [monaco.KeyCode.F9],
      run: () => toggleBreakpoint(editor.getPosition()?.lineNumber ?? 1),
    }),
    editor.addAction({
      id: 'leave',
      label: 'Leave the editor',
      keybindings: [monaco.KeyCode.Escape],
      precondition: '!findWidgetVisible && !editorHasMultipleSelections && !markersNavigationVisible',
      run: () => host.closest('section')?.focus(),
    }),
  ];

  function dispose(): void {
    observer.disconnect();
    removeEventListener('resize', followPage);
    for (const each of [...bindings, editor, model]) each.dispose();
  }
  return { editor, model, breakpointLayer, markLayer: editor.createDecorationsCollection(), dispose };
}

export interface MonacoEditorProps extends Annotations {
  source: string;
  ref: Ref<EditorHandle>;
}

export function MonacoEditor(props: MonacoEditorProps): ReactNode {
  const { source, marks, diagnostics, findings, breakpoints, focusLine, ref } = props;
  const host = useRef<HTMLDivElement>(null);
  const [mounted, setMounted] = useState<Mounted>();

  useEffect(() => {
    const created = mount(host.current!);
    setMounted(created);
    return () => created.dispose();
  }, []);

  useEffect(() => {
    // A change from outside, such as a repair. It is made as an edit, so that it can be undone.
    const { source: text } = getState().scenario;
    if (!mounted || mounted.model.getValue() === text) return;
    mounted.editor.pushUndoStop();
    mounted.editor.executeEdits(
      'unwind',
      [{ range: mounted.model.getFullModelRange(), text }],
      [new monaco.Selection(1, 1, 1, 1)],
    );
    mounted.editor.pushUndoStop();
  }, [mounted, source]);

  useEffect(() => void mounted?.markLayer.set(markDecorations(mounted.model, marks)), [mounted, marks]);
  useEffect(() => void mounted?.breakpointLayer.set(breakpointDecorations(breakpoints)), [mounted, breakpoints]);
  useEffect(() => {
    if (mounted)
      monaco.editor.setModelMarkers(mounted.model, 'unwind', markersOf(mounted.model, diagnostics, findings));
  }, [mounted, diagnostics, findings]);

  useEffect(() => {
    if (!mounted || !focusLine) return undefined;
    const { editor } = mounted;
    const follow = (): void => {
      // The result of an edit must not scroll the code away from under the cursor.
      const { snapshot } = getState();
      if (editor.hasTextFocus() && (!snapshot || snapshot.ending)) return;
      editor.revealLineInCenterIfOutsideViewport(focusLine, monaco.editor.ScrollType.Immediate);
    };
    follow();
    const resizing = editor.onDidLayoutChange(follow);
    return () => resizing.dispose();
  }, [mounted, focusLine]);

  useImperativeHandle(ref, () => ({
    goTo(lineNumber, column) {
      mounted?.editor.setPosition({ lineNumber, column });
      mounted?.editor.revealLineInCenterIfOutsideViewport(lineNumber);
      mounted?.editor.focus();
    },
  }));

  return <div ref={host} className={styles.monaco} />;
}
