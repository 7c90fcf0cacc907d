import type { Repository } from '../git/repository.js'
import type { CheckOptions } from '../model/options.js'

type Selection = Pick<CheckOptions, 'base' | 'head' | 'all' | 'paths' | 'isStaged'>

/**
 * What pre-commit asks its hook to check. The file names that it passes leave out deleted files, so they only tell
 * `--all-files` and `--files`, which name files that are not staged, from a commit.
 */
export async function preCommitSelection(repository: Repository, files: string[]): Promise<Selection> {
  const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head, GIT_INDEX_FILE } = process.env
  if (base && head) return { base, head, paths: [] }
  const isCommitting = GIT_INDEX_FILE !== undefined
  const staged = new Set(await repository.list('diff', '--cached', '--name-only', '--no-renames', '-z'))
  if (isCommitting || files.every((file) => staged.has(file))) return { base: 'HEAD', paths: [], isStaged: true }
  return { all: true, paths: files }
}
