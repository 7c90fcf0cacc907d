import type { Comparison, LostInclude, Suspicion } from '../../../api/diff/comparison.js'
import { restsOnMadeUp } from '../../../api/diff/made-up.js'
import { readable } from '../../../api/diff/spelling.js'
import { Client } from '../../../api/probes/client-code.js'
import { affectedIn, alteredIn } from '../../../api/surface/affected.js'
import { Pairing } from '../../../api/surface/pairing.js'
import { Surface } from '../../../api/surface/surface.js'
import { standardFlagOf, type FileFlags } from '../../../compile/flags/file-flags.js'
import { stubbedNames } from '../../../compile/flags/stubs.js'
import { privateNamesAmong, type PrivateNames } from '../../../conventions/declaration-names.js'
import { groupBy, lazy, memoize, reach, routeTo, sum } from '../../../model/collections.js'
import type { Language } from '../../../model/diagnostic.js'
import { doubtBecause } from '../../../model/finding.js'
import { baseName, folderOf, stemOf } from '../../../model/paths.js'
import { yearOf } from '../../../model/standard.js'
import { identifiersIn } from '../../../model/text.js'
import { partRoleOf } from '../../../project/header-parts.js'
import { isUmbrella } from '../../../project/includes/include-usage.js'
import type { Project } from '../../../project/project.js'
import { macroNameOf } from '../../../project/scan/directives.js'
import { outlineOf } from '../../../project/scan/outline.js'
import { isExported } from '../../../project/scan/pragmas.js'
import { API_RULES } from '../../../rules/api/index.js'
import { interruptibly } from '../../../system/interrupt.js'
import type { Declaration } from '../../../toolchain/clang/declarations.js'
import { habitsOf, libraryFacts, type Parsed } from './repository-facts.js'

export function surfaceOf({ project, unit }: Parsed, language: Language, names: PrivateNames): Surface {
  const guardOf = (path: string): string | undefined => {
    const { definition } = project.files.source(path).guard()
    return definition && macroNameOf(definition)
  }
  return new Surface(
    unit.declarations ?? [],
    language,
    {
      isHiddenFile: project.isHidden,
      isForeignFile: project.isLeftOut,
      guardOf,
      names,
      tokensOf: (path) => project.files.tokens(path),
    },
    project.conventions,
  )
}

/** The include of the base whose loss took a file out of a header's reach. */
function lostInclude(
  base: Parsed,
  head: Parsed,
  file: string,
  headPathOf: (path: string) => string,
): LostInclude | undefined {
  const stillRead = new Set(head.unit.files.map(({ path }) => path))
  if (stillRead.has(headPathOf(file)) || !head.project.tree.has(headPathOf(file))) return undefined
  const inclusionsIn = groupBy(base.unit.inclusions, ({ path }) => path)
  const route = routeTo(
    reach([base.header], (path) => (inclusionsIn.get(path) ?? []).flatMap(({ target }) => target ?? [])),
    file,
  )
  const index = route.findLastIndex((path) => stillRead.has(headPathOf(path)))
  const [path = '', target = ''] = route.slice(index)
  const inclusion = inclusionsIn.get(path)?.find((candidate) => candidate.target === target)
  if (!inclusion) return undefined
  const includer = base.project.files.source(path)
  const include = includer.includes().find(({ line }) => line === inclusion.line)
  const isOffered =
    isUmbrella(includer) ||
    (include !== undefined && isExported(includer, include)) ||
    stemOf(path) === baseName(folderOf(target))
  return {
    path,
    line: inclusion.line,
    target,
    isIncidental: !isOffered && head.project.isPublic(headPathOf(target)) && !partRoleOf(base.project, target),
  }
}

