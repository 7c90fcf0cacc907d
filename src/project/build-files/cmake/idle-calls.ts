import { hasHeaderName } from '../../../model/paths.js'
import type { Command } from './parser.js'
import { INERT_COMMANDS } from './predefined.js'
import type { Definition, State } from './state.js'

// Most of the commands that a large project runs print its options or add one more test.

/** In a function, these change only its own variables. */
const LOCAL_COMMANDS =
  /^(if|foreach|while|break|continue|list|string|math|cmake_parse_arguments|cmake_path|separate_arguments|get_\w+)$/

/** Tells which calls can be left out, as they would tell nothing new about headers. */
export class IdleCalls {
  private readonly withoutEffect = new Map<Definition, boolean>()
  /** For each function, the kinds of call that have made a test program and no header. */
  private readonly testCalls = new Map<Definition, Set<string>>()

  constructor(private readonly state: State) {}

  private isLocal({ name, args, clauses = [] }: Command): boolean {
    const called = this.state.definitions.get(name)
    if (called) return this.hasNoEffect(called)
    const words = args.map(({ text }) => text)
    const isLocal = /^(set|unset|return)$/.test(name)
      ? !words.some((word) => /^(PARENT_SCOPE|CACHE|PROPAGATE|ENV\{.*)$/.test(word))
      : LOCAL_COMMANDS.test(name) || INERT_COMMANDS.has(name) || (name === 'file' && /_PATH$/.test(words[0] ?? ''))
    return isLocal && clauses.every(({ body }) => body.every((command) => this.isLocal(command)))
  }

  private hasNoEffect(definition: Definition): boolean {
    if (!this.withoutEffect.has(definition)) {
      // A recursion is taken to have one.
      this.withoutEffect.set(definition, false)
      const isLocal = this.state.reading.nested(() => definition.body.every((command) => this.isLocal(command)))
      this.withoutEffect.set(definition, isLocal && !definition.isMacro)
    }
    return this.withoutEffect.get(definition) === true
  }

  /** Runs a call of a function, unless it is idle. */
  runUnlessIdle(definition: Definition, args: readonly string[], run: () => void): void {
    if (this.hasNoEffect(definition)) return
    const { facts, reading, targets } = this.state
    const folder = this.state.inSource('.')
    // Keywords, flags and headers may give a test other settings. Its name and its sources do not.
    const kind = [folder, ...args.filter((word) => /^[A-Z\d_]+($|=)|^-|::/.test(word) || hasHeaderName(word))].join()
    const seen = this.testCalls.get(definition) ?? new Set()
    if (seen.has(kind)) return
    const before = { targets: targets.size, installs: facts.installs.length, generated: facts.generated.length }
    run()
    if (targets.size === before.targets || !reading.isAuxiliary(folder)) return
    const files = [...facts.installs.slice(before.installs), ...facts.generated.slice(before.generated)]
    const isTest =
      [...targets.values()].slice(before.targets).every(({ type }) => type === 'EXECUTABLE') &&
      !files.some(({ location }) => hasHeaderName(location))
    if (isTest) this.testCalls.set(definition, seen.add(kind))
  }
}
