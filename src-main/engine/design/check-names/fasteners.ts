/** The checks of nailed, bolted and screwed joints. */
import type { CheckTable } from './help'

const MORE = 'Use more fasteners, or unlock the joint'

export const FASTENER_CHECKS = {
  fasteners: { label: 'Fasteners in shear', help: MORE },
  ledgerSpacing: { label: "Spacing by the IRC's table", help: MORE },
  ledgerShear: { label: 'Fasteners under shear along the wall', help: MORE },
  veneerNail: { label: "Withdrawal of a tie's nail", help: MORE },
  veneerTieArea: { label: 'Veneer on one tie', help: MORE, isLimit: true },
  usualSpacing: { label: 'Spacing of the usual fastening', help: MORE, isLimit: true },
} satisfies CheckTable
