#!/usr/bin/env node
import { cli } from './js/headerproof/index.js'

await cli()
