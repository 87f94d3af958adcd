// The program's terminal. Standard output is buffered by line and standard error not at all.
import { endAtLimit } from './endings';
import { OUTPUT_LIMIT } from './limits';
import { itemsOf, prepend } from './list';
import type { Machine } from './machine';
import type { Stream, Terminal } from './state';

const BUFFER_SIZE = 1024;
/** Short chunks keep a snapshot from flattening all the output so far. */
const CHUNK_SIZE = 4096;

function shown({ chunks }: Terminal, stream: Stream, text: string): Terminal['chunks'] {
  if (text === '') return chunks;
  const joins = chunks?.item.stream === stream && chunks.item.text.length < CHUNK_SIZE;
  return joins ? prepend({ stream, text: chunks.item.text + text }, chunks.rest) : prepend({ stream, text }, chunks);
}

export function writeOutput(machine: Machine, stream: 'stdout' | 'stderr', whole: string): void {
  const { terminal } = machine.state;
  const text = whole.slice(0, OUTPUT_LIMIT - terminal.written);
  let { unflushed } = terminal;
  let visible = text;
  if (stream === 'stdout') {
    const isFull = unflushed.length + text.length > BUFFER_SIZE;
    const lineEnd = isFull ? text.length : text.lastIndexOf('\n') + 1;
    visible = lineEnd > 0 ? unflushed + text.slice(0, lineEnd) : '';
    unflushed = lineEnd > 0 ? text.slice(lineEnd) : unflushed + text;
  }
  machine.state.terminal = {
    chunks: shown(terminal, stream, visible),
    unflushed,
    written: terminal.written + text.length,
    inputRead: terminal.inputRead,
  };
  if (text.length < whole.length)
    endAtLimit(machine, `The program reached the output limit of ${OUTPUT_LIMIT / 1e6} MB.`);
}

export function flushOutput({ state }: Machine): void {
  const { terminal } = state;
  if (terminal.unflushed)
    state.terminal = { ...terminal, chunks: shown(terminal, 'stdout', terminal.unflushed), unflushed: '' };
}

export function readInput({ state, settings }: Machine): number {
  const { terminal } = state;
  if (terminal.inputRead >= settings.input.length) return -1;
  const character = settings.input[terminal.inputRead];
  state.terminal = { ...terminal, chunks: shown(terminal, 'stdin', character), inputRead: terminal.inputRead + 1 };
  return character.charCodeAt(0);
}

export function streamText({ chunks }: Terminal, stream: Stream): string {
  const texts = [...itemsOf(chunks)].filter((chunk) => chunk.stream === stream).map(({ text }) => text);
  return decodeText(texts.reverse().join(''));
}

/** From one character per byte of UTF-8. */
export function decodeText(bytes: string): string {
  return /[\x80-\xff]/.test(bytes)
    ? new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)))
    : bytes;
}

export function encodeText(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}
