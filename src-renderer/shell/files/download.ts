import type { House } from '@shared/house/schema'
import { fileNameFor } from '../../host/paths'

/** Needs no host, so unsaved work outlives the command behind a browser's page. */
export function downloadHouse(house: House, houseName: string): void {
  const link = document.createElement('a')
  link.download = fileNameFor(houseName, 'json')
  link.href = `data:application/json,${encodeURIComponent(`${JSON.stringify(house, null, 2)}\n`)}`
  link.click()
}
