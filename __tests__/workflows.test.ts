import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import { parse } from 'yaml'
import { VERSION } from '../src/model/version.js'
import { REPOSITORY } from '../src/system/address.js'
import { need } from './support/needs.js'
import { ROOT, TestRepository } from './support/repository.js'

interface Step {
  name?: string
  uses?: string
  run?: string
  with?: object
}
interface Workflow {
  permissions: Record<string, string>
  jobs: Record<string, { steps: Step[]; permissions?: Record<string, string> }>
}

const read = (file: string): string => fs.readFileSync(path.join(ROOT, file), 'utf8')
const filesIn = (folder: string, ending: string): string[] =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)
const workflow = (file: string) => parse(read(file)) as Workflow
const stepsOf = (file: string): Step[] => Object.values(workflow(file).jobs).flatMap(({ steps }) => steps)
const WORKFLOWS = [...filesIn('.github/workflows', '.yml'), ...filesIn('docs/examples', '.yml')]

it('gives the Action only inputs that it has', () => {
  const { inputs } = parse(read('action.yml')) as { inputs: object }
  const ours = WORKFLOWS.flatMap(stepsOf).filter(({ uses }) => uses === './' || uses?.startsWith(REPOSITORY))
  const given = ours.flatMap((step) => Object.keys(step.with ?? {}))
  expect([given.includes('shard'), given.filter((name) => !(name in inputs))]).toEqual([true, []])
})

it('gives the examples the permissions that they need', () => {
  expect(workflow('docs/examples/sharded.yml').permissions).toMatchObject({ 'pull-requests': 'read' })
  expect(workflow('docs/examples/code-scanning.yml').permissions).toMatchObject({ 'security-events': 'write' })
})

it("has the Action's address once in the code, and the same in the manual", () => {
  const inCode = filesIn('src', '.ts').filter((file) => read(file).includes(REPOSITORY))
  expect(inCode).toEqual(['src/system/address.ts'])
  const pages = ['README.md', ...filesIn('docs', '.md'), ...filesIn('docs/examples', '.yml')]
  const addressesIn = (page: string): string[] =>
    read(page).match(/(?<=uses: |github:|github\.com\/)[\w-]+\/headerproof\b/g) ?? []
  expect(pages.filter((page) => addressesIn(page).some((address) => address !== REPOSITORY))).toEqual([])
})

it('pins the Action to the major tag in the manual, and the hook to the release', () => {
  const pages = ['README.md', ...filesIn('docs', '.md'), ...filesIn('docs/examples', '.yml')]
  const pins = pages.flatMap((page) =>
    (read(page).match(/(?<=\/headerproof)@\S+|rev: \S+/g) ?? []).map((pin) => ({ page, pin })),
  )
  const current = [`@v${VERSION.split('.')[0] ?? ''}`, `rev: v${VERSION}`]
  expect([pins.length > 0, pins.filter(({ pin }) => !current.includes(pin))]).toEqual([true, []])
})

it('moves the major tag to the newest release, and not to a pre-release or a fix of an older one', () => {
  need('a POSIX system')
  const script = stepsOf('.github/workflows/release.yml').find(({ name }) => name === 'Move the major tag')?.run ?? ''
  const [origin, clone] = [TestRepository.with({}), new TestRepository()]
  clone.git('remote', 'add', 'origin', origin.root)
  const release = (tag: string): string => {
    const commit = clone.commit()
    clone.git('tag', tag)
    const env = { ...process.env, GITHUB_REF_NAME: tag }
    execFileSync('bash', ['-eo', 'pipefail', '-c', script], { cwd: clone.root, env, stdio: 'pipe' })
    return commit
  }
  const [, , newest] = ['v1.0.0-rc1', 'v1.9.0', 'v1.10.0', 'v1.11.0-rc1', 'v1.9.1', 'v2.0.0'].map(release)
  expect(origin.git('rev-parse', 'v1')).toBe(newest)
})
