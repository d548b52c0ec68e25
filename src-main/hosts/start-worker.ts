/** The entry of the engine's thread. */
import { runBuilt } from './precompiled'
import { tuneForApp } from './tuning'

runBuilt('jobs.js')
tuneForApp()
