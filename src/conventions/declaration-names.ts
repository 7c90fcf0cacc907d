// What the names of declarations usually mean.

/** As in `net__loop`. */
const DOUBLE_UNDERSCORE = /[A-Za-z\d]__[A-Za-z]/
const PRIVATE_WORD = /(^|_)(DETAIL|INTERNAL|IMPL|PRIVATE)(_|\d*$)/
/** The word stands where a namespace would, or marks the helper of another macro. */
const HELPER_MACRO = /(^|_)(DETAILS?|INTERNAL|PRIVATE)_(?!ERR)|(^|_)IMPL(_|\d*$)/
const LISTED_PLACEHOLDER =
  /(^|\.)_*(reserved|unused|pad|padding|spare|dummy|re?svd?|rsrvd?)_?\d*_*$|_(reserved|unused|spare|pad)\d*$/i
const PLACEHOLDER =
  /(^|\.)_*(reserved|unused|padding|spare|rsvd)_?(bits|bytes|space|slots?|ptrs?|pointers?|flags|fields?|words?|ints?|future|for_\w+)_?\d*_*$|[a-z]Reserved\d*$|_padding\d+$/i

/** Which names are no API. */
export interface PrivateNames {
  isPrivate: (name: string, kind?: string) => boolean
  /** What in a name that is API makes it sound private. */
  doubtAbout: (name: string, kind: string) => string | undefined
  isPrivateMacro: (name: string, isConstant: boolean) => boolean
  /** A field that only holds room for later. */
  isPlaceholder: (name: string) => boolean
  /** A macro that wraps the name of a field to keep clients off it: `TLS_PRIVATE(state)`. */
  marksPrivate: (macro: string) => boolean
}

const ORDINARY_UNDERSCORES: PrivateNames = {
  isPrivate: (name) => /^_|^private_(?!key)./.test(name),
  doubtAbout: (name, kind) => {
    const word = kind === 'macro' ? PRIVATE_WORD.exec(name)?.[2] : undefined
    return word && `the word ${word}`
  },
  isPrivateMacro: (name, isConstant) => name.endsWith('_') || (!isConstant && HELPER_MACRO.test(name)),
  isPlaceholder: (name) => LISTED_PLACEHOLDER.test(name) || PLACEHOLDER.test(name),
  marksPrivate: (macro) => /(^|_)(PRIVATE|PRIV|INTERNAL)(_|$)/.test(macro),
}

const isUsedDirectly = (kind?: string): boolean => kind === 'function' || kind === 'macro'

export const PLAINLY_PRIVATE: PrivateNames = {
  ...ORDINARY_UNDERSCORES,
  isPrivate: (name, kind) =>
    ORDINARY_UNDERSCORES.isPrivate(name) || (DOUBLE_UNDERSCORE.test(name) && !isUsedDirectly(kind)),
  doubtAbout: (name, kind) =>
    DOUBLE_UNDERSCORE.test(name) ? 'the double underscore' : ORDINARY_UNDERSCORES.doubtAbout(name, kind),
}

/** A double underscore marks a few names as private, but in some libraries it is how every name is spelled. */
export function privateNamesAmong(names: readonly string[]): PrivateNames {
  const marked = names.filter((name) => DOUBLE_UNDERSCORE.test(name))
  return marked.length * 2 > names.length ? ORDINARY_UNDERSCORES : PLAINLY_PRIVATE
}

/** What a listing of format 1 leaves out. It is fixed, or committed listings would go stale. */
export const UNLISTED: PrivateNames = {
  isPrivate: (name) => name.startsWith('_') || DOUBLE_UNDERSCORE.test(name),
  doubtAbout: () => undefined,
  isPrivateMacro: (name) => name.endsWith('_') || PRIVATE_WORD.test(name),
  isPlaceholder: (name) => LISTED_PLACEHOLDER.test(name),
  marksPrivate: () => false,
}

export const soundsLikeExportMacro = (name: string): boolean =>
  /^(?!.*NO_EXPORT)[A-Z][A-Z\d_]*(API|EXPORTS?|EXPORTED|PUBLIC|EXTERN|DLL|VISIBLE)$/.test(name)

const wordsOf = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase()

/** A constant that is meant to change with every release. */
export const isVersionName = (name: string): boolean =>
  /(^|_)(VERSION\w*|VER|VERNUM|RELEASE|REVISION|MAJOR|MINOR|PATCH(LEVEL)?|MICRO|BUILD_(DATE|NUMBER)|COPYRIGHT)(_|$)/.test(
    wordsOf(name),
  )

export const isFeatureName = (name: string): boolean => /(^|_)(HAS|HAVE|API_LEVEL|SUPPORTS?)(_|$)/.test(name)

/** An enumerator that counts or ends the others. */
export const isSentinelName = (name: string): boolean =>
  /(^|_)(COUNT|MAX|MAXIMUM|LAST[A-Z]*|END|NUM|NUM[A-Z]+S|NUMBER|SIZE|TOTAL|SENTINEL|LIMIT|NB|N)(_|$)/.test(
    wordsOf(name),
  )

/** A number that is an amount or sums up others, not a code that the library and its clients agree on. */
export const isAmountName = (name: string): boolean =>
  /(^|_)(DEFAULTS?|MAX|MAXIMUM|MIN|MINIMUM|INITIAL)_|_(DEFAULT|MAX|MIN|SIZE|LEN|LENGTH|LIMIT|COUNT|LAST|ALL|MASK|TIMEOUT|MS|SECONDS|BYTES|BITS|DEPTH|WIDTH|HEIGHT|CAPACITY|RETRIES|ALIGN|ALIGNMENT)$/.test(
    wordsOf(name),
  )

export const isCodeName = (name: string): boolean =>
  /(^|_)(E|ERR|ERROR|ERRNO|STATUS|FLAGS?|OPT|MODE|EVENT|CMD|TYPE|KIND)_/.test(wordsOf(name))

export type ParameterRole = 'character' | 'iterator' | 'callable' | 'container' | 'range' | 'allocator' | 'number'

const PARAMETER_ROLES: [ParameterRole, RegExp][] = [
  ['character', /(^|_)(CHAR|CH)(_?T|_TYPE)?\d?$/],
  ['iterator', /(^|_)(IT|ITER|ITERATOR)(_?T|_TYPE)?\d?$/],
  [
    'callable',
    /(^|_)(F|FN|FUN|FUNC|FUNCTION|FUNCTOR|CALLABLE|CALLBACK|PRED|PREDICATE|COMP|COMPARE|OP|LAMBDA)(_T)?\d?$/,
  ],
  ['container', /(^|_)(CONTAINER|CONT|RANGE|RNG|SEQUENCE|SEQ)(_T|_TYPE)?\d?$/],
  ['allocator', /(^|_)(ALLOC|ALLOCATOR)(_T|_TYPE)?$/],
  ['number', /(^|_)(U?INT|INTEGER|FLOAT|REAL|SCALAR|NUMBER|SIZE|INDEX|OFFSET|REP)(_T|_TYPE)?\d?$/],
]

/** What a template parameter is called to be. It picks the samples that are tried. */
export const roleOfParameter = (name: string): ParameterRole | undefined =>
  name === 'IT' ? undefined : PARAMETER_ROLES.find(([, pattern]) => pattern.test(wordsOf(name)))?.[0]
