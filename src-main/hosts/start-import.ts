/** The entry of the thread that imports an IFC file. */
import { runBuilt, WEB_IFC } from './precompiled'
import { tuneForImport } from './tuning'

runBuilt(WEB_IFC)
runBuilt('import-job.js')
tuneForImport()
