import { isDeepStrictEqual } from 'node:util'
import { isGuessedFolder, standardFlagOf, type FileFlags } from '../../../compile/flags/file-flags.js'
import type { Side } from '../../../compile/workspace/side.js'
import { groupBy, memoize, memoizeWeakly, uniqueBy } from '../../../model/collections.js'
import type { Language } from '../../../model/diagnostic.js'
import { isSource } from '../../../model/paths.js'
import { standardNamed } from '../../../model/standard.js'
import { hostTarget, targetOf } from '../../../model/target.js'
import { publicEntryOf } from '../../../project/includes/meeting.js'
import type { Ruling } from '../../../rules/rule.js'
import { inTime } from '../../../system/deadline.js'
import type { CompilerFacts } from '../../../toolchain/compiler-facts.js'
import { Programs } from '../../../toolchain/discovery.js'
import type { PlannedChange } from '../../plan/plan.js'
import { EnvironmentRun } from './environment-run.js'
import { ENVIRONMENTS, type ClientHeader, type Environment } from './environments.js'

/** A touched header that compiled, with the flags that it took. */
interface SoundHeader {
  path: string
  fileFlags: FileFlags
}

interface EnvironmentOutcome {
  rulings: Ruling[]
  /** The names of those that ran. */
  environments: string[]
  /** The touched headers that the deadline kept from some environment. */
  cutOff: string[]
}

type Entry = Pick<ClientHeader, 'touched' | 'header' | 'fileFlags'>

const versionInName = (program: string): number => Number(/-(\d+)(\.exe)?$/.exec(program)?.[1] ?? 0)

const installedFor = memoizeWeakly(({ tools, project }: Side) => {
  const programs = new Programs(project.tree.root)
  const newestFor = memoize((language: Language) =>
    memoize(async (family: CompilerFacts['family']) => {
      const [usual, numbered = ''] = family === 'clang' ? programs.clangs() : [programs.find('gcc')]
      const ask = async (program: string) => {
        const configuration = { name: '', compiler: program, defines: [], flags: [] }
        const facts = await tools.compilerFor({ configuration }).factsIfAny(language)
        // On macOS, `gcc` is clang.
        return facts?.family === family ? { program, facts } : undefined
      }
      const first = usual === undefined ? undefined : await ask(usual)
      return (versionInName(numbered) > (first?.facts.major ?? 0) ? await ask(numbered) : undefined) ?? first
    }),
  )
  return { programs, newestFor }
})

function entryFor({ head, base, plan }: PlannedChange, { path, fileFlags }: SoundHeader): Entry[] {
  const change = plan.diff.byPath.get(path)
  if (!base || isSource(path) || !change || !plan.diff.isSubstantial(change) || fileFlags.dialect.stubs) return []
  const header = publicEntryOf(head.project, path)
  return header === undefined ? [] : [{ touched: path, header, fileFlags }]
}

async function clientHeaderOf(head: Side, entry: Entry): Promise<ClientHeader> {
  const { project, tools } = head
  const { fileFlags } = entry
  const language = fileFlags.dialect.language.value
  const compiler = tools.compilerFor(fileFlags.dialect)
  const own = await compiler.facts(language, await tools.flagsFor(compiler, fileFlags))
  const { programs, newestFor } = installedFor(head)
  return {
    ...entry,
    project,
    language,
    own,
    standard: standardNamed(standardFlagOf(fileFlags)),
    isNative: isDeepStrictEqual(targetOf(own.triple), hostTarget()),
    programs,
    newest: newestFor(language),
  }
}

/** Headers with the same key take the same flags, but for their search folders. */
const flagsKeyOf = ({ fileFlags }: ClientHeader): unknown => [
  fileFlags.dialect.language.value,
  fileFlags.options.filter((option) => !isGuessedFolder(option)).map(({ value }) => value),
  fileFlags.prelude.map(({ value }) => value),
]

/** Adds to `runs` as it goes, so that the deadline keeps what is known. */
async function checkIn(
  change: PlannedChange,
  environment: Environment,
  entries: Entry[],
  runs: EnvironmentRun[],
): Promise<true> {
  change.head.tools.deadline.check()
  const choices = await Promise.all(
    entries
      .filter(({ fileFlags }) => environment.coversCAsCpp === true || !fileFlags.dialect.isCAsCpp)
      .map(async (entry) => {
        const client = await clientHeaderOf(change.head, entry)
        return { client, choice: await environment.choose(client) }
      }),
  )
  for (const alike of groupBy(choices, ({ client, choice }) => JSON.stringify([choice, flagsKeyOf(client)])).values()) {
    const [{ choice }] = alike
    if (!choice) continue
    const run = new EnvironmentRun(change, environment, choice)
    runs.push(run)
    await run.check(uniqueBy(alike, ({ client }) => client.header).map(({ client }) => client))
  }
  return true
}

/** Compiles the touched public headers as their users may, and reports what compiled that way at the base. */
export async function checkEnvironments(
  change: PlannedChange,
  headers: readonly SoundHeader[],
): Promise<EnvironmentOutcome> {
  const { settings } = change.head.project.config
  const entries = headers.flatMap((header) => entryFor(change, header))
  const wanted = ENVIRONMENTS.filter(({ id }) => settings.environments[id] !== false)
  const outcomes = await Promise.all(
    wanted.map(async (environment) => {
      const runs: EnvironmentRun[] = []
      return { runs, isFinished: await inTime(checkIn(change, environment, entries, runs)) }
    }),
  )
  const runs = outcomes.flatMap((outcome) => outcome.runs)
  const errorsFirst = runs
    .flatMap(({ rulings }) => rulings)
    .sort((a, b) => Number(b.level === 'error') - Number(a.level === 'error'))
  return {
    rulings: uniqueBy(errorsFirst, ({ path, line }) => `${line} ${path}`),
    environments: runs.filter(({ hasRun }) => hasRun).map(({ choice }) => choice.name),
    cutOff: outcomes.every(({ isFinished }) => isFinished) ? [] : entries.map(({ touched }) => touched),
  }
}
