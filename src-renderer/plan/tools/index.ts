import type { StepTool } from '../../drafting/step'
import type { ToolName } from '../../stores/tool-names'
import { UNDERLAY_TOOLS } from '../../underlay/tools'
import { floorTool, roofTool } from './areas'
import { beamTool, footingTool, postTool, wallTool } from './framing'
import { loadTool, tapeTool } from './load'
import { openingTool } from './opening'
import { arrayTool, duplicateTool, mirrorTool, moveTool, pasteTool, stretchTool } from './transform'

export const STEP_TOOLS: Record<Exclude<ToolName, 'select'>, StepTool> = {
  wall: wallTool,
  opening: openingTool,
  beam: beamTool,
  post: postTool,
  footing: footingTool,
  floor: floorTool,
  roof: roofTool,
  load: loadTool,
  tape: tapeTool,
  move: moveTool,
  stretch: stretchTool,
  paste: pasteTool,
  duplicate: duplicateTool,
  mirror: mirrorTool,
  array: arrayTool,
  ...UNDERLAY_TOOLS,
}
