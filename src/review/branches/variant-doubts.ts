import { isFeatureCheck, isPrivateSwitch, isUnstableSwitch } from '../../conventions/switch-names.js'
import { doubtBecause, type Doubt } from '../../model/finding.js'
import { isSource } from '../../model/paths.js'
import { code } from '../../model/text.js'
import type { Project } from '../../project/project.js'
import type { PlannedChange } from '../plan/plan.js'
import type { PlannedFile } from '../plan/planned-file.js'
import type { Variant } from './variant.js'

/** How far what is seen under a variant holds for the project's users. */
export interface VariantDoubts {
  /** Its switches are the library's own, so what they turn on is no API. */
  isPrivate: boolean
  /** The base tested none of its switches, so no client sets them yet. */
  isOptIn: boolean
  aboutApi?: Doubt
  /** About any failure to compile. */
  aboutFailures?: Doubt
  /** About a failure at a name that nothing here declares. */
  aboutUnknownNames?: Doubt
}

/** Whether the library's own sources, and none of its tests or examples, define the macro before they include the header. */
function isSetByLibraryAlone({ graph, files, conventions }: Project, header: string, macro: string): boolean {
  const setters = [...graph.reaching([header]).keys()].filter(
    (path) => isSource(path) && files.source(path).hasMacro(macro),
  )
  return setters.length > 0 && !setters.some((path) => conventions.isAuxiliary(path))
}

export function doubtsAbout(
  { head, base }: PlannedChange,
  { path, basePath }: PlannedFile,
  variant: Variant,
): VariantDoubts {
  const { macros, imitated, isOlderLanguage, configuration } = variant
  const defined = macros.filter((macro) => !configuration.flags.includes(`-U${macro}`))
  const because = (macro: string | undefined, words: string): Doubt | undefined =>
    macro === undefined ? undefined : doubtBecause(`${code(macro)} ${words}`)
  const isNewToC = basePath === undefined && configuration.flags.includes('c')
  const older =
    isOlderLanguage || isNewToC ? doubtBecause('the project may not support that mode of the language') : undefined
  const foreign = because(imitated[0], 'belongs to another compiler or platform, and was only imitated')
  const isNew = (macro: string): boolean =>
    macro !== 'NDEBUG' &&
    (!base || basePath === undefined || !base.project.graph.macrosVisibleIn(basePath).isTested(macro))
  return {
    isPrivate: defined.some((macro) => isPrivateSwitch(macro) || isSetByLibraryAlone(head.project, path, macro)),
    isOptIn: defined.length > 0 && defined.every(isNew),
    aboutApi:
      foreign ??
      older ??
      because(
        macros.find((macro) => macro !== 'NDEBUG' && isUnstableSwitch(macro)),
        'does not sound like a switch for users',
      ) ??
      because(macros.find(isFeatureCheck), 'sounds like the answer of a configure check') ??
      because(defined.find(isNew), 'is new'),
    aboutFailures: foreign ?? older,
    aboutUnknownNames:
      because(defined.find(isFeatureCheck), 'may be set only where the system has that name') ??
      because(defined.find(isNew), 'is new, and those who set it may provide that name'),
  }
}
