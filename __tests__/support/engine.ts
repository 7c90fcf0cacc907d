// What tests call in their own process. It lives outside jest's sandbox, so it stays warm from one file to the next.
import { Command } from 'commander'
import { checkCommand, runCheck, type CheckFlags } from '../../src/cli/check.js'
import { projectOptions } from '../../src/cli/shared.js'
import { explainFailure } from '../../src/model/errors.js'
import { renderJson } from '../../src/report/json.js'
import { keepParsers } from '../../src/toolchain/clang/pool.js'

keepParsers()

/** What `headerproof check --format json` would print in `cwd`. */
export async function check(cwd: string, args: string[]): Promise<string> {
  const separator = args.includes('--') ? args.indexOf('--') : args.length
  const command = checkCommand(new Command().exitOverride()).parse(args.slice(0, separator), { from: 'user' })
  const given = command.opts<CheckFlags>()
  const options = { ...projectOptions(given, args.slice(separator + 1)), cwd }
  try {
    return renderJson(await runCheck(command.args, given, options, () => undefined))
  } catch (error) {
    throw new Error(explainFailure(error), { cause: error })
  }
}
