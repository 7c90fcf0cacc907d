import { UsageError } from '../../../model/errors.js'
import { baseName } from '../../../model/paths.js'
import { splitCommand } from '../../../toolchain/flags.js'
import { fromMsvcArguments, isWindowsPath, splitWindowsCommand } from '../../../toolchain/windows.js'

export interface DatabaseEntry {
  directory: string
  file: string
  output?: string
  command?: string
  arguments?: string[]
}

export const invalidDatabase = (file: string, cause: string): UsageError =>
  new UsageError(
    `${file} is not a valid compilation database: ${cause}`,
    'Generate it again, or delete it to have the flags inferred.',
  )

export const textOf = (entry: DatabaseEntry): string =>
  (entry.arguments?.join(' ') ?? '').trim() || (entry.command ?? '').trim()

/** `ninja -t compdb` lists every step of a build. 2: surely a compile; 1: perhaps one; 0: something else. */
export function compileRank(entry: DatabaseEntry): number {
  const text = textOf(entry)
  if (/(^|[\s"'])[-/]c($|[\s"'])/.test(text) && !/scan-deps|\bsh -c|cmd(\.exe)? \/c/i.test(text)) return 2
  return Number(/(cc|\+\+|clang|\bcl|\bic[px]+)(-[\w.]+|\.exe)?($|[\s"'])/i.test(text))
}

/** Splits a command or a response file by the rules of the system that the entry was written on. */
export const splitFor = ({ directory }: DatabaseEntry, text: string): string[] =>
  isWindowsPath(directory) ? splitWindowsCommand(text) : splitCommand(text)

const programName = (word: string): string => baseName(word.replaceAll('\\', '/')).replace(/\.exe$/i, '')

const LAUNCHER = /^(ccache|sccache|distcc|icecc|buildcache|gomacc|env|time|nice|xcrun|libtool|--(mode|tag)=.*)$/
const SEPARATOR = /^(&&|\|\||;)$/

/** Of commands joined as in `cd x && cc -c a.c`, the one that compiles. */
function compileIn(words: string[]): string[] {
  const at = words.findIndex((word) => /^[-/]c$/.test(word))
  const separators = words.flatMap((word, index) => (SEPARATOR.test(word) ? index : []))
  if (at < 0) return words
  return words.slice(
    (separators.findLast((index) => index < at) ?? -1) + 1,
    separators.find((index) => index > at),
  )
}

/** The compiler of a command, past any launcher, and its arguments as gcc spells them. */
export function invocationOf(words: string[], file: string): { program: string; args: string[] } {
  const own = compileIn(words)
  const start = own.findIndex((word) => !LAUNCHER.test(programName(word)) && !/^\w+=/.test(word))
  const [first = '', ...rest] = own.slice(Math.max(0, start))
  const program = programName(first)
  const isMsvc = /^(cl|clang-cl(-\d+)?|icl|icx-cl)$/i.test(program) || rest.includes('--driver-mode=cl')
  // To `cl`, /Users/a.c would be the option /U.
  return { program, args: isMsvc ? fromMsvcArguments(rest.filter((word) => word !== file)) : rest }
}
