#!/usr/bin/env node
import { post } from './js/headerproof/index.js'

await post()
