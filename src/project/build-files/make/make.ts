import { isDefined } from '../../../model/collections.js'
import { baseName, hasHeaderName } from '../../../model/paths.js'
import { crossCompilerIn, declared, hidesSymbols, settingsIn, standardsIn } from '../facts/compiler-flags.js'
import { noSettings, type Declared } from '../facts/facts.js'
import { INSTALL_ROOT, locate, treePathOf } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import { readInstallRules } from './install-rules.js'
import { Makefile } from './makefile.js'

function noteFlags(makefile: Makefile): void {
  const { reading, buildFile } = makefile
  for (const name of [...makefile.origins.keys()].filter((variable) => /FLAGS|^(DEFS|DEFINES)$/.test(variable))) {
    const flags = makefile.words(name)
    reading.noteFlags(flags, buildFile)
    reading.facts.standards.push(...standardsIn(flags, buildFile))
  }
  const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS'].flatMap((name) => makefile.words(name))
  const compiler = makefile.value('CC') || makefile.value('CXX')
  reading.facts.crossCompilers.push(...crossCompilerIn(compiler, flags, makefile.folder, buildFile))
  for (const { targets } of makefile.rules)
    reading.facts.commandOutputs.push(
      ...targets
        .filter((name) => hasHeaderName(name) && !name.includes('%'))
        .map((name) => ({ value: locate(makefile.folder, name), buildFile })),
    )
}

/** `include_HEADERS`, `nobase_pkginclude_HEADERS` and the like. */
function noteHeaderLists(makefile: Makefile): void {
  const { reading } = makefile
  for (const [name, { buildFile }] of makefile.origins) {
    const [, prefixes = '', folderName] = /^((?:(?:nobase|dist|nodist)_)*)(\w+)_(?:HEADERS|DATA)$/.exec(name) ?? []
    if (folderName === undefined || /^(noinst|check|EXTRA)$/.test(folderName)) continue
    // A list is Automake's only if its folder is defined.
    if (!makefile.variables.has(`${folderName}dir`)) continue
    const folder = locate(INSTALL_ROOT, makefile.value(`${folderName}dir`) || UNKNOWN)
    for (const word of makefile.words(name)) {
      if (!isKnown(word)) {
        reading.leaveUnread(`an unknown file in ${name}`, buildFile, name.endsWith('HEADERS'))
        continue
      }
      for (const file of word.includes('*') ? makefile.matching(word) : [word]) {
        const destination = locate(folder, prefixes.includes('nobase') && !file.startsWith('/') ? file : baseName(file))
        reading.facts.installs.push({
          location: locate(makefile.folder, file),
          destination,
          buildFile,
          isNamed: file === word,
          isCertain: true,
        })
      }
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

function noteLibraries(makefile: Makefile): void {
  const { buildFile, folder } = makefile
  const hasConfigHeader = makefile.reading.facts.generated.some(({ syntax }) => syntax === 'autoconf-header')
  const lists = [...makefile.origins.keys()].filter(
    (name) => /_(LT)?LIBRARIES$/.test(name) && !name.startsWith('check_'),
  )
  for (const library of lists.flatMap((name) => makefile.words(name))) {
    const prefix = library.replace(/\W/g, '_')
    const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS'].flatMap((kind) =>
      makefile.words(makefile.variables.has(`${prefix}_${kind}`) ? `${prefix}_${kind}` : `AM_${kind}`),
    )
    makefile.reading.facts.targets.push({
      name: library,
      kind: 'library',
      soversion: soversionOf(makefile, prefix),
      buildFile,
      files: makefile.words(`${prefix}_SOURCES`).flatMap((file) => treePathOf(locate(folder, file)) ?? []),
      client: noSettings(),
      own: settingsIn(['-I.', ...(hasConfigHeader ? ['-DHAVE_CONFIG_H'] : []), ...flags], folder, buildFile),
      standards: standardsIn(flags, buildFile),
      hidesSymbols: hidesSymbols(flags),
    })
  }
}

export function readMakefile(
  reading: Reading,
  buildFile: string,
  substitutions: ReadonlyMap<string, string> = new Map(),
): void {
  const makefile = new Makefile(reading, buildFile, substitutions)
  noteFlags(makefile)
  readInstallRules(makefile)
  if (!buildFile.endsWith('.am')) return
  noteHeaderLists(makefile)
  noteLibraries(makefile)
}
