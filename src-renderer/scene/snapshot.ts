/** The 3D view as a picture, with the labels that lie over it. */

const LABEL_FONT_PX = 10.5

/** Where each side's leader leaves its label, as parts of its width and height, and the way that it runs. */
const LEADERS = { above: [0.5, 1, 0, 1], below: [0.5, 0, 0, -1], left: [1, 0.5, 1, 0], right: [0, 0.5, -1, 0] }

/** A PNG in base64. `canvas` must have been drawn in this same task, since WebGL then clears it. */
export function pictureOf(canvas: HTMLCanvasElement, labels: Iterable<HTMLElement>, leaderPx: number): string {
  const copy = Object.assign(document.createElement('canvas'), { width: canvas.width, height: canvas.height })
  const pen = copy.getContext('2d')
  if (!pen) throw new Error('The picture could not be drawn.')
  pen.drawImage(canvas, 0, 0)
  const view = canvas.getBoundingClientRect()
  pen.scale(canvas.width / view.width, canvas.height / view.height)
  for (const label of labels) {
    const { left, top, width, height } = label.getBoundingClientRect()
    const [x, y, style] = [left - view.left, top - view.top, getComputedStyle(label)]
    const [, [across, down, dx, dy] = LEADERS.below] =
      Object.entries(LEADERS).find(([side]) => label.classList.contains(side)) ?? []
    pen.beginPath()
    pen.roundRect(x, y, width, height, 5)
    pen.moveTo(x + across * width, y + down * height)
    pen.lineTo(x + across * width + dx * leaderPx, y + down * height + dy * leaderPx)
    Object.assign(pen, { fillStyle: style.backgroundColor, strokeStyle: style.color, lineWidth: 0.75 })
    pen.fill()
    pen.stroke()
    Object.assign(pen, {
      fillStyle: style.color,
      textAlign: 'center',
      textBaseline: 'middle',
      font: `500 ${LABEL_FONT_PX}px ${style.fontFamily}`,
    })
    pen.fillText(label.innerText.replace(/\s+/g, ' '), x + width / 2, y + height / 2 + 0.5, width - 6)
  }
  return copy.toDataURL('image/png').split(',')[1]
}
