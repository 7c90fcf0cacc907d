import { isDefined } from '../../../model/collections.js'
import { baseName, stemOf } from '../../../model/paths.js'
import { declared, hidesSymbols, settingsIn, standardsIn } from '../facts/compiler-flags.js'
import { noSettings, type Declared, type Product } from '../facts/facts.js'
import { locate, treePathOf } from '../facts/locations.js'
import type { Makefile, Rule } from './makefile.js'

export const isLibraryName = (name: string): boolean => /\.(a|la|lib|dll|dylib|so(\.[^/]*)?)$/.test(name)

const RUNS_COMPILER =
  /\$[({](\w*(CC|CXX|LINK(ER)?)|(\w+_|CC|HOST)?LD)([_.]\w+)?[)}]|(^|[\s@-])(gcc|g\+\+|cc|c\+\+|clang(\+\+)?)\s/

function kindMadeBy({ prerequisites, ...rule }: Rule, target: string): Product['kind'] | undefined {
  const recipe = rule.recipe.filter((line) => !/^@?(echo|printf)\b[^;&]*$/.test(line))
  const commands = recipe.filter((line) => RUNS_COMPILER.test(line) && !/\s-[cESM]\w?(\s|$)/.test(line))
  if (isLibraryName(target) || recipe.some((line) => /\s-(shared|dynamiclib)\b|\$[({]AR[)}]/.test(line)))
    return 'library'
  if (!/^[^.%]+(\.(elf|exe|out|axf))?$/.test(baseName(target))) return undefined
  // Without a recipe, make links a program from the object of the same name and the other prerequisites.
  const isImplicit =
    rule.recipe.length === 0 && prerequisites.some((name) => stemOf(name) === target && /\.(o|c|cc|cpp)$/.test(name))
  return isImplicit || commands.some((line) => /\s-o/.test(line)) ? 'program' : undefined
}

/** Notes the programs and libraries that the rules of a Makefile link. */
export function noteLinkRules({ rules, reading, buildFile, folder }: Makefile): void {
  for (const rule of rules) {
    const sources = rule.prerequisites
      .filter((name) => /\.(o|c|cc|cpp|cxx)$/.test(name))
      .flatMap((name) => treePathOf(locate(folder, name)) ?? [])
    for (const name of rule.targets) {
      const kind = kindMadeBy(rule, name)
      if (kind) reading.facts.products.push({ name: baseName(name), kind, use: 'built', buildFile, sources })
    }
  }
}

/** What libtool puts into a library's soname. */
function soversionOf(makefile: Makefile, library: string): Declared | undefined {
  const variable = makefile.variables.has(`${library}_LDFLAGS`) ? `${library}_LDFLAGS` : 'AM_LDFLAGS'
  const flags = makefile.words(variable)
  const after = (flag: string): string | undefined =>
    flags.includes(flag) ? flags[flags.indexOf(flag) + 1] : undefined
  const [current, , age = '0'] = after('-version-info')?.split(':') ?? []
  const major = current === undefined ? after('-version-number')?.split(':')[0] : String(Number(current) - Number(age))
  const place = makefile.origins.get(variable)
  return place && major !== 'NaN' ? declared([after('-release'), major].filter(isDefined).join('.'), place) : undefined
}

/** Notes what `bin_PROGRAMS`, `lib_LTLIBRARIES` and the like name. */
export function noteAutomakeTargets(makefile: Makefile): void {
  const { buildFile, folder, reading } = makefile
  const hasConfigHeader = reading.facts.generated.some(({ syntax }) => syntax === 'autoconf-header')
  for (const list of [...makefile.origins.keys()]) {
    const [, place, primary] = /^(?!check_)(\w+)_(PROGRAMS|(?:LT)?LIBRARIES)$/.exec(list) ?? []
    for (const name of place === undefined ? [] : makefile.words(list)) {
      const prefix = name.replace(/\W/g, '_')
      const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS'].flatMap((kind) =>
        makefile.words(makefile.variables.has(`${prefix}_${kind}`) ? `${prefix}_${kind}` : `AM_${kind}`),
      )
      const files = ['', 'dist_']
        .flatMap((word) => makefile.words(`${word}${prefix}_SOURCES`))
        .flatMap((file) => treePathOf(locate(folder, file)) ?? [])
      const kind = primary === 'PROGRAMS' ? 'program' : 'library'
      const isInternal = /^(noinst|EXTRA)$/.test(place ?? '') || makefile.words(`${prefix}_LDFLAGS`).includes('-module')
      reading.facts.products.push({
        name,
        kind,
        use: !isInternal ? 'installed' : kind === 'library' ? 'internal' : 'built',
        buildFile,
        sources: files,
      })
      reading.facts.targets.push({
        name,
        kind,
        soversion: primary === 'LTLIBRARIES' && !isInternal ? soversionOf(makefile, prefix) : undefined,
        buildFile,
        files,
        client: noSettings(),
        own: settingsIn(['-I.', ...(hasConfigHeader ? ['-DHAVE_CONFIG_H'] : []), ...flags], folder, buildFile),
        standards: standardsIn(flags, buildFile),
        hidesSymbols: hidesSymbols(flags),
      })
    }
  }
}