function compare(base: Parsed, head: Parsed, fileFlags: FileFlags, headPathOf: (path: string) => string): Comparison {
  const { language, isCAsCpp = false } = fileFlags.dialect
  const habits = habitsOf(base.project)
  const { declarations = [] } = base.unit.declarations?.length ? base.unit : head.unit
  const names = privateNamesAmong(declarations.flatMap(({ name, kind }) => (kind === 'macro' ? [] : name)))
  const pairing = new Pairing(surfaceOf(base, language.value, names), surfaceOf(head, language.value, names), habits)
  const altered = lazy(() => alteredIn(pairing))
  const lossOf = memoize((file: string) => lostInclude(base, head, file, headPathOf))
  // A deleted public header is one finding, not one for each of its declarations.
  const wentWithItsHeader = ({ path }: Declaration): boolean =>
    !(head.project.tree.has(headPathOf(path)) && head.project.isPublic(headPathOf(path))) &&
    path !== base.header &&
    (headPathOf(path) !== path || !head.project.tree.has(path)) &&
    base.project.isPublic(path) &&
    !partRoleOf(base.project, path)
  const gone = pairing.removed
    .filter(({ before }) => !wentWithItsHeader(before))
    .map((removal) => ({ ...removal, through: lossOf(removal.before.path) }))

  const readBefore = new Set(base.unit.files.map(({ path }) => headPathOf(path)))
  const changes = head.project.history?.changes ?? []
  const wasMovedHere = ({ name, path }: Declaration): boolean =>
    changes.some(
      (change) =>
        change.basePath !== undefined &&
        change.path !== path &&
        outlineOf(base.project.files.source(change.basePath)).defines(name) &&
        !outlineOf(head.project.files.source(change.path)).names().has(name),
    )
  const isNewFile = (path: string): boolean =>
    changes.some((change) => change.path === path && change.status === 'added')
  const namesUsedIn = memoize(
    (path: string) =>
      new Set(
        identifiersIn(
          base.project.files
            .source(path)
            .unquoted()
            .replace(/^[ \t]*#[ \t]*(define|ifndef|undef)[ \t]+\w+/gm, ''),
        ),
      ),
  )
  return {
    header: head.header,
    isCAsCpp,
    pairing,
    client: new Client(
      pairing.base,
      habits,
      yearOf(standardFlagOf(fileFlags) ?? 'c++17'),
      head.project.config.isSealed,
    ),
    altered,
    affected: lazy(() => affectedIn(pairing, altered())),
    library: libraryFacts(base, head),
    lossOf,
    removed: gone.filter(({ through }) => !through),
    outOfReach: gone.flatMap(({ through, ...removal }) => (through ? { ...removal, through } : [])),
    // What an old header declared all along is not new for having come within reach.
    added: pairing.added.filter(
      ({ after, site }) =>
        (readBefore.has(after.path) || isNewFile(after.path) || after.path === head.header) &&
        (site.owner !== '' || !wasMovedHere(after)),
    ),
    isUsedAtHome: ({ path, name }) => namesUsedIn(path).has(name),
  }
}

function withDoubtFromName({ base }: Pairing, suspicion: Suspicion): Suspicion {
  const [declaration] = base.lookup(suspicion.symbol)
  const mark = declaration && base.privateMarkOf(declaration)
  if (suspicion.doubt || mark === undefined) return suspicion
  return { ...suspicion, doubt: doubtBecause(`${mark} in its name suggests that it is private`) }
}

export interface RuledSuspicion extends Suspicion {
  rule: string
  /** The rule's place in the list. */
  order: number
}

export interface Sighting {
  suspicions: RuledSuspicion[]
  /** How many declarations were compared in each file. */
  compared: Map<string, number>
}

/** How many of the compared declarations are a header's own, or those of the private files that it reads. */
export const declarationsOf = (project: Project, header: string, compared: Iterable<[string, number]>): number =>
  sum(
    [...compared].map(([path, count]) =>
      path === header || !project.isPublic(path) || partRoleOf(project, path) ? count : 0,
    ),
  )

function runRules(base: Parsed, head: Parsed, fileFlags: FileFlags, headPathOf: (path: string) => string): Sighting {
  const comparison = compare(base, head, fileFlags, headPathOf)
  const { kept, removed } = comparison.pairing
  const compared = [
    ...kept.map(({ after }) => after.path),
    ...removed.map(({ before }) => headPathOf(before.path)),
    ...comparison.added.map(({ after }) => after.path),
  ]
  const isUnfounded = restsOnMadeUp(comparison.pairing, stubbedNames(fileFlags.dialect))
  return {
    suspicions: API_RULES.flatMap((rule, order) =>
      rule
        .check(comparison)
        .filter((suspicion) => !isUnfounded(suspicion))
        .map((suspicion) => ({
          rule: rule.id,
          order,
          ...readable(comparison.pairing, withDoubtFromName(comparison.pairing, suspicion)),
        })),
    ),
    compared: new Map([...groupBy(compared, (path) => path)].map(([path, all]) => [path, all.length])),
  }
}

export const suspicionsOf = (...sides: Parameters<typeof runRules>): Promise<Sighting> =>
  interruptibly(() => runRules(...sides))
