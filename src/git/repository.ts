import path from 'node:path'
import type { SimpleGit } from 'simple-git'
import { LIMITS } from '../limits/index.js'
import { lazy } from '../model/collections.js'
import { messageOf, UsageError } from '../model/errors.js'
import { realPath, statOf } from '../system/files.js'
import { gitClient, trustThroughConfigFile } from './client.js'

const OLDEST = { major: 2, minor: 25 }
const OLDEST_GIT = `${OLDEST.major}.${OLDEST.minor}`
const FETCH = ['fetch', '--no-tags', '--no-recurse-submodules', '--refmap=']

export interface RepositoryOptions {
  /** Accept a folder that belongs to another user, as the workspace of a container job does. */
  trustOwner?: boolean
  /** `key=value` settings for a second try at a fetch that the checkout's own credentials could not make. */
  credentials?: string[]
}

const settingsFor = ({ trustOwner }: RepositoryOptions): string[] => (trustOwner ? ['safe.directory=*'] : [])

/** The line in which git says why it failed. */
export function reasonOf(error: unknown): string {
  const lines = messageOf(error).split('\n')
  return lines.find((line) => /^(fatal|error): /.test(line)) ?? lines.at(-1) ?? ''
}

async function assertGitWorks(folder: string): Promise<void> {
  const { installed, major, minor } = await gitClient(folder).version()
  if (!installed) throw new UsageError('git was not found.', 'Install git and put it on PATH.')
  if ((major - OLDEST.major || minor - OLDEST.minor) < 0)
    throw new UsageError(`git ${major}.${minor} is too old.`, `Install git ${OLDEST_GIT} or later.`)
}

async function findRoot(folder: string, options: RepositoryOptions): Promise<string> {
  try {
    const root = await gitClient(folder, settingsFor(options)).raw(['rev-parse', '--show-toplevel'])
    return realPath(path.resolve(root.replace(/\n$/, '')))
  } catch (error) {
    const message = messageOf(error)
    if (!message.includes('safe.directory')) {
      throw new UsageError(
        `${folder} is not a git repository, nor inside one. git says: ${reasonOf(error)}`,
        `Run headerproof inside a checkout. In a workflow, run actions/checkout first, with git ${OLDEST_GIT} or later installed.`,
      )
    }
    if (!options.trustOwner) throw new UsageError('git refuses this repository because another user owns it.', message)
    trustThroughConfigFile(folder)
    return findRoot(folder, {})
  }
}

export class Repository {
  private constructor(
    readonly root: string,
    private readonly options: RepositoryOptions,
  ) {}

  static async open(folder: string, options: RepositoryOptions = {}): Promise<Repository> {
    if (!statOf(folder)?.isDirectory()) throw new UsageError(`${folder} is not a folder.`, 'Check the path.')
    const root = findRoot(folder, options)
    await Promise.all([assertGitWorks(folder), root.catch(() => undefined)])
    return new Repository(await root, options)
  }

  /** The submodule at a path, if it is checked out. */
  submodule(folder: string): Repository | undefined {
    const root = path.join(this.root, folder)
    return realPath(root) === root && statOf(path.join(root, '.git')) ? new Repository(root, this.options) : undefined
  }

  private client(settings: string[] = [], input?: string): SimpleGit {
    return gitClient(this.root, [...settingsFor(this.options), ...settings], input)
  }

  /** Whether it was cloned with a filter, so that git fetches objects as it misses them. */
  private readonly isPartial = lazy(async () => {
    const keys = await this.client().raw(['config', '--local', '--list', '--name-only'])
    return /^(remote\..*\.promisor|extensions\.partialclone)$/im.test(keys)
  })

  /** Tries with the checkout's own credentials, then with ours. */
  private async authorised<T>(work: (settings: string[]) => Promise<T>, mayFetch = this.isPartial): Promise<T> {
    try {
      return await work([])
    } catch (error) {
      if (!this.options.credentials || !(await mayFetch())) throw error
      return work(this.options.credentials)
    }
  }

  async run(...args: string[]): Promise<string> {
    try {
      return await this.authorised((settings) => this.client(settings).raw(args))
    } catch (error) {
      throw new UsageError(
        `\`git ${args[0] ?? ''}\` failed: ${reasonOf(error)}`,
        'Fix what git reports (`git fsck` checks the clone), or clone again.',
      )
    }
  }

