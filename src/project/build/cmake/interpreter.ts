import { folderOf, hasHeaderName, isWithin } from '../../../model/paths.js'
import { inBuild, inSource, locate, sourcePathOf } from '../locations.js'
import type { Reading } from '../reading.js'
import { certain, isKnown, likely, UNKNOWN } from '../values.js'
import { CHECK_COMMANDS } from './check-commands.js'
import { evaluateCondition } from './conditions.js'
import { FILE_COMMANDS } from './file-commands.js'
import { install } from './install-command.js'
import { LIST_COMMANDS } from './list-commands.js'
import { parseCMake, type Clause, type Command } from './parser.js'
import { INERT_COMMANDS, predefine } from './predefined.js'
import { sectionsOf, State, type Definition, type Handler } from './state.js'
import { STRING_COMMANDS } from './string-commands.js'
import { TARGET_COMMANDS } from './target-commands.js'
import { describeTargets, noteFolderFlags } from './target-facts.js'
import { VARIABLE_COMMANDS } from './variable-commands.js'
import { Scope } from './variables.js'

const HANDLERS = new Map<string, Handler>(
  Object.entries({
    ...VARIABLE_COMMANDS,
    ...LIST_COMMANDS,
    ...STRING_COMMANDS,
    ...FILE_COMMANDS,
    ...CHECK_COMMANDS,
    ...TARGET_COMMANDS,
    install,
  }),
)

/** How a run of commands ended, if not at its end. */
type Jump = 'return' | 'break' | 'continue' | undefined

const MAX_ROUNDS = 2000

/** A macro's arguments are replaced as text, before its commands are read. */
function withArguments(commands: readonly Command[], replace: (text: string) => string): Command[] {
  const inCommand = ({ name, args, clauses }: Command): Command => ({
    name,
    args: args.map(({ text, kind }) => ({ kind, text: kind === 'bracket' ? text : replace(text) })),
    clauses: clauses?.map(({ head, body }) => ({ head: inCommand(head), body: body.map(inCommand) })),
  })
  return commands.map(inCommand)
}

class Interpreter {
  /** The files and definitions that are being run. */
  private readonly running: (string | Definition)[] = []
  private readonly guardedFiles = new Set<string>()

  constructor(private readonly state: State) {}

  private get takesAllBranches(): boolean {
    return this.state.reading.assumptions.takesAllBranches
  }

  private run(commands: readonly Command[]): Jump {
    for (const command of commands) {
      this.state.reading.spend()
      this.state.variables.hasReadUncertain = false
      const jump = this.runCommand(command)
      if (jump) return jump
    }
    return undefined
  }

  private runNested(commands: readonly Command[], isCertain = true): Jump {
    this.state.doubt += Number(!isCertain)
    const jump = this.state.reading.nested(() => this.run(commands))
    this.state.doubt -= Number(!isCertain)
    return jump
  }

  private runCommand({ name, args: written, clauses = [] }: Command): Jump {
    const { state } = this
    const body = clauses[0]?.body ?? []
    if (name === 'if') return this.runIf(clauses)
    if (name === 'while') return this.runWhile(written, body)
    const definition = state.definitions.get(name)
    if (!definition && INERT_COMMANDS.has(name)) return undefined
    const args = state.variables.expandAll(written).map(({ text }) => text)
    const [first = '', ...rest] = args
    switch (name) {
      case 'foreach':
        return this.runForeach(first, rest, body)
      case 'block':
        return this.runNested(body)
      case 'function':
      case 'macro':
        state.definitions.set(first.toLowerCase(), {
          isMacro: name === 'macro',
          parameters: rest,
          body,
          buildFile: state.buildFile,
        })
        return undefined
      case 'return':
        for (const variable of rest) state.set(variable, state.text(variable), state.variables.scope.parent)
        return name
      case 'break':
      case 'continue':
        return name
      case 'include_guard':
        this.guardedFiles.add(state.text('CMAKE_CURRENT_LIST_FILE'))
        return undefined
      case 'include':
        this.include(first)
        return undefined
      case 'add_subdirectory':
        this.addSubdirectory(first, rest[0])
        return undefined
    }
    // The checks are often copied into a project; ours give the same answers without running anything.
    const isOwn = definition && !this.running.includes(definition) && !Object.hasOwn(CHECK_COMMANDS, name)
    const handler = HANDLERS.get(name) ?? HANDLERS.get(name.replace(/^_/, ''))
    if (definition && (isOwn || (!handler && state.doubt === 0))) return this.call(definition, args)
    if (handler) handler(state, args)
    else this.skipUnknown(name, args)
    return undefined
  }

