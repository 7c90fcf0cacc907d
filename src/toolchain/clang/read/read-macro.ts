import { blankComments } from '../../../model/lexical.js'
import { truncate } from '../../../model/text.js'
import type { Cursor } from '../cursors.js'
import type { MacroDeclaration } from '../declarations.js'
import type { Reader } from './reader.js'

const TOKEN =
  /\w*"(?:[^"\\]|\\.)*"|\.?\d(?:[eEpP][+-]|[\w.'])*|\w*'(?:[^'\\]|\\.)*'|\w+|::|->|##|<<|>>|&&|\|\||\+\+|--|\.\.\.|[-+*/%&|^<>=!]=|\S/g

export function readMacro(reader: Reader, cursor: Cursor): MacroDeclaration {
  const { path, line } = reader.position(cursor)
  const source = blankComments(
    reader
      .sourceOf(cursor)
      .replace(/\r\n?/g, '\n')
      .replace(/\\[ \t]*\n/g, ''),
  )
  const [, name = '', list, body = ''] = /^([\w$]*)(?:\(([^)]*)\))?([^]*)/.exec(source) ?? []
  const parameters = list
    ?.split(',')
    .map((parameter) => parameter.trim())
    .filter(Boolean)
  const head = `#define ${name}${parameters ? `(${parameters.join(', ')})` : ''}`
  return {
    kind: 'macro',
    name,
    qualified: name,
    scope: '',
    path,
    line,
    access: 'public',
    text: truncate(`${head} ${body.replace(/\s+/g, ' ').trim()}`.trim(), 300),
    parameters,
    body: (body.match(TOKEN) ?? []).join(' '),
  }
}
