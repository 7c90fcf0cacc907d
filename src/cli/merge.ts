import { formatOption, printReport, REPORT_FORMATS, type AddCommand } from './shared.js'

export const addMerge: AddCommand = (program) => {
  program
    .command('merge')
    .description('merge the JSON reports of all shards into one report')
    .argument('<report...>', 'files, or folders that hold them')
    .addOption(formatOption(REPORT_FORMATS))
    .action(async (paths: string[], { format }: { format: string }) => {
      await printReport((await import('../review/results/merge-shards.js')).mergeShards(paths), format)
    })
}
