import { judge, type Judgement } from '../../../api/diff/verdicts.js'
import { asWitness, tryProbes } from '../../../api/probes/compile-probes.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import { compareText, groupBy } from '../../../model/collections.js'
import { isWithin, relativeTo } from '../../../model/paths.js'
import { code } from '../../../model/text.js'
import { dialectsOf, type Dialect } from '../../../compile/flags/dialects.js'
import { includeFolderOf } from '../../../conventions/conventions.js'
import type { Project } from '../../../project/project.js'
import { includeLine, recipeFor, searchFolders, type Recipe } from '../../../compile/flags/file-flags.js'
import { partRoleOf } from '../../../project/header-parts.js'
import { headerRemoved } from '../../../rules/stage-rules.js'
import { compileAlone, compilesAlone, isClean, parseAlone } from '../../../compile/workspace/compile-alone.js'
import { suspicionsOf, type RuledSuspicion } from './run-rules.js'
import { problemOf, type Examination } from '../compile/compile-file.js'
import { JointBase } from './batched-base-parse.js'
import type { Subject } from '../../plan/plan.js'
import { repair } from '../../../compile/diagnose/find-needed-includes.js'
import type { Run } from '../../run.js'
import { missingIncludeIn, settle } from '../../../compile/diagnose/choose-dialect.js'
import type { Side } from '../../../compile/workspace/side.js'

/** What was seen from one header in one dialect, waiting for its probes. */
interface Sighting {
  header: string
  base?: Recipe
  head: Recipe
  suspicions: RuledSuspicion[]
}

export interface Judged {
  suspicion: RuledSuspicion
  judgement: Judgement
  dialect?: Dialect
  /** The header that the probes included, and all that show the change. */
  header: string
  headers: string[]
}

export interface Compared {
  declarations?: number
  /** The base's parse; for a header that is not new. */
  earlierUnit?: Unit
  problem?: string
}

const EMPTY: Unit = { errors: [], files: [], inclusions: [], declarations: [] }

/** How clients write the include of a public header; undefined if we know no search folder for it. */
function clientSpelling(
  project: Project,
  header: string,
  folders: readonly string[] = project.searchFolders,
): string | undefined {
  const root = includeFolderOf(header) ?? folders.find((folder) => isWithin(header, folder))
  return root === undefined ? undefined : relativeTo(root, header)
}

