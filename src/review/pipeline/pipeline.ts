import type { Tools } from '../../compile/workspace/tools.js'
import { configurationsOf, withWorkspace, type Workspace } from '../../compile/workspace/workspace.js'
import { LIMITS } from '../../limits/index.js'
import { messageOf } from '../../model/errors.js'
import type { CheckOptions } from '../../model/options.js'
import { isSource } from '../../model/paths.js'
import type { Report } from '../../model/report.js'
import type { Gap } from '../../model/skip.js'
import type { Configuration } from '../../project/config/schema.js'
import type { Scope } from '../../project/scope.js'
import type { Ruling } from '../../rules/rule.js'
import { notChecked, notPortable, staleApiSnapshot } from '../../rules/stage-rules.js'
import { Deadline, inTime } from '../../system/deadline.js'
import { interruptibly } from '../../system/interrupt.js'
import { makePlan, type Plan } from '../plan/plan.js'
import { firstDialectsOf } from '../plan/select/joint-flags.js'
import { mayConcernHeaders } from '../plan/select/relevance.js'
import { buildReport, type ReportParts } from '../results/build-report.js'
import { strictRulings } from '../results/coverage.js'
import { Policy } from '../results/policy.js'
import { onTemplateLines } from '../results/template-lines.js'
import { BatchedBaseParse } from '../stages/api/batched-base-parse.js'
import { SavedListing } from '../stages/api/check-snapshot.js'
import { checkEnvironments } from '../stages/environments/check-environments.js'
import { forApiOnly, forRelease } from './api-only.js'
import { ApiRounds } from './api-rounds.js'
import { nothingChecked, reportOn, secondsFor, timeSkip } from './cut-off.js'
import { earlyFindings } from './early-findings.js'
import { finishApi } from './finish-api.js'
import { looseningNotes, readConfig } from './read-config.js'
import type { FileOutcome } from './review-file.js'
import { reviewFiles } from './review-files.js'
import type { Stages } from './stage-inputs.js'
import { versionRulings } from './versions.js'

async function toolsUsed(
  tools: Tools,
  configurations: (Configuration | undefined)[],
  wantsParser: boolean,
): Promise<Pick<ReportParts, 'compilers' | 'libclang' | 'incomplete'>> {
  const compilers = await Promise.all(
    configurations.map(async (configuration) => (await tools.compilerFor({ configuration }).version()).name),
  )
  const parser = wantsParser ? await tools.parserFor({ configuration: configurations[0] }) : undefined
  const advice = 'Or switch off `api` and the rules that need libclang (docs/rules.md).'
  return {
    compilers,
    libclang: parser && (await parser.clang.version()).name.replace('clang ', ''),
    incomplete:
      wantsParser && (!parser || tools.parserProblem !== undefined)
        ? `Only the compile checks ran: ${messageOf(tools.missingParser())} ${advice}`
        : undefined,
  }
}

function notesOnReach({ api, compile: { head, base, plan, provesAllFixes } }: Stages): string[] {
  const notes = [...plan.notes]
  if (api && plan.all.size > 0 && head.project.isPublicGuessed())
    notes.push(
      'Nothing says which headers are public, so this is a guess: all but those of tests, examples and vendored code. API changes are therefore at most warnings. List the public headers under `public`.',
    )
  if (!base && plan.all.size > LIMITS.largeAudit && !provesAllFixes)
    notes.push('In an audit this large, only some fixes are compiled and offered; `--fix` does them all.')
  return notes
}

/** The last work of a run. If the deadline cuts it off, the run is partial but can still pass. */
async function reviewEnvironments(
  { compile, policy }: Stages,
  outcomes: readonly FileOutcome[],
): Promise<{ rulings: Ruling[]; gaps: Gap[]; environments: string[] }> {
  const headers = outcomes.flatMap(({ result: { path }, soundUnder = [] }) =>
    soundUnder.map((fileFlags) => ({ path, fileFlags })),
  )
  const { cutOff, ...outcome } = await checkEnvironments(compile, policy.isOn(notPortable.id) ? headers : [])
  const late = timeSkip(compile.head.tools.deadline)
  return { ...outcome, gaps: cutOff.map((path) => ({ ...late, path, onlyFor: notPortable.id })) }
}

