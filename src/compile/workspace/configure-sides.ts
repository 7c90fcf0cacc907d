import fs from 'node:fs'
import path from 'node:path'
import type { Tree } from '../../git/tree.js'
import { LIMITS } from '../../limits/index.js'
import { best } from '../../model/collections.js'
import { UsageError } from '../../model/errors.js'
import type { Location } from '../../model/finding.js'
import { folderOf, isInTree } from '../../model/paths.js'
import { configuredFacts } from '../../project/build-files/facts/configured-facts.js'
import { BuildFacts } from '../../project/build-files/facts/facts.js'
import type { Build, SystemFacts } from '../../project/build-files/read-build.js'
import type { Pair } from '../../project/project-sides.js'
import { Files } from '../../project/scan/files.js'
import { joinPath, toPosix } from '../../system/files.js'
import { configure, type ConfigureFailure } from '../../toolchain/configure.js'
import { Programs } from '../../toolchain/discovery.js'
import type { Tools } from './tools.js'

const TOOLS = new Map([
  ['CMake', 'cmake'],
  ['Meson', 'meson'],
] as const)

/** Writes a whole tree into a folder. Links come last, and only those that stay inside, so nothing is written through one. */
async function copyTree(tree: Tree, root: string): Promise<void> {
  await tree.load(tree.entries.keys())
  const files = new Files(tree)
  for (const [file, { isLink }] of tree.entries) {
    const content = isLink || file.split('/').includes('..') ? undefined : tree.read(file)
    if (!content) continue
    fs.mkdirSync(path.join(root, folderOf(file)), { recursive: true })
    fs.writeFileSync(path.join(root, file), content, {
      mode: content.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644,
    })
  }
  for (const [link, target] of files.links()) {
    if (!isInTree(target) || link.split('/').includes('..') || fs.existsSync(path.join(root, link))) continue
    fs.mkdirSync(path.join(root, folderOf(link)), { recursive: true })
    fs.symlinkSync(path.join(root, target), path.join(root, link))
  }
}

const topFileOf = ({ usual }: SystemFacts): string => usual.projects[0]?.buildFile ?? [...usual.buildFiles][0] ?? ''

/** Runs CMake or Meson on a copy of a side. Gives its build with the exact answers, or why there are none. */
async function configureSide(
  tree: Tree,
  build: Build,
  args: readonly string[],
  tools: Tools,
): Promise<Build | ConfigureFailure> {
  const candidates = build.systems.flatMap((system) =>
    [...TOOLS].flatMap(([name, tool]) => (name === system.name ? { system, tool } : [])),
  )
  const { system, tool } = best(candidates, (candidate) => -topFileOf(candidate.system).split('/').length) ?? {}
  if (!system || !tool) return { problem: 'there is no CMakeLists.txt or meson.build' }
  const program = new Programs(tree.root).find(tool)
  if (program === undefined)
    throw new UsageError(
      `\`configure\` needs ${tool}, which is not on PATH.`,
      `Install it (Debian, Ubuntu: \`sudo apt-get install ${tool}\`), or leave \`configure\` out.`,
    )

  const top = toPosix(tools.newFolder().path)
  const [root, buildFile] = [`${top}/source`, topFileOf(system)]
  const folders = {
    source: path.posix.join(root, folderOf(buildFile)),
    build: `${top}/build`,
    install: `${top}/install`,
  }
  await copyTree(tree, root)
  const configured = await configure({
    tool,
    program,
    folders,
    args,
    seconds: LIMITS.configureSeconds,
  })
  if ('problem' in configured) {
    if (configured.isCutOff) return configured
    const named = configured.at && { ...configured.at, path: joinPath(folderOf(buildFile), configured.at.path) }
    return { ...configured, at: named && tree.has(named.path) ? named : { path: buildFile, line: 1 } }
  }
  const usual = configuredFacts({ configured, folders, root, buildFile }, system.usual, (file) => tree.has(file))
  // The tool has run what a default build reaches. Only what other options would install stays unknown.
  const unread = system.possible.unread.filter(
    (part) =>
      !system.usual.unread.some((run) => run.buildFile === part.buildFile && run.mayInstall === part.mayInstall),
  )
  const possible = Object.assign(new BuildFacts(), system.possible, { unread })
  return {
    ...build,
    systems: [{ ...system, usual, possible, isConfigured: true }, ...build.systems.filter((other) => other !== system)],
  }
}

/** What the report should say about how the build was read. */
export interface BuildOutcome {
  notes: string[]
  /** Where and why the head does not configure. */
  buildFaults: (Location & { message: string })[]
}

const REMEDY =
  'Fix the build files, install their dependencies in an earlier step, or pass their options with `--configure-arg` (in the Action, `configure-args`).'

/** Both sides are configured or neither, so that they never differ only in how they were read. */
export async function configureSides(
  trees: Pair<Tree>,
  builds: Pair<Build>,
  args: readonly string[],
  tools: Tools,
): Promise<BuildOutcome & { builds: Pair<Build> }> {
  const [base, head] = await Promise.all([
    trees.base && builds.base && configureSide(trees.base, builds.base, args, tools),
    configureSide(trees.head, builds.head, args, tools),
  ])
  if (base && 'problem' in base) {
    const note = `The base does not configure, so the build files of both sides were only read: ${base.problem}`
    return { builds, notes: [note], buildFaults: [] }
  }
  if (!('problem' in head)) return { builds: { base, head }, notes: [], buildFaults: [] }
  if (!head.at) return { builds, notes: [`Nothing was configured: ${head.problem}.`], buildFaults: [] }
  const message = `The project ${base ? 'no longer configures' : 'does not configure'}: ${head.problem} ${REMEDY}`
  return { builds, notes: [], buildFaults: [{ ...head.at, message }] }
}
