import fs from 'node:fs'
import path from 'node:path'
import type { Abort } from '../../model/abort.js'
import { lazy, memoize, sum, unique } from '../../model/collections.js'
import { LIMITS } from '../../limits/index.js'
import { baseName, folderOf, isInTree, isWithin, relativeTo } from '../../model/paths.js'
import { VERSION } from '../../model/version.js'
import type { Project } from '../../project/project.js'
import { probedHeaders } from '../../project/scan/source-file.js'
import { childEnvironment } from '../../system/children.js'
import { digest, isFile, listFolder, statOf, writeAtomically } from '../../system/files.js'
import { distFolder } from '../../system/installation.js'

const ENTRY_NAME = /^[0-9a-f]{64}\.json$/

/** Where a result was looked for, besides in the files that it read. */
export interface Surroundings {
  project: Project
  /** The search folders outside the tree. */
  folders: string[]
}

interface Entry<T> {
  key: string
  /** The files that were read. */
  files: string[]
  /** Their contents, and the answer to every include that they could have made. */
  state: string
  result: T
}

const buildId = lazy(() => {
  const file = path.join(distFolder(), 'build-id')
  return isFile(file) ? fs.readFileSync(file, 'utf8') : VERSION
})

/** Results of compiles and parses on disk, one file each. Any failure to read or write one is a miss. */
export class ResultCache {
  hasGrown = false

  constructor(private readonly folder: string) {}

  isEmpty(): boolean {
    return listFolder(this.folder).length === 0
  }

  private readonly outsideFile = memoize((file: string) => {
    const bytes = isFile(file) ? fs.readFileSync(file) : Buffer.alloc(0)
    const text = bytes.toString('latin1')
    const named = [...text.matchAll(/#[ \t]*include(?:_next)?[ \t]*[<"]([^>"\n]+)/g)].map(([, name]) => name)
    return {
      digest: digest(bytes),
      lookups: [...named, ...(/has_include/i.test(text) ? probedHeaders(text) : [])].flatMap((name) => name ?? []),
    }
  })

  private readonly listing = memoize((folder: string) => new Set(listFolder(folder)))

  private readonly answersIn = memoize((folders: string) =>
    memoize((spelling: string): string =>
      folders
        .split('\0')
        .map((folder) => Number(this.listing(path.join(folder, folderOf(spelling))).has(baseName(spelling))))
        .join(''),
    ),
  )

  private stateOf(files: readonly string[], { project, folders }: Surroundings): string {
    const lookupsOf = (file: string): string[] => {
      const asFound = folders.filter((folder) => isWithin(file, folder)).map((folder) => relativeTo(folder, file))
      if (!isInTree(file)) return [...asFound, ...this.outsideFile(file).lookups]
      const source = project.files.source(file)
      return [...source.includes().map(({ spelling }) => spelling), ...probedHeaders(source.code)].flatMap(
        (name) => name ?? [],
      )
    }
    const answerOutside = this.answersIn(folders.join('\0'))
    return digest(
      JSON.stringify([
        files.map((file) => (isInTree(file) ? project.files.digest(file) : this.outsideFile(file).digest)),
        // An include in quotes is first looked for beside the file that makes it.
        files
          .filter((file) => !isInTree(file))
          .map((file) =>
            this.outsideFile(file)
              .lookups.map(this.answersIn(folderOf(file)))
              .join(''),
          ),
        unique(files.flatMap(lookupsOf)).map((spelling) => [
          answerOutside(spelling),
          ...project.files
            .named(baseName(spelling))
            .map((file) => `${file} ${project.files.find(file) ?? ''}`)
            .sort(),
        ]),
      ]),
    )
  }

  private read(file: string, key: string, surroundings: Surroundings): unknown {
    try {
      const text = fs.readFileSync(file, 'utf8')
      const body = text.slice(text.indexOf('\n') + 1)
      const entry = text.startsWith(digest(body)) ? (JSON.parse(body) as Entry<unknown>) : undefined
      if (entry?.key !== key || entry.state !== this.stateOf(entry.files, surroundings)) return undefined
      fs.utimes(file, new Date(), new Date(), () => undefined)
      return entry.result
    } catch {
      return undefined
    }
  }

  /** `inputs` must hold all that decides the result, besides the files that `filesOf` names. */
  async obtain<T extends { aborted?: Abort } | undefined>(
    inputs: unknown,
    surroundings: Surroundings,
    compute: () => Promise<T>,
    filesOf: (result: NonNullable<T>) => string[],
  ): Promise<T> {
    const environment = Object.entries(childEnvironment()).filter(([name]) => /INCLUDE|CPATH|SDK|NIX_C/.test(name))
    const key = digest(JSON.stringify([buildId(), environment, surroundings.folders, inputs]))
    const file = path.join(this.folder, `${key}.json`)
    const stored = this.read(file, key, surroundings)
    if (stored) return stored as T
    const result = await compute()
    if (!result || result.aborted) return result
    try {
      const files = filesOf(result)
      const body = JSON.stringify({ key, files, state: this.stateOf(files, surroundings), result } satisfies Entry<T>)
      writeAtomically(file, `${digest(body)}\n${body}`)
      this.hasGrown = true
    } catch {
      // A full or read-only disk only costs time.
    }
    return result
  }

  /** Drops the entries that were used longest ago until the rest fit. */
  trim(limit: number = LIMITS.cacheBytes): void {
    const entries = listFolder(this.folder)
      .filter((name) => ENTRY_NAME.test(name))
      .map((name) => ({ name, stat: statOf(path.join(this.folder, name)) }))
      .sort((a, b) => (a.stat?.mtimeMs ?? 0) - (b.stat?.mtimeMs ?? 0))
    let size = sum(entries.map(({ stat }) => stat?.size ?? 0))
    for (const { name, stat } of entries) {
      if (size <= limit) break
      fs.rmSync(path.join(this.folder, name), { force: true, recursive: true })
      size -= stat?.size ?? 0
    }
  }
}
