import type { LimitTable } from './limit.js'

/** Git, the configuration and the commands. */
export const COMMAND_LIMITS = {
  movedLines: {
    most: 4000,
    what: 'Edits among the lines that both versions of a file have; past this, every line counts as changed',
    beyond: 'costs-time',
  },
  gitSilenceSeconds: { most: 300, unit: 'seconds', what: 'A git command that prints nothing', beyond: 'ends-run' },
  blobsPerFetch: {
    most: 450,
    what: 'Files in one fetch of a partial clone, whose ids must fit on a command line of Windows',
    beyond: 'costs-time',
  },
  configurationProblems: { most: 20, what: 'Mistakes in the configuration that are listed', beyond: 'shortens-text' },
  includeChains: { most: 50, what: 'Chains of includes that `why` lists', beyond: 'shortens-text' },
  includeChainSteps: { most: 100_000, what: 'Includes that `why` follows', beyond: 'shortens-text' },
  repairRounds: {
    most: 4,
    what: 'Rounds of adding includes to the files that a fix breaks; past this, the fix is withheld',
    beyond: 'loses-advice',
  },
} satisfies LimitTable
