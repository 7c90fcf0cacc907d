import { obtainCommit } from '../git/base.js'
import { LineMap } from '../git/line-map.js'
import type { Repository } from '../git/repository.js'
import { commitTree } from '../git/tree.js'
import { unique } from '../model/collections.js'
import type { Finding, Location } from '../model/finding.js'
import type { Report } from '../model/report.js'
import { splitLines } from '../model/text.js'
import { decode } from '../system/files.js'

/** Moves the findings from the lines of the test merge, which was checked, to those of the pull request's head. */
export async function onHeadLines(repository: Repository, report: Report, head: string): Promise<Report> {
  if (
    report.head === undefined ||
    report.head === head ||
    report.findings.length + (report.apiVerdicts?.length ?? 0) === 0
  )
    return report
  const [merged, own] = await Promise.all([
    commitTree(repository, report.head),
    obtainCommit(repository, head).then((commit) => commitTree(repository, commit)),
  ])
  const places = [
    ...report.findings.flatMap((finding) => [finding, ...(finding.fix?.edits ?? [])]),
    ...(report.apiVerdicts ?? []),
  ]
  const differing = unique(places.map(({ path }) => path)).filter(
    (path) => own.has(path) && merged.has(path) && own.entries.get(path)?.blob !== merged.entries.get(path)?.blob,
  )
  await Promise.all([merged.load(differing), own.load(differing)])
  const linesIn = (bytes: Buffer = Buffer.alloc(0)): string[] => splitLines(decode(bytes))
  const maps = new Map(
    differing.map((path) => [path, new LineMap(linesIn(merged.read(path)), linesIn(own.read(path)))]),
  )

  const move = <T extends Location>(place: T): T => ({
    ...place,
    line: maps.get(place.path)?.toAfter(place.line) ?? place.line,
  })
  const moveFinding = ({ fix, ...finding }: Finding): Finding => {
    // A fix that touches a line which only the base branch has cannot be made on the head.
    const applies = fix?.edits.every(({ path, line, deleteLines }) => {
      const map = maps.get(path)
      return (
        own.has(path) &&
        (!map ||
          (!map.removed.some((gone) => line <= gone && gone < line + deleteLines) &&
            line <= linesIn(merged.read(path)).length - 1))
      )
    })
    return { ...move(finding), ...(fix && applies && { fix: { edits: fix.edits.map(move) } }) }
  }
  return { ...report, findings: report.findings.map(moveFinding), apiVerdicts: report.apiVerdicts?.map(move) }
}

export type LocalPatch = (path: string) => Promise<string | undefined>

/** A file's part of the pull request's diff, where that is certain to equal the diff that was checked. */
export function localPatchFor(
  repository: Repository,
  { base, head: checked, headers }: Report,
  head: string,
): LocalPatch {
  return async (path) => {
    if (
      base === undefined ||
      checked === undefined ||
      headers.some((header) => header.path === path && header.involvement === 'renamed')
    )
      return undefined
    const patch = (from: string, to: string) =>
      repository.ask('diff-tree', '-r', '-U3', '--no-ext-diff', '--no-textconv', from, to, '--', `:(literal)${path}`)
    return (await patch(checked, head)) === '' ? patch(base, checked) : undefined
  }
}
