import { LIMITS } from '../../../limits/index.js'
import { best } from '../../../model/collections.js'
import { baseName, isWithin } from '../../../model/paths.js'
import { inBuild, inSource, sourcePathOf } from '../facts/locations.js'
import { isKnown, likely, UNKNOWN } from '../facts/values.js'
import { evaluateCondition } from './conditions.js'
import type { Clause, Command } from './parser.js'
import { sectionsOf, type Definition, type State } from './state.js'

/** How a run of commands ended, if not at its end. */
export type Jump = 'return' | 'break' | 'continue' | undefined

export type Run = (commands: readonly Command[], isCertain?: boolean) => Jump

/** For each round of a `foreach`, the values of its variables. */
function loopRounds(state: State, args: string[]): Map<string, string>[] {
  const zipAt = args.indexOf('ZIP_LISTS')
  if (args[zipAt - 1] !== 'IN') return loopItems(state, args.slice(1)).map((item) => new Map([[args[0] ?? '', item]]))
  const lists = args.slice(zipAt + 1).map((name) => state.variables.list(name))
  const nameOf = (index: number): string => (zipAt === 2 ? `${args[0] ?? ''}_${index}` : (args[index] ?? ''))
  const rounds = best(lists, ({ length }) => length) ?? []
  state.reading.spend(rounds.length * lists.length)
  return rounds.map((_, round) => new Map(lists.map((items, index) => [nameOf(index), items[round] ?? ''])))
}

function loopItems(state: State, [mode, ...rest]: string[]): string[] {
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
function makeUncertain(state: State, commands: readonly Command[], isCalled = false): void {
  for (const { name, args, clauses = [] } of commands) {
    state.reading.spend()
    const variable = name === 'set' ? args[0]?.text : undefined
    const value = variable === undefined ? undefined : state.variables.peek(variable)
    if (variable !== undefined && value && !isCalled) state.setValue(variable, likely(value.text))
    if (name !== 'if') for (const { text } of args) state.possiblySet.add(text)
    const called = state.definitions.get(name)
    if (called && !isCalled) makeUncertain(state, called.body, true)
    for (const { body } of clauses) makeUncertain(state, body, isCalled)
  }
}

export const runIf = (state: State, clauses: readonly Clause[], run: Run): Jump =>
  state.control.runIf(clauses, {
    truthOf: ({ head }) =>
      head.name === 'else' ? { holds: true, isCertain: true } : evaluateCondition(state, head.args),
    run: ({ body }, isCertain) => run(body, isCertain),
    passOver: ({ body }) => {
      makeUncertain(state, body)
    },
  })

export function runWhile(state: State, condition: Command['args'], body: readonly Command[], run: Run): Jump {
  for (let round = 0; round < LIMITS.buildLoopRounds; round++) {
    state.control.hasReadUncertain = false
    const { holds, isCertain } = evaluateCondition(state, condition)
    const jump = holds ? run(body, isCertain) : 'break'
    if (jump === 'return') return jump
    if (jump === 'break') return undefined
    if (!isCertain && round >= LIMITS.uncertainLoopRounds) break
  }
  // What the further rounds would have set is not known.
  makeUncertain(state, body)
  state.reading.leaveUnread('while()', state.buildFile)
  return undefined
}

export function runForeach(state: State, args: string[], body: readonly Command[], run: Run): Jump {
  const { scope } = state.variables
  const rounds = loopRounds(state, args)
  const isCertain = !state.control.hasReadUncertain
  const before = [...(rounds[0]?.keys() ?? [])].map((name) => ({ name, value: scope.get(name) }))
  let jump: Jump
  for (const round of rounds) {
    state.reading.spend()
    for (const [name, text] of round) state.setValue(name, { text, isCertain: isKnown(text) })
    jump = run(body, isCertain)
    if (jump === 'break' || jump === 'return') break
  }
  for (const { name, value } of before) scope.own.set(name, value)
  return jump === 'return' ? jump : undefined
}

export function runBlock({ variables }: State, args: string[], body: readonly Command[], run: Run): Jump {
  if (args.includes('SCOPE_FOR') && !args.includes('VARIABLES')) return run(body)
  return variables.inNewScope(() => {
    const jump = run(body)
    variables.propagate(sectionsOf(args, 'SCOPE_FOR PROPAGATE').get('PROPAGATE') ?? [])
    return jump
  })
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
  const inText = (text: string): string =>
    reading.replace(
      text,
      /\$\{[\w-]+\}/g,
      (whole) => given.get(whole.slice(2, -1))?.replaceAll('\\', '\\\\') ?? (/^..ARGV\d+\}/.test(whole) ? '' : whole),
    )
  const inCommand = ({ name, args, clauses }: Command): Command => ({
    name,
    args: args.map(({ text, kind }) => ({ kind, text: kind === 'bracket' ? text : inText(text) })),
    clauses: clauses?.map(({ head, body }) => ({ head: inCommand(head), body: body.map(inCommand) })),
  })
  return commands.map(inCommand)
}

export function fileToInclude(state: State, name: string): string | undefined {
  // Whatever folder could not be evaluated, the tree's only file of that name is the likely one.
  const namesakes = isKnown(name) || !name.endsWith('.cmake') ? [] : state.reading.files.named(baseName(name))
  if (namesakes.length === 1) return inSource(namesakes.join())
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
