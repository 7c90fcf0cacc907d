import { execFileSync, spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import { VERSION } from '../src/model/version.js'
import { finished, header, ROOT, scratchFolder, TestRepository } from './support/repository.js'

const npm = (cwd: string, ...args: string[]): string =>
  execFileSync('npm', [...args, '--silent', '--offline'], { cwd, encoding: 'utf8' }).trim()

function packed(): string {
  const folder = scratchFolder()
  return path.join(folder, npm(ROOT, 'pack', '--pack-destination', folder))
}

function committed(): string {
  const copy = new TestRepository()
  for (const file of ['package.json', 'dist', 'action.yml'])
    fs.cpSync(path.join(ROOT, file), copy.path(file), { recursive: true })
  copy.commit()
  return `git+file://${copy.root}`
}

it.each([packed, committed])('runs when installed elsewhere (%p)', (source) => {
  const folder = scratchFolder()
  npm(folder, 'install', '--prefix', folder, source())
  const program = path.join(folder, 'node_modules/.bin/headerproof')
  const repository = TestRepository.with({ 'include/a.h': header('int a(void);') }).write({ 'include/a.h': header() })
  expect(spawnSync(program, ['check', '--no-cache'], { cwd: repository.root, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('function-removed'),
  })
})

it('states the version of the package', () => {
  expect(JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'))).toMatchObject({ version: VERSION })
})

it('has a demo that shows the faults of the sample', async () => {
  const { status, stdout } = await finished(
    spawn(process.execPath, [path.join(ROOT, 'scripts/demo.mjs')], { env: process.env }),
  )
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/The check run: failure[^]*not-self-contained[^]*The comment[^]*size 8 → 16/),
  ])
})
