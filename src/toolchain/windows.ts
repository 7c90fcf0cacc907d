// Command lines as Windows writes them. Pure, so that they can be read and tested anywhere.

export const isWindowsPath = (path: string): boolean => /^([A-Za-z]:[\\/]|\\\\)/.test(path)

/** Splits as Microsoft's C runtime does: a backslash is itself, except in a run that ends at a quote. */
export function splitWindowsCommand(command: string): string[] {
  const words: string[] = []
  let word: string | undefined
  let isQuoted = false
  for (const [piece] of command.matchAll(/\\+"?|""?|\s+|[^\\"\s]+/g)) {
    if (/^\s/.test(piece) && !isQuoted) {
      if (word !== undefined) words.push(word)
      word = undefined
      continue
    }
    word ??= ''
    if (piece === '""') word += isQuoted ? '"' : ''
    else if (piece.endsWith('"')) {
      const backslashes = piece.length - 1
      word += '\\'.repeat(backslashes >> 1)
      if (backslashes % 2 === 1) word += '"'
      else isQuoted = !isQuoted
    } else word += piece
  }
  return word === undefined ? words : [...words, word]
}

/** Options of `cl` that take a value, joined or as the next word, with gcc's name for each. */
const WITH_VALUE = Object.entries({
  'external:I': '-isystem',
  imsvc: '-isystem',
  FI: '-include',
  I: '-I',
  D: '-D',
  U: '-U',
})

const SWITCHES: [RegExp, string][] = [
  [/^std:c\+\+(latest|23\w*)$/, '-std=gnu++2b'],
  [/^std:clatest$/, '-std=gnu2x'],
  [/^std:c(\+\+\d\d|\d\d)$/, '-std=gnu$1'],
  [/^T(P$|p).*/, '-x c++'],
  [/^T(C$|c).*/, '-x c'],
  [/^GR-$/, '-fno-rtti'],
  [/^J$/, '-funsigned-char'],
  [/^Zp$/, '-fpack-struct=1'],
  [/^Zp(\d+)$/, '-fpack-struct=$1'],
  [/^arch:AVX$/, '-mavx'],
  [/^arch:AVX2$/, '-mavx2'],
  [/^clang:(.+)/, '$1'],
  // clang-cl takes these as clang does.
  [/^(-target=.*|m[a-z\d].*|f(?:no-)?[a-z]+-[a-z].*)/, '-$1'],
]

/** The arguments of `cl` or `clang-cl` that affect how a header reads, as gcc spells them. */
export function fromMsvcArguments(args: readonly string[]): string[] {
  const precompiled = args.flatMap((arg) => /^[-/]Y[uc](.+)/.exec(arg)?.[1] ?? [])
  const result: string[] = []
  for (let index = 0; index < args.length && !/^(--|[-/]link)$/.test(args[index] ?? ''); index++) {
    const option = /^[-/](.+)/.exec(args[index] ?? '')?.[1] ?? ''
    const [prefix, name] = WITH_VALUE.find(([candidate]) => option.startsWith(candidate)) ?? []
    if (prefix !== undefined && name !== undefined) {
      const value = option.slice(prefix.length) || (args[++index] ?? '')
      if (name === '-include' && precompiled.includes(value)) continue
      result.push(name, name === '-D' ? value.replace(/^(\w+)#/, '$1=') : value)
    } else if (/^(Xclang|mllvm)$/.test(option)) index++
    else {
      const [pattern, replacement = ''] = SWITCHES.find(([candidate]) => candidate.test(option)) ?? []
      if (pattern) result.push(...option.replace(pattern, replacement).split(' '))
    }
  }
  return result
}
