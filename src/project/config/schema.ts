import * as z from 'zod'
import { messageOf } from '../../model/errors.js'
import { COMPILER_NAME } from '../../toolchain/discovery.js'
import { isSafe, parseOptions, splitCommand, toArguments } from '../../toolchain/flags.js'
import { DEFAULTS, ENVIRONMENT_IDS, INCLUDE_GROUPS } from './defaults.js'

const text = z.string().min(1)
const oneOrMany = z.union([text, z.array(text)], { error: 'expected a string or a list of strings' })
const strings = oneOrMany.transform((value) => [value].flat())

const flags = oneOrMany.transform((value, context) => {
  try {
    const args =
      typeof value === 'string'
        ? splitCommand(value)
        : value.flatMap((flag) => (/^-[-\w]+ \S/.test(flag) && !flag.startsWith('-D') ? splitCommand(flag) : flag))
    const unsafe = parseOptions(args).find((option) => !isSafe(option))
    if (!unsafe) return args
    throw new Error(
      `"${toArguments(unsafe).join(' ')}" is not allowed here, as it could load code, run a program or write a file; pass it after -- on the command line if you trust it`,
    )
  } catch (error) {
    context.addIssue({ code: 'custom', message: messageOf(error) })
    return z.NEVER
  }
})

const compiler = z
  .string()
  .regex(COMPILER_NAME, 'expected the name of a gcc or clang on PATH, such as clang-19; a path needs --compiler')
const language = z.enum(['c', 'c++'])
const level = z.union(
  [z.enum(['error', 'warning', 'notice', 'off']), z.literal(false).transform(() => 'off' as const)],
  { error: 'expected error, warning, notice or off' },
)

export const configSchema = z.strictObject({
  public: strings
    .optional()
    .describe(
      'Globs of the public headers. Default: those under include/ or installed. `[]` says that the project is a program and has no API.',
    ),
  exclude: strings.default([]).describe('Globs of files to exclude.'),
  rules: z.record(z.string(), level).default({}).describe('The level of a rule, or of a group of API rules.'),
  strict: z.boolean().default(false).describe('Fail when a header could not be checked.'),
  compiler: compiler.optional().describe('The compiler, by its name on PATH.'),
  flags: flags.default([]).describe('Compiler flags for every header.'),
  language: language.optional().describe('The language of every header.'),
  prelude: strings.default([]).describe('Headers that are included before every header.'),
  'compile-commands': text.optional().describe('The compilation database, or its folder.'),
  paths: z
    .array(
      z.strictObject({
        match: strings,
        flags: flags.default([]),
        language: language.optional(),
        prelude: strings.default([]),
        exclude: z.boolean().default(false),
      }),
    )
    .default([])
    .describe('Settings for the files that match; later entries add to earlier ones.'),
  configurations: z
    .array(
      z.strictObject({
        name: text,
        compiler: compiler.optional(),
        standard: z
          .string()
          .regex(/^(c|gnu)(\+\+)?\d\w$/, 'expected a standard such as c++20 or c11')
          .optional(),
        defines: z.array(z.string().regex(/^\w+(=.*)?$/, 'expected NAME or NAME=VALUE')).default([]),
        target: z
          .string()
          .regex(/^\w[\w.-]*$/, 'expected a target triple')
          .optional(),
        flags: flags.default([]),
      }),
    )
    .refine(
      (list) => new Set(list.map(({ name }) => name)).size === list.length,
      'each configuration needs a name of its own',
    )
    .default([])
    .describe('Named ways to compile; each header is checked under all of them.'),
  environments: z
    .partialRecord(
      z.enum(ENVIRONMENT_IDS),
      z.union([z.boolean(), z.enum(['on', 'off']).transform((word) => word === 'on')], { error: 'expected on or off' }),
    )
    .default({})
    .describe('Turns off single environments of `not-portable`.'),
  timeout: z
    .number()
    .positive()
    .max(600)
    .default(DEFAULTS.timeout)
    .describe('Seconds that one compile or parse may take.'),
  'time-limit': z
    .number()
    .nonnegative()
    .max(999_999)
    .optional()
    .describe(
      'Seconds after which the check reports what it knows; 0 for no limit. Default: 600 in the Action, none elsewhere.',
    ),
  'max-dependents': z
    .int()
    .nonnegative()
    .optional()
    .transform((most) => most ?? Infinity)
    .describe('At most this many untouched files are checked for one change. Default: no limit.'),
  clients: strings
    .default([])
    .describe('Extra folders or globs of client code, which is compiled against the changed headers.'),
  accept: z
    .array(z.strictObject({ symbol: text, reason: text, rule: text.optional() }))
    .default([])
    .describe('API breaks that are intended.'),
  'accept-label': text
    .default(DEFAULTS['accept-label'])
    .describe('The pull request label that accepts its API breaks.'),
  released: text.optional().describe('A pattern of release tags. Breaking what the latest one lacks is only a notice.'),
  unstable: strings
    .default([])
    .describe('Names, and globs of headers, whose breaks are warnings and need no major version.'),
  sealed: strings.default([]).describe('Classes that users never derive from.'),
  'api-snapshot': text.default(DEFAULTS['api-snapshot']).describe('The file that `headerproof api --write` saves.'),
  includes: z
    .strictObject({
      ignore: strings.default([]).describe('Globs of includes that are never reported as unused or indirect.'),
      first: strings.default(DEFAULTS.includes.first).describe('Globs of headers that may come before the own header.'),
      order: z.array(z.enum(INCLUDE_GROUPS)).default(DEFAULTS.includes.order).describe('The order of include groups.'),
      'cost-threshold': z
        .int()
        .nonnegative()
        .default(DEFAULTS.includes['cost-threshold'])
        .describe('The number of added lines at which include-cost reports an include.'),
    })
    .prefault({})
    .describe('Settings of the include rules.'),
})

export type Settings = z.output<typeof configSchema>
export type Configuration = Settings['configurations'][number]

export function jsonSchemaWith(ruleKeys: readonly string[]): object {
  const rules = z
    .strictObject(Object.fromEntries(ruleKeys.map((key) => [key, level.optional()])))
    .optional()
    .describe(configSchema.shape.rules.description ?? '')
  return z.toJSONSchema(configSchema.extend({ rules }), { io: 'input', target: 'draft-7', reused: 'ref' })
}
