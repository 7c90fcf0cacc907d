import type { Fault } from '../../../compile/blame/fault.js'
import { dialectsOf } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import { isAmong, SAME_FILE_AND_TEXT, SAME_LINE } from '../../../compile/new-faults.js'
import { searchDialectsOnce } from '../../../compile/remedies/search-setup.js'
import { compileAlone, compileAloneAndTwice, compilesAlone } from '../../../compile/workspace/compile-alone.js'
import { missingFileOf, routeOf, type Diagnostic } from '../../../model/diagnostic.js'
import type { Edit, Location } from '../../../model/finding.js'
import { isInTree } from '../../../model/paths.js'
import { code } from '../../../model/text.js'
import { addInclude, spellInclude } from '../../../project/edits/include-edits.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import type { Ruling } from '../../../rules/rule.js'
import { breaksDependent, notSelfContained } from '../../../rules/stage-rules.js'
import { gistOf } from '../../../toolchain/diagnostics.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { breakingLineOf } from './breaking-line.js'
import type { CompileInput } from './input.js'

/** For a finding whose message needs no further reason. */
export const asWarning = (ruling: Ruling): Ruling => ({
  ...ruling,
  doubts: [...(ruling.doubts ?? []), { ceiling: 'warning' }],
})

/** The line of `file` that an error stands on or was reached through. */
export const spotIn = (file: string, error: Diagnostic): Location | undefined =>
  routeOf(error).find(({ path }) => path === file)

export function describeFault({ error, need, problem }: Fault, file: string): string {
  const where =
    error.path === file
      ? ''
      : ` (in ${isInTree(error.path) ? `${error.path}:${error.line}` : `<${error.path.replace(/.*\/include\/(.*linux-gnu\/)?(c\+\+\/\w+\/)?/, '')}>`})`
  if (problem) return `${code(missingFileOf(error) ?? '')} is not found${where}: ${problem.replace(/[^?]$/, '$&.')}`
  return need ? `${code(need.name)} is used${where}, but nothing here provides it.` : `${gistOf(error)}${where}.`
}

/** Whether a header in the report already answers for an error that lies in it. */
async function isReportedElsewhere(
  input: CompileInput,
  file: string,
  { error, isNew }: Fault,
  fileFlags: FileFlags,
): Promise<boolean> {
  const route = routeOf(error).map(({ path }) => path)
  for (const inner of route.slice(0, Math.max(0, route.indexOf(file)))) {
    const planned = input.plan.all.get(inner)
    if (!planned) continue
    const role = partRoleOf(input.head.project, inner)
    if (role && planned.involvement !== 'affected') return true
    if (role) continue
    const { configuration, stubs } = fileFlags.dialect
    const dialects = dialectsOf(input.head.project, inner, configuration).map((dialect) => ({ ...dialect, stubs }))
    const own = await searchDialectsOnce(input.head, inner, dialects)
    const hasIt = (errors: Diagnostic[]): boolean =>
      isAmong(error, errors, SAME_LINE) || isAmong(error, errors, SAME_FILE_AND_TEXT)
    const isOldThere =
      isNew &&
      input.base &&
      planned.basePath !== undefined &&
      hasIt(own.alone) &&
      hasIt(
        (await compileAlone(input.base, fileFlagsFor(input.base.project, planned.basePath, own.fileFlags.dialect)))
          .errors,
      )
    if (hasIt(own.alone) && !isOldThere) return true
  }
  return false
}

async function ownFaults(input: CompileInput, file: string, faults: Fault[], fileFlags: FileFlags): Promise<Fault[]> {
  const elsewhere = await Promise.all(faults.map((fault) => isReportedElsewhere(input, file, fault, fileFlags)))
  return faults.filter((_, index) => !elsewhere[index])
}

