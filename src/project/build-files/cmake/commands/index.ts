import { hasHeaderName } from '../../../../model/paths.js'
import { isKnown, likely, UNKNOWN } from '../../facts/values.js'
import { itemsOf } from '../variables.js'
import { CHECK_COMMANDS } from './checks.js'
import { FILE_COMMANDS } from './files.js'
import { install } from './install.js'
import { LIST_COMMANDS } from './lists.js'
import { splitAt, type Handler, type State } from '../state.js'
import { PATH_COMMANDS } from './paths.js'
import { STRING_COMMANDS } from './strings.js'
import { TARGET_COMMANDS } from './targets.js'
import { VARIABLE_COMMANDS } from './variables.js'

const HANDLERS = new Map<string, Handler>(
  Object.entries({
    ...VARIABLE_COMMANDS,
    ...LIST_COMMANDS,
    ...STRING_COMMANDS,
    ...FILE_COMMANDS,
    ...PATH_COMMANDS,
    ...CHECK_COMMANDS,
    ...TARGET_COMMANDS,
    install,
  }),
)

/** Where a project redefines a command, the original has an underscore before its name. */
export const handlerOf = (name: string): Handler | undefined => HANDLERS.get(name.replace(/^_/, ''))

// Frameworks bring commands of their own, which their names and keywords explain.
const INSTALLS = /install|deploy|export_(include|header)|generate_headers/
const PUBLIC_HEADERS = /^(PUBLIC|INSTALL|EXPORT)\w*_(HEADERS?|HDRS)$/
const MAKES_PROGRAM = /(^|_)add_(\w+_)?(executable|(gui|console)_app)$/
const MAKES_LIBRARY = /(^|_)(add_\w*(library|module)|library(_named)?|component_register)$/

/** A command from elsewhere may set any variable that it is given the name of. */
export function skipUnknown(state: State, name: string, args: string[]): void {
  const { reading, buildFile, variables, facts } = state
  const listed = splitAt(args, (word) => /^[A-Z_]+$/.test(word)).filter(([keyword = '']) =>
    PUBLIC_HEADERS.test(keyword),
  )
  reading.leaveInstallCode(
    `${name}()`,
    buildFile,
    state.inSource('.'),
    (INSTALLS.test(name) ? args : listed.flat()).join(' '),
  )
  reading.noteFlags(
    args.filter((argument) => argument.startsWith('-')),
    buildFile,
  )
  if (MAKES_PROGRAM.test(name)) handlerOf('add_executable')?.(state, args)
  else if (MAKES_LIBRARY.test(name))
    facts.products.push({ name: args[0] ?? '', kind: 'library', use: 'built', buildFile, sources: [] })
  for (const [index, argument] of args.entries()) {
    const mayBeVariable =
      /^\w+_\w+$/.test(argument) || (/^[A-Za-z]\w*$/.test(argument) && (index === 0 || index === args.length - 1))
    const value = mayBeVariable && !state.targets.has(argument) ? (variables.peek(argument) ?? null) : undefined
    if (value === null) state.setUnknown(argument)
    // It may add to a list of headers, or give any other variable a new value.
    else if (value)
      state.setValue(
        argument,
        likely(itemsOf(value.text).some(hasHeaderName) ? `${value.text};${UNKNOWN}` : value.text),
      )
    else if (hasHeaderName(argument) && isKnown(argument) && !reading.exists(state.inSource(argument)))
      facts.commandOutputs.push({ value: state.inBuild(argument), buildFile })
  }
}
