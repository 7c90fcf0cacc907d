import { Command, CommanderError } from 'commander'
import { explainFailure, messageOf, UsageError } from '../model/errors.js'
import { VERSION } from '../model/version.js'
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
import { addRelease } from './release.js'
import { addReplace } from './replace.js'
import { addReplay } from './replay.js'
import { addSchema } from './schema.js'
import { printFailure } from './shared.js'
import { addTree } from './tree.js'
import { addWhy } from './why.js'

const COMMANDS = [
  addCheck,
  addReplay,
  addRelease,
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

function endWith(error: unknown): never {
  printFailure(explainFailure(error))
  process.exit(2)
}

function onOutputError(error: NodeJS.ErrnoException): never {
  // The reader of a pipe, such as `head`, may leave early.
  if (error.code === 'EPIPE') process.exit()
  endWith(
    new UsageError(`The output could not be written: ${messageOf(error)}`, 'Send it elsewhere, or free some space.'),
  )
}

/** An unset shell variable leaves one, and every option would take it for something else. */
function assertNoneEmpty(args: string[]): void {
  const index = args.findIndex((arg) => arg.trim() === '' || /^--[\w-]+=$/.test(arg))
  if (index < 0) return
  const before = args.slice(0, args[index]?.trim() ? index + 1 : index).join(' ')
  throw new UsageError(`The argument after \`headerproof ${before}\` is empty.`, 'Give it a value, or leave it out.')
}

export async function main(): Promise<void> {
  cleanUpOnExit()
  process.stdout.on('error', onOutputError)
  process.stderr.on('error', () => undefined) // There is nowhere left to report it, and the status stands.
  // Node's own status would be 1, which means a finding.
  process.on('uncaughtException', endWith)
  const args = process.argv.slice(2)
  const separator = args.includes('--') ? args.indexOf('--') : args.length
  const program = new Command('headerproof')
    .description('Reviews the C and C++ headers of a change.')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('Run with --help for usage.')
  for (const add of COMMANDS) add(program, args.slice(separator + 1))
  try {
    assertNoneEmpty(args)
    await program.parseAsync(args.slice(0, separator), { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) printFailure(explainFailure(error))
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2
  }
}
