import { lazy } from '../../model/collections.js'
import { isInTree, stemOf } from '../../model/paths.js'
import { identifiersIn } from '../../model/text.js'
import type { Inclusion } from '../../toolchain/clang/unit.js'
import { opensBranch } from '../scan/directives.js'
import { outlineOf } from '../scan/outline.js'
import { isAlwaysKept, isKept } from '../scan/pragmas.js'
import { declaresName } from '../stdlib/standard-symbols.js'
import { isStandardHeader } from '../stdlib/system-headers.js'
import { isUmbrella, type DirectInclude, type IncludeUsage } from './include-usage.js'

// These exist for their macros or side effects.
const INDISPENSABLE =
  /^(version|ciso646|iso646\.h|cstdbool|stdalign\.h|new|typeinfo|initializer_list|compare|coroutine)$/

/** Why an include may be needed though the parse shows no use of it. */
export class IncludeExemptions {
  constructor(private readonly includes: IncludeUsage) {}

  covers(direct: DirectInclude): boolean {
    return this.isExempt(direct) || this.mayBeUsedUnseen(direct)
  }

  /** Going by the file names, the header implements the one that it includes, as `pool-inl.h` does `pool.h`. */
  isOwnInterface({ target }: DirectInclude): boolean {
    return isInTree(target) && stemOf(this.includes.path).replace(/[-_](inl|impl)$/, '') === stemOf(target)
  }

  /** Names that the parse did not resolve: in conditions, macro bodies and inactive branches, or in dependent code. */
  private readonly unresolvedNames = lazy(() => {
    const inactive = this.includes.unit.files.find((file) => file.path === this.includes.path)?.inactive ?? []
    const unseen = [
      ...this.includes.file.directives
        .filter((directive) => opensBranch(directive) || directive.name === 'define')
        .map(({ argument }) => argument),
      ...inactive.flatMap(([first, last]) => this.includes.file.bodyLines().slice(first, last)),
    ]
    const resolved = new Set(
      [
        ...this.includes.usage.ownNames,
        ...this.includes.usage.references.filter(({ implicit }) => !implicit).map(({ name }) => name),
      ].flatMap((name) => name.split('::')),
    )
    const called = [...this.includes.file.body().matchAll(/(?<![.>\w])([A-Za-z_]\w*)\s*[(<]|::\s*(\w+)/g)].map(
      ([, callee, member]) => callee ?? member ?? '',
    )
    // A member function that is declared here looks like a call, too.
    const declared = new Set(
      [...this.includes.file.body().matchAll(/\b(?!return\b)\w+[\s&*]+(\w+)\s*\(/g)].map(([, name]) => name),
    )
    const own = outlineOf(this.includes.file).names()
    return new Set([
      ...identifiersIn(unseen.join(' ')),
      ...called.filter((name) => !resolved.has(name) && !own.has(name) && !declared.has(name)),
    ])
  })

  private mayDeclare({ target = '', spelling }: Inclusion, name: string): boolean {
    return isInTree(target)
      ? outlineOf(this.includes.project.files.source(target)).declares(name)
      : declaresName(spelling, name)
  }

  /** Whether a name that the parse could not see may come from this include. */
  private mayBeUsedUnseen(direct: DirectInclude): boolean {
    const offeredBy = (one: DirectInclude, name: string): boolean =>
      this.includes.offersOf(one).some((offer) => this.mayDeclare(offer, name))
    const { graph } = this.includes.project
    const further = isInTree(direct.target)
      ? [...graph.reachFrom([direct.target], ({ from }) => from !== this.includes.path).keys()]
          .filter((file) => file !== this.includes.path)
          .flatMap(graph.edgesFrom)
      : []
    const isReached = (name: string): boolean =>
      further.some(
        ({ from, to, include }) =>
          to !== this.includes.path &&
          this.mayDeclare({ path: from, line: 0, target: to ?? '/', spelling: include.spelling ?? '' }, name),
      )
    return [...this.unresolvedNames()].some(
      (name) =>
        offeredBy(direct, name) || (isReached(name) && !this.includes.direct.some((other) => offeredBy(other, name))),
    )
  }

  /** Whether another file of the unit tests a macro of this include without including it. */
  private configuresOthers({ target }: DirectInclude): boolean {
    const macros = outlineOf(this.includes.project.files.source(target)).names()
    return this.includes.unit.files.some(({ path }) => {
      if (
        !isInTree(path) ||
        path === this.includes.path ||
        this.includes.reachOf(path).has(target) ||
        this.includes.reachOf(target).has(path)
      )
        return false
      return this.includes.project.files
        .source(path)
        .directives.some(
          (directive) => opensBranch(directive) && identifiersIn(directive.argument).some((name) => macros.has(name)),
        )
    })
  }

  /** A generated header is only a stand-in here, and the real one may define the macros that this one leaves out. */
  private aloneBringsStandIn(direct: DirectInclude): boolean {
    const { project } = this.includes
    const others = this.includes.direct.filter((other) => other !== direct)
    const standIns = project.standInsReachedBy(direct.target)
    return standIns.some(
      (file) => file === direct.target || !others.some(({ target }) => this.includes.reachOf(target).has(file)),
    )
  }

  /** Whether an include stays whatever the references say. */
  private isExempt(direct: DirectInclude): boolean {
    const { include, target, spelling } = direct
    const { project, file } = this.includes
    const isAmongCode = /[;{]/.test(file.bodyLines().slice(0, include.line).join(''))
    if (
      isUmbrella(file) ||
      isKept(file, include) ||
      this.includes.isIgnored(spelling, target) ||
      include.branches.length > 0 ||
      isAmongCode ||
      !include.spelling
    )
      return true
    if (!isInTree(target))
      return (
        INDISPENSABLE.test(spelling) ||
        (!isStandardHeader(spelling) &&
          file.directives.some(
            (directive) =>
              /^(el)?if/.test(directive.name) &&
              directive !== file.guard().test &&
              !/^\W*(defined\W+)?__cplusplus\W*$/.test(directive.argument),
          ))
      )
    const included = project.files.source(target)

    const declaresNothing =
      !isUmbrella(included) && [...outlineOf(included).names().values()].every((kind) => kind === 'namespace')
    const isConfiguration = project.config.includeMatcher(project.config.settings.includes.first)(target)
    return (
      !included.completesGuard() ||
      declaresNothing ||
      isAlwaysKept(included) ||
      isConfiguration ||
      this.includes.passesOn(direct) ||
      this.configuresOthers(direct) ||
      this.aloneBringsStandIn(direct)
    )
  }
}
