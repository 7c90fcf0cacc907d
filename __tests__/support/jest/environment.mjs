import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { TestEnvironment } from 'jest-environment-node'
import { BUILD } from './setup.mjs'

/** Hands every test file the same engine, with its parser processes and what it knows of the compilers. */
export default class EngineEnvironment extends TestEnvironment {
  async setup() {
    await super.setup()
    this.global.engine = await import(pathToFileURL(path.join(BUILD, 'engine.js')).href)
  }

  /** Turns the error of `need()` into a skip. */
  handleTestEvent({ name, test }) {
    const unmet = name === 'test_done' && test.errors.flat().find((error) => error?.unmetNeed)?.unmetNeed
    if (unmet) Object.assign(test, { errors: [], status: 'skip', name: `${test.name} (needs ${unmet})` })
  }
}
