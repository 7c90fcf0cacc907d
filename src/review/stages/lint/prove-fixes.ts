import { chooseDialect } from '../../../compile/remedies/choose-dialect.js'
import { dialectsOf } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import {
  compileAloneAndTwice,
  compilesAlone,
  parseAlone,
  type Attempt,
} from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { isDefined, lazy, memoize, unique } from '../../../model/collections.js'
import { changeOfMeaning, MEANING } from '../../../project/includes/meaning.js'
import type { Draft, ProposedFix } from '../../../rules/rule.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { CompiledFile } from '../compiled-file.js'
import { FileCompiler, Unanswered } from './file-compiler.js'

/** `own`: the fix is sound in its file, but not proved for the files that it can affect. */
export type Proof = 'proved' | 'own' | 'failed' | 'unanswered'

export const compilesSomehow = async (side: Side, file: string, { dialect }: FileFlags): Promise<boolean> =>
  compilesAlone(await chooseDialect(side, file, dialectsOf(side.project, file, dialect.configuration)))

/** Undefined if the compiler gave no answer. */
const answerOf = (question: Promise<boolean>): Promise<boolean | undefined> =>
  question.catch((error: unknown) => {
    if (error instanceof Unanswered) return undefined
    throw error
  })

/** A file compiled in one dialect. Even if it fails it is parsed, so that a new error shows beside the old ones. */
async function withParse(side: Side, attempt: Attempt): Promise<Attempt> {
  if (attempt.aborted) throw new Unanswered(attempt.aborted)
  const unit = attempt.unit ?? (await parseAlone(side, attempt.fileFlags, MEANING))
  if (unit?.aborted) throw new Unanswered(unit.aborted)
  return { ...attempt, unit }
}

/** Proves the fixes of one file: it and its dependents compile as before, and mean what they meant. */
export class FixProver {
  private readonly head: Side

  constructor(
    input: PlannedChange,
    private readonly compiled: CompiledFile,
    /** A fix that can affect more files is left to `--fix`, which compiles them all. */
    private readonly maxDependents: number,
  ) {
    this.head = input.head
  }

  private readonly ownUnit = lazy(async (): Promise<Unit | undefined> => {
    const { unit, fileFlags } = this.compiled
    return unit?.declarations ? unit : parseAlone(this.head, fileFlags, MEANING)
  })

  private readonly dependentAsItIs = memoize(async (file: string): Promise<Attempt> => {
    const dialects = dialectsOf(this.head.project, file, this.compiled.fileFlags.dialect.configuration)
    return withParse(this.head, await chooseDialect(this.head, file, dialects, { wants: MEANING }))
  })

  private meansTheSame(side: Side, file: string, before?: Unit, after?: Unit): boolean {
    // Without libclang there is only the compile to go by.
    if (!before || !after) return true
    return !changeOfMeaning(file, { project: this.head.project, unit: before }, { project: side.project, unit: after })
  }

  private async holdsInOwnFile(side: Side, fixes: ProposedFix[], comparesMeaning: boolean): Promise<boolean> {
    const { file, dialect } = this.compiled.fileFlags
    const after = await compileAloneAndTwice(side, file, dialect, { wants: comparesMeaning ? MEANING : undefined })
    if (after.aborted) throw new Unanswered(after.aborted)
    if (!compilesAlone(after)) return false
    if (comparesMeaning && !this.meansTheSame(side, file, await this.ownUnit(), after.unit)) return false
    const compiler = new FileCompiler(side, fileFlagsFor(side.project, file, dialect))
    const checks = unique(fixes.map(({ provedBy }) => provedBy).filter(isDefined))
    return (await Promise.all(checks.map((check) => check(compiler)))).every(Boolean)
  }

  private async holdsIn(side: Side, file: string): Promise<boolean> {
    const before = await this.dependentAsItIs(file)
    const { dialect } = before.fileFlags
    const after = await withParse(side, await compileAloneAndTwice(side, file, dialect, { wants: MEANING }))
    return (compilesAlone(after) || !compilesAlone(before)) && this.meansTheSame(side, file, before.unit, after.unit)
  }

  private async proveTogether(fixes: ProposedFix[]): Promise<Proof> {
    const edits = fixes.flatMap((fix) => fix.edits)
    const dependents = unique(fixes.flatMap(({ alsoCompile = [] }) => alsoCompile))
    const comparesMeaning = fixes.every(({ altersMeaning }) => !altersMeaning)
    return this.head.edited(edits, async (side) => {
      const isSound = await answerOf(this.holdsInOwnFile(side, fixes, comparesMeaning))
      if (!isSound) return isSound === undefined ? 'unanswered' : 'failed'
      if (dependents.length > this.maxDependents) return 'own'
      const verdicts = await Promise.all(dependents.map((file) => answerOf(this.holdsIn(side, file))))
      return verdicts.every(Boolean) ? 'proved' : 'own'
    })
  }

  /** Tries the fixes together and, if that fails, one by one. */
  private async proveGroup(drafts: Draft[]): Promise<[Draft, Proof][]> {
    if (drafts.length === 0) return []
    const proof = await this.proveTogether(drafts.flatMap(({ fix }) => fix ?? []))
    if (drafts.length === 1 || proof === 'proved' || proof === 'unanswered')
      return drafts.map((draft) => [draft, proof])
    if (proof === 'own' && this.maxDependents === 0)
      return drafts.map((draft) => [draft, draft.fix?.alsoCompile?.length ? 'own' : 'proved'])
    const results: [Draft, Proof][] = []
    for (const draft of drafts) results.push(...(await this.proveGroup([draft])))
    return results
  }

  async prove(drafts: Draft[]): Promise<Map<Draft, Proof>> {
    return new Map([
      ...(await this.proveGroup(drafts.filter(({ fix }) => fix?.altersMeaning))),
      ...(await this.proveGroup(drafts.filter(({ fix }) => !fix?.altersMeaning))),
    ])
  }
}
