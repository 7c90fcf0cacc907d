import { code } from '../../model/text.js'
import type { FileRule } from '../rule.js'

export const usingNamespaceInHeader: FileRule = {
  id: 'using-namespace-in-header',
  level: 'warning',
  summary: 'A header has a using-directive at global scope.',
  needsParse: true,
  check: ({ unit }) =>
    (unit?.usage?.usingDirectives ?? []).map(({ namespace, line }) => ({
      line,
      key: namespace,
      message: `${code(`using namespace ${namespace}`)} applies to every file that includes this header. Qualify the names, or move it into a function.`,
    })),
}
