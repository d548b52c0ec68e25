import type { Format } from '@shared/report'
import { openDialog, type Command } from '../stores/commands'
import { houseInView, useLayout } from '../stores/layout'
import { useSelection } from '../stores/selection'
import { copyTable, tableInUse } from './clipboard'
import ExportDialog from './ExportDialog.vue'
import ReportDialog from './ReportDialog.vue'
import SheetsDialog from './sheets/SheetsDialog.vue'
import { useReport } from './store'

function openReport(members: string[] | null): void {
  useReport().single = members && { sections: ['members'], members: [...members], working: true }
  openDialog(ReportDialog)
}

const exportAs = (label: string, format: Format) => ({
  label,
  enabled: houseInView,
  run: () => openDialog(ExportDialog, { format }),
})

async function savePicture(): Promise<void> {
  const { snapshot, save } = useReport()
  if (snapshot) await save('png', '3D', snapshot())
}

export const REPORT_COMMANDS = {
  report: { label: 'Calculation package…', shortcuts: ['Mod+P'], enabled: houseInView, run: () => openReport(null) },
  drawingSet: {
    label: 'Drawing set…',
    enabled: houseInView,
    run: () => (useLayout().dialog = { component: SheetsDialog, editsHouse: true }),
  },
  printMember: {
    label: 'Print the selection…',
    enabled: () => houseInView() && useSelection().ids.length > 0,
    run: () => openReport(useSelection().ids),
  },
  exportXlsx: exportAs('Export schedules as XLSX…', 'xlsx'),
  exportCsv: exportAs('Export schedules as CSV…', 'csv'),
  exportDxf: exportAs('Export plans as DXF…', 'dxf'),
  exportIfc: exportAs('Export the framing as IFC…', 'ifc'),
  exportPng: {
    label: 'Export the 3D view as PNG…',
    enabled: () => !!useReport().snapshot,
    run: savePicture,
  },
  copyTable: {
    label: 'Copy the table',
    enabled: () => !!tableInUse.value?.isConnected,
    run: () => tableInUse.value && copyTable(tableInUse.value),
  },
} satisfies Record<string, Command>
