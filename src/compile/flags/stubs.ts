import { groupBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { baseName, hasHeaderName } from '../../model/paths.js'

const MACRO_BODIES = {
  'empty-macro': '',
  'empty-function-macro': '(...)',
  'number-macro': ' 1',
  'large-number-macro': ' 0x7fffffff',
  'number-function-macro': '(...) 1',
  'string-macro': ' ""',
  'access-macro': ' public',
  'struct-macro': ' struct',
}
type MacroRole = keyof typeof MACRO_BODIES

/** What a stubbed name is declared as. A `tag` completes `struct NAME` and gives no typedef. */
export type Role =
  | MacroRole
  | 'namespace'
  | 'type'
  | 'tag'
  | 'integer'
  | 'template'
  | 'sized-template'
  | 'constant'
  | 'variable'
  | 'function'

export interface StubName {
  /** Qualified by its namespaces, or by the stubbed type that it is a member of. */
  name: string
  role: Role
}

/** What takes the place of headers that are not on this machine. Both sides of a change get the same. */
export interface Stubs {
  /** As the includes spell them. */
  headers: string[]
  /** The one of them that the real compiler includes unasked. */
  forced?: string
  names: StubName[]
  /** The system headers that they are taken to include. */
  includes: string[]
}

export const isMacroRole = (role: Role): role is MacroRole => role in MACRO_BODIES

export const isTypeRole = (role: Role): boolean => ['type', 'tag', 'template', 'sized-template'].includes(role)

/** The identifiers whose meaning, size or value is invented. Nothing that depends on one can be blamed. */
export const stubbedNames = ({ stubs }: { stubs?: Stubs }): Set<string> =>
  new Set(stubs?.names.map(({ name }) => name.replace(/.*::/, '')))

/** The type of stubbed variables and of what stubbed functions return. It converts to and from any other. */
export const ANY = 'headerproof_any'
const conversionsOf = (type: string): string =>
  `${type}(); template <class... Arguments> ${type}(const Arguments &...); template <class To> operator To() const;`

interface Entry extends StubName {
  /** Differs for each, so that two constants can be cases of one switch. */
  value: number
}

/** Groups names by their first component. Those inside it lose that component. */
function scopesOf(entries: readonly Entry[]): { name: string; own?: Entry; inner: Entry[] }[] {
  return [...groupBy(entries, ({ name }) => name.replace(/::.*/, ''))].map(([name, group]) => ({
    name,
    own: group.find((entry) => entry.name === name),
    inner: group
      .filter((entry) => entry.name !== name)
      .map((entry) => ({ ...entry, name: entry.name.slice(name.length + 2) })),
  }))
}

function cppDeclarations(entries: readonly Entry[], isInClass = false): string[] {
  return scopesOf(entries).flatMap(({ name, own, inner }) => {
    const record = (head: string): string[] => [
      `${head}struct ${name} { ${conversionsOf(name)}`,
      ...cppDeclarations(inner, true),
      '};',
    ]
    switch (own?.role) {
      case 'type':
      case 'tag':
        return record('')
      case 'template':
        return record('template <class...> ')
      case 'sized-template':
        return record('template <class, long long...> ')
      case 'integer':
        return `typedef int ${name};`
      case 'constant':
        return `static const int ${name} = ${own.value};`
      case 'variable':
        return `${isInClass ? 'static' : 'extern'} ${ANY} ${name};`
      case 'function':
        return `template <class... Named, class... Arguments> ${isInClass ? 'static ' : ''}${ANY} ${name}(const Arguments &...);`
      default:
        return isInClass ? record('') : [`namespace ${name} {`, ...cppDeclarations(inner), '}']
    }
  })
}

function cDeclarations(entries: readonly Entry[]): string[] {
  return scopesOf(entries).flatMap(({ name, own, inner }) => {
    const record = `struct ${name} { int ${[ANY, ...inner.map((member) => member.name)].join(', ')}; }`
    switch (own?.role) {
      case 'type':
        return `typedef ${record} ${name};`
      case 'tag':
        return `${record};`
      case 'integer':
        return `typedef int ${name};`
      case 'constant':
        return `enum { ${name} = ${own.value} };`
      case 'variable':
        return `extern void *${name};`
      case 'function':
        return `int ${name}();`
      default:
        return []
    }
  })
}

function declarationsOf({ names, includes }: Stubs, language: Language): string {
  const entries = names.map((name, index) => ({ ...name, value: index + 1 })).filter(({ role }) => !isMacroRole(role))
  const lines = [
    ...includes.map((header) => `#include ${header}`),
    ...(language === 'c'
      ? cDeclarations(entries)
      : cppDeclarations([{ name: ANY, role: 'type', value: 0 }, ...entries])),
    ...names.flatMap(({ name, role }) =>
      isMacroRole(role) ? [`#ifndef ${name}`, `#define ${name}${MACRO_BODIES[role]}`, '#endif'] : [],
    ),
  ]
  return [
    '#pragma GCC system_header',
    '#ifndef HEADERPROOF_STAND_IN',
    '#define HEADERPROOF_STAND_IN',
    ...(language === 'c' ? lines : ['extern "C++" {', ...lines, '}']),
    '#endif\n',
  ].join('\n')
}

/** The text of each stub. A table such as `opcodes.inc` may be included anywhere, so it stays empty. */
export function stubFiles(stubs: Stubs, language: Language): [spelling: string, text: string][] {
  const text = declarationsOf(stubs, language)
  const isHeader = (spelling: string): boolean => hasHeaderName(spelling) || !baseName(spelling).includes('.')
  return stubs.headers.map((spelling) => [spelling, isHeader(spelling) ? text : ''])
}
