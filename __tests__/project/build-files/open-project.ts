import type { ChangedFile } from '../../../src/git/change.js'
import { Repository } from '../../../src/git/repository.js'
import { Tree, type Entry } from '../../../src/git/tree.js'
import { keyOf, type Check } from '../../../src/project/build-files/facts/checks.js'
import { Config } from '../../../src/project/config/config.js'
import { globMatcher } from '../../../src/project/config/globs.js'
import { SideReader } from '../../../src/project/project-sides.js'
import type { Project } from '../../../src/project/project.js'
import { TestRepository, type Files } from '../../support/repository.js'

export const LINUX = { system: 'linux', architecture: 'x64' }

/** A tree in memory. Its content is at hand, so git is never asked. */
export function treeOf(files: Files): Tree {
  const entries = Object.entries(files).flatMap(([path, file]): [string, Entry][] => {
    if (file === null) return []
    const isLink = typeof file === 'object' && 'link' in file
    return [[path, { isLink, content: Buffer.from(isLink ? file.link : file) }]]
  })
  return new Tree(repository, new Map(entries))
}

const repository = await Repository.open(new TestRepository().root)

export interface Options {
  /** What the compiler says to each check, by the name that is asked about. The others get 0. */
  answers?: Record<string, number>
  public?: string[]
}

/** The head of a project; with `change`, the head after it, whose history has the base. */
export async function openProject(files: Files, change?: Files, options: Options = {}): Promise<Project> {
  const changes = Object.entries(change ?? {}).map(([path, file]): ChangedFile => {
    if (!(path in files)) return { path, status: 'added' }
    return { path, basePath: path, status: file === null ? 'deleted' : 'modified' }
  })
  const answer = (checks: Check[]) =>
    Promise.resolve(new Map(checks.map((check) => [keyOf(check), options.answers?.[check.name] ?? 0])))
  const context = {
    config: new Config(),
    target: LINUX,
    options: [],
    isNamedPublic: options.public && globMatcher(options.public),
  }
  const reader = new SideReader(context, { answer, isOnDisk: () => false })
  const trees = { head: treeOf({ ...files, ...change }), base: change && treeOf(files) }
  return reader.open(await reader.read(trees, changes), changes).head
}

export const emptyHeaders = (...paths: string[]): Files =>
  Object.fromEntries(paths.map((path) => [path, '#pragma once\n']))

/** A source file that needs these headers. */
export const includerOf = (...names: string[]): Files => ({
  'user.c': names.map((name) => `#include "${name}"\n`).join(''),
})

/** Each header that is offered to clients, with the name that clients include it by. */
export async function installedIn(files: Files): Promise<Record<string, string | undefined>> {
  const { build } = await openProject(files)
  return Object.fromEntries(
    [...build.installed()].flatMap(([path, { spelling, isPrivate }]) => (isPrivate ? [] : [[path, spelling]])),
  )
}

export const valuesOf = (settings: { value: string }[]): string[] => settings.map(({ value }) => value)
