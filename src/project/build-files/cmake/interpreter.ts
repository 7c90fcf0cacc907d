import { memoize } from '../../../model/collections.js'
import { folderOf } from '../../../model/paths.js'
import { inBuild, inSource, locate, sourcePathOf } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { certain, isKnown, UNKNOWN } from '../facts/values.js'
import { CHECK_COMMANDS } from './commands/checks.js'
import { handlerOf, skipUnknown } from './commands/index.js'
import {
  argumentsOf,
  buildFolderOf,
  fileToInclude,
  runBlock,
  runForeach,
  runIf,
  runWhile,
  withArguments,
  type Jump,
  type Run,
} from './control-flow.js'
import { IdleCalls } from './idle-calls.js'
import { parseCMake, type Command } from './parser.js'
import { defineInstallFolders, INERT_COMMANDS, predefine } from './predefined.js'
import { State, valueAfter, type Definition } from './state.js'
import { describeTargets, noteFolderFlags } from './target-facts.js'

/** The passes over a project, and both sides of a change, read the same files. */
const parseOnce = memoize(parseCMake)

class Interpreter {
  /** The files and definitions that are being run. */
  private readonly running: (string | Definition)[] = []
  private readonly guardedFiles = new Set<string>()

  private readonly idleCalls: IdleCalls

  constructor(private readonly state: State) {
    this.idleCalls = new IdleCalls(state)
  }

  private run(commands: readonly Command[]): Jump {
    for (const command of commands) {
      this.state.reading.spend()
      this.state.control.hasReadUncertain = false
      const jump = this.runCommand(command)
      if (jump) return jump
    }
    return undefined
  }

  private readonly runNested: Run = (commands, isCertain = true) => {
    const { control, reading } = this.state
    return control.inBlock(isCertain, () => reading.nested(() => this.run(commands)))
  }

  private runCommand({ name, args: written, clauses = [] }: Command): Jump {
    const { state } = this
    const body = clauses[0]?.body ?? []
    if (name === 'if') return runIf(state, clauses, this.runNested)
    if (name === 'while') return runWhile(state, written, body, this.runNested)
    if (INERT_COMMANDS.has(name) && !state.definitions.has(name)) return undefined
    const args = state.variables.expandAll(written)
    if (typeof this.running.at(-1) === 'string') state.currentArguments = written
    if (name === 'cmake_language' && args[0] === 'DEFER' && this.defer(written, args)) return undefined
    return this.runExpanded(name, args, body)
  }

  /** The arguments of the call are expanded only when it runs. */
  private defer(written: Command['args'], args: string[]): boolean {
    const [call, , ...rest] = written.slice(written.findIndex(({ text }) => text === 'CALL'))
    if (call?.text !== 'CALL') return false
    const command = { name: valueAfter(args, 'CALL')?.toLowerCase() ?? '', args: rest }
    this.state.deferred.push({ command, folder: this.state.inSource(valueAfter(args, 'DIRECTORY') ?? '.') })
    return true
  }

  private runExpanded(name: string, args: string[], body: Command[] = []): Jump {
    const { state } = this
    const first = args[0] ?? ''
    switch (name) {
      case 'foreach':
        return runForeach(state, args, body, this.runNested)
      case 'block':
        return runBlock(state, args, body, this.runNested)
      case 'function':
      case 'macro':
        state.definitions.set(first.toLowerCase(), {
          isMacro: name === 'macro',
          parameters: args.slice(1),
          body,
          buildFile: state.buildFile,
        })
        return undefined
      case 'return':
        state.variables.propagate(args.slice(1))
        return name
      case 'break':
      case 'continue':
        return name
      case 'include_guard':
        this.guardedFiles.add(state.text('CMAKE_CURRENT_LIST_FILE'))
        return undefined
      case 'include':
        this.include(args)
        return undefined
      case 'add_subdirectory':
        this.addSubdirectory(args)
        return undefined
      case 'cmake_language':
        return this.runLanguage(args)
    }
    const definition = state.definitions.get(name)
    const isCalled = definition !== undefined && this.mayCall(name, definition)
    if (isCalled && definition.isMacro) return this.call(definition, args)
    const handler = handlerOf(name)
    if (isCalled) this.idleCalls.runUnlessIdle(definition, args, () => this.call(definition, args))
    else if (handler) handler(state, args)
    else skipUnknown(state, name, args)
    return undefined
  }

  private runLanguage([mode = '', ...args]: string[]): Jump {
    const { state } = this
    const [name = '', ...rest] = args
    if (mode === 'CALL') return state.reading.nested(() => this.runExpanded(name.toLowerCase(), rest))
    if (mode === 'EVAL')
      return this.runNested(state.reading.parsed(state.buildFile, () => parseCMake(args.slice(1).join(' '))))
    skipUnknown(state, 'cmake_language', args)
    return undefined
  }

  private mayCall(name: string, definition: Definition): boolean {
    // The checks are often copied into a project; ours give the same answers without running anything.
    if (Object.hasOwn(CHECK_COMMANDS, name)) return false
    // Under an uncertain condition, a recursion would never end.
    return !this.running.includes(definition) || (!this.state.control.isInUncertainBlock && !handlerOf(name))
  }

  private call(definition: Definition, args: string[]): Jump {
    const { state } = this
    const given = argumentsOf(definition, args)
    const isCertain = !state.control.hasReadUncertain
    return this.whileRunning(definition, () => {
      if (definition.isMacro) return this.runNested(withArguments(state, definition.body, given), isCertain)
      state.variables.inNewScope(() => {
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
    if (location.endsWith('/CMakeLists.txt')) {
      const due = state.deferred.filter(({ folder }) => folder === folderOf(location))
      this.whileRunning(location, () => this.runNested(due.map(({ command }) => command)))
      noteFolderFlags(state)
    }
    enter(outer)
  }

  private include([name = '', ...args]: string[]): void {
    const { state } = this
    const location = fileToInclude(state, name)
    const result = valueAfter(args, 'RESULT_VARIABLE')
    if (result !== undefined) state.set(result, location ?? UNKNOWN)
    if (location !== undefined) this.runFile(location)
    else if (args.includes('OPTIONAL') && isKnown(name)) return
    // A bare name is one of CMake's own modules.
    else if (!/^\w+$/.test(name)) state.reading.leaveUnread(`include(${name})`, state.buildFile)
    else if (name === 'GNUInstallDirs') defineInstallFolders(state)
    else if (name === 'CTest') handlerOf('option')?.(state, ['BUILD_TESTING', '', 'ON'])
  }

  private addSubdirectory([name = '', ...args]: string[]): void {
    const { state } = this
    const folder = state.inSource(name)
    const path = sourcePathOf(folder)
    if (path === undefined || state.reading.fileAt(`${folder}/CMakeLists.txt`) === undefined) {
      state.reading.leaveUnread(`add_subdirectory(${name})`, state.buildFile)
      return
    }
    if (!state.reading.isWorthReading(path)) return
    const wasExcluded = state.isExcluded
    state.isExcluded ||= args.includes('EXCLUDE_FROM_ALL')
    this.runFolder(folder, buildFolderOf(state, folder, args[0]))
    state.isExcluded = wasExcluded
  }

  runFolder(folder: string, buildFolder: string): void {
    const { state } = this
    const outer = state.folderProperties
    state.folderProperties = new Map([...outer].map(([name, items]) => [name, [...items]]))
    state.variables.inNewScope(() => {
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
