/** The command's entry. */
import { runBuilt } from '../precompiled'

runBuilt('command.js')
