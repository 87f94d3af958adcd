import { encodeLink } from '../scenario/link';
import { parseScenario } from '../scenario/schema';
import { readRequests } from './input';
import type { RunOptions } from './options';
import { printJson } from './report';

export interface LinkOptions extends RunOptions {
  base: string;
  title?: string;
  notes?: string;
  question?: string;
  view?: string;
  step?: number;
}

export function link(file: string, options: LinkOptions): void {
  const { base, title, notes, question, view, step, json } = options;
  const [request] = readRequests([file], options);
  const asked = question === undefined ? undefined : { prompt: question };
  const url = base + encodeLink(parseScenario({ ...request, title, notes, question: asked, view, step }));
  if (json) printJson({ url });
  else console.log(url);
}
