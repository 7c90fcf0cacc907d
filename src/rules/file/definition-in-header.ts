import { code, identifiersIn } from '../../model/text.js'
import { macroNameOf } from '../../project/scan/directives.js'
import type { Facts, FileRule } from '../rule.js'

/** Libraries that are optionally header-only mark their definitions with a macro that is `inline` in that mode. */
function mayBeInline({ project, path, file }: Facts, line: number): boolean {
  const words = identifiersIn(
    file
      .codeLines()
      .slice(Math.max(0, line - 2), line)
      .join(' '),
  )
  return [...project.graph.reachFrom([path]).keys()].some((inner) =>
    project.files
      .source(inner)
      .directives.some(
        (directive) =>
          directive.name === 'define' &&
          /\s(inline|static)\b|\(_*(weak|common)/.test(directive.argument) &&
          words.includes(macroNameOf(directive)),
      ),
  )
}

export const definitionInHeader: FileRule = {
  id: 'definition-in-header',
  level: 'warning',
  summary: 'A header defines a function or variable that the linker will meet twice.',
  needsParse: true,
  showsPreexisting: true,
  check: (facts) =>
    (facts.role?.repeatable ? [] : (facts.unit?.usage?.definitions ?? []))
      .filter(({ line }) => !mayBeInline(facts, line))
      .map(({ name, line, kind }) => {
        const remedy =
          kind === 'function'
            ? `Make it ${code(facts.language === 'c' ? 'static inline' : 'inline')}`
            : 'Declare it `extern`'
        return {
          line,
          key: name,
          message: `${code(name)} is defined in every file that includes this header, which fails at link time. ${remedy}, or move the definition to a source file.`,
        }
      }),
}
