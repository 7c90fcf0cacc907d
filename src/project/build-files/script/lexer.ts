// Meson's language and Bazel's Starlark share their tokens and nearly all of their expressions.

export interface Token {
  kind: 'name' | 'number' | 'string' | 'format' | 'sign' | 'newline'
  text: string
  /** Whether white space comes before it on its line. */
  isIndented: boolean
  line: number
}

const TOKEN = /[ \t]+|#[^\n]*|\\\n|\n|[fr]?('''|"""|'|")|[A-Za-z_]\w*|\d\w*|[=!<>+]=|[^]/y
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\\': '\\', "'": "'", '"': '"', '\n': '' }

function endOfString(text: string, start: number, quote: string, hasEscapes: boolean): number {
  let at = start
  while (at < text.length && !text.startsWith(quote, at)) at += hasEscapes && text[at] === '\\' ? 2 : 1
  return at
}

const unescaped = (text: string): string =>
  text.replace(/\\([^])/g, (whole, letter: string) => ESCAPES[letter] ?? whole)

export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  let [depth, line, counted] = [0, 1, 0]
  for (let at = 0; at < text.length;) {
    for (; counted < at; counted++) if (text[counted] === '\n') line++
    const isIndented = at > 0 && text[at - 1] !== '\n'
    TOKEN.lastIndex = at
    const [word = '', quote] = TOKEN.exec(text) ?? []
    at += word.length
    if (quote) {
      const hasEscapes = quote !== "'''"
      const end = endOfString(text, at, quote, hasEscapes)
      const content = hasEscapes && !word.startsWith('r') ? unescaped(text.slice(at, end)) : text.slice(at, end)
      tokens.push({ kind: word.startsWith('f') ? 'format' : 'string', text: content, isIndented, line })
      at = end + quote.length
    } else if (word === '\n') {
      if (depth <= 0) tokens.push({ kind: 'newline', text: word, isIndented, line })
    } else if (!/^[ \t#\\]/.test(word)) {
      depth += Number('([{'.includes(word)) - Number(')]}'.includes(word))
      tokens.push({
        kind: /^\d/.test(word) ? 'number' : /^\w/.test(word) ? 'name' : 'sign',
        text: word,
        isIndented,
        line,
      })
    }
  }
  return tokens
}
