import { routeTo } from '../../model/collections.js'
import { continuesIncluder, partRoleOf } from '../../project/header-parts.js'
import type { Project } from '../../project/project.js'
import type { FileRule } from '../rule.js'

/** Of the includes that make up a cycle, one answers for it: the last by path among those that are new. */
function answersFor({ history }: Project, chain: string[]): string | undefined {
  const includers = chain.slice(0, -1)
  const fresh = includers.filter(
    (from, index) => !history?.base.graph.edgesFrom(from).some(({ to }) => to === chain[index + 1]),
  )
  return (fresh.length > 0 ? fresh : includers).sort().at(-1)
}

const isPart = (project: Project, path: string): boolean =>
  partRoleOf(project, path) !== undefined ||
  project.graph.edgesTo(path).some((edge) => continuesIncluder(project, edge))

export const includeCycle: FileRule = {
  id: 'include-cycle',
  level: 'warning',
  summary: 'Headers include each other.',
  check: ({ path, project }) =>
    project.graph.edgesFrom(path).flatMap(({ to, include }) => {
      const way = to === undefined ? [] : routeTo(project.graph.reachFrom([to]), path)
      const chain = [path, ...way]
      // An inline part may name its host, and a header may include itself to repeat.
      if (way.length < 2 || answersFor(project, chain) !== path || way.some((member) => isPart(project, member)))
        return []
      return {
        line: include.line,
        key: to ?? '',
        message: `This include closes a cycle: ${chain.join(' → ')}.`,
        harmlessIf: way,
      }
    }),
}
