import { LIMITS } from '../../limits/index.js'
import { unique } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import type { Role } from '../flags/stubs.js'

// What a name of an absent library probably is, going by the text around it. A compiler confirms each guess.

/** The code on either side of one use of a name. */
interface Use {
  before: string
  after: string
}

const TYPE_WORD = '(?:void|bool|char|short|int|long|float|double|signed|unsigned|auto)'
const STARTS_DECLARATION = new RegExp(
  `^\\s*(?:${TYPE_WORD}|class|struct|union|enum|namespace|template|typedef|using|extern|static|inline|virtual|explicit|constexpr|friend|public|protected|private)\\b`,
)
const SPECIFIER = /^(extern|static|inline|virtual|constexpr|friend|const|typedef|explicit)$/
const QUALIFIERS = /\b(const|volatile|restrict)\b/g
const ARGUMENTS = /^\s*\((?:[^()]|\([^()]*\))*\)/

export const looksLikeMacro = (name: string): boolean =>
  /^_*[A-Z][A-Z\d]*_[A-Z\d_]*$|^[A-Z][A-Z\d]{3,}$|^__\w+$|^_[A-Z]\w*_$/.test(name)

function usesOf(file: SourceFile, name: string): Use[] {
  const body = file.body()
  const uses: Use[] = []
  const reach = LIMITS.textAroundStubName
  for (const { index } of body.matchAll(new RegExp(`\\b${name}\\b`, 'g'))) {
    const end = index + name.length
    const before = body.slice(Math.max(0, index - reach), index).replace(/(\w*::)+$/, '')
    if (uses.push({ before: before.trimEnd(), after: body.slice(end, end + reach) }) >= LIMITS.usesOfStubName) break
  }
  return uses
}

const startsStatement = ({ before }: Use): boolean => /(^|[;{}]|\b(public|protected|private)\s*:)$/.test(before)

const isOperand = ({ before }: Use): boolean =>
  /([[=+\-/%|^~!?]|<<|\b(return|case))$/.test(before) && !/\busing\s+\w+\s*=$/.test(before)

/** `NAME x;`, `NAME *x`, a base class and the like. */
function isSurelyType(use: Use): boolean {
  const after = use.after.replace(QUALIFIERS, '')
  if (isOperand(use) || new RegExp(`\\b${TYPE_WORD}$|[*&]$`).test(use.before)) return false
  return (
    /^\s*([*&]+\s*[\w,)>(]|\(\s*\*|\w+\s*[,;)=[])/.test(after) ||
    /\b(public|protected|private|new)$|\busing\s+\w+\s*=$/.test(use.before)
  )
}

/** After the parameters of a function, as opposed to after a cast. */
const followsParameters = ({ before }: Use): boolean =>
  /[\w,*]\s*\([^()=]*\)(\s*\b(const|noexcept|override|__\w+|[A-Z][A-Z\d_]+)\b)*$/.test(before) &&
  !/(\breturn\b|=)[^;]*$/.test(before)

function followsType({ before }: Use): boolean {
  const word = /(\w+|[*&])$/.exec(before.slice(-60))?.[1]
  return word !== undefined && !looksLikeMacro(word) && !SPECIFIER.test(word)
}

/** An attribute, an export macro or a calling convention: the declaration is whole without it. */
function isDecoration(use: Use): boolean {
  const { before } = use
  const after = use.after.replace(ARGUMENTS, '')
  if (isOperand(use)) return false
  if (startsStatement(use) && /^\s*(\}|$)/.test(after)) return true
  if (STARTS_DECLARATION.test(after)) return true
  if (/\b(class|struct|union)$/.test(before)) return /^\s*\w+\s*([{:]|final\b)/.test(after)
  if (followsParameters(use) && /^(\s+(__\w+|[A-Z][A-Z\d_]+))*\s*[;{]/.test(after)) return true
  if (/^\s*\w+\s*\(/.test(after)) return followsType(use)
  const precedesTypeAndName = /^\s*[\w:]+([\s*&]+[\w:]+){1,3}\s*[(;,)=[]/.test(after.replace(QUALIFIERS, ''))
  return precedesTypeAndName || (startsStatement(use) && /^[ \t]*\n/.test(after))
}

const isCalled = ({ after }: Use): boolean => /^\s*\((?!\s*\*)/.test(after)

export const emptyMacroFor = (file: SourceFile, name: string): Role =>
  usesOf(file, name).some(isCalled) ? 'empty-function-macro' : 'empty-macro'

/** The macro that a name must be for the file to parse, if the text leaves little doubt. */
export function evidentMacroRole(file: SourceFile, name: string): Role | undefined {
  const uses = usesOf(file, name)
  const isLabel = ({ after }: Use): boolean => /^\s*:(?!:)/.test(after)
  if (uses.length === 0) return undefined
  if (uses.every((use) => isLabel(use) && /\b(public|protected|private)$/.test(use.before))) return 'empty-macro'
  if (/signals$/i.test(name) && uses.every(isLabel)) return 'access-macro'
  const isPlainlyType = uses.some((use) => isSurelyType(use) && !isDecoration(use))
  return looksLikeMacro(name) && uses.some(isDecoration) && !isPlainlyType ? emptyMacroFor(file, name) : undefined
}

/** What a name that the compiler does not know may be, most likely first. */
export function rolesFor(file: SourceFile, name: string, language: Language, mustBeType: boolean): Role[] {
  const uses = usesOf(file, name)
  const roles: Role[] = []
  if (uses.some(({ before }) => /\bnamespace(\s+\w+\s*=)?$/.test(before))) roles.push('namespace')
  const withArguments = uses.filter(({ after }) => /^\s*<(?![<=])[^;{}]*>/.test(after))
  if (language === 'c++' && withArguments.length > 0) {
    if (withArguments.some(({ after }) => /^[^>]*,\s*\d/.test(after))) roles.push('sized-template')
    if (!mustBeType && withArguments.every(({ after }) => /^\s*<[^;{}()]*>\s*\(/.test(after))) roles.push('function')
    roles.push('template', 'sized-template')
  }
  if (mustBeType || uses.some(isSurelyType)) roles.push('type', 'integer')
  if (uses.some(isCalled)) roles.push('function')
  if (uses.some(({ before }) => /(\.|->)$/.test(before))) roles.push('variable')
  if (uses.some(({ after }) => /^\s*(\.|->)/.test(after))) roles.push('variable')
  if (!uses.some(isOperand) && uses.some(({ before }) => /<$|\b(using|typedef|typename|const)$/.test(before)))
    roles.push('type')
  roles.push('constant', 'type', 'variable')
  if (looksLikeMacro(name)) roles.push(emptyMacroFor(file, name), 'string-macro')
  if (uses.some(({ after }) => /^\s*\w+\s*[{:]/.test(after))) roles.push('struct-macro')
  return unique(roles)
}
