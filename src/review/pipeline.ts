import path from 'node:path'
import pLimit from 'p-limit'
import { isDefined, sum } from '../model/collections.js'
import { messageOf, UsageError } from '../model/errors.js'
import { baseName, isInTree, isSource, mayBeHeader } from '../model/paths.js'
import type { Report } from '../model/report.js'
import { listOf } from '../model/text.js'
import { CONFIG_FILE } from '../project/config/location.js'
import { Config, readConfigBytes } from '../project/config/config.js'
import { loosenings } from '../project/config/relaxed-settings.js'
import type { Project } from '../project/project.js'
import { defaultLevelOf, FILE_RULES, RULE_KEYS } from '../rules/index.js'
import { staleApiSnapshot } from '../rules/stage-rules.js'
import { realPath, statOf, treePath } from '../system/files.js'
import { SavedListing } from './stages/api/check-snapshot.js'
import { applyApiPolicy } from './results/api-policy.js'
import { ApiReview } from './stages/api/compare-api.js'
import { assemble, type Material } from './results/build-report.js'
import type { Scope } from './check.js'
import { LARGE_AUDIT } from './stages/lint/run-rules.js'
import { reviewFile } from './review-file.js'
import type { CheckOptions } from '../model/options.js'
import { makePlan, type Subject } from './plan/plan.js'
import { Policy } from './results/policy.js'
import { configurationsOf, type Run } from './run.js'
import { readConfig, withSession } from '../compile/workspace/workspace.js'

/** Says so when the change itself relaxes the rules that it is judged by. */
async function looseningNotes({ change, configFile }: Scope, config: Config): Promise<string[]> {
  const changed = change.files.find((file) =>
    configFile === undefined ? baseName(file.path) === CONFIG_FILE : file.path === configFile,
  )
  if (!changed || !change.base) return []
  await change.base.load([changed.path])
  // An invalid configuration at the base enforced nothing; the defaults are the fair comparison.
  const before = await readConfigBytes(
    change.base.read(changed.path) ?? Buffer.alloc(0),
    changed.path,
    RULE_KEYS,
  ).catch(() => new Config())
  const found = loosenings(before.settings, config.settings, defaultLevelOf)
  return found.length > 0
    ? [`This change loosens ${changed.path}, and was checked with the new settings: ${listOf(found, 12)}.`]
    : []
}

function namedPaths({ repository, change }: Scope, { paths = [], cwd }: CheckOptions): string[] {
  return paths.map((named) => {
    const inTree = treePath(repository.root, path.resolve(realPath(cwd), named))
    const isKnown =
      statOf(path.resolve(repository.root, inTree)) ??
      [change.head, change.base].some((tree) =>
        [...(tree?.entries.keys() ?? [])].some((file) => `${file}/`.startsWith(`${inTree}/`)),
      )
    if (isInTree(inTree) && isKnown) return inTree
    throw new UsageError(
      `${named} is not in the repository.`,
      'Name a file or folder inside it; compiler flags go after --.',
    )
  })
}

/** A guess at how long a file takes: library headers weigh far more than the project's own. */
function weightOf({ graph }: Project, { path: file }: Subject): number {
  const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom)
  return sum(
    [...new Set(edges.map(({ to, include }) => to ?? `<${include.spelling ?? ''}`))].map((name) =>
      /^<[^.]*$/.test(name) ? 10 : 1,
    ),
  )
}

async function toolsUsed(
  { bench, configurations }: Run,
  wantsParser: boolean,
): Promise<Pick<Material, 'compilers' | 'libclang' | 'incomplete'>> {
  const compilers = await Promise.all(
    configurations.map(async (configuration) => (await bench.compilerFor({ configuration }).version()).name),
  )
  const parser = wantsParser ? await bench.parserFor({ configuration: configurations[0] }) : undefined
  const advice = 'Or switch off `api` and the rules that need libclang (docs/rules.md).'
  return {
    compilers,
    libclang: parser && (await parser.clang.version()).name.replace('clang ', ''),
    incomplete:
      wantsParser && !parser ? `Only the compile checks ran: ${messageOf(bench.missingParser())} ${advice}` : undefined,
  }
}

async function reviewPlan(run: Run): Promise<Pick<Material, 'headers' | 'findings' | 'apiVerdicts' | 'compilers'>> {
  const { head, base, plan, policy, bench, options } = run
  const subjects = [...plan.headers, ...plan.sources]
  if (subjects.length > 0) await Promise.all([options.beforeWork?.(), bench.warmUp(run.configurations[0])])
  const api = base && policy.comparesApi ? new ApiReview(run, base) : undefined
  const listing = policy.isOn(staleApiSnapshot.id) ? await SavedListing.read(run) : undefined

  // One more file than there are cores keeps them busy while this process works on a result.
  const limit = pLimit(bench.jobs + 1)
  const weights = new Map(subjects.map((subject) => [subject, weightOf(head.project, subject)]))
  let done = 0
  const outcomes = await limit
    .map(
      [...subjects].sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0)),
      async (subject) => {
        const outcome = await reviewFile(run, subject, { api, listing })
        options.onProgress?.(++done, subjects.length, subject.path)
        return outcome
      },
    )
    .finally(limit.clearQueue)

  const { verdicts, rulings } = api ? await applyApiPolicy(run, await api.finish()) : { verdicts: [], rulings: [] }
  const findings = [...outcomes.flatMap((outcome) => outcome.rulings), ...rulings]
    .map((ruling) => policy.toFinding(head.project, ruling))
    .filter(isDefined)
  const headers = outcomes.map(({ result }) => result).filter(({ path: file }) => !isSource(file))
  const wantsParser = policy.needsParse || (api !== undefined && headers.some((header) => header.public))
  if (api && plan.all.size > 0 && head.project.isPublicGuessed()) {
    policy.notes.add(
      'Nothing says which headers are public, so this is a guess: all outside tests, examples and vendored code were compared, and API changes are at most warnings. Name them under `public`.',
    )
  }
  if (!base && plan.all.size > LARGE_AUDIT && !options.provesAllFixes)
    policy.notes.add('In an audit this large, only some fixes are compiled and offered; `--fix` does them all.')
  const hasCompiled = [...plan.all.values()].some(({ involvement }) => involvement !== 'deleted')
  return {
    headers,
    findings,
    apiVerdicts: verdicts,
    ...(hasCompiled ? await toolsUsed(run, wantsParser) : { compilers: [] }),
  }
}

export async function review(scope: Scope, options: CheckOptions): Promise<Report> {
  const config = await readConfig(scope)
  const policy = new Policy(config)
  const paths = namedPaths(scope, options)
  const notes = await looseningNotes(scope, config)
  const names = config.settings.configurations.map(({ name }) => name)
  const frame = { ...scope.commits, shard: options.shard, configurations: names.length > 0 ? names : undefined }
  const withSources = FILE_RULES.some(({ id, coversSources }) => coversSources && policy.isOn(id))
  const concerns = (file = ''): boolean => mayBeHeader(file) || (withSources && isSource(file)) || file === config.file
  if (!options.all && !scope.change.files.some((file) => concerns(file.path) || concerns(file.basePath))) {
    return assemble({ ...frame, headers: [], findings: [], apiVerdicts: [], compilers: [], notes })
  }
  return withSession(scope, config, options, async (session) => {
    const plan = makePlan(session.head.project, { paths, shard: options.shard, withSources })
    const material = await reviewPlan({ ...session, options, plan, policy, configurations: configurationsOf(session) })
    return assemble({ ...frame, ...material, notes: [...notes, ...plan.notes, ...policy.notes] })
  })
}
