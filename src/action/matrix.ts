import { LIMITS } from '../limits/index.js'
import { truncate } from '../model/text.js'
import { oneLine } from '../report/escape.js'
import { digest } from '../system/files.js'

function valuesIn(value: unknown, key = ''): string[] {
  if (typeof value !== 'object' || value === null) return [`${key}${key && ': '}${String(value)}`]
  return Object.entries(value).flatMap(([inner, nested]) => valuesIn(nested, key ? `${key}.${inner}` : inner))
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    return null // A runner that does not evaluate the default.
  }
}

/** A name for one job of a matrix, from its values as JSON. A lone job has none. */
export function matrixJobName(matrix = 'null', jobCount?: string): string | undefined {
  const values = parsed(matrix)
  if (values === null || jobCount === '1') return undefined
  const name = oneLine(valuesIn(values).join(', '))
  return (
    (name.length > LIMITS.jobNameLength
      ? `${truncate(name, LIMITS.jobNameLength - 9)} ${digest(name).slice(0, 8)}`
      : name) || undefined
  )
}
