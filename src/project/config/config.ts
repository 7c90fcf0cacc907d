import picomatch from 'picomatch'
import { memoize } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { isWithin, relativeTo } from '../../model/paths.js'
import { DEFAULTS } from './defaults.js'
import type { Settings } from './schema.js'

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
    readonly settings: Settings = DEFAULTS,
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