  /** A command from elsewhere may set any variable that it is given the name of. */
  private skipUnknown(name: string, args: string[]): void {
    const { state } = this
    state.reading.leaveUnread(`${name}()`, state.buildFile, name.includes('install') && args.some(hasHeaderName))
    state.reading.noteFlags(
      args.filter((argument) => argument.startsWith('-')),
      state.buildFile,
    )
    for (const argument of args)
      if (/^\w+_\w+$/.test(argument) && !state.variables.peek(argument)) state.setUnknown(argument)
  }

  private runIf(clauses: readonly Clause[]): Jump {
    const possible: { body: Command[]; holds: boolean }[] = []
    let isCertain = true
    for (const { head, body } of clauses) {
      this.state.variables.hasReadUncertain = false
      const truth = head.name === 'else' ? { holds: true, isCertain: true } : evaluateCondition(this.state, head.args)
      isCertain &&= truth.isCertain
      if (truth.holds || !truth.isCertain) possible.push({ body, holds: truth.holds })
      if (truth.holds && truth.isCertain) break
    }
    const taken = possible.find(({ holds }) => holds)
    for (const { body } of possible.filter((branch) => branch !== taken)) {
      if (this.takesAllBranches) this.runNested(body, false)
      else this.doubtWhatIsSetIn(body)
    }
    // The likely branch runs last, so that its values stay.
    const jump = taken && this.runNested(taken.body, isCertain)
    return isCertain || !this.takesAllBranches ? jump : undefined
  }

  private doubtWhatIsSetIn(commands: readonly Command[]): void {
    for (const { name, args, clauses = [] } of commands) {
      this.state.reading.spend()
      const variable = name === 'set' ? args[0]?.text : undefined
      const value = variable === undefined ? undefined : this.state.variables.peek(variable)
      if (variable !== undefined && value) this.state.setValue(variable, likely(value.text))
      for (const { body } of clauses) this.doubtWhatIsSetIn(body)
    }
  }

