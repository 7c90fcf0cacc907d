import { fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import { newAmong, sameKeyCounted } from '../../../compile/new-faults.js'
import { isClean, parseAlone } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { groupBy, lazy } from '../../../model/collections.js'
import { isSource } from '../../../model/paths.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { BaseFile, Draft, Facts, FileRule } from '../../../rules/rule.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { meansTheSame } from '../../plan/select/same-meaning.js'
import type { CompiledFile } from '../compiled-file.js'
import { FileCompiler, Unanswered } from './file-compiler.js'
import { usualWarningFlags } from './usual-warnings.js'

export interface Candidate {
  rule: FileRule
  draft: Draft
  preexisting: boolean
}

function factsOf(side: Side, path: string, fileFlags: FileFlags, unit?: Unit): Facts {
  const { project } = side
  return {
    path,
    project,
    file: project.files.source(path),
    language: fileFlags.dialect.language.value,
    role: isSource(path) ? undefined : partRoleOf(project, path),
    compiles: true,
    unit,
    compiler: new FileCompiler(side, fileFlags),
  }
}

/** Lines that only add code cannot turn an old line into a fault; a new directive can. */
function onlyAddsCode({ file }: Facts, { lines }: BaseFile): boolean {
  const added = new Set(lines.added)
  return lines.removed.length === 0 && !file.directives.some(({ name, line }) => added.has(line) && name !== 'include')
}

/** Findings with one fingerprint are reported once, so those that share a key are numbered. */
function withDistinctKeys(drafts: Draft[]): (draft: Draft) => Draft {
  const byKey = groupBy(drafts, ({ key }) => key)
  return (draft) => {
    const position = byKey.get(draft.key)?.indexOf(draft) ?? 0
    return position > 0 ? { ...draft, key: `${draft.key} ${position + 1}` } : draft
  }
}

/** Runs rules on one file at the head, and at the base where that is needed to tell what is new. */
export class DraftFinder {
  readonly facts: Facts
  readonly compiler: FileCompiler
  private readonly baseFlags?: FileFlags

  constructor(
    private readonly input: PlannedChange,
    { path, basePath }: PlannedFile,
    { fileFlags, unit, compilesAlone, through }: CompiledFile,
    more: Pick<Facts, 'earlierUnit' | 'conflicts' | 'reportGap'>,
  ) {
    const { base, head, plan } = input
    const own = factsOf(head, path, fileFlags, compilesAlone ? unit : undefined)
    const flags = usualWarningFlags(head.project, path)
    this.compiler = new FileCompiler(head, fileFlags, { flags, unit: own.unit })
    this.facts = { ...own, ...more, compiles: compilesAlone === true || through !== undefined, compiler: this.compiler }
    if (base) this.facts.baseCompiler = new FileCompiler(base, fileFlags)
    const lines = plan.diff.linesOf(path)
    if (!base || basePath === undefined || !lines) return
    // A fragment is compiled through its host.
    this.baseFlags = fileFlagsFor(base.project, plan.diff.basePathOf(fileFlags.file) ?? basePath, fileFlags.dialect)
    this.facts.earlier = {
      path: basePath,
      file: base.project.files.source(basePath),
      lines,
      project: base.project,
      compiler: new FileCompiler(base, this.baseFlags, { flags }),
    }
  }

  private readonly baseUnit = lazy(async (): Promise<Unit | undefined> => {
    const { base } = this.input
    if (this.facts.earlierUnit?.usage) return this.facts.earlierUnit
    const wants = { bodies: true, usageOf: this.facts.earlier?.path }
    const unit = base && this.baseFlags && (await parseAlone(base, this.baseFlags, wants))
    if (unit?.aborted) throw new Unanswered(unit.aborted)
    return isClean(unit) ? unit : undefined
  })

  private async oldAmong(rule: FileRule, drafts: Draft[]): Promise<Set<Draft>> {
    const { earlier } = this.facts
    const { base, plan } = this.input
    if (!base || !earlier || !this.baseFlags || rule.reportsOnlyNew || drafts.length === 0) return new Set()
    const added = new Set(earlier.lines.added)
    const onOldLines = new Set(drafts.filter(({ line }) => !added.has(line)))
    // These spare most changes a full parse of the base.
    if (rule.needsParse && meansTheSame(this.input, this.facts.path)) return new Set(drafts)
    if (rule.needsParse && onOldLines.size === drafts.length && onlyAddsCode(this.facts, earlier)) return onOldLines
    const unit = rule.needsParse ? await this.baseUnit() : undefined
    if (rule.needsParse && !unit) return onOldLines
    const old = await rule.check(factsOf(base, earlier.path, this.baseFlags, unit))
    const match = sameKeyCounted<Draft>(
      ({ key }, age) => (age === 'old' ? plan.diff.headPathOf(key) : key),
      ({ line }) => added.has(line),
    )
    const fresh = new Set(newAmong(drafts, old, match))
    return new Set(drafts.filter((draft) => !fresh.has(draft)))
  }

  async candidatesOf(rule: FileRule): Promise<Candidate[]> {
    const drafts = await rule.check(this.facts)
    const old = await this.oldAmong(rule, drafts)
    const distinct = withDistinctKeys(drafts)
    return drafts
      .map((draft) => ({ rule, draft: distinct(draft), preexisting: old.has(draft) }))
      .filter(({ preexisting }) => !preexisting || rule.showsPreexisting)
  }
}
