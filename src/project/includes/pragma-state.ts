import { folderOf } from '../../model/paths.js'
import type { Pragma } from '../../toolchain/preprocessed.js'
import type { Project } from '../project.js'
import type { SourceFile } from '../scan/source-file.js'

export type StateKind = 'packing' | 'visibility' | 'diagnostic'

/** A pragma whose effect outlasts the text that holds it. */
export interface Leak {
  kind: StateKind
  /** A `push` without its `pop`, a `pop` without its `push`, or a setting that was not taken back. */
  what: 'push' | 'pop' | 'setting'
  /** For a setting: the packing, or the warning's flag. */
  name: string
  /** It turns a warning on again after turning it off, which restores it only for users who had it on. */
  isRestoring?: boolean
  pragma: Pragma
}

interface Step {
  kind: StateKind
  stack?: 'push' | 'pop'
  label?: string
  setting?: { name: string; value?: string }
}

function packingStep(text: string): Step | undefined {
  const words = /\(([^)]*)\)/.exec(text)?.[1]?.match(/\w+/g) ?? []
  const [first] = words
  if (first === 'show') return undefined
  if (first !== 'push' && first !== 'pop')
    return { kind: 'packing', setting: { name: '', value: first === '0' ? undefined : first } }
  const value = words.find((word) => /^\d/.test(word))
  const label = words.slice(1).find((word) => word !== value)
  return { kind: 'packing', stack: first, label, ...(value && { setting: { name: '', value } }) }
}

function stepOf({ text }: Pragma): Step | undefined {
  if (text.startsWith('pack')) return packingStep(text)
  const [, family, verb = '', flag] = /(diagnostic|visibility)\s+(\w+)\s*(?:"(-W[\w+=#-]+)")?/.exec(text) ?? []
  const kind = family === 'visibility' ? 'visibility' : 'diagnostic'
  if (verb === 'push' || verb === 'pop') return { kind, stack: verb }
  return flag === undefined ? undefined : { kind, setting: { name: flag, value: verb } }
}

/** One kind of state, as the compiler keeps it. */
class State {
  private settings = new Map<string, Leak>()
  private readonly pushes: { leak: Leak; label?: string; saved: Map<string, Leak> }[] = []
  private readonly strayPops: Leak[] = []

  apply({ kind, stack, label, setting }: Step, pragma: Pragma): void {
    if (stack === 'push')
      this.pushes.push({ leak: { kind, what: 'push', name: '', pragma }, label, saved: new Map(this.settings) })
    if (stack === 'pop') this.pop(label, { kind, what: 'pop', name: '', pragma })
    if (!setting) return
    const { name, value } = setting
    const isRestoring = kind === 'diagnostic' && value !== 'ignored' && this.settings.has(name)
    if (value === undefined) this.settings.delete(name)
    else this.settings.set(name, { kind, what: 'setting', name: name || value, isRestoring, pragma })
  }

  private pop(label: string | undefined, leak: Leak): void {
    const labelled = label === undefined ? -1 : this.pushes.findLastIndex((push) => push.label === label)
    const [outermost] = this.pushes.splice(labelled)
    if (outermost) this.settings = outermost.saved
    else this.strayPops.push(leak)
  }

  get leaks(): Leak[] {
    return [...this.pushes.map(({ leak }) => leak), ...this.settings.values(), ...this.strayPops]
  }
}

/** What is left of these pragmas after the last of them. */
export function leaksOf(pragmas: readonly Pragma[]): Leak[] {
  const states = { packing: new State(), visibility: new State(), diagnostic: new State() }
  for (const pragma of pragmas) {
    const step = stepOf(pragma)
    if (step) states[step.kind].apply(step, pragma)
  }
  return Object.values(states).flatMap(({ leaks }) => leaks)
}

const declaresNothing = (file: SourceFile): boolean =>
  !file
    .body()
    .replace(/_Pragma\s*\(\s*\);?/g, '')
    .includes(';')

/** It pops more than it pushes, or only resets the packing. */
function endsState(file: SourceFile): boolean {
  const times = (pattern: RegExp): number => file.code.match(pattern)?.length ?? 0
  const ends = times(/(diagnostic|visibility)\s+pop|pack\s*\(\s*(pop|\))/g)
  return declaresNothing(file) && ends > times(/(diagnostic|visibility)\s+push|pack\s*\(\s*\w(?!op)/g)
}

/** A header that is there to begin or end a state for the file that includes it. */
export function isStateSwitch(project: Project, path: string): boolean {
  const file = project.files.source(path)
  if (!declaresNothing(file)) return false
  const doesMore = file.defines().length > 0 || file.directives.some(({ name }) => name === 'include')
  if (!doesMore || !file.completesGuard() || endsState(file)) return true
  const includers = project.graph.edgesTo(path).map(({ from }) => from)
  const isEnd = (other: string | undefined): boolean =>
    other !== undefined && folderOf(other) === folderOf(path) && endsState(project.files.source(other))
  return includers.length > 0 && includers.every((from) => project.graph.edgesFrom(from).some(({ to }) => isEnd(to)))
}
