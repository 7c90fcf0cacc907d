import { speaksOfHeaders } from '../../reading.js'
import { CHECK_COMMANDS } from './checks.js'
import { FILE_COMMANDS } from './files.js'
import { install } from './install.js'
import { LIST_COMMANDS } from './lists.js'
import type { Handler, State } from '../state.js'
import { STRING_COMMANDS } from './strings.js'
import { TARGET_COMMANDS } from './targets.js'
import { VARIABLE_COMMANDS } from './variables.js'

const HANDLERS = new Map<string, Handler>(
  Object.entries({
    ...VARIABLE_COMMANDS,
    ...LIST_COMMANDS,
    ...STRING_COMMANDS,
    ...FILE_COMMANDS,
    ...CHECK_COMMANDS,
    ...TARGET_COMMANDS,
    install,
  }),
)

/** Where a project redefines a command, the original has an underscore before its name. */
export const handlerOf = (name: string): Handler | undefined => HANDLERS.get(name.replace(/^_/, ''))

/** A command from elsewhere may set any variable that it is given the name of. */
export function skipUnknown(state: State, name: string, args: string[]): void {
  const { reading, buildFile, variables } = state
  const flags = args.filter((argument) => argument.startsWith('-'))
  reading.leaveUnread(`${name}()`, buildFile, name.includes('install') && speaksOfHeaders(args.join(' ')))
  reading.noteFlags(flags, buildFile)
  for (const argument of args) if (/^\w+_\w+$/.test(argument) && !variables.peek(argument)) state.setUnknown(argument)
}
