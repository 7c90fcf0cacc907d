import { baseName, folderOf, isWithin } from '../../../model/paths.js'
import { inSource, INSTALL_ROOT, sourcePathOf } from '../facts/locations.js'
import type { Reading } from '../reading.js'
import { UNKNOWN, type Value } from '../facts/values.js'
import { Autoconf } from './autoconf.js'
import { readMakefile } from './make.js'

const isConfigure = (path: string): boolean => /^configure\.(ac|in)$/.test(baseName(path))
const isMakefileTemplate = (path: string): boolean => /^(GNUm|M)akefile\.(am|in)$/.test(baseName(path))

export const isAutotoolsFile = (path: string): boolean => isConfigure(path) || isMakefileTemplate(path)

/** Reads a configure.ac with the Makefile.am and Makefile.in files below it, or one of those by itself. */
export function readAutotools(reading: Reading, buildFile: string): void {
  const top = inSource(folderOf(buildFile))
  const variables = isConfigure(buildFile) ? new Autoconf(reading, buildFile).variables : new Map<string, Value>()
  const substitutions = new Map([
    ...[...variables]
      .filter(([name]) => !/^(exec_)?prefix$/.test(name))
      .map(([name, { text }]) => [name, text] as const),
    ...['top_srcdir', 'top_builddir', 'abs_top_srcdir', 'abs_top_builddir'].map((name) => [name, top] as const),
    ['pkgincludedir', `${INSTALL_ROOT}/include/${variables.get('PACKAGE')?.text ?? UNKNOWN}`],
  ])
  const below = reading.filesBelow(top).flatMap((location) => sourcePathOf(location) ?? [])
  const otherProjects = below.filter((path) => isConfigure(path) && path !== buildFile).map(folderOf)
  const makefiles = below
    .filter((path) => isMakefileTemplate(path) && reading.isWorthReading(folderOf(path)))
    .filter((path) => !otherProjects.some((folder) => folder !== folderOf(buildFile) && isWithin(path, folder)))
    .sort((a, b) => a.split('/').length - b.split('/').length)
  for (const path of makefiles) {
    const isMadeByAutomake = path.endsWith('.in') && reading.files.tree.has(path.replace(/in$/, 'am'))
    if (!isMadeByAutomake && !reading.facts.buildFiles.has(path)) readMakefile(reading, path, substitutions)
    reading.facts.buildFiles.add(path)
  }
}
