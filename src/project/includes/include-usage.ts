import { groupBy, lazy, memoize, reach, routeTo, uniqueBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { baseName, folderOf, isInTree, stemOf } from '../../model/paths.js'
import { isInactive, type Inclusion, type Unit } from '../../toolchain/clang/unit.js'
import type { Reference, Usage } from '../../toolchain/clang/usage.js'
import { continuesIncluder, partRoleOf } from '../header-parts.js'
import type { Project } from '../project.js'
import { outlineOf } from '../scan/outline.js'
import { isExported, privatePragmaOf } from '../scan/pragmas.js'
import type { Include, SourceFile } from '../scan/source-file.js'
import { standardHeadersOf, withImpliedHeaders } from '../stdlib/standard-symbols.js'
import { isStandardHeader, isSystemHeader } from '../stdlib/system-headers.js'
import { publicFaceOf, standardProvider } from './headers-for-name.js'

/** An active include of the file that is looked at. */
export interface DirectInclude extends Inclusion {
  target: string
  include: Include
}

export interface MissingInclude {
  /** A path of the tree, or `<name>`. */
  provider: string
  reference: Reference
  /** The direct include that the name arrives through. */
  through?: DirectInclude
}

/** A header that declares nothing itself: its job is to include others. */
export const isUmbrella = (file: SourceFile): boolean => !/[;{]/.test(file.body()) && file.includes().length > 0

const STANDARD_NAME = /(?<!\w|\w::)std::(?:(?:ranges|pmr)::)?\w+/g

const lastPart = (name: string): string => name.split('::').at(-1) ?? name

/** Which include of a file serves which of its references, on the include-what-you-use model. */
export class IncludeUsage {
  readonly direct: DirectInclude[]
  readonly file: SourceFile
  private readonly inclusionsIn: Map<string, Inclusion[]>

  constructor(
    readonly project: Project,
    readonly path: string,
    private readonly language: Language,
    readonly unit: Unit,
    readonly usage: Usage,
  ) {
    this.file = project.files.source(path)
    this.inclusionsIn = groupBy(unit.inclusions, (inclusion) => inclusion.path)
    const own = (this.inclusionsIn.get(path) ?? []).flatMap(({ target, ...inclusion }) => {
      const include = this.file.includes().find(({ line }) => line === inclusion.line)
      return target && include ? { ...inclusion, target, include } : []
    })
    this.direct = uniqueBy(own, ({ line }) => line)
  }

  /**
   * The parse's references, and every `std::name` that the active code spells. The parse loses such a name where it is
   * a using-declaration, as `std::uint32_t` is, or one of several overloads in a template.
   */
  readonly references = lazy((): Reference[] => {
    const lines = this.file.bodyLines()
    const spelled = lines.flatMap((text, index) =>
      [...text.matchAll(STANDARD_NAME)]
        .filter(() => !isInactive(this.unit, this.path, index + 1))
        .map(({ 0: name, index: at }) => ({ name, line: index + 1, column: at + 1, declaredIn: [] })),
    )
    const isQualified = ({ line, column }: Reference): boolean =>
      (lines[line - 1] ?? '').slice(0, column - 1).endsWith('std::')
    const parsed = this.usage.references.map((one) =>
      isQualified(one) && !one.name.startsWith('std::') ? { ...one, implicit: true } : one,
    )
    const known = uniqueBy(spelled, ({ name }) => name).filter(({ name }) => standardHeadersOf(name, 'c++').length > 0)
    const isOwn = (name: string): boolean => parsed.some((one) => one.name === name && one.declaredIn.every(isInTree))
    return [...parsed, ...known.filter(({ name }) => this.language === 'c++' && !isOwn(name))].sort(
      (a, b) => a.line - b.line,
    )
  })

  readonly reachOf = memoize((target: string) =>
    reach([target], (file) =>
      file === this.path ? [] : (this.inclusionsIn.get(file) ?? []).flatMap((inclusion) => inclusion.target ?? []),
    ),
  )

  /** Whether including `inclusion.path` is the proper way to get what it includes there. */
  passesOn({ path, line, target = '' }: Inclusion): boolean {
    if (!isInTree(path)) return false
    const { project } = this
    const includer = project.files.source(path)
    const include = includer.includes().find((candidate) => candidate.line === line)
    if (
      (include && isExported(includer, include)) ||
      (isUmbrella(includer) && (isInTree(target) || outlineOf(includer).names().size === 0))
    )
      return true
    if (!isInTree(target)) return false
    if (
      project.isLeftOut(path) ||
      privatePragmaOf(project.files.source(target)) !== undefined ||
      stemOf(path) === baseName(folderOf(target))
    )
      return true
    return (
      (project.isHidden(target) && !project.isHidden(path) && !project.isHidden(this.path)) ||
      partRoleOf(project, target) !== undefined ||
      (include !== undefined && continuesIncluder(project, { from: path, include, to: target }))
    )
  }

  /** An include and those that it passes on. */
  readonly offersOf = memoize((start: Inclusion): Inclusion[] => [
    ...reach([start], ({ target = '' }) =>
      target === this.path ? [] : (this.inclusionsIn.get(target) ?? []).filter((next) => this.passesOn(next)),
    ).keys(),
  ])

  private standardHeadersFor({ name, declaredIn }: Reference): string[] {
    return declaredIn.length > 0 && declaredIn.every(isInTree) ? [] : standardHeadersOf(name, this.language)
  }

  private declares({ target = '', spelling }: Inclusion, reference: Reference): boolean {
    if (reference.declaredIn.includes(target)) return true
    if (isInTree(target))
      return (
        reference.declaredIn.some(isInTree) &&
        outlineOf(this.project.files.source(target)).names().get(lastPart(reference.name)) === 'forward' &&
        !reference.implicit
      )
    const standard = this.standardHeadersFor(reference)
    if (standard.length > 0 && isStandardHeader(spelling))
      return withImpliedHeaders(spelling).some((header) => standard.includes(header))
    if (standard.length > 0 && (reference.name.startsWith('std::') || !isSystemHeader(spelling))) return false
    return reference.declaredIn.some((file) => this.reachOf(target).has(file))
  }

  referencesServedBy(direct: DirectInclude): Reference[] {
    return this.references().filter((reference) =>
      this.offersOf(direct).some((offer) => this.declares(offer, reference)),
    )
  }

  isIgnored(spelling: string, target: string): boolean {
    const matches = this.project.config.includeMatcher(this.project.config.settings.includes.ignore)
    return matches(spelling) || (isInTree(target) && matches(target))
  }

  private providerOf(reference: Reference): string | undefined {
    const { project } = this
    const [home = '/'] = reference.declaredIn
    if (!isInTree(home)) return standardProvider(project, this.path, reference.name, this.language)
    // The file that offers it to its users: the last on the way there that does not merely pass it on.
    const route = routeTo(
      this.reachOf(this.direct.find(({ target }) => this.reachOf(target).has(home))?.target ?? home),
      home,
    )
    const isInner = (file: string): boolean =>
      project.isLeftOut(file) ||
      (project.isHidden(file) && !project.isHidden(this.path)) ||
      partRoleOf(project, file) !== undefined
    const face = publicFaceOf(project, home)
    const provider = face === home ? route.findLast((file) => !isInner(file)) : face
    return provider === undefined ||
      project.isLeftOut(home) ||
      project.isStandIn(home) ||
      (isInTree(provider) && this.reachOf(provider).has(this.path))
      ? undefined
      : provider
  }

  /** The direct include that a name arrives through, as far as that is known. */
  private wayOf({ name, declaredIn }: Reference): DirectInclude | undefined {
    const alike = this.usage.references.filter((other) => lastPart(other.name) === lastPart(name))
    const homes = declaredIn.length > 0 ? declaredIn : alike.flatMap((other) => other.declaredIn)
    return this.direct.find(({ target }) => homes.some((file) => this.reachOf(target).has(file)))
  }

  /** The headers whose names the file spells without including them. */
  missing(counts: (reference: Reference) => boolean = () => true): MissingInclude[] {
    return uniqueBy(
      this.unserved().filter(({ reference }) => counts(reference)),
      ({ provider }) => provider,
    )
  }

  private readonly unserved = lazy((): MissingInclude[] => {
    const served = new Set(this.direct.flatMap((direct) => this.referencesServedBy(direct)))
    return this.references().flatMap((reference) => {
      const isOwn = reference.declaredIn.includes(this.path) || this.usage.ownNames.includes(reference.name)
      const provider = reference.implicit || served.has(reference) || isOwn ? undefined : this.providerOf(reference)
      if (
        !provider ||
        this.isIgnored(provider.replace(/^<|>$/g, ''), provider) ||
        this.direct.some(({ target, spelling }) => provider === target || provider === `<${spelling}>`)
      )
        return []
      return {
        provider,
        reference,
        through: this.wayOf(reference),
      }
    })
  })
}

const analyses = new WeakMap<Unit, IncludeUsage>()

export function includeUsageOf({
  project,
  path,
  language,
  unit,
}: {
  project: Project
  path: string
  language: Language
  unit?: Unit
}): IncludeUsage | undefined {
  if (unit?.usage && !analyses.has(unit))
    analyses.set(unit, new IncludeUsage(project, path, language, unit, unit.usage))
  return unit && analyses.get(unit)
}
