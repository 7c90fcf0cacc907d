// Runs the bundled Action on the sample's pull request, against a local stand-in for GitHub.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { GitHubServer } from '../__tests__/support/github-server.mjs'
import { git, makeSample } from './sample.mjs'

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'headerproof-demo-'))
const workspace = path.join(folder, 'sample')
const github = await GitHubServer.start()
const heading = (text) => console.log(`\n── ${text} ${'─'.repeat(Math.max(3, 72 - text.length))}\n`)
try {
  const { base, head } = makeSample(workspace)
  fs.writeFileSync(
    path.join(folder, 'event.json'),
    JSON.stringify({ pull_request: { number: 1, head: { sha: head }, base: { sha: base } } }),
  )
  heading('The pull request')
  console.log(git(workspace, 'diff', '-U1', base, head))

  heading("The Action's log")
  const action = spawn(process.execPath, [path.join(import.meta.dirname, '../dist/index.js')], {
    cwd: workspace,
    stdio: 'inherit',
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      RUNNER_TEMP: folder,
      GITHUB_API_URL: github.url,
      GITHUB_SERVER_URL: 'http://github.localhost',
      GITHUB_REPOSITORY: 'sample/net',
      GITHUB_WORKSPACE: workspace,
      GITHUB_EVENT_NAME: 'pull_request',
      GITHUB_EVENT_PATH: path.join(folder, 'event.json'),
      GITHUB_OUTPUT: (fs.writeFileSync(path.join(folder, 'output'), ''), path.join(folder, 'output')),
      'INPUT_GITHUB-TOKEN': 'stand-in-token',
    },
  })
  const [status] = await once(action, 'exit')

  for (const run of github.checkRuns) {
    heading(`The check run: ${run.conclusion}`)
    for (const { annotation_level, path: file, start_line, title } of run.annotations)
      console.log(`${annotation_level.padEnd(8)} ${file}:${start_line}  ${title}`)
  }
  for (const comment of github.comments) {
    heading('The comment')
    console.log(comment.body)
  }
  console.log(
    status === 1
      ? 'The Action exited with 1, as it should: the change is faulty.'
      : `The Action exited with ${status}; 1 was expected.`,
  )
  process.exitCode = status === 1 ? 0 : 1
} finally {
  await github.close()
  fs.rmSync(folder, { recursive: true, force: true })
}
