import { Command, CommanderError } from 'commander'
import { explainFailure } from '../model/errors.js'
import { VERSION } from '../model/version.js'
import { printable } from '../report/escape.js'
import { cleanUpOnExit } from '../system/cleanup.js'
import { addApi } from './api.js'
import { addCheck } from './check.js'
import { addExplain } from './explain.js'
import { addGraph } from './graph.js'
import { addIncludedBy } from './included-by.js'
import { addInit } from './init.js'
import { addMerge } from './merge.js'
import { addOrder } from './order.js'
import { addRank } from './rank.js'
import { addReduce } from './reduce.js'
import { addReplace } from './replace.js'
import { addSchema } from './schema.js'
import { addTree } from './tree.js'
import { addWhy } from './why.js'

const COMMANDS = [
  addCheck,
  addExplain,
  addInit,
  addApi,
  addMerge,
  addTree,
  addWhy,
  addIncludedBy,
  addRank,
  addGraph,
  addOrder,
  addReduce,
  addReplace,
  addSchema,
]

export async function main(): Promise<void> {
  cleanUpOnExit()
  // The reader of a pipe, such as `head`, may leave early.
  process.stdout.on('error', () => process.exit())
  const args = process.argv.slice(2)
  const separator = args.includes('--') ? args.indexOf('--') : args.length
  const program = new Command('headerproof')
    .description('Reviews the C and C++ headers of a change.')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('Run with --help for usage.')
  for (const add of COMMANDS) add(program, args.slice(separator + 1))
  try {
    await program.parseAsync(args.slice(0, separator), { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) process.stderr.write(`headerproof: ${printable(explainFailure(error))}\n`)
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2
  }
}