async function reviewPlan(
  workspace: Workspace,
  plan: Plan,
  policy: Policy,
  options: CheckOptions,
): Promise<ReportParts> {
  const { head, base, tools } = workspace
  const configurations = configurationsOf(workspace)
  if (plan.headers.length + plan.sources.length + plan.groups.length > 0) {
    await options.beforeWork?.()
    const touched = plan.headers.filter(({ involvement }) => involvement !== 'affected' && involvement !== 'deleted')
    await tools.warmUp(touched.flatMap(({ path }) => firstDialectsOf(head.project, path, configurations.slice(0, 1))))
  }
  const compile = { head, base, plan, provesAllFixes: options.provesAllFixes ?? false }
  const apiInput = base && policy.comparesApi ? { head, base, plan, configurations } : undefined
  const stages: Stages = {
    compile,
    lint: { ...compile, rules: policy.fileRules },
    api: apiInput && { input: apiInput, batch: new BatchedBaseParse(apiInput), rounds: new ApiRounds(apiInput) },
    listing: policy.isOn(staleApiSnapshot.id) ? await SavedListing.read(workspace) : undefined,
    policy,
    configurations,
  }
  const { outcomes, ...blocked } = await reviewFiles(stages, { ...options, ...earlyFindings(stages, options) })
  const api = await finishApi(workspace, stages, outcomes, options)
  const versions = await versionRulings(workspace, plan.diff, policy, api.verdicts, options)
  const portability = await reviewEnvironments(stages, outcomes)
  const gaps = [
    ...workspace.gaps,
    ...plan.gaps,
    ...blocked.gaps,
    ...api.gaps,
    ...portability.gaps,
    ...outcomes.flatMap((outcome) => outcome.gaps ?? []),
  ]
  const applied = [
    ...[...outcomes, api, portability].flatMap(({ rulings }) => rulings),
    ...versions,
    ...workspace.buildFaults.map((fault) => ({ ...fault, rule: notChecked.id, key: '' })),
    ...strictRulings(
      head.project.config,
      gaps,
      outcomes.flatMap(({ rulings }) => rulings),
    ),
  ].map((ruling) => policy.apply(head.project, ruling))
  const headers = outcomes.map(({ result }) => result).filter(({ path: file }) => !isSource(file))
  const wantsParser = policy.demandsLibclang || (apiInput !== undefined && headers.some((header) => header.public))
  const hasCompiled = [...plan.all.values()].some(({ involvement }) => involvement !== 'deleted')
  return {
    headers,
    unchecked: gaps,
    findings: applied.flatMap(({ finding }) => finding ?? []),
    apiVerdicts: api.verdicts,
    environments: portability.environments,
    publicHeaders: apiInput && plan.all.size > 0 ? head.project.publicOrigin().description : undefined,
    ...(hasCompiled ? await toolsUsed(tools, configurations, wantsParser) : { compilers: [] }),
    notes: [
      ...notesOnReach(stages),
      ...[...outcomes, api, blocked].flatMap(({ notes = [] }) => notes),
      ...applied.flatMap(({ note }) => note ?? []),
    ],
  }
}

/** `started` is when the time limit began, as a reading of `performance.now()`. */
export async function review(scope: Scope, options: CheckOptions, started?: number): Promise<Report> {
  const config = options.apiOnly ? forApiOnly(await readConfig(scope)) : await readConfig(scope)
  const policy = new Policy(config)
  const notes = options.apiOnly ? [] : await looseningNotes(scope, config)
  const names = config.settings.configurations.map(({ name }) => name)
  const frame = { ...scope.commits, shard: options.shard, configurations: names.length > 0 ? names : undefined }
  const withSources = policy.fileRules.some(({ coversSources }) => coversSources)
  const concerns = (file = ''): boolean => (withSources && isSource(file)) || file === config.file
  const isRelevant = scope.change.files.some((file) => concerns(file.path) || concerns(file.basePath))
  if (!options.all && !options.apiOnly && !isRelevant && !(await mayConcernHeaders(scope))) {
    return buildReport({ ...frame, headers: [], unchecked: [], findings: [], apiVerdicts: [], compilers: [], notes })
  }
  const deadline = new Deadline(secondsFor(options, config), options.signal, started)
  const reviewIn = async (workspace: Workspace): Promise<Report> => {
    const plan = await interruptibly(
      () =>
        makePlan(workspace.head.project, {
          paths: scope.paths,
          withSources,
          unreadSubmodules: scope.change.unreadSubmodules,
          shard: options.shard,
          exhaustive: options.exhaustive,
          apiOnly: options.apiOnly,
          configurations: configurationsOf(workspace),
          readsApi: policy.comparesApi || policy.isOn(staleApiSnapshot.id),
        }),
      deadline,
    )
    const parts = await reviewPlan(workspace, plan, policy, options)
    const placed = onTemplateLines(parts, workspace.head.project, workspace.base?.project)
    const all = { ...frame, ...placed, notes: [...notes, ...workspace.notes, ...placed.notes] }
    return reportOn(options.apiOnly ? forRelease(all, workspace.head.project) : all, deadline, workspace.tools.crashed)
  }
  const report = await inTime(withWorkspace(scope, config, options, reviewIn, deadline)).finally(deadline.stop)
  return report ?? buildReport({ ...frame, ...nothingChecked(scope, deadline), notes })
}
