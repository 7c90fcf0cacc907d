import { Listing } from '../../../api/surface/listing.js'
import { parseSnapshot, sectionLine, type Snapshot } from '../../../api/surface/snapshot.js'
import { configurationsOf, type Workspace } from '../../../compile/workspace/workspace.js'
import { UNLISTED } from '../../../conventions/declaration-names.js'
import { memoize } from '../../../model/collections.js'
import type { Language } from '../../../model/diagnostic.js'
import { isEntryPoint } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import { printable } from '../../../report/escape.js'
import type { Ruling } from '../../../rules/rule.js'
import { staleApiSnapshot } from '../../../rules/stage-rules.js'
import { joinPath } from '../../../system/files.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import { surfaceOf } from './run-rules.js'

export const snapshotPath = ({ config }: Pick<Workspace, 'config'>): string =>
  joinPath(config.folder, config.settings['api-snapshot'])

/** What a header offers: its own declarations, and those of the parts and private headers that it is first to reach. */
export function sectionOf(project: Project, header: string, unit: Unit, language: Language, withAbi: boolean): string {
  const ownerOf = memoize((file: string) =>
    isEntryPoint(project, file)
      ? file
      : [...project.graph.reaching([file]).keys()].find(
          (path) => project.graph.isHeader(path) && isEntryPoint(project, path),
        ),
  )
  const lines = new Listing(surfaceOf({ project, header, unit }, language, UNLISTED), withAbi).lines(
    (file) => (ownerOf(file) ?? header) === header,
  )
  return printable(lines.join('\n'))
}

/** A listing may hold control characters, or replacement characters where a header is in a legacy code page. */
function isSameSection(saved: string | undefined, current: string | undefined): boolean {
  if (saved === undefined || current === undefined) return saved === current
  const blurred = (text: string): string => printable(text).replace(/[^\p{ASCII}]+/gu, '?')
  // Some versions of clang print C's `f(void)` as `f()`.
  const [old, now] = [saved.replaceAll('(void)', '()'), current.replaceAll('(void)', '()')]
  return printable(old) === now || (old.includes('\ufffd') && blurred(old) === blurred(now))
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

  static async read(workspace: Workspace): Promise<SavedListing | undefined> {
    const { project } = workspace.head
    const file = snapshotPath(workspace)
    if (!project.tree.has(file)) return undefined
    await project.tree.load([file])
    const text = project.files.text(file)
    const parser = await workspace.tools.parserFor({ configuration: configurationsOf(workspace)[0] })
    return new SavedListing(project, file, text, parseSnapshot(text, file), (await parser?.clang.version())?.major)
  }

  /** Without a unit, the header is gone. */
  check(header: string, parsed?: { unit: Unit; language: Language }): Ruling[] {
    const { withAbi, sections, clang } = this.snapshot
    const current = parsed && sectionOf(this.project, header, parsed.unit, parsed.language, withAbi)
    if (isSameSection(sections.get(header), current)) return []
    const isOtherClang = parsed !== undefined && this.clang !== clang && sections.has(header)
    const uncertainty = isOtherClang
      ? ` It was written with clang ${clang}, which may print declarations differently from clang ${this.clang ?? clang}.`
      : ''
    const message = `This listing no longer matches ${header}. Run \`headerproof api --write${withAbi ? ' --abi' : ''}\` and commit the result.${uncertainty}`
    return [
      {
        rule: staleApiSnapshot.id,
        path: this.file,
        line: sectionLine(this.text, header),
        key: header,
        message,
        doubts: isOtherClang ? [{ ceiling: 'notice' }] : [],
      },
    ]
  }
}
