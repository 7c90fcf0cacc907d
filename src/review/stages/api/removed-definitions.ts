import { causeOf, placeOf } from '../../../api/diff/comparison.js'
import { chooseDialectPastMissing } from '../../../compile/blame/past-missing.js'
import { dialectsOf } from '../../../compile/flags/dialects.js'
import { fileFlagsFor } from '../../../compile/flags/file-flags.js'
import { compilesAlone, isClean, parseAlone } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { PLAINLY_PRIVATE } from '../../../conventions/declaration-names.js'
import { LIMITS, withinLimit } from '../../../limits/index.js'
import { memoize, uniqueBy } from '../../../model/collections.js'
import { baseName, isCode, isSource, mayBeHeader } from '../../../model/paths.js'
import { limitSkip, type Gap } from '../../../model/skip.js'
import { code, identifiersIn, listOf } from '../../../model/text.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import { outlineOf } from '../../../project/scan/outline.js'
import { definitionRemoved } from '../../../rules/stage-rules.js'
import type { FunctionDeclaration } from '../../../toolchain/clang/declarations.js'
import { isInactive, type Unit, type Wants } from '../../../toolchain/clang/unit.js'
import type { Judged, JudgedChanges } from './distinct-changes.js'
import type { ApiInput } from './input.js'
import type { LostBodies } from '../../plan/select/lost-bodies.js'
import { surfaceOf } from './run-rules.js'

const PROSE = /\.(md|rst|adoc|html|[1-9])$|^(?!CMakeLists).*\.txt$|^(news|change(s|log)|readme|history)/i
/** What gives a function its symbol without a plain definition. */
const INDIRECT = /\b_*(alias|weak|ifunc|asm|symver)_*\b|_(alias|ALIAS|WEAK)\b/

const isOfLibrary = ({ conventions }: Project, path: string): boolean =>
  isSource(path) && !conventions.isAuxiliary(path)

const definesSymbol = ({ usage }: Unit, { symbol = '' }: FunctionDeclaration): boolean =>
  usage?.definedSymbols.includes(symbol) ?? false

/** Finds the public functions that are still declared, though the change deletes their definition. */
class DefinitionSearch {
  readonly gaps: Gap[] = []
  readonly notes: string[] = []

  constructor(private readonly input: ApiInput) {}

  private async parse(side: Side, path: string, wants: Wants): Promise<Unit | undefined> {
    const dialects = dialectsOf(side.project, path, this.input.configurations[0])
    const first = dialects[0] && (await parseAlone(side, fileFlagsFor(side.project, path, dialects[0]), wants))
    if (!first || isClean(first)) return first
    const choice = await chooseDialectPastMissing(side, path, dialects)
    const unit = compilesAlone(choice) ? await parseAlone(side, choice.fileFlags, wants) : undefined
    return isClean(unit) ? unit : undefined
  }

  private readonly sourceAtHead = memoize((path: string) =>
    this.parse(this.input.head, path, { bodies: true, usageOf: path }),
  )

  /** The functions of a public header that clients link against. */
  private readonly offeredBy = memoize(async (header: string): Promise<FunctionDeclaration[]> => {
    const { head } = this.input
    const [entry = header] = partRoleOf(head.project, header)?.hosts ?? []
    const unit = await this.parse(head, entry, { declarations: true })
    const offered = unit
      ? [...surfaceOf({ project: head.project, header, unit }, 'c++', PLAINLY_PRIVATE).offered()]
      : []
    for (const one of offered)
      if (one.kind === 'record') offered.push(...one.members.filter(({ access }) => access !== 'private'))
    return offered
      .filter((one) => one.kind === 'function')
      .filter(({ path, symbol, isHidden }) => path === header && symbol !== undefined && !isHidden)
  })

  private async stillDeclared({ source, names }: LostBodies): Promise<FunctionDeclaration[]> {
    const { base, head, plan } = this.input
    const { files, tree, isPublic } = head.project
    const headers = [...base.project.graph.reachFrom([source]).keys()]
      .map((path) => plan.diff.headPathOf(path))
      .filter((path) => tree.has(path) && !isSource(path) && isPublic(path))
      .filter((path) => names.some((name) => files.source(path).identifiers().has(name)))
    const offered = await Promise.all(headers.map((header) => this.offeredBy(header)))
    return offered.flat().filter(({ name }) => names.includes(identifiersIn(name)[0] ?? name))
  }

