import { Listing } from '../../../api/surface/listing.js'
import { parseSnapshot, sectionLine, type Snapshot } from '../../../api/surface/snapshot.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import { memoize } from '../../../model/collections.js'
import type { Language } from '../../../model/diagnostic.js'
import { isSource } from '../../../model/paths.js'
import { dialectsOf } from '../../../compile/flags/dialects.js'
import { privatePragmaOf } from '../../../project/scan/pragmas.js'
import type { Project } from '../../../project/project.js'
import { recipeFor } from '../../../compile/flags/file-flags.js'
import { partRoleOf } from '../../../project/header-parts.js'
import { staleApiSnapshot } from '../../../rules/stage-rules.js'
import { joinPath } from '../../../system/files.js'
import { compilesAlone, isClean, parseAlone } from '../../../compile/workspace/compile-alone.js'
import { surfaceOf } from './run-rules.js'
import { problemOf } from '../compile/compile-file.js'
import type { Ruling } from '../../results/policy.js'
import { configurationsOf } from '../../run.js'
import type { Session } from '../../../compile/workspace/workspace.js'
import { settle } from '../../../compile/diagnose/choose-dialect.js'

/** A public header that clients include by itself: because it is meant so, or because no other leads to it. */
export function isEntryPoint(project: Project, header: string): boolean {
  const isOffered = (path: string): boolean => !isSource(path) && project.isPublic(path)
  const isMarkedPrivate = (path: string): boolean => privatePragmaOf(project.files.source(path)) !== undefined
  if (!project.isPublic(header)) return false
  if (!isMarkedPrivate(header)) return !partRoleOf(project, header)
  return ![...project.graph.reaching([header]).keys()].some((path) => isOffered(path) && !isMarkedPrivate(path))
}

export const snapshotPath = ({ config }: Pick<Session, 'config'>): string =>
  joinPath(config.folder, config.settings['api-snapshot'])

/** What a header offers: its own declarations, and those of the parts and private headers that it is first to reach. */
function sectionOf(project: Project, header: string, unit: Unit, language: Language, withAbi: boolean): string {
  const ownerOf = memoize((file: string) =>
    isEntryPoint(project, file)
      ? file
      : [...project.graph.reaching([file]).keys()].find(
          (path) => project.graph.isHeader(path) && isEntryPoint(project, path),
        ),
  )
  return new Listing(surfaceOf({ project, header, unit }, language), withAbi)
    .lines((file) => (ownerOf(file) ?? header) === header)
    .join('\n')
}

export async function listApi(
  session: Session,
  headers: string[],
  withAbi: boolean,
): Promise<{ snapshot: Snapshot; problems: string[] }> {
  const { head, bench } = session
  const [configuration] = configurationsOf(session)
  const parser = await bench.parserFor({ configuration })
  if (!parser) throw bench.missingParser()
  const wants = { declarations: true, docs: true }
  const sections = new Map<string, string>()
  const problems: string[] = []
  await Promise.all(
    headers.map(async (header) => {
      const settled = await settle(head, header, dialectsOf(head.project, header, configuration), wants)
      const { dialect } = settled.recipe
      const borrowed = settled.repair?.needs.map((need) => need.header)
      const unit = compilesAlone(settled)
        ? settled.unit
        : await parseAlone(head, recipeFor(head.project, header, dialect, borrowed), wants)
      if (unit && isClean(unit))
        sections.set(header, sectionOf(head.project, header, unit, dialect.language.value, withAbi))
      else problems.push(`${header} is not listed: ${problemOf(unit) ?? bench.parserProblem ?? ''}`)
    }),
  )
  return { snapshot: { withAbi, clang: (await parser.clang.version()).major, sections }, problems: problems.sort() }
}

/** The committed listing, to hold the headers of a review against. */
export class SavedListing {
  private constructor(
    private readonly project: Project,
    private readonly file: string,
    private readonly text: string,
    private readonly snapshot: Snapshot,
    /** The major version of this run's libclang. */
    private readonly clang?: number,
  ) {}

  static async read(session: Session): Promise<SavedListing | undefined> {
    const { project } = session.head
    const file = snapshotPath(session)
    if (!project.tree.has(file)) return undefined
    await project.tree.load([file])
    const text = project.files.text(file)
    const parser = await session.bench.parserFor({ configuration: configurationsOf(session)[0] })
    return new SavedListing(project, file, text, parseSnapshot(text, file), (await parser?.clang.version())?.major)
  }

  /** Without a unit, the header is gone. */
  check(header: string, parsed?: { unit: Unit; language: Language }): Ruling[] {
    const { withAbi, sections, clang } = this.snapshot
    const current = parsed && sectionOf(this.project, header, parsed.unit, parsed.language, withAbi)
    if (sections.get(header) === current) return []
    const isOtherClang = parsed !== undefined && this.clang !== clang && sections.has(header)
    const doubt = isOtherClang
      ? ` It was written with clang ${clang}, which may word declarations differently from clang ${this.clang ?? clang}.`
      : ''
    const message = `This listing no longer matches ${header}. Run \`headerproof api --write${withAbi ? ' --abi' : ''}\` and commit the result.${doubt}`
    return [
      {
        rule: staleApiSnapshot.id,
        path: this.file,
        line: sectionLine(this.text, header),
        key: header,
        message,
        ...(isOtherClang && { ceiling: 'notice' }),
      },
    ]
  }
}
