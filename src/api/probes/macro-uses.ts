import { isFeatureName, isVersionName } from '../../conventions/declaration-names.js'
import { LIMITS } from '../../limits/index.js'
import { doubtBecause } from '../../model/finding.js'
import { identifiersIn } from '../../model/text.js'
import type { MacroDeclaration } from '../../toolchain/clang/declarations.js'
import type { Mention } from '../surface/samples/client-habits.js'
import type { Surface } from '../surface/surface.js'
import type { Client } from './client-code.js'
import { expandedBy, macroArguments, type MacroArguments } from './macro-arguments.js'
import { probes, type Probe } from './probe.js'

/** A place in a program where a macro can stand. */
interface Form {
  stands: string
  /** Gives undefined if the arguments do not suit the form. */
  write: (client: Client, use: string, parameters: string[]) => string | undefined
  /** Whether a mention in the repository is of this form; without it, every mention may be. */
  isShownBy?: (mention: Mention) => boolean
}

const isInCondition = ({ lead }: Mention): boolean => /^#\s*(el)?if\b/.test(lead)

const atFileScope =
  (write: (use: string) => string): Form['write'] =>
  (_, use, parameters) =>
    parameters.length === 0 ? write(use) : undefined

const STATEMENT: Form = {
  stands: 'statements',
  write: (client, use, parameters) => client.body(parameters, `${use};`),
}
const BRANCH: Form = {
  stands: 'statements',
  write: (client, use, parameters) =>
    client.body(['int condition', ...parameters], `if (condition) ${use}; else return;`),
}
const VALUE: Form = {
  stands: 'expressions',
  write: (client, use, parameters) => client.body(parameters, `${client.isC ? '__auto_type' : 'auto'} value = ${use};`),
  isShownBy: ({ lead }) => !/^$|\)$|\belse$|\bdefine$/.test(lead),
}
const PLACE: Form = {
  stands: 'assignments',
  write: (client, use, parameters) => client.body(parameters, `${use} = ${use};`),
}
const LOOP: Form = {
  stands: 'loops',
  write: (client, use, parameters) => client.body(parameters, `${use} { break; }`),
}
const DECLARATION: Form = { stands: 'declarations', write: atFileScope((use) => `${use};`) }
const TYPE: Form = { stands: 'uses as a type', write: atFileScope((use) => `typedef ${use} *Witness;`) }
const CONSTANT: Form = {
  stands: 'constant expressions',
  write: atFileScope((use) => `enum { witness = (int)(${use}) };`),
}
const CONSTANT_CALL: Form = {
  ...CONSTANT,
  isShownBy: ({ lead }) => /\[|\b(case|static|constexpr|enum)\b|static_assert/i.test(lead),
}
const STRING: Form = {
  stands: 'joined string literals',
  write: atFileScope((use) => `const char *witness = "text" ${use};`),
}
const CONDITION: Form = {
  stands: 'uses in `#if`',
  write: atFileScope((use) => `#if ${use}\n#endif`),
  isShownBy: isInCondition,
}

const ATTRIBUTE =
  /^(__attribute__|__declspec|_Pragma|__pragma|\[ \[|alignas|(__)?inline|extern( "C")?$|static$|const(expr)?$|noexcept)/

function isBalanced(body: string): boolean {
  const count = (bracket: string): number => body.split(' ').filter((token) => token === bracket).length
  return count('{') === count('}') && count('(') === count(')')
}

/** The body, through macros that only stand for another. */
function bodyOf(surface: Surface, macro: MacroDeclaration): string {
  const chain = expandedBy(surface, macro)
  let current = macro
  for (const next of chain.slice(1))
    if (current.body.startsWith(`${next.name} (`) || current.body === next.name) current = next
  return current.body
}

/** Whether the preprocessor can work it out: it names only its parameters and other such macros. */
export const isArithmetic = (surface: Surface, macro: MacroDeclaration): boolean =>
  expandedBy(surface, macro).every(({ body, parameters = [] }) =>
    identifiersIn(body).every((name) => parameters.includes(name) || surface.lookup(name)[0]?.kind === 'macro'),
  )

/** In `#if`, a constant of the language silently counts as 0. That matters for a macro that is there to be tested. */
export function testsInConditions({ surface, habits }: Client, macro: MacroDeclaration): Probe[] {
  const { name, parameters, body } = macro
  if (parameters || body === '' || !isArithmetic(surface, macro)) return []
  const isTested =
    isVersionName(name) ||
    isFeatureName(name) ||
    habits.mentionsOf(name).some((one) => one.isInClient && isInCondition(one))
  return probes(CONDITION.stands, isTested ? [`#if !(${name})\n#error "${name} is too low"\n#endif`] : [])
}

/** As a check that is switched off: `#define ASSERT(x) {}`. */
const isEmptyStatement = (body: string, { parameters = [] }: MacroDeclaration): boolean =>
  body === '{ }' && parameters.length > 0

function formsFor(surface: Surface, macro: MacroDeclaration): Form[] {
  const body = bodyOf(surface, macro)
  if (body === '' || ATTRIBUTE.test(body) || !isBalanced(body)) return []
  if (/^(for|while) \(.*\)$/.test(body)) return [LOOP]
  if (/^(do|if|return|goto|\{) .*;/.test(body) || /^(if|return|goto) /.test(body) || isEmptyStatement(body, macro))
    return [STATEMENT, BRANCH]
  if (/^(static|extern|typedef|struct|enum|class|template|namespace|using) /.test(body) && macro.parameters)
    return [DECLARATION, STATEMENT]
  // The value of an assignment or of several statements is not what such a macro is for.
  if (/ (;|[-+|&]?=)( |$)/.test(body) && !/^\( \{|\{.*\}/.test(body))
    return [STATEMENT, BRANCH, ...(macro.parameters ? [DECLARATION] : [])]
  const isForPreprocessor = isArithmetic(surface, macro)
  const acts = macro.parameters !== undefined || /\w \(/.test(body)
  const isPlace = /^(\( )*\*|(->|\.) \w+( \))*$|\]( \))*$/.test(body)
  return [
    VALUE,
    ...(acts ? [STATEMENT, BRANCH] : []),
    ...(isPlace ? [PLACE] : []),
    ...(isForPreprocessor ? [CONDITION] : []),
    ...(/"|#/.test(body) || isForPreprocessor ? [STRING] : []),
    macro.parameters ? CONSTANT_CALL : CONSTANT,
    TYPE,
  ]
}

/** The types that a braced macro may initialise: those that the repository shows, or whose name is most like its own. */
function initialisedTypes({ surface, habits }: Client, macro: MacroDeclaration): string[] {
  const shown = habits
    .mentionsOf(macro.name)
    .flatMap(({ lead }) => /^(?:static |const )*([\w: ]+) \w+ =$/.exec(lead)?.[1] ?? [])
  const words = macro.name.toLowerCase().split('_')
  const likeness = (type: string): number => words.filter((word) => type.toLowerCase().includes(word)).length
  const records = surface
    .offered()
    .flatMap((one) => (one.kind === 'record' && one.isComplete && !one.template ? one.spelling : []))
    .sort((a, b) => likeness(b) - likeness(a))
  return [...new Set([...shown, ...records])].slice(0, LIMITS.initialisedTypes)
}

function initialisers(client: Client, macro: MacroDeclaration): Form[] {
  const body = bodyOf(client.surface, macro)
  if (!/^\{[^;]*\}$/.test(body) || isEmptyStatement(body, macro)) return []
  return initialisedTypes(client, macro).map((type) => ({
    stands: 'initialisations',
    isShownBy: VALUE.isShownBy,
    write: (_, use, parameters) =>
      parameters.length === 0 ? `${type} witness = ${use};` : client.body(parameters, `${type} value = ${use};`),
  }))
}

/** A macro as expression, statement, initialiser, constant, string and `#if` operand, as far as its body allows. */
export function macroUses(client: Client, macro: MacroDeclaration): Probe[] {
  const braced = initialisers(client, macro)
  const forms = braced.length > 0 ? braced : formsFor(client.surface, macro)
  const lists: MacroArguments[] = macro.parameters ? macroArguments(client, macro) : [{ parameters: [], args: [] }]
  return lists.flatMap(({ guess, parameters, args }) =>
    forms.flatMap(({ stands, write, isShownBy }, index): Probe | [] => {
      const code = write(client, macro.parameters ? `${macro.name}(${args.join(', ')})` : macro.name, parameters)
      if (code === undefined) return []
      const isRare = isShownBy !== undefined && client.habits.usesOtherwise(macro.name, isShownBy)
      return {
        code: parameters.length > 0 || args.length > 0 ? client.strictly(code) : code,
        stands,
        guess: braced.length > 0 ? `${guess ?? ''} ${index}` : guess,
        doubt: isRare ? doubtBecause('the repository never uses the macro that way') : undefined,
      }
    }),
  )
}

/** A piece of a format string, as `PRIu64` is, serves only next to other literals. So does one that the repository joins. */
export function joinedLiterals(client: Client, macro: MacroDeclaration): Probe[] {
  const { name, parameters } = macro
  const body = bodyOf(client.surface, macro)
  if (parameters || !/^(".*"|(PRI|SCN)\w+)$/.test(body)) return []
  const isJoined =
    /^"%?[-+#\d.]*(hh?|ll?|[jztL])?[diouxXfeg]"$|^(PRI|SCN)/.test(body) ||
    client.habits.mentionsOf(name).some(({ lead, isInClient }) => isInClient && lead.endsWith('"'))
  return probes(STRING.stands, isJoined ? [`const char *witness = "text" ${name};`] : [])
}