  private runWhile(condition: Command['args'], body: readonly Command[]): Jump {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.state.variables.hasReadUncertain = false
      const { holds, isCertain } = evaluateCondition(this.state, condition)
      const jump = holds ? this.runNested(body, isCertain) : 'break'
      if (jump === 'return') return jump
      if (jump === 'break') return undefined
    }
    this.state.reading.leaveUnread('while()', this.state.buildFile)
    return undefined
  }

  private loopItems([mode, ...rest]: string[]): string[] {
    if (mode === 'IN') {
      const sections = sectionsOf(rest, 'LISTS ITEMS')
      const listed = (sections.get('LISTS') ?? []).flatMap((list) => this.state.variables.list(list))
      return [...listed, ...(sections.get('ITEMS') ?? [])]
    }
    if (mode !== 'RANGE') return mode === undefined ? [] : [mode, ...rest]
    const [start = 0, stop = 0, step = 1] = (rest.length === 1 ? ['0', ...rest] : rest).map(Number)
    const length = Math.floor((stop - start) / step) + 1
    return length <= MAX_ROUNDS ? Array.from({ length }, (_, index) => String(start + index * step)) : [UNKNOWN]
  }

  private runForeach(variable: string, args: string[], body: readonly Command[]): Jump {
    const { state } = this
    if (args.includes('ZIP_LISTS')) state.reading.leaveUnread('foreach(ZIP_LISTS)', state.buildFile)
    const items = args.includes('ZIP_LISTS') ? [] : this.loopItems(args)
    const isCertain = !state.variables.hasReadUncertain
    const before = state.variables.scope.get(variable)
    let jump: Jump
    for (const text of items) {
      state.reading.spend()
      state.setValue(variable, { text, isCertain: isKnown(text) })
      jump = this.runNested(body, isCertain)
      if (jump === 'break' || jump === 'return') break
    }
    state.variables.scope.own.set(variable, before)
    return jump === 'return' ? jump : undefined
  }

  private call(definition: Definition, args: string[]): Jump {
    const { state } = this
    const { isMacro, parameters, body, buildFile } = definition
    const given = new Map([
      ...args.map((text, index) => [`ARGV${index}`, text] as const),
      ...parameters.map((name, index) => [name, args[index] ?? ''] as const),
      ['ARGC', String(args.length)],
      ['ARGV', args.join(';')],
      ['ARGN', args.slice(parameters.length).join(';')],
    ])
    const isCertain = !state.variables.hasReadUncertain
    return this.whileRunning(definition, () => {
      if (isMacro)
        return this.runNested(
          withArguments(body, (text) => this.replaceArguments(text, given)),
          isCertain,
        )
      return this.inNewScope(() => {
        for (const [name, text] of given) state.setValue(name, { text, isCertain: isCertain && isKnown(text) })
        state.setValue('CMAKE_CURRENT_FUNCTION_LIST_DIR', certain(inSource(folderOf(buildFile))))
        this.runNested(body)
      })
    })
  }

  private replaceArguments(text: string, given: ReadonlyMap<string, string>): string {
    let length = text.length
    this.state.reading.spend(length)
    return text.replace(/\$\{([\w-]+)\}/g, (whole, name: string) => {
      const value = given.get(name)?.replaceAll('\\', '\\\\') ?? (/^ARGV\d+$/.test(name) ? '' : whole)
      this.state.reading.reserve((length += value.length))
      return value
    })
  }

  private whileRunning(what: string | Definition, work: () => Jump): Jump {
    this.running.push(what)
    const jump = work()
    this.running.pop()
    return jump
  }

  private inNewScope(work: () => void): undefined {
    const { variables } = this.state
    const outer = variables.scope
    variables.scope = new Scope(outer)
    work()
    variables.scope = outer
  }

  private runFile(location: string): void {
    const { state } = this
    if (this.running.includes(location) || this.guardedFiles.has(location)) return
    const commands = parseCMake(state.textAt(location) ?? '')
    const outer = { buildFile: state.buildFile, location: state.text('CMAKE_CURRENT_LIST_FILE') }
    const enter = (file: typeof outer): void => {
      state.buildFile = file.buildFile
      state.setValue('CMAKE_CURRENT_LIST_FILE', certain(file.location))
      state.setValue('CMAKE_CURRENT_LIST_DIR', certain(folderOf(file.location)))
    }
    enter({ buildFile: sourcePathOf(location) ?? outer.buildFile, location })
    state.facts.buildFiles.add(state.buildFile)
    this.whileRunning(location, () => this.runNested(commands))
    if (location.endsWith('/CMakeLists.txt')) noteFolderFlags(state)
    enter(outer)
  }

  private include(name: string): void {
    const { state } = this
    const modules = state.variables.list('CMAKE_MODULE_PATH').map((folder) => state.inSource(`${folder}/${name}.cmake`))
    const location = [...modules, state.inSource(name)].find(
      (candidate) => state.written.has(candidate) || state.reading.fileAt(candidate) !== undefined,
    )
    if (location !== undefined) this.runFile(location)
    // A bare name is one of CMake's own modules.
    else if (!/^\w+$/.test(name)) state.reading.leaveUnread(`include(${name})`, state.buildFile)
    else if (name === 'CTest') HANDLERS.get('option')?.(state, ['BUILD_TESTING', '', 'ON'])
  }

  private addSubdirectory(name: string, buildName = 'SYSTEM'): void {
    const { state } = this
    const folder = state.inSource(name)
    const path = sourcePathOf(folder)
    if (path === undefined || state.reading.fileAt(`${folder}/CMakeLists.txt`) === undefined) {
      state.reading.leaveUnread(`add_subdirectory(${name})`, state.buildFile)
      return
    }
    if (!state.reading.isWorthReading(path)) return
    const outerFolder = state.inSource('.')
    const mirrored = isWithin(folder, outerFolder)
      ? state.inBuild(`.${folder.slice(outerFolder.length)}`)
      : inBuild(path)
    this.runFolder(folder, /^(SYSTEM|EXCLUDE_FROM_ALL)$/.test(buildName) ? mirrored : state.inBuild(buildName))
  }

  runFolder(folder: string, buildFolder: string): void {
    const { state } = this
    const outer = state.folderProperties
    state.folderProperties = new Map([...outer].map(([name, items]) => [name, [...items]]))
    this.inNewScope(() => {
      state.setValue('CMAKE_CURRENT_SOURCE_DIR', certain(folder))
      state.setValue('CMAKE_CURRENT_BINARY_DIR', certain(buildFolder))
      this.runFile(locate(folder, 'CMakeLists.txt'))
    })
    state.folderProperties = outer
  }
}

/** Reads the project whose top CMakeLists.txt is `buildFile`. */
export function readCMake(reading: Reading, buildFile: string): void {
  const state = new State(reading)
  const folder = folderOf(buildFile)
  predefine(state, folder)
  try {
    new Interpreter(state).runFolder(inSource(folder), inBuild(folder))
  } finally {
    for (const action of state.atEnd) action()
    describeTargets(state)
  }
}
