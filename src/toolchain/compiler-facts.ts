/** What a compiler says about itself for one language and target. */
export interface CompilerFacts {
  family: 'clang' | 'gcc'
  /** For people: "clang 19.1.7". */
  name: string
  major: number
  triple: string
  /** The clang that does the work, behind any launcher: ccache, a script, or the one that obeys `xcode-select`. */
  binary?: string
  includeFolders: string[]
  sysroot?: string
  /** Its predefined macros that take no arguments. */
  macros: Map<string, string>
}

/** A word of a command that `-v` shows. Clang quotes one that holds a space or a backslash. */
const WORD = /"(?:[^"\\\n]|\\.)*"|\S+/.source

function wordIn(log: string, pattern: string): string | undefined {
  const word = new RegExp(pattern, 'm').exec(log)?.[1]
  return word?.startsWith('"') ? word.slice(1, -1).replace(/\\(.)/g, '$1') : word
}

/** Reads the two streams of `-E -dM -v`; undefined if they are not those of a gcc or clang. */
export function parseFacts(definitions: string, log: string): CompilerFacts | undefined {
  const [, family, version = '', major] = /\b(clang|gcc) version ((\d+)[\d.]*)/.exec(log) ?? []
  if (!family) return undefined
  const listed = /<\.\.\.> search starts here:([^]*?)End of search list/.exec(log)?.[1] ?? ''
  const folders = [...listed.matchAll(/^ (.+?)(?: \(framework directory\))?\r?$/gm)]
  const macros = [...definitions.matchAll(/^#define (\w+) (.*?)\r?$/gm)]
  return {
    family: family === 'clang' ? 'clang' : 'gcc',
    name: `${family} ${version}`,
    major: Number(major),
    triple: /^Target: (\S+)/m.exec(log)?.[1] ?? '',
    binary: wordIn(log, `^ (${WORD}) -cc1 `),
    includeFolders: folders.map(([, folder = '']) => folder),
    sysroot: wordIn(log, ` -isysroot (${WORD})`),
    macros: new Map(macros.map(([, name = '', value = '']) => [name, value])),
  }
}
