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
}
