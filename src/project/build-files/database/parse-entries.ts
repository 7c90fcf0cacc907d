// Apart from the rest, so that a run without a database need not load zod.
import * as z from 'zod'
import { messageOf } from '../../../model/errors.js'
import { invalidDatabase, type DatabaseEntry } from './compile-database-entries.js'

const entriesSchema = z.array(
  z
    .object({
      directory: z.string(),
      file: z.string(),
      output: z.string().optional(),
      command: z.string().optional(),
      arguments: z.array(z.string()).optional(),
    })
    .refine((entry) => (entry.command ?? entry.arguments) !== undefined, 'needs "command" or "arguments"'),
)

export function parseEntries(text: string, file: string): DatabaseEntry[] {
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (error) {
    // Node's message would quote the file, which may be a link to anywhere.
    const offset = /position (\d+)/.exec(messageOf(error))?.[1]
    const place = offset ? ` at line ${text.slice(0, Number(offset)).split('\n').length}` : ''
    throw invalidDatabase(file, `it is not JSON${place}.`)
  }
  const parsed = entriesSchema.safeParse(data)
  if (parsed.success) return parsed.data
  const [issue] = parsed.error.issues
  throw invalidDatabase(file, `${issue?.path.length ? `entry ${issue.path.join('.')}: ` : ''}${issue?.message ?? ''}`)
}
