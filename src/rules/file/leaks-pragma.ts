import { newAmong, sameKeyCounted } from '../../compile/new-faults.js'
import { withinLimit } from '../../limits/index.js'
import { groupBy, isDefined, unique, uniqueBy } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import type { Location } from '../../model/finding.js'
import { isInTree, isSource, mayBeHeader } from '../../model/paths.js'
import { limitSkip } from '../../model/skip.js'
import { code, identifiersIn, listOf } from '../../model/text.js'
import { changedCode } from '../../project/includes/changed-code.js'
import { publicEntryOf } from '../../project/includes/meeting.js'
import { isStateSwitch, leaksOf, type Leak, type StateKind } from '../../project/includes/pragma-state.js'
import type { Project } from '../../project/project.js'
import { outlineOf } from '../../project/scan/outline.js'
import type { Pragma } from '../../toolchain/preprocessed.js'
import type { Draft, Facts, FileRule } from '../rule.js'

const STATE_WORDS = /\bpack\s*\(|\b(GCC|clang)\s+(diagnostic|visibility)\b|\b_Pragma\b/
/** A macro that stands alone on its line, as those for pragmas do. */
const LONE_MACRO = /^[ \t]*([A-Z_][A-Z\d_]+)(?:\(.*\))?;?[ \t]*$/gm

const EFFECTS: Record<StateKind, string> = {
  packing: 'the structs of every file that includes it change their layout',
  visibility: 'the symbols of every file that includes it change their visibility',
  diagnostic: 'every file that includes it gets different warning settings',
}
const ENDINGS: Record<StateKind, string> = {
  packing: '#pragma pack(pop)',
  visibility: '#pragma GCC visibility pop',
  diagnostic: '#pragma GCC diagnostic pop',
}

/** Whether some lines of a file may hold such a pragma, a macro for one, or an include of a header that is one. */
function maySwitchState({ project, path, file }: Facts, text: string): boolean {
  if (STATE_WORDS.test(text)) return true
  const macros = project.graph.macrosVisibleIn(path)
  if (unique(identifiersIn(text)).some((name) => macros.mayExpandTo(name, /\b_Pragma\b/))) return true
  const isForeign = (name = ''): boolean => !macros.has(name) && !outlineOf(file).names().has(name)
  if ([...text.matchAll(LONE_MACRO)].some(([, name]) => isForeign(name))) return true
  return [...text.matchAll(/#\s*include\s*([<"])([^>"]+)/g)].some(([, opener, spelling = '']) => {
    const { to } = project.graph.resolve(path, { spelling, angled: opener === '<' })
    if (to === undefined) return /^(pshpack\d+|poppack)\.h$/i.test(spelling)
    return STATE_WORDS.test(project.files.source(to).code) && isStateSwitch(project, to)
  })
}

function hasReason(facts: Facts): boolean {
  const changed = changedCode(facts.file, facts.earlier)
  return (
    maySwitchState(facts, changed) ||
    (/#[ \t]*(if|el|endif|define|undef)/.test(changed) && maySwitchState(facts, facts.file.code))
  )
}

/** Where a pragma stands in the header that answers for it; a begin or end header leaves that to its includer. */
const placeOf = (project: Project, { route }: Pragma): Location | undefined =>
  route.find(({ path }, index) => (isInTree(path) ? !isStateSwitch(project, path) : index > 0))

async function ownLeaksIn({ project, compiler }: Facts, header: string, language: Language): Promise<Leak[]> {
  const pragmas = (await compiler.pragmas({ header, language })) ?? []
  const isOwn = (pragma: Pragma): boolean => placeOf(project, pragma)?.path === header
  // Its own pragmas may be balanced though another header's leak makes its `pop` end the wrong `push`.
  const kinds = new Set(leaksOf(pragmas.filter(isOwn)).map(({ kind }) => kind))
  return leaksOf(pragmas).filter(({ kind, pragma }) => kinds.has(kind) && isOwn(pragma))
}

/** The other headers of the base that the change took such pragmas out of, perhaps to move them here. */
function formerHolders({ project, path }: Facts): string[] {
  const { base, changes = [] } = project.history ?? {}
  const pragmasIn = (side: Project | undefined, file: string): number =>
    side?.files
      .source(file)
      .codeLines()
      .filter((line) => STATE_WORDS.test(line)).length ?? 0
  return changes
    .filter((change) => change.path !== path && mayBeHeader(change.path))
    .flatMap(({ path: now, basePath = now }) => (pragmasIn(base, basePath) > pragmasIn(project, now) ? basePath : []))
    .filter((file) => base && !isStateSwitch(base, file))
}

/** Undefined if the base cannot be preprocessed. */
async function oldLeaksOf(facts: Facts, header: string, language: Language): Promise<Leak[] | undefined> {
  const { path, earlier, baseCompiler } = facts
  const own = header === path ? earlier?.path : header
  const headers = [...(own === undefined ? [] : [own]), ...formerHolders(facts)]
  const lists = await Promise.all(headers.map(async (one) => baseCompiler?.pragmas({ header: one, language })))
  return lists.every(isDefined) ? lists.flatMap(leaksOf) : undefined
}

const identityOf = ({ kind, what, name }: Leak): string => `${kind} ${what} ${name}`

function languagesFor({ project, language }: Facts, header: string): Language[] {
  const mayDifferInCpp = [...project.graph.reachFrom([header]).keys()].some((file) => {
    const { code: text } = project.files.source(file)
    return text.includes('__cplusplus') && (file === header || STATE_WORDS.test(text))
  })
  return language === 'c' && mayDifferInCpp ? ['c', 'c++'] : [language]
}

/** What `header`, the file itself or an untouched includer of it, leaks now and did not before. */
async function newLeaksIn(facts: Facts, header: string): Promise<Leak[]> {
  const { path, earlier } = facts
  const isAdded = ({ pragma }: Leak): boolean =>
    pragma.route.some((at) => at.path === path && (earlier?.lines.added.includes(at.line) ?? true))
  const found: Leak[] = []
  for (const language of languagesFor(facts, header)) {
    const leaks = await ownLeaksIn(facts, header, language)
    const old = leaks.length > 0 ? await oldLeaksOf(facts, header, language) : []
    found.push(...(old ? newAmong(leaks, old, sameKeyCounted(identityOf, isAdded)) : leaks.filter(isAdded)))
  }
  return uniqueBy(found, identityOf)
}

/** The untouched headers that take their pragmas from this file. */
function usersOfPragmas({ project, path, file, earlier }: Facts): string[] {
  if (!earlier) return []
  const macros = earlier.project.graph.macrosVisibleIn(earlier.path)
  const changed = new Set(identifiersIn(changedCode(file, earlier)))
  const names = [...changed].filter((name) => macros.mayExpandTo(name, /\b_Pragma\b/))
  const isSwitch = isStateSwitch(earlier.project, earlier.path)
  if (!isSwitch && names.length === 0) return []
  const touched = new Set(project.history?.changes.map((change) => change.path))
  const usesNames = (user: string): boolean => names.some((name) => project.files.source(user).identifiers().has(name))
  const direct = new Set(project.graph.edgesTo(path).map(({ from }) => from))
  return [...project.graph.reaching([path]).keys()]
    .filter((user) => !touched.has(user) && !isSource(user) && !project.isLeftOut(user))
    .filter((user) => ((isSwitch && direct.has(user)) || usesNames(user)) && !isStateSwitch(project, user))
}

/** Why a leak is only a warning, if it is. */
function excuseFor(project: Project, header: string, kind: StateKind, leaks: Leak[]): string | undefined {
  const lasting = leaks.filter(
    ({ what, isRestoring }) => (what === 'setting' && !isRestoring) || (what === 'push' && kind !== 'diagnostic'),
  )
  if (lasting.length === 0) return 'That matters only to a file with pragmas or warning flags of its own.'
  const isOffered = !project.isPublicGuessed() && publicEntryOf(project, header) !== undefined
  const isSlip = kind === 'packing' || (kind === 'diagnostic' && leaks.some(({ what }) => what === 'push'))
  return isOffered || isSlip ? undefined : 'The header is not known to be public, so this may be intended.'
}

function describe(kind: StateKind, leaks: Leak[]): { fault: string; remedy: string } {
  const has = (what: Leak['what']): boolean => leaks.some((leak) => leak.what === what)
  if (has('push'))
    return { fault: `pushes the ${kind} state and does not pop it`, remedy: `End it with ${code(ENDINGS[kind])}.` }
  if (!has('setting')) return { fault: `pops a ${kind} state that it did not push`, remedy: 'Add the `push`.' }
  const names = listOf(leaks.filter(({ what }) => what === 'setting').map(({ name }) => code(name)))
  const fault = kind === 'packing' ? `leaves the packing at ${names}` : `leaves its setting of ${names} in force`
  return { fault, remedy: 'Put it between a `push` and a `pop`.' }
}

async function draftsFor(facts: Facts, header: string): Promise<Draft[]> {
  const { project, path, earlier } = facts
  return [...groupBy(await newLeaksIn(facts, header), ({ kind }) => kind)].map(([kind, leaks]) => {
    const { fault, remedy } = describe(kind, leaks)
    const excuse = excuseFor(project, header, kind, leaks)
    const isOwn = header === path
    return {
      line: (isOwn ? placeOf(project, leaks[0].pragma)?.line : earlier?.lines.firstChange) ?? 1,
      key: kind,
      message: [
        `${isOwn ? 'This header' : `With this change, ${header}`} ${fault}${excuse ? '' : `, so ${EFFECTS[kind]}`}.`,
        excuse,
        remedy,
      ]
        .filter(Boolean)
        .join(' '),
      doubts: excuse ? [{ ceiling: 'warning' }] : [],
    }
  })
}

function fitting({ reportGap }: Facts, includers: string[]): string[] {
  const { kept, beyond } = withinLimit('pragmaIncluders', includers)
  if (beyond.length > 0)
    reportGap?.(limitSkip('pragmaIncluders', `has includers that were not checked for ${code('leaks-pragma')}`))
  return kept
}

/** A fragment may leave a state for its host to end, and so may a header that each includer follows by an end header. */
async function isEndedByIncluders(facts: Facts): Promise<boolean> {
  const { project, path, compiler, role } = facts
  const includers = unique(project.graph.edgesTo(path).map(({ from }) => from))
  const hasEndHeader = (includer: string): boolean =>
    project.graph.edgesFrom(includer).some(({ to }) => to !== undefined && to !== path && isStateSwitch(project, to))
  if (!role && (includers.length === 0 || !includers.every(hasEndHeader))) return false
  for (const header of fitting(facts, role?.hosts ?? includers)) {
    const left = leaksOf((await compiler.pragmas({ header })) ?? [])
    if (left.some(({ pragma }) => pragma.route.some((at) => at.path === path))) return false
  }
  return true
}

export const leaksPragma: FileRule = {
  id: 'leaks-pragma',
  level: 'error',
  summary: 'A header leaves the packing, visibility or warnings changed for the files that include it.',
  reportsOnlyNew: true,
  coversEveryBranch: true,
  async check(facts) {
    if (!hasReason(facts)) return []
    const own = isStateSwitch(facts.project, facts.path) ? [] : await draftsFor(facts, facts.path)
    const drafts = own.length > 0 && (await isEndedByIncluders(facts)) ? [] : own
    for (const user of fitting(facts, usersOfPragmas(facts))) drafts.push(...(await draftsFor(facts, user)))
    return uniqueBy(drafts, ({ key }) => key)
  },
}