  /** The added lines of each file that could help to define a function, be it through a macro that pastes its name. */
  private addedLinesAbout(name: string): Map<string, number[]> {
    const { head, plan } = this.input
    const isRelated = (text: string): boolean =>
      identifiersIn(text).some((word) => word.length > 2 && name.includes(word))
    const entries = [...plan.diff.byPath.values()]
      .filter(({ path, status }) => status !== 'deleted' && isCode(path) && !head.project.conventions.isAuxiliary(path))
      .map(({ path }): [string, number[]] => [
        path,
        head.project.files
          .source(path)
          .codeLines()
          .flatMap((text, index) => (plan.diff.isAdded(path, index + 1) && isRelated(text) ? index + 1 : [])),
      ])
    return new Map(entries.filter(([, lines]) => lines.length > 0))
  }

  /** Assembly, another language or a generator may have taken it over. */
  private async isNewToOtherFile(name: string): Promise<boolean> {
    const { base, head, plan } = this.input
    const others = [...plan.diff.byPath.keys()].filter(
      (path) => !isSource(path) && !mayBeHeader(path) && !PROSE.test(baseName(path)),
    )
    await Promise.all([base, head].map(({ project }) => project.tree.load(others)))
    const names = ({ project }: Side, path: string): boolean => project.tree.read(path)?.includes(name) ?? false
    return others.some((path) => names(head, path) && !names(base, path))
  }

  /** Whether no source of the head defines it. One that cannot be compiled here may. */
  private async isUndefined(declaration: FunctionDeclaration): Promise<boolean> {
    const { project } = this.input.head
    const { files, graph } = project
    const [name = ''] = identifiersIn(declaration.name)
    const added = this.addedLinesAbout(name)
    const hasBody = (path: string): boolean =>
      files.text(path).includes(name) &&
      outlineOf(files.source(path))
        .functionBodies()
        .some((one) => one.name === name)
    const isClientOf = graph.reaching([declaration.path])
    const candidates = new Set([
      ...graph.codeFiles().filter((path) => (declaration.role === 'free' || isClientOf.has(path)) && hasBody(path)),
      ...graph.reaching(added.keys()).keys(),
    ])
    const { kept, beyond } = withinLimit(
      'definingSources',
      [...candidates].filter((path) => isOfLibrary(project, path)),
    )
    for (const path of kept) {
      const unit = await this.sourceAtHead(path)
      const mayHideIt = (line: number): boolean =>
        !unit || isInactive(unit, path, line) || INDIRECT.test(outlineOf(files.source(path)).statementAt(line))
      if (!unit)
        this.notes.push(
          `${path} does not compile here, so it is not known whether it defines ${code(declaration.qualified)}.`,
        )
      if (!unit || definesSymbol(unit, declaration) || added.get(path)?.some(mayHideIt)) return false
    }
    if (beyond.length === 0) return !(await this.isNewToOtherFile(name))
    const reason = `declares ${code(declaration.qualified)}, whose new definition was looked for in only ${LIMITS.definingSources} sources`
    this.gaps.push({ path: declaration.path, ...limitSkip('definingSources', reason) })
    return false
  }

  async judge(lost: LostBodies): Promise<Judged[]> {
    const { source } = lost
    const declared = await this.stillDeclared(lost)
    if (declared.length === 0) return []
    const before = await this.parse(this.input.base, source, { bodies: true, usageOf: source })
    const names = listOf(uniqueBy(declared, ({ qualified }) => qualified).map(({ qualified }) => code(qualified)))
    if (!before)
      this.notes.push(`${source} does not compile here, so it is not known whether the library still defines ${names}.`)
    const judged: Judged[] = []
    for (const one of declared)
      if (before && definesSymbol(before, one) && (await this.isUndefined(one))) judged.push(judgementOf(one, source))
    return judged
  }
}

function judgementOf(declaration: FunctionDeclaration, source: string): Judged {
  const { qualified: symbol, path, text } = declaration
  return {
    suspicion: {
      rule: definitionRemoved.id,
      order: 0,
      symbol,
      what: `${code(symbol)} is still declared, but its definition was deleted from ${source}`,
      cause: causeOf(symbol, declaration),
      at: placeOf(declaration),
      before: text,
      fold: {
        key: `definitions in ${source}`,
        most: LIMITS.unfoldedChanges,
        symbol,
        what: `${source} no longer defines the declared functions`,
      },
    },
    judgement: {
      impact: 'abi',
      effect: 'Programs that use it no longer link or load. Restore the definition, or remove the declaration too.',
    },
    header: path,
    headers: [path],
  }
}

export async function removedDefinitions(
  input: ApiInput,
  lost: readonly LostBodies[],
): Promise<JudgedChanges & { notes: string[] }> {
  const search = new DefinitionSearch(input)
  const sources = new Set(
    input.plan.share(lost.map(({ source }) => source).filter((source) => isOfLibrary(input.base.project, source))),
  )
  const judged = await Promise.all(lost.filter(({ source }) => sources.has(source)).map((one) => search.judge(one)))
  return { judged: judged.flat(), gaps: search.gaps, notes: search.notes }
}
