import fs from 'node:fs'
import path from 'node:path'
import { z } from 'zod'
import { listFolder, toPosix } from '../system/files.js'

/** What CMake or Meson says about a configured project. All paths are absolute. */
export interface Configured {
  targets: { isProgram: boolean; folder: string; files: string[]; flags: string[] }[]
  /** Files and folders, each with the path that it has once installed. */
  installs: { from: string; to: string }[]
}

export interface Folders {
  source: string
  build: string
  install: string
}

const readJson = <T>(schema: z.ZodType<T>, ...parts: string[]): T =>
  schema.parse(JSON.parse(fs.readFileSync(path.join(...parts), 'utf8')))

const resolve = (folder: string, file: string): string => toPosix(path.resolve(folder, file))

// The shapes are those of the cmake-file-api manual (codemodel 2) and of Meson's "IDE integration" page.
const References = z.array(z.object({ jsonFile: z.string().optional() }))
const Codemodel = z.object({ configurations: z.array(z.object({ targets: References, directories: References })) })
const CMakeTarget = z.object({
  type: z.string(),
  paths: z.object({ source: z.string() }),
  sources: z.array(z.object({ path: z.string() })).default([]),
  compileGroups: z
    .array(
      z.object({
        compileCommandFragments: z.array(z.object({ fragment: z.string() })).default([]),
        includes: z.array(z.object({ path: z.string() })).default([]),
        defines: z.array(z.object({ define: z.string() })).default([]),
      }),
    )
    .default([]),
})
const CMakeDirectory = z.object({
  installers: z.array(
    z.object({
      type: z.string(),
      destination: z.string().default(''),
      paths: z.array(z.union([z.string(), z.object({ from: z.string(), to: z.string() })])).default([]),
    }),
  ),
})

export const CMAKE_QUERY = '.cmake/api/v1/query/codemodel-v2'

export function readCMakeReply({ source, build, install }: Folders): Configured {
  const folder = path.join(build, '.cmake/api/v1/reply')
  const codemodel = listFolder(folder).find((name) => name.startsWith('codemodel-v2')) ?? 'codemodel-v2.json'
  const [configuration] = readJson(Codemodel, folder, codemodel).configurations
  const readEach = <T>(schema: z.ZodType<T>, references: z.infer<typeof References> = []): T[] =>
    references.flatMap(({ jsonFile }) =>
      jsonFile === undefined ? [] : readJson(schema, folder, path.basename(jsonFile)),
    )
  const targets = readEach(CMakeTarget, configuration?.targets).filter(({ compileGroups }) => compileGroups.length > 0)
  const installers = readEach(CMakeDirectory, configuration?.directories).flatMap((directory) => directory.installers)
  return {
    targets: targets.map(({ type, paths, sources, compileGroups }) => ({
      isProgram: type === 'EXECUTABLE',
      folder: resolve(source, paths.source),
      files: sources.map((file) => resolve(source, file.path)),
      flags: compileGroups.flatMap(({ compileCommandFragments, includes, defines }) => [
        ...compileCommandFragments.flatMap(({ fragment }) => fragment.split(' ')),
        ...includes.map((include) => `-I${include.path}`),
        ...defines.map(({ define }) => `-D${define}`),
      ]),
    })),
    installs: installers
      .filter(({ type }) => /^(file|directory|fileSet)$/.test(type))
      .flatMap(({ destination, paths }) =>
        paths.map((entry) => {
          const { from, to } = typeof entry === 'string' ? { from: entry, to: path.basename(entry) } : entry
          return { from: resolve(source, from), to: resolve(resolve(install, destination), to) }
        }),
      ),
  }
}

const MesonTargets = z.array(
  z.object({
    type: z.string(),
    defined_in: z.string(),
    target_sources: z.array(
      z.object({ parameters: z.array(z.string()).default([]), sources: z.array(z.string()).default([]) }),
    ),
  }),
)

export function readMesonReply({ build }: Folders): Configured {
  const targets = readJson(MesonTargets, build, 'meson-info/intro-targets.json').filter(({ type }) =>
    /library|executable/.test(type),
  )
  const installed = readJson(z.record(z.string(), z.string()), build, 'meson-info/intro-installed.json')
  return {
    targets: targets.map(({ type, defined_in: buildFile, target_sources: groups }) => ({
      isProgram: type === 'executable',
      folder: toPosix(path.dirname(buildFile)),
      files: groups.flatMap(({ sources }) => sources.map(toPosix)),
      flags: groups.flatMap(({ parameters }) => parameters),
    })),
    installs: Object.entries(installed).map(([from, to]) => ({ from: resolve(build, from), to: toPosix(to) })),
  }
}
