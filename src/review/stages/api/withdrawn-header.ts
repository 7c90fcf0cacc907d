import { doubtBecause, type Doubt } from '../../../model/finding.js'
import { baseName } from '../../../model/paths.js'
import { code } from '../../../model/text.js'
import { headerRemoved } from '../../../rules/stage-rules.js'
import type { Withdrawn } from '../../plan/planned-file.js'
import type { ApiInput } from './input.js'
import type { Judged } from './judge-changes.js'

/** The line of a build file or link that let a header go. */
function lineWithdrawing({ base, plan }: ApiInput, { path, by }: Withdrawn): number {
  const lines = plan.diff.linesOf(by)
  const oldText = base.project.files.source(plan.diff.basePathOf(by) ?? by).lines()
  const naming = lines?.removed.find((line) => oldText[line - 1]?.includes(baseName(path)))
  return (naming === undefined ? lines?.firstChange : lines?.toAfter(naming)) ?? 1
}

function fateOf({ by, how, movedTo }: Withdrawn, spelling: string): string {
  if (movedTo !== undefined) return `is now installed as ${code(movedTo)}, no longer as ${code(spelling)}`
  if (how === 'made-private') return 'is in a folder that the build no longer gives to clients'
  return how === 'uninstalled' ? 'is no longer installed' : `is gone from the link ${code(by)}`
}

/** Clients may get a search folder in ways that we do not read, such as a pkg-config file. */
function doubtAboutMove({ base }: ApiInput, { path, movedTo }: Withdrawn, spelling: string): Doubt | undefined {
  if (movedTo === undefined) return undefined
  const isWrittenSo = base.project.graph.edgesTo(path).some(({ include }) => include.spelling === spelling)
  const because = 'clients with its folder on their include path still find it'
  return movedTo.endsWith(`/${spelling}`) || !isWrittenSo ? doubtBecause(because) : undefined
}

export function judgeWithdrawn(input: ApiInput, withdrawn: Withdrawn): Judged {
  const { path, by } = withdrawn
  const spelling = input.base.project.build.installedSpelling(path) ?? path
  return {
    suspicion: {
      rule: headerRemoved.id,
      order: 0,
      symbol: spelling,
      what: `The public header ${code(path)} ${fateOf(withdrawn, spelling)}`,
      cause: `header ${path}`,
      at: { side: 'head', path: by, line: lineWithdrawing(input, withdrawn) },
    },
    judgement: {
      impact: 'source',
      effect: 'Existing includes of it no longer compile.',
      doubt: doubtAboutMove(input, withdrawn, spelling),
    },
    header: path,
    headers: [path],
  }
}
