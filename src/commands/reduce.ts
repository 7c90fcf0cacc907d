import { dialectsOf } from '../compile/flags/dialects.js'
import type { FileFlags } from '../compile/flags/file-flags.js'
import { chooseDialect } from '../compile/remedies/choose-dialect.js'
import { compileAloneAndTwice, compilesAlone, problemOf } from '../compile/workspace/compile-alone.js'
import type { Side } from '../compile/workspace/side.js'
import { configurationsOf, type Workspace } from '../compile/workspace/workspace.js'
import { describeAbort, type Abort } from '../model/abort.js'
import type { Diagnostic } from '../model/diagnostic.js'
import type { Edit } from '../model/finding.js'
import { code, identifiersIn } from '../model/text.js'
import { editedFiles } from '../project/edits/edits.js'
import { replaceInclude } from '../project/edits/include-edits.js'
import type { Edge } from '../project/include-graph.js'
import { ownHeaderOf } from '../project/includes/include-groups.js'
import { isUmbrella } from '../project/includes/include-usage.js'
import { changeOfMeaning, MEANING } from '../project/includes/meaning.js'
import type { Project } from '../project/project.js'
import { outlineOf } from '../project/scan/outline.js'
import { isAlwaysKept, isKept } from '../project/scan/pragmas.js'
import { asWritten } from '../project/scan/source-file.js'
import { declaresName } from '../project/stdlib/standard-symbols.js'
import { isInactive, type Unit } from '../toolchain/clang/unit.js'
import { reconcile, type Rewrite } from './apply-edits.js'

export interface Decision {
  path: string
  line: number
  include: string
  removed: boolean
  /** Why it stays. */
  reason?: string
}

interface Build {
  fileFlags: FileFlags
  unit: Unit
}

const failureOf = ([error]: Diagnostic[], abort?: Abort): string =>
  error?.message ?? (abort ? describeAbort(abort) : '')

/** A reason that needs no compiler. */
function reasonToKeep(project: Project, edge: Edge, builds: Build[]): string | undefined {
  const { from, to, include } = edge
  const file = project.files.source(from)
  if (isKept(file, include) || (to !== undefined && isAlwaysKept(project.files.source(to))))
    return 'an IWYU pragma keeps it'
  if (project.config.includeMatcher(project.config.settings.includes.ignore)(include.spelling ?? ''))
    return 'it is on the ignore list'
  if (edge === ownHeaderOf(project, from)) return "it is this file's own header"
  if (isUmbrella(file)) return 'this header is an umbrella'
  if (/[;{]/.test(file.bodyLines().slice(0, include.line).join('')))
    return 'it follows a declaration, so it may be a fragment'
  if (to !== undefined && project.standInsReachedBy(to).length > 0)
    return 'it includes a generated header, whose macros may differ in a real build'
  const included = to === undefined ? undefined : project.files.source(to)
  if (included && !included.completesGuard() && included.body().includes('{'))
    return 'it has no guard and holds definitions, so it may be a fragment'
  if (builds.every(({ unit }) => isInactive(unit, from, include.line))) return 'it is inactive in every configuration'
  const unseen = identifiersIn(
    file
      .codeLines()
      .filter(
        (text, index) =>
          /^\s*#\s*(define|if|elif)/.test(text) ||
          (!text.includes('#') && builds.every(({ unit }) => isInactive(unit, from, index + 1))),
      )
      .join(' '),
  )
  const name = unseen.find((one) =>
    to === undefined ? declaresName(include.spelling ?? '', one) : outlineOf(project.files.source(to)).declares(one),
  )
  return name && `a conditional, a macro or an inactive branch uses ${code(name)}`
}

async function objectionOf(
  project: Project,
  edited: Side,
  { fileFlags: { file, dialect }, unit }: Build,
): Promise<string | undefined> {
  const under = dialect.configuration ? ` under ${dialect.configuration.name}` : ''
  const after = await compileAloneAndTwice(edited, file, dialect, { wants: MEANING })
  if (!compilesAlone(after)) return `without it${under}: ${failureOf(after.alone, after.aborted)}`
  if (!after.unit) throw edited.tools.missingParser()
  const change =
    problemOf(after.unit) ?? changeOfMeaning(file, { project, unit }, { project: edited.project, unit: after.unit })
  return change && `without it${under}, ${change}`
}

async function reduceFile(
  workspace: Workspace,
  side: Side,
  path: string,
): Promise<{ decisions: Decision[]; edits: Edit[] }> {
  const { project } = side
  const choice = await Promise.all(
    configurationsOf(workspace).map((configuration) =>
      chooseDialect(side, path, dialectsOf(project, path, configuration), { wants: MEANING }),
    ),
  )
  const failure = choice.find((one) => !compilesAlone(one))
  const builds = choice.flatMap(({ fileFlags, unit }) => (unit ? { fileFlags, unit } : []))
  if (!failure && builds.length < choice.length) throw workspace.tools.missingParser()
  const decisions: Decision[] = []
  const removed: Edge[] = []
  for (const edge of [...project.graph.edgesFrom(path)].reverse()) {
    // Blank lines stand in for the includes, so that every conditional keeps its line.
    const blanked = [...removed, edge].map(({ include }) =>
      replaceInclude(path, include, '\n'.repeat(include.lastLine - include.line + 1)),
    )
    const reason = failure
      ? `the file does not compile as it is: ${failureOf(failure.alone, failure.aborted)}`
      : (reasonToKeep(project, edge, builds) ??
        (
          await side.edited(blanked, (edited) =>
            Promise.all(builds.map((build) => objectionOf(project, edited, build))),
          )
        ).find(Boolean))
    if (!reason) removed.push(edge)
    decisions.unshift({ path, line: edge.include.line, include: asWritten(edge.include), removed: !reason, reason })
  }
  return { decisions, edits: removed.map(({ include }) => replaceInclude(path, include)) }
}

/** Removes the includes that files can do without, and keeps the files that include them compiling. */
export async function reduce(workspace: Workspace, files: string[]): Promise<Rewrite & { decisions: Decision[] }> {
  const contents = new Map<string, Buffer>()
  const decisions: Decision[] = []
  for (const file of files) {
    const result = await workspace.head.rewritten(contents, (side) => reduceFile(workspace, side, file))
    decisions.push(...result.decisions)
    for (const [path, content] of editedFiles(workspace.head.project.tree, result.edits)) contents.set(path, content)
  }
  const rewrite = await reconcile(workspace, contents)
  const withReason = (decision: Decision): Decision => {
    const victim = decision.removed ? rewrite.withheld.get(decision.path) : undefined
    return victim === undefined
      ? decision
      : { ...decision, removed: false, reason: `${victim} would not compile, or would change its meaning` }
  }
  return { ...rewrite, decisions: decisions.map(withReason) }
}
