import path from 'node:path'
import { simpleGit, type SimpleGit } from 'simple-git'
import { messageOf, UsageError } from '../model/errors.js'
import { realPath, statOf } from '../system/files.js'

// simple-git drops every GIT_ variable that is not named. These carry a hook's index, credentials and TLS settings.
const PASSED_ON = /^GIT_(CONFIG_\w+|SSL_\w+|SSH\w*|ASKPASS|INDEX_FILE|TERMINAL_PROMPT|CEILING_DIRECTORIES|EXEC_PATH)$/
const SILENCE_LIMIT_MS = 300_000

export interface RepositoryOptions {
  /** Accept a folder that belongs to another user, as the workspace of a container job does. */
  trustOwner?: boolean
  /** `key=value` settings for a second try at a fetch that the checkout's own credentials could not make. */
  credentials?: string[]
}

function client(folder: string, options: RepositoryOptions, extra: string[] = [], input?: string): SimpleGit {
  return simpleGit({
    baseDir: folder,
    config: ['core.quotepath=false', 'gc.auto=0', ...(options.trustOwner ? ['safe.directory=*'] : []), ...extra],
    allowConfig: ['safe.directory', ...extra.map((setting) => setting.slice(0, setting.indexOf('=')))],
    allowEnvironment: Object.keys(process.env).filter((name) => PASSED_ON.test(name)),
    completion: { onClose: true, onExit: false },
    timeout: { block: SILENCE_LIMIT_MS },
    // Without this, a failure that prints nothing counts as success.
    errors: (error, result) => error ?? (result.exitCode ? new Error(`git exited with ${result.exitCode}`) : undefined),
    ...(input === undefined ? {} : { input: () => input }),
  }).outputHandler((_, stdout) => {
    // simple-git waits 50 ms for late output from a silent command; the end of the stream shows that none comes.
    stdout.once('end', () => stdout.emit('data', Buffer.alloc(0)))
  })
}

export class Repository {
  private constructor(
    readonly root: string,
    private readonly options: RepositoryOptions,
  ) {}

  static async open(folder: string, options: RepositoryOptions = {}): Promise<Repository> {
    if (!statOf(folder)?.isDirectory()) throw new UsageError(`${folder} is not a folder.`, 'Check the path.')
    try {
      const root = await client(folder, options).raw(['rev-parse', '--show-toplevel'])
      return new Repository(realPath(path.resolve(root.replace(/\n$/, ''))), options)
    } catch (error) {
      const message = messageOf(error)
      if (message.includes('safe.directory'))
        throw new UsageError('git refuses this repository because another user owns it.', message)
      if (message.includes('ENOENT')) throw new UsageError('git was not found.', 'Install git and put it on PATH.')
      throw new UsageError(
        `${folder} is not a git repository, nor inside one.`,
        'Run headerproof inside a checkout. In a workflow, run actions/checkout first, with git 2.18 or later installed.',
      )
    }
  }

  run(...args: string[]): Promise<string> {
    return client(this.root, this.options).raw(args)
  }

  /** The trimmed output, or undefined where git fails. */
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

  findCommit(revision: string): Promise<string | undefined> {
    return this.ask('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`)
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
    return (await this.ask('rev-parse', '--is-shallow-repository')) === 'true'
  }

  /** Fetches commits without moving a ref, and without making a full clone shallow. */
  async fetch(wanted: string[], depth: number): Promise<void> {
    const limit = (await this.isShallow()) ? [`--depth=${depth}`] : []
    await this.contactOrigin(['fetch', '--no-tags', '--no-recurse-submodules', '--refmap=', ...limit], wanted)
  }

  async contactOrigin(command: string[], operands: string[]): Promise<string> {
    const args = [...command, '--', 'origin', ...operands]
    try {
      return await this.run(...args)
    } catch (error) {
      if (!this.options.credentials) throw error
      return client(this.root, this.options, this.options.credentials).raw(args)
    }
  }

  async readBlobs(ids: readonly string[]): Promise<Map<string, Buffer>> {
    const blobs = new Map<string, Buffer>()
    if (ids.length === 0) return blobs // With no input, git would wait for some.
    const git = client(this.root, this.options, [], `${ids.join('\n')}\n`)
    const output = (await git.binaryCatFile(['--batch']).catch(() => Buffer.alloc(0))) as Buffer
    let offset = 0
    for (const id of ids) {
      const end = output.indexOf('\n', offset)
      const size = Number(output.toString('latin1', offset, end).split(' ')[2])
      if (Number.isNaN(size)) {
        throw new UsageError(
          `This clone lacks file contents that the comparison needs (object ${id}), and git could not fetch them.`,
          'Check out without `filter` or `sparse-checkout`, or keep the credentials (`persist-credentials: true`).',
        )
      }
      blobs.set(id, output.subarray(end + 1, end + 1 + size))
      offset = end + size + 2
    }
    return blobs
  }
}