  /** The trimmed output, or undefined where git fails. Only for questions that git answers with "no" by failing. */
  async ask(...args: string[]): Promise<string | undefined> {
    return this.run(...args).then(
      (output) => output.trim(),
      () => undefined,
    )
  }

  /** The fields of a command that separates them with NUL. */
  async list(...args: string[]): Promise<string[]> {
    return (await this.run(...args)).split('\0').slice(0, -1)
  }

  async findCommit(revision: string): Promise<string | undefined> {
    // `rev-parse` has `--end-of-options` only from 2.30 on. No ref begins with a dash.
    return revision.startsWith('-') ? undefined : this.ask('rev-parse', '--verify', `${revision}^{commit}`)
  }

  async commit(revision: string): Promise<string> {
    const id = await this.findCommit(revision)
    if (id) return id
    throw new UsageError(
      `Unknown revision "${revision}".`,
      'Name a branch, tag or commit that this clone has; `git fetch` it first if need be.',
    )
  }

  /** Read from the object, because a shallow clone hides them from `rev-parse`. */
  async parentsOf(commit: string): Promise<string[]> {
    const [header = ''] = (await this.run('cat-file', 'commit', commit)).split('\n\n')
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id)
  }

  async isShallow(): Promise<boolean> {
    return (await this.run('rev-parse', '--is-shallow-repository')).trim() === 'true'
  }

  /** Fetches commits without moving a ref, and without making a full clone shallow. */
  async fetch(wanted: string[], depth: number): Promise<void> {
    const limit = (await this.isShallow()) ? [`--depth=${depth}`] : []
    await this.contactOrigin([...FETCH, ...limit], wanted)
  }

  contactOrigin(command: string[], operands: string[], settings: string[] = []): Promise<string> {
    return this.authorised(
      (credentials) => this.client([...settings, ...credentials]).raw([...command, '--', 'origin', ...operands]),
      () => Promise.resolve(true),
    )
  }

  /** The objects that a partial clone has left out. With `--missing`, git does not fetch one to answer. */
  async filteredOut(ids: readonly string[], kind: 'commit' | 'blob'): Promise<string[]> {
    if (!(await this.isPartial())) return []
    const listing = ['rev-list', '--no-walk', '--ignore-missing', '--missing=allow-any']
    const args = [...listing, ...(kind === 'blob' ? ['--objects'] : []), '--stdin']
    const present = new Set((await this.client([], `${ids.join('\n')}\n`).raw(args)).match(/^\w+/gm))
    return ids.filter((id) => !present.has(id))
  }

  /** In a few requests, where `cat-file` would make one for each blob. */
  private async prefetch(ids: readonly string[]): Promise<void> {
    const missing = await this.filteredOut(ids, 'blob')
    for (let start = 0; start < missing.length; start += LIMITS.blobsPerFetch) {
      const batch = missing.slice(start, start + LIMITS.blobsPerFetch)
      await this.contactOrigin([...FETCH, '--filter=blob:none'], batch, ['fetch.negotiationAlgorithm=noop'])
    }
  }

  async readBlobs(ids: readonly string[]): Promise<Map<string, Buffer>> {
    if (ids.length === 0) return new Map() // With no input, git would wait for some.
    // `cat-file` still fetches what this could not, or says why not.
    if (ids.length > 1) await this.prefetch(ids).catch(() => undefined)
    try {
      return await this.authorised(async (settings) =>
        parseBatch(ids, (await this.client(settings, `${ids.join('\n')}\n`).binaryCatFile(['--batch'])) as Buffer),
      )
    } catch (error) {
      throw new UsageError(
        `git could not read file contents that the comparison needs: ${reasonOf(error)}`,
        (await this.isPartial())
          ? 'Check out without `filter` or `sparse-checkout`, or keep the credentials (`persist-credentials: true`).'
          : 'Check the clone with `git fsck`, or clone again.',
      )
    }
  }
}

/** Splits the output of `cat-file --batch`. */
function parseBatch(ids: readonly string[], output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>()
  let offset = 0
  for (const id of ids) {
    const start = output.indexOf('\n', offset) + 1
    const size = Number(output.toString('latin1', offset, start).split(' ')[2])
    if (!(start + size < output.length)) throw new Error(`object ${id} is missing`)
    blobs.set(id, output.subarray(start, start + size))
    offset = start + size + 1
  }
  return blobs
}
