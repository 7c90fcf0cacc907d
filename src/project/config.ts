import fs from 'node:fs'
import picomatch from 'picomatch'
import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml'
import { readWorkFile, type Tree } from '../git/tree.js'
import { best, memoize } from '../model/collections.js'
import type { Language } from '../model/diagnostic.js'
import { messageOf, UsageError } from '../model/errors.js'
import { folderOf, isInTree, isWithin, relativeTo } from '../model/paths.js'
import { areSimilar, editDistance } from '../model/text.js'
import { decode } from '../system/files.js'
import { configSchema, type Settings } from './config-schema.js'

export interface PathSettings {
  flags: string[]
  language?: Language
  prelude: string[]
}

/** Matches paths against globs. A folder stands for all that it holds; `!glob` takes files out again. */
export function globMatcher(globs: readonly string[], folder = ''): (path: string) => boolean {
  const compile = (some: string[]) =>
    picomatch(
      some.map((glob) => glob.replace(/^!?(\.?\/)?|\/$/g, '') || '**').flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    )
  const included = compile(globs.filter((glob) => !glob.startsWith('!')))
  const excepted = compile(globs.filter((glob) => glob.startsWith('!')))
  return (path) => isWithin(path, folder) && included(relativeTo(folder, path)) && !excepted(relativeTo(folder, path))
}

export class Config {
  constructor(
    readonly settings: Settings = configSchema.parse({}),
    readonly file?: string,
    /** The line of a key in the file. */
    readonly lineOf: (...keys: PropertyKey[]) => number = () => 1,
    /** Paths and globs in the settings start here. */
    readonly folder = '',
  ) {}

  readonly matcher = memoize((globs: readonly string[]) => globMatcher(globs, this.folder))

  /** For globs of includes, which match a spelling or a path from the root. */
  readonly includeMatcher = memoize((globs: readonly string[]) =>
    globMatcher(globs.map((glob) => glob.replace(/^[<"]|[>"]$/g, ''))),
  )

  isExcluded(path: string): boolean {
    return this.matcher(this.settings.exclude)(path) || this.entriesFor(path).some(({ exclude }) => exclude)
  }

  private entriesFor(path: string): Settings['paths'] {
    return this.settings.paths.filter(({ match }) => this.matcher(match)(path))
  }

  forPath(path: string): PathSettings {
    const layers = [this.settings, ...this.entriesFor(path)]
    return {
      flags: layers.flatMap(({ flags }) => flags),
      language: layers.findLast(({ language }) => language)?.language,
      prelude: layers.flatMap(({ prelude }) => prelude),
    }
  }
}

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

export function parseConfig(text: string, file: string, ruleIds: readonly string[]): Config {
  const lineCounter = new LineCounter()
  const document = parseDocument(text, { lineCounter, prettyErrors: false })
  const lineOf = (...keys: PropertyKey[]): number => lineCounter.linePos(offsetOf(document, keys)).line || 1
  const reject = (problems: string[]): never => {
    throw new UsageError(problems.join('\n'), `Correct ${file}; docs/configuration.md lists every key and rule.`)
  }
  const problem = (keys: PropertyKey[], message: string): string =>
    `${file}:${lineOf(...keys)}: ${keys.map(String).join('.') || 'the file'}: ${message}`

  const [syntax] = document.errors
  if (syntax) reject([`${file}:${lineCounter.linePos(syntax.pos[0]).line}: not valid YAML: ${syntax.message}`])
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
      parsed.error.issues.flatMap((issue) =>
        issue.code === 'unrecognized_keys'
          ? issue.keys.map((key) =>
              problem(
                [...issue.path, key],
                `unknown key${issue.path.length > 0 ? '' : suggestion(key, Object.keys(configSchema.shape))}`,
              ),
            )
          : problem(issue.path, issue.message),
      ),
    )
  }
  const unknown = Object.keys(parsed.data.rules).filter((id) => !ruleIds.includes(id))
  if (unknown.length > 0) reject(unknown.map((id) => problem(['rules', id], `unknown rule${suggestion(id, ruleIds)}`)))
  const marksProject = isInTree(file) && /(^|\/)\.headerproof\.ya?ml$/.test(file) && !file.startsWith('.github/')
  return new Config(parsed.data, file, lineOf, marksProject ? folderOf(file) : '')
}

/** Reads the work tree's copy, or the tree's where the work tree has none. */
export async function loadConfig(tree: Tree, file: string | undefined, ruleIds: readonly string[]): Promise<Config> {
  if (file === undefined) return new Config()
  let bytes = isInTree(file) ? readWorkFile(tree.root, file) : fs.readFileSync(file)
  if (!bytes) {
    await tree.load([file])
    bytes = tree.entries.get(file)?.isLink ? undefined : tree.read(file)
  }
  if (!bytes)
    throw new UsageError(`${file} is a link that leads out of the repository.`, 'Replace it by a regular file.')
  return parseConfig(decode(bytes), file, ruleIds)
}
