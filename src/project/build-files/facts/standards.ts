import type { Conventions } from '../../../conventions/conventions.js'
import { best, unique } from '../../../model/collections.js'
import type { Language } from '../../../model/diagnostic.js'
import { folderOf, isWithin } from '../../../model/paths.js'
import { standardOf } from '../../../model/standard.js'
import type { BuildFacts, BuildTarget, StandardSetting } from './facts.js'

export interface StandardEvidence {
  /** Years, ascending: 11, 17. */
  years: number[]
  /** The build asks for these, not just for at least these. */
  exact: boolean
  buildFile: string
}

export function promisedBy(
  targets: readonly BuildTarget[],
  language: Language,
): { year: number; buildFile: string } | undefined {
  const promises = targets.map(({ standards }) =>
    standards.filter((standard) => standard.kind === 'promised' && standard.language === language),
  )
  if (promises.some(({ length }) => length === 0)) return undefined
  const latest = best(promises.flat(), ({ year }) => standardOf(language, year)?.year ?? 0)
  return latest && { year: latest.year, buildFile: latest.buildFile }
}

/** `byBuild` has the standards that each build sets for whole folders, the most trusted build first. */
export function cppStandardOf(
  file: string,
  targets: readonly BuildTarget[],
  byBuild: readonly StandardSetting[][],
  conventions: Conventions,
): StandardEvidence | undefined {
  const isCpp = ({ language }: StandardSetting): boolean => language === 'c++'
  const isAbove = ({ buildFile }: StandardSetting): boolean => isWithin(file, folderOf(buildFile))
  const isInModule = ({ buildFile }: StandardSetting): boolean =>
    /\.(cmake|mk|gypi|pri)$/.test(buildFile) && !conventions.isAuxiliary(buildFile)
  const [trusted = [], ...others] = byBuild.map((standards) =>
    standards.filter((standard) => isAbove(standard) || isInModule(standard)),
  )
  const found = [[...targets.flatMap(({ standards }) => standards), ...trusted], ...others]
    .map((standards) => standards.filter(isCpp))
    .find(({ length }) => length > 0)
  if (!found?.[0]) return undefined
  return {
    years: unique(found.map(({ year }) => year)).sort((a, b) => a - b),
    exact: found.some((standard) => standard.kind === 'exact' && isAbove(standard)),
    buildFile: found[0].buildFile,
  }
}

export function soleLanguageOf(file: string, projects: BuildFacts['projects']): Language | undefined {
  const around = projects.filter(
    ({ buildFile, languages }) => languages.length > 0 && isWithin(file, folderOf(buildFile)),
  )
  const nearest = best(around, ({ buildFile }) => folderOf(buildFile).length)
  const languages = unique(
    around.filter(({ buildFile }) => buildFile === nearest?.buildFile).flatMap((project) => project.languages),
  )
  return languages.length === 1 ? languages[0] : undefined
}
