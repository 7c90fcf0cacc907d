import { dialectsOf } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import { isClean } from '../../../compile/workspace/compile-alone.js'
import { jointUnit } from '../../../compile/workspace/joint-unit.js'
import type { Side } from '../../../compile/workspace/side.js'
import { LIMITS } from '../../../limits/index.js'
import { groupBy, lazy, memoize } from '../../../model/collections.js'
import { isInTree } from '../../../model/paths.js'
import { identifiersIn } from '../../../model/text.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import { meansTheSame } from '../../plan/select/same-meaning.js'
import type { ApiInput } from './input.js'

/** With fewer headers, a joint parse that turns out not to serve costs more than it can save. */
const FEWEST = 3

const signatureOf = ({ options, prelude, dialect }: FileFlags): string =>
  JSON.stringify([
    dialect.language.value,
    dialect.configuration?.name,
    options.map(({ value }) => value),
    prelude.map(({ value }) => value),
  ])

/**
 * Parses many headers of the base as one unit, which costs little more than one of them. Its declarations stand in for
 * a header's own parse only where the preprocessor provably took the same way, and only to show that nothing broke.
 */
export class BatchedBaseParse {
  constructor(private readonly input: ApiInput) {}

  readonly hasSameDirectives = memoize((path: string): boolean => {
    const change = this.input.plan.diff.byPath.get(path)
    const directivesOf = ({ project }: Side): string =>
      project.files
        .source(path)
        .directives.map(({ name, argument }) => `${name} ${argument}`)
        .join('\n')
    return !change || (change.status === 'modified' && directivesOf(this.input.base) === directivesOf(this.input.head))
  })

  private readonly batches = lazy(() => {
    const { base, head, plan, configurations } = this.input
    const { project } = head
    // A joint parse can only show that nothing but additions were made, so a header that loses something is left out.
    const losing = new Set(plan.impact?.deltas().flatMap(({ path, removed }) => (removed.length > 0 ? path : [])))
    const mayOnlyGain = (path: string): boolean => this.hasSameDirectives(path) && !losing.has(path)
    const headers = plan.headers.filter(
      ({ path, basePath, keepsApi }) =>
        !keepsApi &&
        !meansTheSame(this.input, path) &&
        basePath === path &&
        project.isPublic(path) &&
        !partRoleOf(project, path) &&
        [...project.graph.reachFrom([path]).keys()].every(mayOnlyGain),
    )
    const allFlags = headers.flatMap(({ path }) =>
      configurations.flatMap((configuration) =>
        dialectsOf(project, path, configuration)
          .slice(0, 1)
          .map((dialect) => fileFlagsFor(base.project, path, dialect)),
      ),
    )
    const batches = new Map<string, () => Promise<Unit | undefined>>()
    for (const [signature, group] of groupBy(allFlags, signatureOf)) {
      for (let start = 0; group.length - start >= FEWEST; start += LIMITS.baseUnitMembers) {
        const files = group.slice(start, start + LIMITS.baseUnitMembers).map(({ file }) => file)
        const parse = lazy(() => base.parse(jointUnit(base, files, group[0].dialect), { declarations: true }))
        for (const file of files) batches.set(`${file} ${signature}`, parse)
      }
    }
    return batches
  })

  /** The base's unit for a header, cut out of a joint one by the files that the head read. */
  async unitFor(fileFlags: FileFlags, headUnit: Unit): Promise<Unit | undefined> {
    const joint = await this.batches().get(`${fileFlags.file} ${signatureOf(fileFlags)}`)?.()
    if (!joint?.declarations || !isClean(joint)) return undefined
    const { diff } = this.input.plan
    const read = new Map(joint.files.map((file) => [file.path, file]))
    const own = headUnit.files.filter(({ path }) => isInTree(path))
    const tookSameWay = own.every(({ path, inactive = [] }) => {
      const old = read
        .get(path)
        ?.inactive?.flat()
        .map((line) => diff.linesOf(path)?.toAfter(line) ?? line)
      return this.hasSameDirectives(path) && old?.join() === inactive.flat().join()
    })
    const isReached = new Set(own.map(({ path }) => path))
    // A name that two files declare is listed under only one, so its removal from the other would go unseen.
    const removedNames = new Set(
      own.flatMap(({ path }) =>
        (diff.linesOf(path)?.removed ?? []).flatMap((line) =>
          identifiersIn(this.input.base.project.files.source(path).codeLines()[line - 1] ?? ''),
        ),
      ),
    )
    if (!tookSameWay || joint.declarations.some(({ path, name }) => !isReached.has(path) && removedNames.has(name)))
      return undefined
    return {
      ...headUnit,
      usage: undefined,
      files: headUnit.files.map((file) => (isInTree(file.path) ? (read.get(file.path) ?? file) : file)),
      declarations: joint.declarations.filter(({ path }) => isReached.has(path)),
    }
  }
}
