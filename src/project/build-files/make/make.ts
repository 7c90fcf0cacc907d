import { baseName, hasHeaderName, isWithin, relativeTo } from '../../../model/paths.js'
import { crossCompilerIn, standardsIn } from '../facts/compiler-flags.js'
import { INSTALL_ROOT, locate } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { isKnown, UNKNOWN } from '../facts/values.js'
import { readInstallRules } from './install-rules.js'
import { Makefile } from './makefile.js'
import { noteAutomakeTargets, noteLinkRules } from './products.js'

function noteFlags(makefile: Makefile): void {
  const { reading, buildFile } = makefile
  for (const name of [...makefile.origins.keys()].filter((variable) => /FLAGS|^(DEFS|DEFINES)$/.test(variable))) {
    const flags = makefile.words(name)
    reading.noteFlags(flags, buildFile)
    reading.facts.standards.push(...standardsIn(flags, buildFile))
  }
  const flags = ['CPPFLAGS', 'CFLAGS', 'CXXFLAGS', 'TARGET_ARCH'].flatMap((name) => makefile.words(name))
  const compiler = makefile.value('CC') || makefile.value('CXX')
  reading.facts.crossCompilers.push(...crossCompilerIn(compiler, flags, makefile.folder, buildFile))
  for (const { targets, prerequisites, recipe } of makefile.rules)
    reading.facts.commandOutputs.push(
      ...targets
        .filter((name) => hasHeaderName(name) && !name.includes('%'))
        .map((name) => ({
          value: locate(makefile.folder, name),
          buildFile,
          inputs:
            recipe.length === 0
              ? []
              : prerequisites.filter(hasHeaderName).map((input) => locate(makefile.folder, input)),
        })),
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
        if (name.endsWith('HEADERS'))
          reading.leaveInstallUnknown(`an unknown file in ${name}`, buildFile, makefile.folder, word)
        continue
      }
      for (const file of word.includes('*') ? makefile.matching(word) : [word]) {
        const location = locate(makefile.folder, file)
        const keepsPath = prefixes.includes('nobase') && isWithin(location, makefile.folder)
        const destination = locate(folder, keepsPath ? relativeTo(makefile.folder, location) : baseName(file))
        reading.facts.installs.push({
          location,
          destination,
          buildFile,
          isNamed: file === word,
          isCertain: true,
        })
      }
    }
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
  if (buildFile.endsWith('.am')) {
    noteHeaderLists(makefile)
    noteAutomakeTargets(makefile)
  } else noteLinkRules(makefile)
}
