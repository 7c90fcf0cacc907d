import type { Finding, Location, Severity } from '../model/finding.js'
import { DOCS_URL } from '../system/address.js'
import { encodePath, markdownText } from './escape.js'

export interface Links {
  /** A URL that a path of the head can be appended to. */
  files?: string
  /** The same for a page of the manual. */
  docs?: string
}

export const ICONS: Record<Severity, string> = { error: '❌', warning: '⚠️', notice: 'ℹ️' }

export const table = (head: string[], rows: string[][]): string =>
  [head.map((cell) => cell.replace(/:$/, '')), head.map((cell) => (cell.endsWith(':') ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')

/** `summary` is HTML of our own. */
export const collapsed = (summary: string, body: string): string =>
  `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`

export const linked = (label: string, url: string | undefined): string => (url ? `[${label}](${url})` : label)

export const lineLink = ({ path, line }: Location, label: string, { files }: Links): string =>
  linked(label, files && `${files}/${encodePath(path)}#L${line}`)

export const docsLink = (label: string, page: string, { docs = DOCS_URL }: Links): string =>
  linked(label, `${docs}/${page}`)

export const ruleLink = ({ rule }: Finding, links: Links): string =>
  `<sub>${docsLink(markdownText(rule), `rules/${encodePath(rule)}.md`, links)}</sub>`
