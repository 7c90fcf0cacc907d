import type { Workspace } from '../compile/workspace/workspace.js'
import { count } from '../model/text.js'
import { oneLine, printable, withoutCommands } from '../report/escape.js'
import type { Patch } from '../report/patch.js'
import { print, printAs, warn, type CommonFlags } from './shared.js'

export type RewriteFlags = CommonFlags & { write?: boolean }

/** A pipe or a file gets the exact bytes, so that the diff applies, unless they could steer a terminal or a runner. */
function printPatch({ text, bytes }: Patch): void {
  const plain = text.replaceAll('\r\n', '\n').replaceAll('\f', '')
  const shown = printable(plain)
  const isHarmless = shown === plain && (process.env.GITHUB_ACTIONS !== 'true' || withoutCommands(plain) === plain)
  if (isHarmless && !process.stdout.isTTY) process.stdout.write(bytes)
  else print(shown)
  if (!isHarmless) warn('Control characters in this diff were replaced, so it will not apply; use --write.')
}

/** Shows new contents as a diff, and saves them if asked to. */
export async function showRewrite(
  { head }: Workspace,
  rewritten: ReadonlyMap<string, Buffer>,
  given: RewriteFlags,
  details: object = {},
  remarks: string[] = [],
): Promise<void> {
  const [{ writeFiles }, { renderPatch }] = await Promise.all([
    import('../commands/apply-edits.js'),
    import('../report/patch.js'),
  ])
  const { tree } = head.project
  const contents = new Map([...rewritten].filter(([file, content]) => !tree.read(file)?.equals(content)))
  const patch = renderPatch(tree, contents)
  if (given.write) writeFiles(tree.root, contents)
  const result = { ...details, files: [...contents.keys()].sort(), diff: patch.text, written: given.write ?? false }
  printAs(given.format, result, () => remarks.map(oneLine))
  if (given.format !== 'json') printPatch(patch)
  warn(
    contents.size === 0
      ? 'Nothing to change.'
      : given.write
        ? `Wrote ${count(contents.size, 'file')}.`
        : 'Nothing was written; add --write to apply this.',
  )
}
