import type { House } from '@shared/house/schema'
import { fieldsAt, foldedGroup, type Group } from '../ui/form/form'

/** The fields of the calculation package's cover. With `alone`, they include the house's name. */
export function coverGroup(house: House, alone = false): Group {
  const f = fieldsAt(house, ['project'])
  const fields = [
    ...(alone ? [fieldsAt(house, []).text('name', 'Name', 'Untitled house')] : []),
    f.text('address', 'Address', 'None'),
    f.text('client', 'Client', 'None'),
    f.text('preparer', 'Prepared by', 'None'),
    f.text('jobNumber', 'Job number', 'None'),
    f.text('buildingCode', 'Building code', 'Such as 2021 IRC'),
    f.text('date', 'Date', 'The day it is printed'),
  ]
  return foldedGroup('Cover sheet', fields, alone ? { folded: false, note: 'These are saved with the house.' } : {})
}
