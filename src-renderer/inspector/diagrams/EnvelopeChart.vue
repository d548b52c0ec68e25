<script setup lang="ts">
import type { Curve, Diagram } from '@shared/results/inspection'
import { formatLength } from '@shared/units'
import { computed } from 'vue'
import { acrossFor, fitLabels, WIDTH } from './frame'
import { nearestOf, rangeAt, stationAfter } from './reading'

const { curve, diagram, format, down } = defineProps<{
  title: string
  curve: Curve
  diagram: Diagram
  format: (value: number) => string
  /** Draws positive values below the line, as a beam deflects. */
  down: boolean
}>()

const station = defineModel<number | undefined>('station', { required: true })

const [TEXT_HEIGHT, PLOT_HEIGHT] = [16, 52]

const SNAP = 4
const STEPS: Record<string, number | undefined> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
}

const chart = computed(() => {
  const x = acrossFor(diagram.length)
  const [largest, smallest] = [Math.max(0, ...curve.max), Math.min(0, ...curve.min)]
  const y = (value: number): number =>
    TEXT_HEIGHT + (PLOT_HEIGHT * (down ? value - smallest : largest - value)) / (largest - smallest || 1)
  const line = (values: number[]): string => values.map((value, i) => `${x(curve.x[i])},${y(value)}`).join('L')
  const area = (values: number[]): string => `M${x(0)},${y(0)}L${line(values)}L${x(diagram.length)},${y(0)}z`
  const extremes = [
    { value: largest, at: curve.x[curve.max.indexOf(largest)], above: !down },
    { value: smallest, at: curve.x[curve.min.indexOf(smallest)], above: down },
  ]
    .filter(({ value }) => format(value) !== format(0))
    .map(({ value, at, above }) => ({
      dot: { cx: x(at), cy: y(value) },
      y: y(value) + (above ? -6 : 14),
      ...fitLabels([{ x: x(at), text: `${format(value)} at ${formatLength(at)}` }])[0],
    }))
  return { x, y, zero: y(0), areas: [area(curve.max), area(curve.min)], extremes }
})

const reading = computed(() => {
  if (station.value === undefined) return undefined
  const { max, min } = rangeAt(curve, station.value)
  const values = format(max) === format(min) ? format(max) : `${format(min)} to ${format(max)}`
  const { x, y } = chart.value
  return { x: x(station.value), ys: [y(max), y(min)], values, place: `at ${formatLength(station.value)}` }
})

/** Moves the reading to the nearest station that the engine solved, or to a support if one is close. */
function point({ clientX, currentTarget }: PointerEvent): void {
  const { left, width } = (currentTarget as Element).getBoundingClientRect()
  const { x } = chart.value
  const feetPerUnit = diagram.length / (x(diagram.length) - x(0))
  const at = (((clientX - left) * WIDTH) / width - x(0)) * feetPerUnit
  const support = diagram.supports.find((each) => Math.abs(each - at) < SNAP * feetPerUnit)
  station.value = nearestOf(curve.x, support ?? at)
}

function step(event: KeyboardEvent): void {
  const count = STEPS[event.key]
  if (!count) return
  event.preventDefault()
  event.stopPropagation()
  station.value = stationAfter(curve, station.value ?? 0, count)
}
</script>

<template>
  <figure class="diagram">
    <figcaption class="fine-print">
      {{ title }}
      <span v-if="reading" class="number"
        ><b>{{ reading.values }}</b> {{ reading.place }}</span
      >
    </figcaption>
    <div
      class="reader"
      role="slider"
      tabindex="0"
      :aria-label="`Read the ${title.toLowerCase()}`"
      aria-valuemin="0"
      :aria-valuemax="diagram.length"
      :aria-valuenow="station ?? 0"
      :aria-valuetext="reading && `${reading.values} ${reading.place}`"
      @pointermove="point"
      @pointerleave="station = undefined"
      @focus="station ??= curve.x[0]"
      @blur="station = undefined"
      @keydown="step"
    />
    <svg
      :viewBox="`0 0 ${WIDTH} ${PLOT_HEIGHT + 2 * TEXT_HEIGHT}`"
      role="img"
      :aria-label="`${title} envelope: ${chart.extremes.map(({ text }) => text).join(', ') || 'none'}`"
    >
      <path
        v-for="(d, i) in chart.areas"
        :key="i"
        :d
        fill="var(--accent)"
        fill-opacity="0.12"
        stroke="var(--accent)"
        stroke-linejoin="round"
      />
      <path :d="`M${chart.x(0)},${chart.zero}H${chart.x(diagram.length)}`" stroke="var(--text-muted)" />
      <path
        v-for="at in diagram.supports"
        :key="at"
        :d="`M${chart.x(at)},${chart.zero}l3,5h-6z`"
        fill="var(--text-muted)"
      />
      <g v-for="{ dot, x, y, text } in chart.extremes" :key="y">
        <circle v-bind="dot" r="2.5" fill="var(--accent)" />
        <text :x :y>{{ text }}</text>
      </g>
      <g v-if="reading" class="cursor">
        <path :d="`M${reading.x},${TEXT_HEIGHT - 4}v${PLOT_HEIGHT + 8}`" />
        <circle v-for="(cy, i) in reading.ys" :key="i" :cx="reading.x" :cy r="3" />
      </g>
    </svg>
  </figure>
</template>

<style scoped>
.reader {
  position: absolute;
  inset: 2px 0 0;
  border-radius: var(--radius);
  outline-offset: 3px;
  cursor: crosshair;
}

.cursor > * {
  fill: var(--panel);
  stroke: var(--text);
}

figure {
  position: relative;
  padding-top: 6px;
  border-top: 1px solid var(--border);
}
</style>
