// Enough colouring to read code by, where Monaco is absent or has not arrived.
export type Tone = 'comment' | 'literal' | 'directive' | 'number' | 'keyword';

export interface Piece {
  text: string;
  tone?: Tone;
}

const KEYWORDS = `auto bool break case catch char class const const_cast constexpr continue decltype default delete do
  double dynamic_cast else enum explicit extern false float for friend goto if inline int long mutable namespace new
  noexcept nullptr operator override private protected public reinterpret_cast return short signed sizeof static
  static_assert static_cast struct switch template this throw true try typedef typeid typename union unsigned using
  virtual void volatile while`.split(/\s+/);

const PATTERNS: [Tone, string][] = [
  ['comment', String.raw`//.*|/\*[^]*?(?:\*/|(?![^]))`],
  ['literal', String.raw`"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|(?<=#include ?)<.*`],
  ['directive', String.raw`#[ \t]*\w+`],
  ['number', String.raw`\b\d[\w.']*`],
  ['keyword', String.raw`\b(?:${KEYWORDS.join('|')})\b`],
];

const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern})`).join('|'));

/** The pieces of each line. */
export function highlight(source: string): Piece[][] {
  const lines: Piece[][] = [[]];
  // Splitting yields plain text, then one slot for each pattern, and so on.
  source.split(TOKEN).forEach((token: string | undefined, index) => {
    const tone = PATTERNS[(index % (PATTERNS.length + 1)) - 1]?.[0];
    token?.split('\n').forEach((text, lineIndex) => {
      if (lineIndex > 0) lines.push([]);
      if (text) lines[lines.length - 1].push({ text, tone });
    });
  });
  return lines;
}
