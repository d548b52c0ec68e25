/** Where the features register their views and commands. A feature's commands open its dialogs. */
import { GRAPH_VIEW } from '../graph/view'
import { HEADER_COMMANDS } from '../header/commands'
import { INSPECTOR_COMMANDS } from '../inspector/commands'
import { NEW_HOUSE_COMMANDS } from '../new-house/commands'
import { EDIT_COMMANDS, SELECTION_COMMANDS, TOOL_COMMANDS } from '../plan/commands'
import { PLAN_VIEW } from '../plan/view'
import { FRAME_COMMANDS } from '../problems/commands'
import { REPORT_COMMANDS } from '../report/commands'
import { SCENE_VIEW } from '../scene/view'
import { SCHEDULE_VIEW } from '../schedule/view'
import { SECTION_VIEW } from '../section/view'
import { SPAN_COMMANDS } from '../spans/commands'
import { UNDERLAY_COMMANDS } from '../underlay/commands'
import { WHAT_IF_COMMANDS } from '../whatif/commands'
import { COMPARE_VIEW } from '../whatif/view'

/** In the order of their tabs. */
export const VIEWS = [PLAN_VIEW, SCENE_VIEW, SECTION_VIEW, GRAPH_VIEW, SCHEDULE_VIEW, COMPARE_VIEW]

/** `menus.ts` gives each its place in the menus. */
export const FEATURE_COMMANDS = {
  ...TOOL_COMMANDS,
  ...EDIT_COMMANDS,
  ...SELECTION_COMMANDS,
  ...UNDERLAY_COMMANDS,
  ...FRAME_COMMANDS,
  ...REPORT_COMMANDS,
  ...WHAT_IF_COMMANDS,
  ...INSPECTOR_COMMANDS,
  ...NEW_HOUSE_COMMANDS,
  ...HEADER_COMMANDS,
  ...SPAN_COMMANDS,
}
