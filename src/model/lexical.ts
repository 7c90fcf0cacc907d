// One alternative per token that can hide a comment opener, and the comments themselves.
const TOKEN = new RegExp(
  [
    /\/\/(?:[^\n\\]+|\\[ \t]*\n|\\)*/,
    /\/\*[^]*?(?:\*\/|$)/,
    /\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)/,
    /"(?:[^"\\\n]+|\\[^])*"?/,
    /\b\d\w*(?:'\w+)+/,
    /'(?:[^'\\\n]+|\\[^])*'?/,
    /#[ \t]*include[ \t]*<[^>\n]*>?/,
  ]
    .map((part) => part.source)
    .join('|'),
  'g',
)

export const blank = (text: string): string => text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length))

/**
 * Replaces comments and the insides of raw strings by spaces, keeping every line and column.
 * The text must use `\n` line ends.
 */
export function blankComments(text: string, onComment?: (comment: string, offset: number) => void): string {
  return text.replace(TOKEN, (token: string, delimiter: string | undefined, offset: number) => {
    if (delimiter !== undefined) return `"${blank(token.slice(1)).replace(/ $/, '"')}`
    if (!token.startsWith('/')) return token
    onComment?.(token, offset)
    return blank(token)
  })
}

/** A preprocessor directive with its continuation lines, in text without comments. */
export const DIRECTIVE = /^[ \t\f\v]*#(?:[^\n\\]+|\\[ \t]*\n|\\)*/gm
