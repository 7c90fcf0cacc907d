import fs from 'node:fs'
import * as z from 'zod'
import { groupBy, unique } from '../../model/collections.js'
import { messageOf, UsageError } from '../../model/errors.js'
import { IMPACTS, SEVERITIES } from '../../model/finding.js'
import type { Report } from '../../model/report.js'
import { listOf } from '../../model/text.js'
import { unusedAcceptance } from '../../rules/stage-rules.js'
import { decode, listFolder, statOf } from '../../system/files.js'
import { buildReport } from './build-report.js'
import { gapsInHeaders } from './coverage.js'

const place = { rule: z.string(), path: z.string(), line: z.int().positive() }
const shardSchema = z.looseObject({
  schemaVersion: z.literal(1),
  shard: z.object({ index: z.int().positive(), count: z.int().positive() }),
  headers: z.array(z.looseObject({ path: z.string(), status: z.enum(['checked', 'skipped']) })),
  findings: z.array(
    z.looseObject({ ...place, severity: z.enum(SEVERITIES), message: z.string(), fingerprint: z.string() }),
  ),
  apiVerdicts: z
    .array(
      z.looseObject({
        ...place,
        impact: z.enum(IMPACTS),
        cause: z.string(),
        rank: z.string(),
        headers: z.array(z.string()),
      }),
    )
    .optional(),
  unchecked: z
    .array(z.looseObject({ path: z.string(), kind: z.string(), reason: z.string(), remedy: z.string() }))
    .optional(),
  compilers: z.array(z.string()),
  environments: z.array(z.string()).optional(),
  notes: z.array(z.string()),
})

function readShard(file: string): Report {
  try {
    const data: unknown = JSON.parse(decode(fs.readFileSync(file)))
    const [issue] = shardSchema.safeParse(data).error?.issues ?? []
    if (issue) throw new Error(`${issue.path.join('.')}: ${issue.message}`)
    const report = data as Omit<Report, 'unchecked'> & Partial<Report>
    return { ...report, unchecked: report.unchecked ?? gapsInHeaders(report.headers) }
  } catch (error) {
    throw new UsageError(
      `${file} is not the report of a shard: ${messageOf(error)}`,
      'Pass the JSON reports of runs made with `--shard i/n`.',
    )
  }
}

/** The JSON files among these paths and in the folders below them. */
const reportsIn = (path: string): string[] =>
  statOf(path)?.isDirectory()
    ? listFolder(path).flatMap((name) =>
        statOf(`${path}/${name}`)?.isDirectory() || name.endsWith('.json') ? reportsIn(`${path}/${name}`) : [],
      )
    : [path]

/** The report that one run over all the headers would have given. */
export function mergeShards(paths: readonly string[]): Report {
  const shards = paths
    .flatMap(reportsIn)
    .map(readShard)
    .sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0))
  const [first] = shards
  if (!first?.shard)
    throw new UsageError(
      `No shard reports were found in ${paths.join(', ')}.`,
      'Download the artifacts of all shards first.',
    )
  if (unique(shards.map(({ base, head, shard }) => `${base ?? ''} ${head ?? ''} ${shard?.count ?? 0}`)).length > 1) {
    throw new UsageError(
      'The shards are from different commits or splits.',
      'Run all of them again on the same commit, with the same count.',
    )
  }
  const byIndex = groupBy(shards, ({ shard }) => shard?.index)
  const indexes = Array.from({ length: first.shard.count }, (_, index) => index + 1)
  const missing = indexes.filter((index) => !byIndex.has(index))
  if (missing.length > 0)
    throw new UsageError(
      `Shard ${listOf(missing.map(String), 10)} of ${first.shard.count} is missing, so some headers were not checked.`,
      'Run the missing shards again, then merge.',
    )
  if (shards.length > indexes.length) throw new UsageError('A shard was given twice.', 'Pass each report once.')

  // An acceptance is unused only if no shard had a use for it.
  const holds = ({ rule, fingerprint }: Report['findings'][number]): boolean =>
    rule !== unusedAcceptance.id ||
    shards.every(({ findings }) => findings.some((other) => other.fingerprint === fingerprint))
  return buildReport({
    base: first.base,
    head: first.head,
    configurations: first.configurations,
    publicHeaders: first.publicHeaders,
    headers: shards.flatMap(({ headers }) => headers),
    unchecked: shards.flatMap(({ unchecked }) => unchecked),
    findings: shards.flatMap(({ findings }) =>
      findings.filter((finding) => finding.impact === undefined && holds(finding)),
    ),
    apiVerdicts: shards.flatMap(({ apiVerdicts = [] }) => apiVerdicts),
    compilers: shards.flatMap(({ compilers }) => compilers),
    environments: shards.flatMap(({ environments = [] }) => environments),
    libclang: shards.find(({ libclang }) => libclang)?.libclang,
    incomplete: shards.find(({ incomplete }) => incomplete)?.incomplete,
    notes: shards.flatMap(({ notes }) => notes),
  })
}
