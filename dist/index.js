#!/usr/bin/env node
import { action } from './js/headerproof/index.js'

await action()
