import { renderJson } from '../report/json.js'
import { print, type AddCommand } from './shared.js'

export const addSchema: AddCommand = (program) => {
  program
    .command('schema')
    .description('print the JSON Schema of .headerproof.yml, for editors')
    .action(async () => {
      const [{ jsonSchemaWith }, { RULE_KEYS }] = await Promise.all([
        import('../project/config/schema.js'),
        import('../rules/index.js'),
      ])
      print(renderJson(jsonSchemaWith(RULE_KEYS)))
    })
}
