import { code } from '../model/text.js'
import type { FileRule } from './rule.js'

export const definitionInHeader: FileRule = {
  id: 'definition-in-header',
  level: 'warning',
  summary: 'A header defines a function or variable that the linker will meet twice.',
  needsParse: true,
  showsPreexisting: true,
  check: ({ unit, language, role }) =>
    (role?.repeatable ? [] : (unit?.usage?.definitions ?? [])).map(({ name, line, kind }) => {
      const remedy =
        kind === 'function' ? `Make it ${code(language === 'c' ? 'static inline' : 'inline')}` : 'Declare it `extern`'
      return {
        line,
        key: name,
        message: `${code(name)} is defined in every file that includes this header, which fails at link time. ${remedy}, or move the definition to a source file.`,
      }
    }),
}
