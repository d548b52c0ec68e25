/** The text and colors of cards and ribbons. Negative pounds are uplift, or a reversed force under a lateral case. */
import { loadColor, loadFraction } from '@shared/picture/colors'
import { formatNumber, formatPounds } from '@shared/units'
import { computed, type ComputedRef } from 'vue'
import { signedPounds } from '../drawing/hint'
import { usePaint } from '../drawing/paint'
import { shorten } from '../drawing/text'
import { useLateral } from '../lateral/store'
import { useColoring } from '../stores/coloring'
import { useView } from '../stores/view'
import type { GraphNode, Network } from './network/network'

export const nameOf = ({ name, role }: GraphNode): string => `${shorten(name, 16)}${role ? ` ${role}` : ''}`

/** A member that carries nothing still sends its weight down. */
export const ownFigureOf = ({ lb, ownLb }: GraphNode): string =>
  Math.abs(lb) < 0.5 && ownLb >= 0.5 ? `${formatNumber(ownLb)} own` : ''

export type CardText = ReturnType<typeof useCardText>

export function useCardText(network: ComputedRef<Network | null>) {
  const [coloring, lateral, paint, view] = [useColoring(), useLateral(), usePaint(), useView()]
  /** The top of the color scale. */
  const max = computed(() =>
    lateral.isLateral
      ? Math.max(0, ...(network.value?.nodes ?? []).map(({ id, lb }) => (id === null ? 0 : Math.abs(lb))))
      : paint.max.value,
  )
  const isUplift = (lb: number): boolean => lb <= -0.5 && !lateral.isLateral
  return {
    max,
    isUplift,
    figureOf: (lb: number) => (isUplift(lb) ? `↑${formatNumber(-lb)}` : formatNumber(lb)),
    textOf: (lb: number) => (lateral.isLateral ? formatPounds(lb) : signedPounds(lb)),
    colorOf: ({ id, lb }: GraphNode) =>
      lateral.isLateral && coloring.by === 'load'
        ? loadColor(loadFraction(lb, max.value), view.dark)
        : paint.colorOf(id ?? ''),
  }
}
