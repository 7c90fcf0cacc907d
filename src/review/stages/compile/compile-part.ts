import { unselectedSkip } from '../../../compile/blame/skips.js'
import { dialectsOf } from '../../../compile/flags/dialects.js'
import type { FileFlags } from '../../../compile/flags/file-flags.js'
import { chooseDialect } from '../../../compile/remedies/choose-dialect.js'
import { compilesAlone } from '../../../compile/workspace/compile-alone.js'
import { LIMITS } from '../../../limits/index.js'
import { isSource } from '../../../model/paths.js'
import type { Skip } from '../../../model/skip.js'
import { partRoleOf, type PartRole } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import { subjectOf } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'
import { abortedFile, diagnoseFor } from './conclude.js'
import { asWarning, selfContainmentRulings } from './findings.js'
import type { CompileInput } from './input.js'

/** A host may be a fragment itself. */
function outermost(project: Project, part: string, host: string, depth = 0): string {
  const outer =
    depth < LIMITS.hostsOfPart && !isSource(host)
      ? partRoleOf(project, host)?.hosts.find((one) => one !== part)
      : undefined
  return outer === undefined ? host : outermost(project, part, outer, depth + 1)
}

/** Checks a fragment where it is meant to be used. */
export async function compileThroughHost(
  input: CompileInput,
  planned: PlannedFile,
  role: PartRole,
  own: FileFlags,
): Promise<CompiledFile> {
  const { project } = input.head
  const { path, involvement } = planned
  let skip = unselectedSkip(project, path, role.hosts[0] ?? '')
  for (const host of role.hosts.slice(0, LIMITS.hostsOfPart).map((direct) => outermost(project, path, direct))) {
    const dialects = dialectsOf(project, host, own.dialect.configuration)
    const choice = await chooseDialect(input.head, host, dialects)
    if (choice.aborted) return abortedFile(input, planned, choice.fileFlags, choice.aborted)
    const diagnosis = compilesAlone(choice)
      ? { attempt: choice, faults: [] }
      : await diagnoseFor(input, planned, choice, dialects)
    const ofHost = (gap: Skip): Skip => ({ ...gap, reason: `is a fragment of ${host}, which ${gap.reason}` })
    const { fileFlags, files } = diagnosis.attempt
    const obstacle = diagnosis.skip ?? (files.includes(path) ? undefined : diagnosis.gaps?.[0])
    if (obstacle) skip = ofHost(obstacle)
    if (obstacle || !files.includes(path)) continue
    const rulings =
      involvement === 'affected' ? [] : await selfContainmentRulings(input, path, fileFlags, diagnosis.faults)
    // With guessed flags, a source file fails for many reasons that are not the part's.
    const isGuesswork = isSource(host) && !project.build.database?.has(host) && !subjectOf(input, host).base
    return {
      fileFlags,
      through: host,
      rulings: rulings.map((ruling) => (isGuesswork ? asWarning(ruling) : ruling)),
      gaps: diagnosis.gaps?.map(ofHost),
      stubs: fileFlags.dialect.stubs?.headers,
      parseProblem: `it compiles only within ${host}`,
    }
  }
  return { fileFlags: own, rulings: [], skip }
}
