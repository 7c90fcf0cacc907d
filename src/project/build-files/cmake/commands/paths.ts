import { posix } from 'node:path'
import { baseName, folderOf } from '../../../../model/paths.js'
import { joinedPath, locate } from '../../facts/locations.js'
import { isKnown, UNKNOWN } from '../../facts/values.js'
import { sectionsOf, valueAfter, type Handler, type State } from '../state.js'

function componentOf(state: State, path: string, component: string, base = '.'): string {
  const name = baseName(path)
  if (/^(DIRECTORY|PATH|PARENT_PATH)$/.test(component))
    return isKnown(name) ? folderOf(path.replace(/(?<=.)\/$/, '')) : UNKNOWN
  if (/^(ABSOLUTE|REALPATH)$/.test(component)) return locate(state.inSource(base), path)
  if (/^(FILE)?NAME$/.test(component)) return name
  if (/^(NAME_WE|STEM)$/.test(component)) return name.replace(/\..*/, '')
  if (/^EXT(ENSION)?$/.test(component)) return name.replace(/^[^.]*/, '')
  if (component === 'NAME_WLE') return posix.parse(name).name
  return component === 'LAST_EXT' ? posix.extname(name) : UNKNOWN
}

const cmakePath: Handler = (state, [operation, name = '', ...args]) => {
  const path = state.variables.get(name) ?? ''
  const sections = sectionsOf(args, 'OUTPUT_VARIABLE BASE_DIRECTORY NORMALIZE')
  const output = sections.get('OUTPUT_VARIABLE')?.[0] ?? name
  const base = state.inSource(sections.get('BASE_DIRECTORY')?.[0] ?? '.')
  if (operation === 'GET')
    state.set(
      args.at(-1) ?? '',
      componentOf(
        state,
        path,
        args.includes('LAST_ONLY') ? (args[0] === 'STEM' ? 'NAME_WLE' : 'LAST_EXT') : (args[0] ?? ''),
      ),
    )
  else if (operation === 'SET') state.set(name, args.at(-1) ?? '')
  else if (operation === 'APPEND') state.set(output, joinedPath([path, ...(sections.get('') ?? [])]))
  else if (operation === 'ABSOLUTE_PATH') state.set(output, locate(base, path))
  else if (operation === 'APPEND_STRING') state.set(output, path + (sections.get('') ?? []).join(''))
  else if (operation === 'REPLACE_FILENAME') state.set(output, joinedPath([folderOf(path), args[0] ?? '']))
  else if (/^(REMOVE|REPLACE)_EXTENSION$/.test(operation ?? '')) {
    const [ending = ''] = (sections.get('') ?? []).filter((word) => word !== 'LAST_ONLY')
    state.set(
      output,
      path.replace(args.includes('LAST_ONLY') ? /\.[^./]*$/ : /\.[^/]*$/, '') + ending.replace(/^(?=[^.])/, '.'),
    )
  } else if (operation === 'IS_ABSOLUTE' || operation === 'IS_RELATIVE')
    state.set(
      args[0] ?? '',
      isKnown(path) ? (path.startsWith('/') === (operation === 'IS_ABSOLUTE') ? 'ON' : 'OFF') : UNKNOWN,
    )
  else if (operation === 'NORMAL_PATH') state.set(output, posix.normalize(path))
  else if (operation === 'RELATIVE_PATH') state.set(output, posix.relative(base, state.inSource(path)))
  else
    state.setUnknown(
      /^(IS_|HAS_|COMPARE|HASH|NATIVE_PATH|CONVERT)/.test(operation ?? '')
        ? args.findLast((word) => word !== 'NORMALIZE')
        : output,
    )
}

export const PATH_COMMANDS: Record<string, Handler> = {
  cmake_path: cmakePath,
  get_filename_component: (state, [output = '', path = '', component = '', ...args]) => {
    state.set(output, componentOf(state, path, component, valueAfter(args, 'BASE_DIR')))
  },
}
