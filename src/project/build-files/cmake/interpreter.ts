import { LIMITS } from '../../../limits/index.js'
import { memoize } from '../../../model/collections.js'
import { folderOf } from '../../../model/paths.js'
import { inBuild, inSource, locate, sourcePathOf } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { certain, isKnown } from '../facts/values.js'
import { CHECK_COMMANDS } from './commands/checks.js'
import { handlerOf, skipUnknown } from './commands/index.js'
import { evaluateCondition } from './conditions.js'
import { argumentsOf, buildFolderOf, makeUncertain, fileToInclude, loopItems, withArguments } from './control-flow.js'
import { parseCMake, type Clause, type Command } from './parser.js'
import { INERT_COMMANDS, predefine } from './predefined.js'
import { State, type Definition } from './state.js'
import { describeTargets, noteFolderFlags } from './target-facts.js'
import { Scope } from './variables.js'

/** How a run of commands ended, if not at its end. */
type Jump = 'return' | 'break' | 'continue' | undefined

/** The passes over a project, and both sides of a change, read the same files. */
const parseOnce = memoize(parseCMake)

class Interpreter {
  /** The files and definitions that are being run. */
  private readonly running: (string | Definition)[] = []
  private readonly guardedFiles = new Set<string>()

  constructor(private readonly state: State) {}

  private run(commands: readonly Command[]): Jump {
    for (const command of commands) {
      this.state.reading.spend()
      this.state.control.hasReadUncertain = false
      const jump = this.runCommand(command)
      if (jump) return jump
    }
    return undefined
  }

  private runNested(commands: readonly Command[], isCertain = true): Jump {
    const { control, reading } = this.state
    return control.inBlock(isCertain, () => reading.nested(() => this.run(commands)))
  }

  private runCommand({ name, args: written, clauses = [] }: Command): Jump {
    const { state } = this
    const body = clauses[0]?.body ?? []
    if (name === 'if') return this.runIf(clauses)
    if (name === 'while') return this.runWhile(written, body)
    const definition = state.definitions.get(name)
    if (!definition && INERT_COMMANDS.has(name)) return undefined
    const args = state.variables.expandAll(written)
    if (typeof this.running.at(-1) === 'string') state.currentArguments = written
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
    if (definition && this.mayCall(name, definition)) return this.call(definition, args)
    const handler = handlerOf(name)
    if (handler) handler(state, args)
    else skipUnknown(state, name, args)
    return undefined
  }

  private mayCall(name: string, definition: Definition): boolean {
    // The checks are often copied into a project; ours give the same answers without running anything.
    if (Object.hasOwn(CHECK_COMMANDS, name)) return false
    // Under an uncertain condition, a recursion would never end.
    return !this.running.includes(definition) || (!this.state.control.isInUncertainBlock && !handlerOf(name))
  }

  private runIf(clauses: readonly Clause[]): Jump {
    const { state } = this
    return state.control.runIf(clauses, {
      truthOf: ({ head }) =>
        head.name === 'else' ? { holds: true, isCertain: true } : evaluateCondition(state, head.args),
      run: ({ body }, isCertain) => this.runNested(body, isCertain),
      passOver: ({ body }) => {
        makeUncertain(state, body)
      },
    })
  }

  private runWhile(condition: Command['args'], body: readonly Command[]): Jump {
    for (let round = 0; round < LIMITS.buildLoopRounds; round++) {
      this.state.control.hasReadUncertain = false
      const { holds, isCertain } = evaluateCondition(this.state, condition)
      const jump = holds ? this.runNested(body, isCertain) : 'break'
      if (jump === 'return') return jump
      if (jump === 'break') return undefined
      if (!isCertain && round >= LIMITS.uncertainLoopRounds) break
    }
    this.state.reading.leaveUnread('while()', this.state.buildFile)
    return undefined
  }

  private runForeach(variable: string, args: string[], body: readonly Command[]): Jump {
    const { state } = this
    const items = loopItems(state, args)
    const isCertain = !state.control.hasReadUncertain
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
    const given = argumentsOf(definition, args)
    const isCertain = !state.control.hasReadUncertain
    return this.whileRunning(definition, () => {
      if (definition.isMacro) return this.runNested(withArguments(state, definition.body, given), isCertain)
      this.inNewScope(() => {
        for (const [name, text] of given) state.setValue(name, { text, isCertain: isCertain && isKnown(text) })
        state.setValue('CMAKE_CURRENT_FUNCTION_LIST_DIR', certain(inSource(folderOf(definition.buildFile))))
        this.runNested(definition.body)
      })
      return undefined
    })
  }

  private whileRunning(what: string | Definition, work: () => Jump): Jump {
    this.running.push(what)
    const jump = work()
    this.running.pop()
    return jump
  }

  private inNewScope(work: () => void): void {
    const { variables } = this.state
    const outer = variables.scope
    variables.scope = new Scope(outer)
    work()
    variables.scope = outer
  }

  private runFile(location: string): void {
    const { state } = this
    if (this.running.includes(location) || this.guardedFiles.has(location)) return
    const outer = { buildFile: state.buildFile, location: state.text('CMAKE_CURRENT_LIST_FILE') }
    const enter = (file: typeof outer): void => {
      state.buildFile = file.buildFile
      state.setValue('CMAKE_CURRENT_LIST_FILE', certain(file.location))
      state.setValue('CMAKE_CURRENT_LIST_DIR', certain(folderOf(file.location)))
    }
    enter({ buildFile: sourcePathOf(location) ?? outer.buildFile, location })
    state.facts.buildFiles.add(state.buildFile)
    const commands = state.reading.parsed(state.buildFile, () => parseOnce(state.textAt(location) ?? ''))
    this.whileRunning(location, () => this.runNested(commands))
    if (location.endsWith('/CMakeLists.txt')) noteFolderFlags(state)
    enter(outer)
  }

  private include(name: string): void {
    const { state } = this
    const location = fileToInclude(state, name)
    if (location !== undefined) this.runFile(location)
    // A bare name is one of CMake's own modules.
    else if (!/^\w+$/.test(name)) state.reading.leaveUnread(`include(${name})`, state.buildFile)
    else if (name === 'CTest') handlerOf('option')?.(state, ['BUILD_TESTING', '', 'ON'])
  }

  private addSubdirectory(name: string, buildName?: string): void {
    const { state } = this
    const folder = state.inSource(name)
    const path = sourcePathOf(folder)
    if (path === undefined || state.reading.fileAt(`${folder}/CMakeLists.txt`) === undefined) {
      state.reading.leaveUnread(`add_subdirectory(${name})`, state.buildFile)
      return
    }
    if (!state.reading.isWorthReading(path)) return
    this.runFolder(folder, buildFolderOf(state, folder, buildName))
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
