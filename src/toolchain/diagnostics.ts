import type { Abort } from '../model/abort.js'
import type { Diagnostic } from '../model/diagnostic.js'
import { truncate } from '../model/text.js'

/** The files that `-H` listed. */
export const parseIncludeTrace = (output: string): string[] =>
  [...output.matchAll(/^\.+ (.+?)\r?$/gm)].map(([, path = '']) => path.replace(/\\(["\\])/g, '$1'))

/** Whether the error is about a name or type that the code has not been given. */
export const isAboutUnknownName = ({ message }: Partial<Diagnostic> & { message: string }): boolean =>
  /unknown (type|template|class) name|undeclared|no \w+ named .* in (the global )?namespace|no template named|incomplete|undefined template|does not name a|is not a member of|not (been )?declared|implicit declaration|invalid use of undefined|storage size of|expected class.name|expected template.name|is not a (class )?template|you need to include|must '?#include|was not found; include|function-like macro .* not defined/.test(
    message,
  )

export const isAboutUnknownType = ({ message }: Diagnostic): boolean =>
  /^unknown type name|does not name a type/.test(message)

export function crashIn(stderr: string): Abort | undefined {
  if (/^\S*:? ?(LLVM ERROR: )?(out of memory|virtual memory exhausted)|^terminate called.*bad_alloc/im.test(stderr)) {
    return { kind: 'out-of-memory' }
  }
  return /^PLEASE submit a bug report|^\S+ internal compiler error|^\S+ (fatal )?error: (\w[\w ]* signal terminated program|unable to execute command: )/m.test(
    stderr,
  )
    ? { kind: 'crashed', tool: 'compiler', wasKilled: /error: (unable to execute command: )?Killed/.test(stderr) }
    : undefined
}

export function complaintIn(stderr: string): string {
  const lines = stderr.trim().split('\n')
  return truncate(lines.find((line) => line.includes('error')) ?? (lines.at(-1) || 'it printed nothing'), 300)
}

/** A message without the numbers that move with every edit. */
export const gistOf = ({ message }: Diagnostic): string =>
  message.replace(/ at \S+:\d+:\d+|; did you mean.*| \(first use.*/g, '')

export const isAboutIncompleteType = ({ message }: Diagnostic): boolean => /incomplete|storage size/.test(message)

export const readsLikeErrorDirective = ({ message }: Diagnostic): boolean => /^(#error|")/.test(message)

export const endsInFileNotFound = ({ message }: Diagnostic): boolean =>
  /file not found$|No such file or directory$/.test(message)

/** The names that a message quotes, and the one that it says a namespace lacks. */
export function namesInMessage({ message }: Diagnostic): { qualified?: string; quoted: string[] } {
  const [, member, scope] = /'(\w+)' (?:in namespace|is not a member of) '([\w:]+)'/.exec(message) ?? []
  const quoted = [
    ...message.replace(/; did you mean.*/, '').matchAll(/'(?:(?:const|struct|class|union|enum) )*([\w:]+)[^']*'/g),
  ].map(([, name = '']) => name.replace(/::__\w+(?=::)/, ''))
  return { qualified: member && scope ? `${scope}::${member}` : undefined, quoted }
}

/** The standard header that a message asks for on behalf of the language itself. */
export function languageHeaderIn({ message }: Diagnostic): string | undefined {
  const [, named] = /\binclude <(typeinfo|new|initializer_list|compare|coroutine)>/.exec(message) ?? []
  return named ?? (/no matching function .*'operator new(\s?\[\])?\(\w+, /.test(message) ? 'new' : undefined)
}

/** A message without the quotations that hold a word which may not be shown. */
export const maskQuoted = ({ message }: Diagnostic, mayShow: (word: string) => boolean): string =>
  message.replace(/'[^']*'|"[^]*"|(?<=failed.*: ).*/g, (quoted) =>
    (quoted.match(/\w+/g) ?? []).every(mayShow) ? quoted : "'…'",
  )

/** Whether the tokens do not fit together, whatever the names among them mean. */
export const isSyntaxError = ({ message }: Diagnostic): boolean =>
  /^(expected (?!(class|namespace|template).name|a type)|extraneous |missing terminating|unterminated |stray |#\w+ (without|after) #|invalid preprocessing directive)/.test(
    message,
  )

export const isRedefinition = ({ message }: Diagnostic): boolean =>
  /^(typedef )?(redefinition|redeclaration|duplicate member|conflicting (types|declaration))/.test(message)

export const isAboutOverride = ({ message }: Diagnostic): boolean => /marked '?override/.test(message)

export interface UnknownName {
  /** Absent if the error only points at it. */
  name?: string
  /** The namespace or class that lacks it. */
  scope?: string
  kind: 'type' | 'member' | 'incomplete' | 'any'
}

const UNKNOWN_NAMES: [UnknownName['kind'], RegExp][] = [
  ['type', /^(?:unknown (?:type|template) name|no template named) '(?<name>\w+)'(?! in (?:namespace )?')/],
  ['type', /^'(?<name>\w+)'(?: in namespace '(?<scope>[\w:]+)')? does not name a/],
  ['type', /^no (?:type|template) named '(?<name>\w+)' in (?:namespace '(?<scope>[\w:]+)'|the global)/],
  ['type', /^expected (?:class.name|a type)|^a parameter list without types/],
  ['any', /^no member named '(?<name>\w+)' in (?:namespace '(?<scope>[\w:]+)'|the global)/],
  ['any', /^(?:use of undeclared identifier|(?:implicit declaration of|call to undeclared) function) '(?<name>\w+)'/],
  [
    'any',
    /^'(?<name>\w+)' (?:undeclared|was not declared|has not been declared|is not a member of '(?<scope>[\w:]+)')/,
  ],
  ['any', /^expected namespace.name/],
  ['member', /^no \w+ named '(?<name>\w+)' in '(?:const |struct )*(?<scope>[\w:]+)/],
  ['incomplete', /(?:incomplete (?:\w+ ){0,2}type|never completed:?) '(?:const )?(?:struct |class )?(?<name>[\w:]+)'/],
]

/** The name that the compiler did not know. */
export function unknownNameIn({ message }: Diagnostic): UnknownName | undefined {
  for (const [kind, pattern] of UNKNOWN_NAMES) {
    const match = pattern.exec(message)
    if (match) return { kind, name: match.groups?.name, scope: match.groups?.scope }
  }
  return undefined
}
