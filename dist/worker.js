#!/usr/bin/env node
import { worker } from './js/headerproof/index.js'

await worker()
