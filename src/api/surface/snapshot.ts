import { compareText } from '../../model/collections.js'
import { UsageError } from '../../model/errors.js'

const SNAPSHOT_FORMAT = 1
const SECTION = '//// '

/** The public API of a project, header by header. */
export interface Snapshot {
  withAbi: boolean
  /** The major version of the libclang that printed it; others may word a declaration differently. */
  clang: number
  sections: Map<string, string>
}

export function printSnapshot({ withAbi, clang, sections }: Snapshot): string {
  const banner = `// headerproof api, format ${SNAPSHOT_FORMAT}, clang ${clang}${withAbi ? ', with ABI' : ''}\n// Update with: headerproof api --write${withAbi ? ' --abi' : ''}\n`
  return (
    banner +
    [...sections]
      .sort(([a], [b]) => compareText(a, b))
      .map(([header, text]) => `\n${SECTION}${header}\n${text && `${text}\n`}`)
      .join('')
  )
}

export function parseSnapshot(text: string, file: string): Snapshot {
  const [banner = '', ...parts] = text.replace(/\r\n?/g, '\n').split(new RegExp(`^${SECTION}`, 'm'))
  const [, format, clang, abi] = /^\/\/ headerproof api, format (\d+), clang (\d+)(, with ABI)?/.exec(banner) ?? []
  if (!format)
    throw new UsageError(
      `${file}:1: this is not an API snapshot.`,
      'Move it away and run `headerproof api --write`, or point `api-snapshot` elsewhere.',
    )
  if (Number(format) > SNAPSHOT_FORMAT)
    throw new UsageError(`${file}:1: format ${format} is newer than this release reads.`, 'Upgrade headerproof.')
  const sections = parts.map((part): [string, string] => {
    const [header = '', ...lines] = part.split('\n')
    return [header, lines.join('\n').trim()]
  })
  return { withAbi: abi !== undefined, clang: Number(clang), sections: new Map(sections) }
}

/** The line where a header's section begins. */
export const sectionLine = (text: string, header: string): number =>
  text.split(/\r?\n/).indexOf(SECTION + header) + 1 || 1
