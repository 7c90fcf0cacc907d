import type { Workspace } from '../compile/workspace/workspace.js'
import { compareText, groupBy, sum, unique } from '../model/collections.js'
import { isInTree, isSource } from '../model/paths.js'
import { activeIncludes, ownFiles } from './active-includes.js'

export interface Ranking {
  headers: { path: string; direct: number; reach: number; lines: number; weight: number }[]
  files: { path: string; includes: number; lines: number }[]
  missing: string[]
}

export async function rank(workspace: Workspace): Promise<Ranking> {
  const traces = await Promise.all(
    ownFiles(workspace).map(async (path) => {
      const { files, inclusions } = await activeIncludes(workspace, path)
      const direct = unique(inclusions.filter((one) => one.path === path).map(({ target }) => target))
      const missing = inclusions.filter(({ target }) => !target).map(({ spelling }) => spelling)
      return {
        path,
        direct,
        missing,
        read: new Set(files.map((file) => file.path).filter(isInTree)),
        includes: files.length - 1,
        lines: sum(files.map(({ lines }) => lines)),
      }
    }),
  )
  const sources = traces.filter(({ path }) => isSource(path))
  // In a header-only library, the other headers are all the users there are.
  const users = sources.length > 0 ? sources : traces
  const readers = groupBy(
    users.flatMap((user) => [...user.read].filter((path) => path !== user.path)),
    (path) => path,
  )
  const includers = groupBy(
    traces.flatMap(({ direct }) => direct),
    (path) => path,
  )
  const headers = traces
    .filter(({ path }) => !isSource(path))
    .map(({ path, lines }) => {
      const reached = readers.get(path)?.length ?? 0
      return {
        path,
        direct: includers.get(path)?.length ?? 0,
        reach: reached,
        lines,
        weight: lines * reached,
      }
    })
  return {
    headers: headers.sort((a, b) => b.weight - a.weight || compareText(a.path, b.path)),
    files: traces
      .map(({ path, includes, lines }) => ({ path, includes, lines }))
      .sort((a, b) => b.lines - a.lines || compareText(a.path, b.path)),
    missing: unique(traces.flatMap(({ missing }) => missing)).sort(),
  }
}
