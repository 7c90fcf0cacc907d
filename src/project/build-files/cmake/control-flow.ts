import { LIMITS } from '../../../limits/index.js'
import { isWithin } from '../../../model/paths.js'
import { inBuild, sourcePathOf } from '../facts/locations.js'
import { likely, UNKNOWN } from '../facts/values.js'
import type { Command } from './parser.js'
import { sectionsOf, type Definition, type State } from './state.js'

/** What `foreach` goes through. */
export function loopItems(state: State, [mode, ...rest]: string[]): string[] {
  if (rest.includes('ZIP_LISTS')) {
    state.reading.leaveUnread('foreach(ZIP_LISTS)', state.buildFile)
    return []
  }
  if (mode === 'IN') {
    const sections = sectionsOf(rest, 'LISTS ITEMS')
    const listed = (sections.get('LISTS') ?? []).flatMap((list) => state.variables.list(list))
    return [...listed, ...(sections.get('ITEMS') ?? [])]
  }
  if (mode !== 'RANGE') return mode === undefined ? [] : [mode, ...rest]
  const [start = 0, stop = 0, step = 1] = (rest.length === 1 ? ['0', ...rest] : rest).map(Number)
  const length = Math.floor((stop - start) / step) + 1
  return length <= LIMITS.buildLoopRounds
    ? Array.from({ length }, (_, index) => String(start + index * step))
    : [UNKNOWN]
}

/** A branch that was passed over, but might have been taken, leaves what it sets uncertain. */
export function makeUncertain(state: State, commands: readonly Command[]): void {
  for (const { name, args, clauses = [] } of commands) {
    state.reading.spend()
    const variable = name === 'set' ? args[0]?.text : undefined
    const value = variable === undefined ? undefined : state.variables.peek(variable)
    if (variable !== undefined && value) state.setValue(variable, likely(value.text))
    for (const { body } of clauses) makeUncertain(state, body)
  }
}

/** The names under which a function or a macro sees its arguments. */
export const argumentsOf = ({ parameters }: Definition, args: readonly string[]): Map<string, string> =>
  new Map([
    ...args.map((text, index) => [`ARGV${index}`, text] as const),
    ...parameters.map((name, index) => [name, args[index] ?? ''] as const),
    ['ARGC', String(args.length)],
    ['ARGV', args.join(';')],
    ['ARGN', args.slice(parameters.length).join(';')],
  ])

/** A macro's arguments are replaced as text, before its commands are read. */
export function withArguments(
  { reading }: State,
  commands: readonly Command[],
  given: ReadonlyMap<string, string>,
): Command[] {
  const inText = (text: string): string => {
    let length = text.length
    reading.spend(length)
    return text.replace(/\$\{([\w-]+)\}/g, (whole, name: string) => {
      const value = given.get(name)?.replaceAll('\\', '\\\\') ?? (/^ARGV\d+$/.test(name) ? '' : whole)
      length += value.length
      reading.reserve(length)
      return value
    })
  }
  const inCommand = ({ name, args, clauses }: Command): Command => ({
    name,
    args: args.map(({ text, kind }) => ({ kind, text: kind === 'bracket' ? text : inText(text) })),
    clauses: clauses?.map(({ head, body }) => ({ head: inCommand(head), body: body.map(inCommand) })),
  })
  return commands.map(inCommand)
}

export function fileToInclude(state: State, name: string): string | undefined {
  const modules = state.variables.list('CMAKE_MODULE_PATH').map((folder) => state.inSource(`${folder}/${name}.cmake`))
  return [...modules, state.inSource(name)].find(
    (location) => state.written.has(location) || state.reading.fileAt(location) !== undefined,
  )
}

/** Where `add_subdirectory` builds a folder, given its second argument. */
export function buildFolderOf(state: State, folder: string, named?: string): string {
  if (named !== undefined && !/^(SYSTEM|EXCLUDE_FROM_ALL)$/.test(named)) return state.inBuild(named)
  const current = state.inSource('.')
  return isWithin(folder, current)
    ? state.inBuild(`.${folder.slice(current.length)}`)
    : inBuild(sourcePathOf(folder) ?? '')
}
