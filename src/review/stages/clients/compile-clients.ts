import { unprovidedIncludes } from '../../../compile/remedies/missing-includes.js'
import { dialectsOf, type Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor } from '../../../compile/flags/file-flags.js'
import { compileAlone, isClean, parseAlone } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { isDefined, memoize, uniqueBy } from '../../../model/collections.js'
import { isCode, isSource } from '../../../model/paths.js'
import type { Gap } from '../../../model/skip.js'
import { code } from '../../../model/text.js'
import type { Configuration } from '../../../project/config/schema.js'
import type { Project } from '../../../project/project.js'
import { alteredNames, type AlteredNames } from '../../plan/impact/altered-names.js'
import type { PlannedChange } from '../../plan/plan.js'
import { Blame, mayBeBlamed, type BrokenClient } from './blame.js'
import { chooseClients, clientsReaching } from './choose-clients.js'
import { clientTest, untrackedClients } from './client-files.js'

export type { BrokenClient }

export interface ClientsInput extends PlannedChange {
  base: Side
  configurations: (Configuration | undefined)[]
}

/** The two sides, each with the clients as they were at the base. */
interface Sides {
  base: Side
  head: Side
  altered: AlteredNames
  isClient: (file: string) => boolean
  /** Whether it includes a header that does not compile. */
  isBlocked: (client: string) => boolean
}

const withFiles = <T>(side: Side, files: ReadonlyMap<string, Buffer>, work: (side: Side) => Promise<T>): Promise<T> =>
  files.size > 0 ? side.rewritten(files, work) : work(side)

/** A client that does not compile at the base, for want of its build's flags, shows nothing. */
async function compileClient(sides: Sides, client: string, dialect: Dialect): Promise<BrokenClient[]> {
  const { base, head, altered, isClient } = sides
  const { errors } = await compileAlone(head, fileFlagsFor(head.project, client, dialect))
  if (!errors.some((error) => mayBeBlamed(error, { base: base.project, altered, isClient }))) return []
  const fileFlags = fileFlagsFor(base.project, client, dialect)
  const isOneRun = (await base.tools.parserFor(dialect))?.isCompiler === true
  if (!isOneRun && !isClean(await compileAlone(base, fileFlags))) return []
  const unit = await parseAlone(base, fileFlags, { declarations: true, bodies: isOneRun })
  const declarations = isClean(unit) ? (unit?.declarations ?? []) : []
  const blame = new Blame({ base: base.project, declarations, language: dialect.language.value, altered, isClient })
  return errors.map((error, index) => blame.of(error, index === 0)).filter(isDefined)
}

async function compileChosen(input: ClientsInput, sides: Sides): Promise<BrokenClient[]> {
  const { base, altered, isClient } = sides
  const { graph, files } = base.project
  const dialectOf = memoize((client: string) => dialectsOf(base.project, client, input.configurations[0])[0])
  const wordsOf = memoize((client: string) => {
    const own = [...graph.reachFrom([client], ({ to = '' }) => isClient(to)).keys()]
    return new Set(own.flatMap((file) => [...files.source(file).identifiers()]))
  })
  const canCompile = memoize(async (client: string) => {
    const dialect = dialectOf(client)
    return dialect !== undefined && (await unprovidedIncludes(base, client, dialect)).length === 0
  })
  const candidates = clientsReaching(base.project, altered.files, isClient).filter((one) => !sides.isBlocked(one))
  const chosen = input.plan.share(await chooseClients(candidates, altered, wordsOf, canCompile))
  const broken = await Promise.all(chosen.map((client) => compileClient(sides, client, dialectOf(client) as Dialect)))
  return uniqueBy(broken.flat(), ({ symbol }) => symbol)
}

function notesOnPatterns({ config, graph }: Project, untracked: Iterable<string>): string[] {
  if (config.settings.clients.length === 0) return []
  const sources = [...graph.codeFiles(), ...untracked].filter(isSource)
  return config.settings.clients
    .filter((pattern) => !sources.some(config.matcher([pattern])))
    .map(
      (pattern) =>
        `\`clients\` names ${code(pattern)}, which holds no C or C++ source inside the repository's folder. Check it out there in an earlier step, or correct the name.`,
    )
}

/**
 * Compiles the base's own tests and examples, as they were, against the headers of the head. None is needed for the
 * names whose break is already `proved`, and one that includes a `failing` header would only repeat its errors.
 */
export async function compileClients(
  input: ClientsInput,
  { proved, failing }: { proved: ReadonlySet<string>; failing: readonly string[] },
): Promise<{ broken: BrokenClient[]; notes: string[]; gaps: Gap[] }> {
  const { project } = input.base
  const { impact, diff } = input.plan
  const isClient = clientTest(project)
  const { untracked, gaps } = untrackedClients(project)
  const notes = notesOnPatterns(project, untracked.keys())
  const hasClients = untracked.size > 0 || project.graph.codeFiles().some((file) => isSource(file) && isClient(file))
  const altered = hasClients && impact ? alteredNames(impact, diff, (file) => !isClient(file), proved) : undefined
  if (!altered) return { broken: [], notes, gaps }

  const edited = [...diff.byPath.values()].flatMap(({ basePath }) =>
    basePath && isCode(basePath) && isClient(basePath) ? basePath : [],
  )
  const asTheyWere = new Map(edited.map((file) => [file, project.tree.read(file) ?? Buffer.alloc(0)]))
  const blocked = input.head.project.graph.reaching(failing)
  const broken = await withFiles(input.base, untracked, (base) =>
    withFiles(input.head, new Map([...asTheyWere, ...untracked]), (head) =>
      compileChosen(input, { base, head, altered, isClient, isBlocked: (client) => blocked.has(client) }),
    ),
  )
  return { broken, notes, gaps }
}