function fixFor(
  project: Project,
  file: string,
  { error, need, meant }: Fault,
): { edit: Edit; advice: string } | undefined {
  // The include belongs where the name is used, if that file is ours.
  const spot = routeOf(error).find(
    ({ path }) => isInTree(path) && !project.isLeftOut(path) && !partRoleOf(project, path)?.repeatable,
  ) ?? { path: file, line: 1 }
  if (need) {
    const written = spellInclude(project, spot.path, need.header)
    return {
      edit: addInclude(project, spot.path, written, spot.line),
      advice: `Add ${code(`#include ${written}`)}${spot.path === file ? '' : ` to ${spot.path}`}.`,
    }
  }
  const text = project.files.source(error.path).lines()[error.line - 1]
  return meant && text
    ? {
        edit: {
          path: error.path,
          line: error.line,
          deleteLines: 1,
          text: `${text.replace(missingFileOf(error) ?? '', () => meant)}\n`,
        },
        advice: '',
      }
    : undefined
}

/** Adds a fix to each ruling, if the file compiles with all of them made. */
async function withFixes(
  input: CompileInput,
  fileFlags: FileFlags,
  drafts: { ruling: Ruling; fault: Fault }[],
  all: Fault[],
): Promise<Ruling[]> {
  const { project } = input.head
  const fixes = new Map(all.map((fault) => [fault, fixFor(project, fileFlags.file, fault)]))
  const edits = [...fixes.values()].flatMap((fix) => fix?.edit ?? [])
  const isWanted = drafts.some(({ fault }) => fault.isNew || input.provesAllFixes)
  const isProved =
    isWanted &&
    edits.length === all.length &&
    compilesAlone(
      await input.head.edited(edits, (side) => compileAloneAndTwice(side, fileFlags.file, fileFlags.dialect)),
    )
  return drafts.map(({ ruling, fault }) => {
    const fix = isProved ? fixes.get(fault) : undefined
    const hint = !fix && fault.need ? `It is declared in ${fault.need.header}.` : ''
    const message = [ruling.message, fix?.advice ?? hint].filter(Boolean).join(' ')
    return {
      ...ruling,
      message,
      doubts: fault.doubt && [fault.doubt],
      error: fault.need ? undefined : fault.error,
      ...(fix && { fix: { edits: [fix.edit] } }),
    }
  })
}

const keyOf = ({ error, need }: Fault): string => need?.header ?? gistOf(error)

/** `file` is the header to speak of: the one that was compiled, or a fragment of it. */
export async function selfContainmentRulings(
  input: CompileInput,
  file: string,
  fileFlags: FileFlags,
  faults: Fault[],
): Promise<Ruling[]> {
  const own = await ownFaults(
    input,
    file,
    faults.filter(({ error }) => file === fileFlags.file || spotIn(file, error)),
    fileFlags,
  )
  const lead =
    file === fileFlags.file
      ? `This header does not compile on its own${fileFlags.dialect.isCAsCpp === true ? ' as C++' : ''}`
      : `This fragment does not compile within ${fileFlags.file}`
  // Findings with one key are reported once, and an old one must not take the place of a new one.
  const newKeys = new Set(own.filter(({ isNew }) => isNew).map(keyOf))
  const drafts = own.map((fault) => {
    const { error, isNew } = fault
    const at = {
      path: file,
      line: spotIn(file, error)?.line ?? 1,
      column: error.path === file ? error.column : undefined,
    }
    return {
      fault,
      ruling: {
        rule: notSelfContained.id,
        ...at,
        key: !isNew && newKeys.has(keyOf(fault)) ? `old ${keyOf(fault)}` : keyOf(fault),
        message: `${lead}: ${describeFault(fault, file)}`,
        preexisting: !isNew,
      },
    }
  })
  return withFixes(input, fileFlags, drafts, faults)
}

export async function dependentRulings(
  input: CompileInput,
  planned: PlannedFile,
  fileFlags: FileFlags,
  faults: Fault[],
): Promise<Ruling[]> {
  const { path, chain = [] } = planned
  const own = await ownFaults(
    input,
    path,
    faults.filter(({ isNew }) => isNew),
    fileFlags,
  )
  const drafts = own.map((fault) => {
    const culprit = breakingLineOf(input, planned, fault)
    const message = `This change breaks ${path}:${spotIn(path, fault.error)?.line ?? 1} (${chain.join(' → ')}): ${describeFault(fault, path)}`
    return {
      fault,
      ruling: {
        rule: breaksDependent.id,
        path: culprit.path,
        line: culprit.line,
        key: `${path} ${keyOf(fault)}`,
        message,
      },
    }
  })
  return withFixes(input, fileFlags, drafts, faults)
}
