import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { Side } from '../../../compile/workspace/side.js'
import { doubtBecause, type Edit } from '../../../model/finding.js'
import { code } from '../../../model/text.js'
import type { Directive } from '../../../project/scan/directives.js'
import type { Ruling } from '../../../rules/rule.js'
import { isAboutUnknownName, isRedefinition, isSyntaxError } from '../../../toolchain/diagnostics.js'
import type { ChangedBranch } from '../../branches/changed-branches.js'
import { notTakenBy } from '../../branches/find-variants.js'
import { forceBranches, hasBranchLike, isFallback } from '../../branches/forced-branches.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { compareApi } from '../../stages/api/compare-api.js'
import { compileFile } from '../../stages/compile/compile-file.js'
import type { CompileInput } from '../../stages/compile/input.js'
import type { CompiledFile } from '../../stages/compiled-file.js'
import type { Stages } from '../stage-inputs.js'
import { apiEntryOf } from './variant-pass.js'

export interface ForcedOutcome {
  /** The branch counts as checked. */
  isSettled: boolean
  rulings: Ruling[]
}

const UNSETTLED: ForcedOutcome = { isSettled: false, rulings: [] }

/** Client code can prove a break only against the real files, so any that is suspected leaves the branch unsettled. */
async function keepsApi(
  { api }: Stages,
  input: CompileInput,
  planned: PlannedFile,
  compiled: CompiledFile,
): Promise<boolean> {
  const entry = api && apiEntryOf(input, planned)
  if (!api || !entry || !input.base) return true
  const { configuration } = compiled.fileFlags.dialect
  const [seen] = entry === planned ? [compiled] : await compileFile(input, entry, configuration, { declarations: true })
  const { changes, problem } = await compareApi({ ...api.input, head: input.head, base: input.base }, entry, seen)
  return problem === undefined && (changes?.suspicions ?? []).every(({ unproved }) => unproved === 'addition')
}

/**
 * The branch's condition is false here, so a failure may only show what this machine lacks or has already. It is certain
 * in a fallback, whose code any compiler should take.
 */
function judge(rulings: Ruling[], branch: Directive, wasAtBase: boolean): ForcedOutcome {
  const mayBeOfMachine = ({ error }: Ruling): boolean =>
    error !== undefined && (wasAtBase ? isAboutUnknownName(error) || isRedefinition(error) : !isSyntaxError(error))
  const placed = rulings.map((ruling) => ({
    ...ruling,
    configuration: `the ${code(`#${branch.name}`)} at line ${branch.line}`,
  }))
  if (isFallback(branch) && !rulings.some(mayBeOfMachine)) return { isSettled: true, rulings: placed }
  const doubt = doubtBecause('that branch was forced on, and may need what this machine lacks')
  const doubted = placed.map((ruling) => ({ ...ruling, doubts: [...(ruling.doubts ?? []), doubt] }))
  return { isSettled: false, rulings: wasAtBase ? doubted : [] }
}

/** Compiles copies of both sides in which a branch is taken, whatever its condition. */
export async function passForcedOn(
  stages: Stages,
  planned: PlannedFile,
  branch: ChangedBranch,
  { dialect: { configuration } }: FileFlags,
): Promise<ForcedOutcome> {
  const { head, base } = stages.compile
  const { path, basePath } = planned
  const innermost = branch.directives.at(-1)
  if (!base || !innermost) return UNSETTLED
  const editsFor = ({ project }: Side, file: string | undefined): Edit[] =>
    file === undefined ? [] : forceBranches(project.files.source(file), file, branch.directives)
  const wasAtBase = basePath !== undefined && hasBranchLike(base.project.files.source(basePath), innermost)
  const compareCopies = async (input: CompileInput): Promise<ForcedOutcome> => {
    const [compiled] = await compileFile(input, planned, configuration, { declarations: stages.api !== undefined })
    const { skip, gaps = [], rulings } = compiled
    if (skip || gaps.length > 0 || rulings.some(({ preexisting }) => preexisting)) return UNSETTLED
    if (rulings.length > 0)
      return judge(
        rulings.filter(({ rule }) => stages.policy.isOn(rule)),
        innermost,
        wasAtBase,
      )
    const wasTaken = (await notTakenBy(input, [compiled], [branch])).length === 0
    return { isSettled: wasTaken && (await keepsApi(stages, input, planned, compiled)), rulings: [] }
  }
  return head.edited(editsFor(head, path), (forcedHead) =>
    base.edited(editsFor(base, basePath), (forcedBase) =>
      compareCopies({ ...stages.compile, head: forcedHead, base: forcedBase }),
    ),
  )
}
