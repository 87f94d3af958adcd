// The fragment of an address: `#v1=<base64url of deflate-raw of UTF-8 JSON>` or `#lesson=<slug>`.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { parseScenario, ScenarioError, SIZE_LIMIT, type Scenario } from './schema';
import { cleanText } from './source-text';

const VERSION = 1;
/** Deflate expands at most about 1,000 times, so one slice cannot overshoot the limit by much. */
const SLICE_BYTES = 1024;
const DAMAGED = 'This link is cut short or damaged. Ask for it again, and copy all of it.';

/** What a lesson's link may change, as in `#lesson=unwinding&compiler=bcc&step=12`. */
const LESSON_SETTINGS = ['compiler', 'std', 'heap', 'failAlloc', 'view', 'step', 'hideOutput'] as const;

export type LinkTarget =
  { kind: 'scenario'; scenario: Scenario } | { kind: 'lesson'; slug: string; settings: Record<string, unknown> };

export const lessonLink = (slug: string): string => `#lesson=${slug}`;

/** A link short enough for a slide, when `scenario` is the lesson's own but for its settings. */
export function encodeLessonLink(slug: string, lesson: Scenario, scenario: Scenario): string | undefined {
  const keys = Object.keys({ ...lesson, ...scenario }) as (keyof Scenario)[];
  const changed = keys.filter((key) => JSON.stringify(lesson[key]) !== JSON.stringify(scenario[key]));
  const settings = LESSON_SETTINGS.filter((key) => changed.includes(key) && scenario[key] !== undefined);
  if (settings.length < changed.length) return undefined;
  return lessonLink(slug) + settings.map((key) => `&${key}=${scenario[key]}`).join('');
}

export function encodeLink(scenario: Scenario): string {
  const json = strToU8(JSON.stringify(scenario));
  if (json.length > SIZE_LIMIT) throw new ScenarioError('This program is too large for a link: the limit is 1 MB.');
  const base64 = btoa(strFromU8(deflateSync(json, { level: 9 }), true));
  return `#v${VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Undefined for an empty fragment. Throws a ScenarioError for one that cannot be opened. */
export function decodeLink(fragment: string): LinkTarget | undefined {
  // Mail programs escape the sign and wrap long lines, and a sentence leaves its punctuation on the end.
  const cleaned = fragment.replace(/%3D/gi, '=').replace(/^#|\s|%20|%0A|%0D/gi, '');
  if (cleaned === '') return undefined;
  const [, key = '', value = ''] = /^(\w+)=(.*?)[.,;)]{0,3}$/.exec(cleaned) ?? [];
  if (key === 'lesson') return decodeLesson(value);
  if (key === `v${VERSION}`) return { kind: 'scenario', scenario: linkedScenario(decodeJson(value)) };
  if (/^v\d+$/.test(key) && Number(key.slice(1)) > VERSION) {
    throw new ScenarioError('This link was made by a newer version of Unwind. Update this copy to open it.');
  }
  throw new ScenarioError(DAMAGED);
}

/** Anything but a whole number or a truth value stays text, for the schema to judge. */
const settingValue = (text: string): unknown => (/^(0|[1-9]\d*|true|false)$/.test(text) ? JSON.parse(text) : text);

function decodeLesson(text: string): LinkTarget {
  const [slug, ...pairs] = text.replace(/%2B/gi, '+').split('&');
  const settings = pairs
    .map((pair) => pair.split('='))
    .filter(([key]) => LESSON_SETTINGS.some((setting) => setting === key))
    .map(([key, value = '']) => [key, settingValue(value)] as const);
  return { kind: 'lesson', slug, settings: Object.fromEntries(settings) };
}

/** Checks what a link carries. */
export function linkedScenario(data: unknown): Scenario {
  try {
    const scenario = parseScenario(data);
    return { ...scenario, source: cleanText(scenario.source) };
  } catch (error) {
    throw error instanceof ScenarioError ? new ScenarioError(`This link cannot be opened: ${error.message}.`) : error;
  }
}

function decodeJson(payload: string): unknown {
  try {
    const deflated = strToU8(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), true);
    return JSON.parse(inflateText(deflated));
  } catch (error) {
    throw error instanceof ScenarioError ? error : new ScenarioError(DAMAGED);
  }
}

function inflateText(deflated: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflater = new Inflate((chunk, isLast) => {
    size += chunk.length;
    if (size > SIZE_LIMIT) throw new ScenarioError('This link holds more than the limit of 1 MB.');
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let start = 0; start < deflated.length; start += SLICE_BYTES) {
    inflater.push(deflated.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= deflated.length);
  }
  return text;
}
