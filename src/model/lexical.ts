/** Backslashes at the ends of lines, which may stand anywhere, even inside a token. */
const SPLICES = /(?:\\[ \t]*\n)*/.source

// One alternative per token that can hide a comment opener, the comments themselves, and the other spellings of `#`.
const TOKEN = new RegExp(
  [
    String.raw`/${SPLICES}/(?:[^\n\\]+|\\[ \t]*\n|\\)*`,
    String.raw`/${SPLICES}\*[^]*?(?:\*${SPLICES}/|$)`,
    /\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)/.source,
    /"(?:[^"\\\n]+|\\[^])*"?/.source,
    /\b\d\w*(?:'\w+)+/.source,
    /'(?:[^'\\\n]+|\\[^])*'?/.source,
    /(?:#|%:|\?\?=)[ \t]*(?:include(?:_next)?|import)[ \t]*<[^>\n]*>?/.source,
    String.raw`%:%:|%${SPLICES}:|\?\?=|\v`,
  ].join('|'),
  'g',
)

export const blank = (text: string): string =>
  text.includes('\n') ? text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length)) : ' '.repeat(text.length)

export const withoutSplices = (text: string): string => text.replace(/\\[ \t]*\n/g, '').replace(/\v\n+/g, ' ')

/** Whether something comes before this offset on its line, or on a line that is spliced to it. */
function followsCode(text: string, offset: number): boolean {
  const skipBlanks = (from: number): number => {
    let at = from
    while (text[at] === ' ' || text[at] === '\t') at--
    return at
  }
  const before = skipBlanks(offset - 1)
  return text[before] === '\n' ? text[skipBlanks(before - 1)] === '\\' : before >= 0
}

/** A digraph or trigraph as the `#` that it stands for, at the same length. */
function withHash(token: string): string {
  if (token === '%:%:') return '##  '
  return token.replace(/^(?:\?\?=|%[^:]*:)/, (spelling) => `#${spelling.slice(1).replace(/[?=:]/g, ' ')}`)
}

/**
 * Replaces comments and the insides of raw strings by spaces, and spells `#` in one way, keeping every line and
 * column. A directive goes on past the line ends inside a comment, so a vertical tab is left before those. The text
 * must use `\n` line ends.
 */
export function blankComments(text: string, onComment?: (comment: string, offset: number) => void): string {
  return text.replace(TOKEN, (token: string, delimiter: string | undefined, offset: number) => {
    if (delimiter !== undefined) return `"${blank(token.slice(1)).replace(/ $/, '"')}`
    if (token === '\v') return ' '
    if (!token.startsWith('/')) return withHash(token)
    onComment?.(token, offset)
    return followsCode(text, offset) ? blank(token).replaceAll(' \n', '\v\n') : blank(token)
  })
}

/** A string or character literal in text from `blankComments`, where a raw string is blanks over any number of lines. */
export const LITERAL = /"(?:\s*"|(?:[^"\\\n]+|\\[^])*"?)|'(?:[^'\\\n]|\\.\w*)'/.source

/** A literal, with what leads it if it names a file, a linkage, a macro or a symbol. */
const LED_LITERAL = new RegExp(
  String.raw`((?:include\w*|INCLUDE\w*|import|embed|extern|_Pragma|_macro|alias_*|asm_*)\s*(?:\(\s*)?)?(?:${LITERAL})`,
  'g',
)

/** Empties the literals that are only data, keeping every line and column. */
export const blankLiterals = (code: string): string =>
  code.replace(LED_LITERAL, (token, lead: string | undefined) =>
    lead === undefined ? token.replace(/(?<=^.)[^]*(?=.$)/, blank) : token,
  )

/** A line of C++ that imports a module. */
export const MODULE_IMPORT = /^\s*(export\s+)?import\s+[\w<"]/

/** A preprocessor directive with its continuation lines, in text from `blankComments`. */
export const DIRECTIVE = /^[ \t\f]*#(?:[^\n\\\v]+|\v\n*|\\[ \t]*\n|\\)*/gm
