import type { Project } from '../../../project/project.js'
import { textOf, type Statement } from '../../../project/scan/statement.js'
import { isSystemHeader } from '../../../project/stdlib/system-headers.js'
import type { StatementIndex } from './statement-index.js'

/** The members that the language and the standard library's templates call on a class that they are given. */
const CALLED_BY_STANDARD_LIBRARY = new RegExp(
  `^(${[
    'c?r?(begin|end)|(push|pop|emplace)(_\\w+)?|(insert|append|assign|prepend)(_\\w+)?|erase|resize|reserve|clear',
    '(max_)?size|capacity|length|empty|front|back|top|at|find|count|contains|compare|data|c_str|str|base|get|swap',
    '(try_)?(un)?lock\\w*|(de)?allocate\\w*|construct|destroy|select_on_\\w+|pointer_to|to_\\w+|reset|release',
    'min|max|zero|now|seed|discard|generate|param|what|name|message|parse|format|do_\\w+|(has_)?value',
    'eq\\w*|lt|(not_)?eof|copy|move|await_\\w+|get_return_\\w+|\\w+_suspend|(return|yield)_\\w+|unhandled_\\w+',
  ].join('|')})$`,
)

const OVERRIDES = /\b(virtual|override|final)\b/

/** Whether a statement is a member function that matters only to code which spells its name. */
export function isPlainMethod(index: StatementIndex, { kind, isGeneric, owners, names }: Statement): boolean {
  const isVirtual = (name: string): boolean =>
    index
      .filesMentioning(name)
      .flatMap(index.statementsIn)
      .some(({ statement }) => statement.names.includes(name) && OVERRIDES.test(textOf(statement)))
  const isPlain = (name: string): boolean =>
    name !== 'operator' && !owners.includes(name) && !CALLED_BY_STANDARD_LIBRARY.test(name) && !isVirtual(name)
  return kind === 'function' && !isGeneric && owners.length > 0 && names.length > 0 && names.every(isPlain)
}

/** The files that may hand one of these classes to an outside library, whose templates can call any member. */
export function handingToLibraries({ graph }: Project, index: StatementIndex, classes: readonly string[]): string[] {
  const includesLibrary = (path: string): boolean =>
    graph.edgesFrom(path).some(({ to, include }) => to === undefined && !isSystemHeader(include.spelling ?? ''))
  return classes
    .flatMap(index.filesMentioning)
    .filter((path) => [...graph.reachFrom([path], (edge) => edge.from === path).keys()].some(includesLibrary))
}
