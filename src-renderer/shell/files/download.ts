import type { House } from '@shared/house/schema'
import { fileNameFor } from '../../host/paths'

/** This needs no host, so work can still be saved after the command behind the page has stopped. */
export function downloadHouse(house: House, houseName: string): void {
  const link = document.createElement('a')
  link.download = fileNameFor(houseName, 'json')
  link.href = `data:application/json,${encodeURIComponent(`${JSON.stringify(house, null, 2)}\n`)}`
  link.click()
}