function includeFor(project: Project, recipe: Recipe): string {
  const folders = searchFolders({ ...recipe, options: recipe.options.filter(({ value }) => value.name === '-I') })
  const spelling = clientSpelling(project, recipe.file, folders)
  const isUnambiguous =
    spelling !== undefined &&
    folders.filter((folder) => project.tree.has(`${folder}/${spelling}`.replace(/^\//, ''))).length === 1
  return isUnambiguous ? `#include <${spelling}>\n` : `#include "${recipe.file}"\n`
}

/** Compares the public API of the head with that of one older side. */
export class ApiReview {
  private readonly sightings: Sighting[] = []
  private readonly removedHeaders: Judged[] = []
  private readonly joint?: JointBase

  constructor(
    private readonly run: Run,
    private readonly base: Side,
  ) {
    if (base === run.base) this.joint = new JointBase(run, base)
  }

  /** A clean parse of the base, with the includes that either side lacks ahead of it. */
  private async parseBase(
    path: string,
    dialect: Dialect,
    borrowed: string[],
  ): Promise<{ recipe: Recipe; unit?: Unit; borrowed: string[] }> {
    const recipe = recipeFor(this.base.project, path, dialect, borrowed)
    const unit = await parseAlone(this.base, recipe, { declarations: true })
    if (!unit || unit.errors.length === 0) return { recipe, unit, borrowed }
    const { errors } = await compileAlone(this.base, recipe)
    const { needs, remaining } = missingIncludeIn(errors)
      ? { needs: [], remaining: errors }
      : await repair(this.base, path, dialect, errors, borrowed)
    if (needs.length === 0 || remaining.length > 0) return { recipe, unit, borrowed }
    const more = [...needs.map(({ header }) => header), ...borrowed].sort(
      (a, b) => Number(b.startsWith('<')) - Number(a.startsWith('<')),
    )
    const mended = recipeFor(this.base.project, path, dialect, more)
    return { recipe: mended, unit: await parseAlone(this.base, mended, { declarations: true }), borrowed: more }
  }

  async compare({ path, basePath }: Subject, examination: Examination): Promise<Compared> {
    const { head, plan } = this.run
    const { dialect } = examination.recipe
    const { borrowed = [] } = examination
    let { unit } = examination
    if (!unit) return { problem: examination.skip ? `it ${examination.skip.reason}` : examination.parseProblem }
    const look = (old: Unit, now: Unit, readAs = dialect) =>
      suspicionsOf(
        { project: this.base.project, header: basePath ?? path, unit: old },
        { project: head.project, header: path, unit: now },
        readAs,
        (file) => plan.diff.headPathOf(file),
      )

    const isNew = basePath === undefined || !this.base.project.isPublic(basePath)
    const standIn = isNew
      ? EMPTY
      : borrowed.length === 0
        ? await this.joint?.standInFor(examination.recipe, unit)
        : undefined
    const glance = standIn && look(standIn, unit)
    if (
      glance &&
      (isNew ||
        glance.suspicions.every(({ unproved, at }) => unproved === 'addition' && plan.diff.isAdded(at.path, at.line)))
    ) {
      this.sightings.push({ header: path, head: examination.recipe, suspicions: glance.suspicions })
      return { declarations: glance.declarations, earlierUnit: isNew ? undefined : standIn }
    }

    let old = await this.parseBase(basePath ?? path, dialect, borrowed)
    // The base may need a newer standard than the head; both are then read with that one.
    const settled = old.unit?.errors.length
      ? await settle(this.base, old.recipe.file, dialectsOf(this.base.project, old.recipe.file, dialect.configuration))
      : undefined
    if (settled && compilesAlone(settled)) old = await this.parseBase(old.recipe.file, settled.recipe.dialect, borrowed)
    if (!old.unit || !isClean(old.unit)) return { problem: old.unit && `at the base, ${problemOf(old.unit) ?? ''}` }
    const recipe = recipeFor(head.project, path, old.recipe.dialect, old.borrowed)
    // The borrowed includes would otherwise look like declarations that one side lacks.
    if (
      recipe.dialect !== dialect ||
      old.borrowed.some((header) => !header.startsWith('<') && !borrowed.includes(header))
    )
      unit = await parseAlone(head, recipe, { declarations: true })
    if (!unit || !isClean(unit)) return { problem: problemOf(unit) }
    const { suspicions, declarations } = look(old.unit, unit, recipe.dialect)
    this.sightings.push({ header: path, base: old.recipe, head: recipe, suspicions })
    return { declarations, earlierUnit: old.borrowed.length === 0 ? old.unit : undefined }
  }

  /** Notes a public header that clients can no longer include by its old name. */
  async compareName({ path, basePath = path, involvement }: Subject): Promise<void> {
    const { project } = this.base
    const now = this.run.head.project
    const spelling = clientSpelling(project, basePath)
    const namesakes = now.files
      .endingIn(spelling ?? basePath.replace(/.*\//, ''))
      .filter((file) => !now.isLeftOut(file) && (file === path || !project.tree.has(file)))
    const isStillThere =
      namesakes.some((file) =>
        spelling === undefined ? now.isPublic(file) : clientSpelling(now, file) === spelling,
      ) || now.build.templateOf(basePath) !== undefined
    if (!project.isPublic(basePath) || isStillThere || partRoleOf(project, basePath)) return
    const include = spelling === undefined ? `#include "${basePath}"` : `#include <${spelling}>`
    const old = await settle(this.base, basePath, dialectsOf(project, basePath))
    const isProved =
      compilesAlone(old) && !isClean(await this.run.head.compile({ recipe: old.recipe, source: `${include}\n` }))
    const what = `The public header ${code(basePath)} was ${involvement === 'deleted' ? 'deleted' : `renamed to ${code(path)}`}`
    this.removedHeaders.push({
      suspicion: {
        rule: headerRemoved.id,
        order: 0,
        symbol: spelling ?? basePath,
        what,
        cause: `header ${basePath}`,
        at: { side: 'head', path, line: 1 },
        before: include,
      },
      judgement: {
        impact: 'source',
        effect: 'Existing includes of it no longer compile.',
        ...(isProved && { witness: asWitness('', include) }),
      },
      header: path,
      headers: [path],
    })
  }

  /** Compiles the probes. A change that many headers show is tried from one: that which declares it, if possible. */
  async finish(): Promise<Judged[]> {
    const seen = this.sightings
      .sort((a, b) => compareText(a.header, b.header))
      .flatMap((sighting) => sighting.suspicions.map((suspicion) => ({ sighting, suspicion })))
    const groups = groupBy(seen, ({ sighting: { head }, suspicion }) =>
      [
        suspicion.rule,
        suspicion.cause,
        suspicion.what,
        head.dialect.language.value,
        head.dialect.configuration?.name,
      ].join('\0'),
    )
    const chosen = [...groups.values()].map((group) => ({
      ...(group.find(({ sighting, suspicion }) => sighting.header === suspicion.at.path) ?? group[0]),
      headers: group.map(({ sighting }) => sighting.header),
    }))
    const judged = [...groupBy(chosen, ({ sighting }) => sighting)].map(async ([{ header, base, head }, own]) => {
      const prepare = (side: Side, recipe: Recipe) => ({
        include: includeLine(recipe.file),
        compile: (source: string) => side.compile({ recipe, source }),
      })
      const codes = own.flatMap(({ suspicion }) => suspicion.probes ?? []).map((probe) => probe.code)
      const results = base
        ? await tryProbes(codes, prepare(this.base, base), prepare(this.run.head, head))
        : new Map<string, never>()
      const borrowed = (base?.prelude ?? []).map(({ value }) => includeLine(value).replace('"./', '"')).join('')
      return own.flatMap(({ suspicion, headers }): Judged[] => {
        const judgement = judge(suspicion, results, borrowed + includeFor(this.run.head.project, head))
        // No one file includes a renamed header on both sides.
        const witness =
          base && includeFor(this.base.project, base) === includeFor(this.run.head.project, head)
            ? judgement?.witness
            : undefined
        return judgement
          ? [{ suspicion, judgement: { ...judgement, witness }, dialect: head.dialect, header, headers }]
          : []
      })
    })
    return [...this.removedHeaders, ...(await Promise.all(judged)).flat()]
  }
}
