import type { Workspace } from '../compile/workspace/workspace.js'
import { count } from '../model/text.js'
import { printAs, warn, type CommonFlags } from './shared.js'

export type RewriteFlags = CommonFlags & { write?: boolean }

/** Shows new contents as a diff, and saves them if asked to. */
export async function showRewrite(
  { head }: Workspace,
  contents: ReadonlyMap<string, Buffer>,
  given: RewriteFlags,
  details: object = {},
  remarks: string[] = [],
): Promise<void> {
  const [{ writeFiles }, { renderPatch }] = await Promise.all([
    import('../commands/apply-edits.js'),
    import('../report/patch.js'),
  ])
  const { tree } = head.project
  const diff = renderPatch(tree, contents)
  if (given.write) writeFiles(tree.root, contents)
  printAs(given.format, { ...details, files: [...contents.keys()].sort(), diff, written: given.write ?? false }, () => [
    ...remarks,
    ...(diff ? [diff.replaceAll('\r\n', '\n').replace(/\n$/, '')] : []),
  ])
  warn(
    contents.size === 0
      ? 'Nothing to change.'
      : given.write
        ? `Wrote ${count(contents.size, 'file')}.`
        : 'Nothing was written; add --write to apply this.',
  )
}
