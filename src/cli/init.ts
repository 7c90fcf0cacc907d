import path from 'node:path'
import type { Workspace } from '../compile/workspace/workspace.js'
import { includeFolderOf } from '../conventions/include-folder.js'
import { unique } from '../model/collections.js'
import { folderOf } from '../model/paths.js'
import { count } from '../model/text.js'
import { VERSION } from '../model/version.js'
import { CONFIG_FILE } from '../project/config/location.js'
import type { Project } from '../project/project.js'
import { oneLine } from '../report/escape.js'
import { REPOSITORY } from '../system/address.js'
import { statOf, writeAtomically } from '../system/files.js'
import { inProject, print, type AddCommand } from './shared.js'

const WORKFLOW_FILE = '.github/workflows/headerproof.yml'
/** The release workflow moves it to each release of this major version. */
const MAJOR_TAG = `v${VERSION.replace(/\..*/, '')}`

export const workflowFor = (branch: string): string => `name: headerproof
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:
  push:
    branches: [${/^[\w./-]+$/.test(branch) ? branch : JSON.stringify(branch)}]
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  headerproof:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${REPOSITORY}@${MAJOR_TAG}
`

/** What kind of project this is, and how to say otherwise. */
function aboutPublicHeaders(project: Project): [string, string] {
  const { kind, description, isProgram } = project.publicOrigin()
  if (isProgram)
    return [
      `This project is a program, so no API is compared. Public headers: ${description}.`,
      'If plugins or other projects include some of its headers, list them:',
    ]
  if (kind === 'guess')
    return [
      `Nothing says which headers are public, so API changes are at most warnings until you set \`public\` in ${CONFIG_FILE}.`,
      'For a program, write `public: []`. For a library, list the public headers:',
    ]
  const headers = project.headers()
  return [
    `This project is a library with ${count(headers.filter(project.isPublic).length, 'public header')} out of ${headers.length}: ${description}.`,
    'To choose others:',
  ]
}

function configurationFor({ head: { project } }: Workspace): string {
  const offered = project.headers().filter(project.isPublic)
  const folders = unique(offered.map((header) => includeFolderOf(header) ?? header))
  const globs =
    project.isPublicGuessed() || folders.length > 20
      ? unique(offered.map((header) => includeFolderOf(header) ?? `${folderOf(header)}/*.h*`.replace(/^\//, '')))
      : folders
  const standard = project.build.cppStandard(offered[0] ?? '')
  const { database } = project.build
  return [
    '# Every key is optional. docs/configuration.md in the headerproof repository describes them.',
    '',
    ...aboutPublicHeaders(project).map((line) => `# ${line}`),
    '# public:',
    ...(globs.length > 0 ? globs : ['include']).slice(0, 20).map((glob) => `#   - ${JSON.stringify(glob)}`),
    '',
    '# Vendored folders such as third_party are left out already. To leave out more:',
    '# exclude:',
    '#   - "generated/**"',
    '',
    database
      ? `# Flags come from ${database.file} when it exists. To add some:`
      : '# No compilation database was found, so flags are inferred. To add some:',
    ...(standard ? [`# (The C++ standard, ${standard.years.join(' or ')}, is taken from ${standard.buildFile}.)`] : []),
    '# flags: [-DNDEBUG]',
    '',
    '# Fail when a header cannot be checked:',
    '# strict: true',
    '',
    '# rules:',
    '#   unused-include: error',
    '#   include-order: warning',
  ]
    .map((line) => `${oneLine(line)}\n`)
    .join('')
}

export const addInit: AddCommand = (program) => {
  program
    .command('init')
    .description('write a workflow, and a commented configuration from what is detected')
    .action(() =>
      inProject({ cwd: process.cwd() }, async (workspace) => {
        const { repository } = workspace.scope
        const head = (await repository.ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD'))?.replace(
          /^origin\//,
          '',
        )
        const branch = head ?? ((await repository.findCommit('refs/heads/master')) ? 'master' : 'main')
        for (const [file, text] of [
          [WORKFLOW_FILE, workflowFor(branch)],
          [CONFIG_FILE, configurationFor(workspace)],
        ] as const) {
          const exists = statOf(path.join(repository.root, file)) !== undefined
          if (!exists) writeAtomically(path.join(repository.root, file), text)
          print(exists ? `Kept ${file}, which exists.\n` : `Wrote ${file}.\n`)
        }
        const [kind] = aboutPublicHeaders(workspace.head.project)
        print(`${oneLine(kind)}\nNext, commit both files, and make the job \`headerproof\` a required status check.\n`)
      }),
    )
}
