import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml'
import { best } from '../../model/collections.js'
import { messageOf, UsageError } from '../../model/errors.js'
import { LIMITS } from '../../limits/index.js'
import { folderOf, isInTree } from '../../model/paths.js'
import { areSimilar, editDistance } from '../../model/text.js'
import { Config } from './config.js'
import { configSchema } from './schema.js'

function offsetOf(document: Document, keys: readonly PropertyKey[]): number {
  const parent: unknown = document.getIn(keys.slice(0, -1), true)
  const key = isMap(parent)
    ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === keys.at(-1))?.key
    : undefined
  const node: unknown = key ?? document.getIn(keys, true)
  if (isNode(node) && node.range) return node.range[0]
  return keys.length > 0 ? offsetOf(document, keys.slice(0, -1)) : 0
}

function suggestion(wrong: string, known: readonly string[]): string {
  const nearest = best(known, (name) => -editDistance(wrong, name))
  return nearest && areSimilar(wrong, nearest) ? `; did you mean "${nearest}"?` : ''
}

function unknownTopKey(key: string): string {
  if (key === 'configure')
    return "this runs the project's code, so only --configure or the Action's input `configure` can ask for it"
  return `unknown key${suggestion(key, Object.keys(configSchema.shape))}`
}

export function parseConfig(text: string, file: string, ruleIds: readonly string[]): Config {
  if (text.length > LIMITS.configurationBytes)
    throw new UsageError(
      `${file} is larger than ${LIMITS.configurationBytes / 1024} KiB.`,
      'Shorten its lists with globs.',
    )
  const lineCounter = new LineCounter()
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), { lineCounter, prettyErrors: false })
  const lineOf = (...keys: PropertyKey[]): number => lineCounter.linePos(offsetOf(document, keys)).line || 1
  const reject = (problems: string[]): never => {
    throw new UsageError(problems, `Correct ${file}; docs/configuration.md lists every key and rule.`)
  }
  const problem = (keys: PropertyKey[], message: string): string =>
    `${file}:${lineOf(...keys)}: ${keys.map(String).join('.') || 'the file'}: ${message}`

  const [syntax] = document.errors
  if (syntax) {
    const { line } = lineCounter.linePos(syntax.pos[0])
    const hint = text.includes('\u00a0') ? ' (the file has a no-break space, which YAML does not take for a space)' : ''
    reject([`${file}:${line}: not valid YAML: ${syntax.message}${hint}`])
  }
  let data: unknown
  try {
    // A key with nothing under it is what remains when its entries are commented out.
    data = document.toJS({ reviver: (key, value) => (value === null && key !== '' ? undefined : value) })
  } catch (error) {
    reject([`${file}:1: not valid YAML: ${messageOf(error)}`])
  }
  const parsed = configSchema.safeParse(data ?? {})
  if (!parsed.success) {
    return reject(
      parsed.error.issues
        .slice(0, LIMITS.configurationProblems)
        .flatMap((issue) =>
          issue.code === 'unrecognized_keys'
            ? issue.keys
                .slice(0, LIMITS.configurationProblems)
                .map((key) => problem([...issue.path, key], issue.path.length > 0 ? 'unknown key' : unknownTopKey(key)))
            : problem(issue.path, issue.message),
        ),
    )
  }
  const unknown = Object.keys(parsed.data.rules).filter((id) => !ruleIds.includes(id))
  if (unknown.length > 0)
    reject(
      unknown
        .slice(0, LIMITS.configurationProblems)
        .map((id) => problem(['rules', id], `unknown rule${suggestion(id, ruleIds)}`)),
    )
  const marksProject = isInTree(file) && /(^|\/)\.headerproof\.ya?ml$/.test(file) && !file.startsWith('.github/')
  return new Config(parsed.data, file, lineOf, marksProject ? folderOf(file) : '')
}
