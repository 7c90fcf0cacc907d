import { uniqueBy } from '../../model/collections.js'
import type { Fix, Location } from '../../model/finding.js'
import type { Project } from '../../project/project.js'
import type { ReportParts } from './build-report.js'
import { excerptAt } from './policy.js'

/** A fix for a generated header holds for its template only if it leaves alone what the build fills in. */
function fixInTemplate(project: Project, { edits }: Fix): Fix | undefined {
  const moved = edits.map((edit) => ({ ...edit, ...project.writtenAt(edit) }))
  const isFaithful = edits.every((edit, index) => {
    const linesAt = ({ path, line }: Location): string =>
      project.files
        .source(path)
        .lines()
        .slice(line - 1, line - 1 + edit.deleteLines)
        .join('\n')
    const target = moved[index] ?? edit
    return !project.isStandIn(target.path) && linesAt(edit) === linesAt(target)
  })
  return isFaithful ? { edits: moved } : undefined
}

/** A generated header is not in the repository, so what is said of it is said of its template. */
export function onTemplateLines(parts: ReportParts, head: Project, base: Project | undefined): ReportParts {
  const projectOf = (path: string): Project => (head.tree.has(path) ? head : (base ?? head))
  const pathOf = (path: string): string => projectOf(path).templateOf(path) ?? path
  const placed = <T extends Location & { excerpt?: string }>(item: T): T => {
    const project = projectOf(item.path)
    if (project.templateOf(item.path) === undefined) return item
    const { path, line } = project.writtenAt(item)
    return { ...item, path, line, column: undefined, excerpt: item.excerpt && excerptAt(project, path, line) }
  }
  return {
    ...parts,
    headers: uniqueBy(
      parts.headers.map((header) => ({ ...header, path: pathOf(header.path) })),
      ({ path }) => path,
    ),
    unchecked: parts.unchecked.map((gap) => ({ ...gap, path: pathOf(gap.path) })),
    findings: parts.findings.map((finding) => ({
      ...placed(finding),
      fix: finding.fix && fixInTemplate(head, finding.fix),
    })),
    apiVerdicts: parts.apiVerdicts.map((verdict) => ({ ...placed(verdict), headers: verdict.headers.map(pathOf) })),
  }
}
