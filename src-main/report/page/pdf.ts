/** Paints a book's pages as a PDF: vector drawings, real text in embedded fonts, links and bookmarks. */
import type { Font } from 'fontkit'
import { buffer } from 'node:stream/consumers'
import PDFDocument from 'pdfkit'
import type { Point } from '@shared/geometry/point'
import { hexCodeOf } from '@shared/text'
import type { Fonts } from '../typesetting/fonts'
import { Typesetter, type Run } from '../typesetting/typesetter'
import type { Book } from './book'
import { INK, type Area, type Mark, type Picture, type Style } from './marks'

type Pages = Pick<Book, 'pages' | 'anchors' | 'bookmarks'>

export class Pdf {
  readonly typesetter: Typesetter
  private readonly doc: PDFKit.PDFDocument

  constructor(fonts: Fonts, info: PDFKit.DocumentInfo) {
    // PDFKit takes an opened font as well as a file, which its types leave out.
    const font = fonts.regular as unknown as string
    this.doc = new PDFDocument({
      autoFirstPage: false,
      bufferPages: true,
      font,
      info,
      lang: 'en-US',
      displayTitle: true,
    })
    this.typesetter = new Typesetter(fonts, (each, text) => this.use(each, 1).widthOfString(text))
  }

  private use(font: Font, size: number): PDFKit.PDFDocument {
    return this.doc.font(font as unknown as string).fontSize(size)
  }

  private write(text: string, font: Font, size: number, [x, y]: Point): void {
    // In these scripts the glyphs do not follow the order of the letters, so the letters are given as well.
    const isReordered = /[\u0900-\u109f]/.test(text)
    if (isReordered) this.doc.markContent('Span', { actual: text })
    this.use(font, size).text(text, x, y, { lineBreak: false, baseline: 'alphabetic' })
    if (isReordered) this.doc.endMarkedContent()
  }

  /** A character that no font has shows as a box with its Unicode number. */
  private drawMissing({ text, font, width }: Run, size: number, [x, y]: Point): void {
    const characters = [...text]
    const each = (width * size) / characters.length
    this.doc.save().fillOpacity(0)
    this.write(text, font, size, [x, y])
    this.doc.restore()
    for (const [i, character] of characters.entries()) {
      const left = x + (i + 0.06) * each
      this.doc
        .rect(left, y - size * 0.78, each * 0.88, size * 0.86)
        .lineWidth(size / 30)
        .stroke(INK.muted)
      const code = hexCodeOf(character)
      const digits = [...code.padStart(code.length > 4 ? 6 : 4, '0')]
      const across = digits.length / 2
      const { regular } = this.typesetter.fonts
      const scale = (each * 1.15) / across / regular.unitsPerEm
      for (const [n, digit] of digits.entries()) {
        const at: Point = [left + each * (0.07 + (0.76 * (n % across)) / across), y - size * (n < across ? 0.42 : 0.05)]
        const outline = regular.layout(digit).glyphs[0].path.toSVG()
        this.doc
          .save()
          .transform(scale, 0, 0, -scale, ...at)
          .path(outline)
          .fill()
          .restore()
      }
    }
  }

  /** Returns its left edge and its width. */
  private text(text: string, [x, y]: Point, style: Style): [number, number] {
    const width = this.typesetter.width(text, style)
    const left = x - width * { left: 0, center: 0.5, right: 1 }[style.align ?? 'left']
    let at = left
    if (style.angle) this.doc.save().rotate(-style.angle, { origin: [x, y] })
    this.doc.fillColor(style.color ?? INK.text)
    for (const run of this.typesetter.runs(text, style.bold)) {
      if (run.font === this.typesetter.fonts.carrier) this.drawMissing(run, style.size, [at, y])
      else this.write(run.text, run.font, style.size, [at, y])
      at += run.width * style.size
    }
    if (style.angle) this.doc.restore()
    return [left, width]
  }

  private path({ lines, closed, pen }: Extract<Mark, { kind: 'path' }>): void {
    const { doc } = this
    doc.save()
    if (pen.opacity) doc.opacity(pen.opacity)
    if (pen.dash) doc.addContent(`[${pen.dash.map((length) => length.toFixed(2)).join(' ')}] 0 d`)
    if (pen.round) doc.lineCap('round').lineJoin('round')
    if (pen.fill) doc.fillColor(pen.fill)
    if (pen.stroke) doc.strokeColor(pen.stroke).lineWidth(pen.width ?? 0.5)
    const steps = lines.map(
      (points) =>
        points.map(([x, y], i) => `${x.toFixed(2)} ${y.toFixed(2)} ${i ? 'l' : 'm'}`).join(' ') + (closed ? ' h' : ''),
    )
    const painting = pen.fill ? `${pen.stroke ? 'B' : 'f'}${pen.hasHoles ? '*' : ''}` : 'S'
    doc.addContent(`${steps.join('\n')} ${painting}`).restore()
  }

  /** Undefined where the bytes are not a picture that can be read. */
  open(bytes: Buffer): Picture | undefined {
    try {
      // PDFKit's types leave out that a picture can be opened once and drawn on many pages.
      return (this.doc as unknown as { openImage(bytes: Buffer): Picture }).openImage(bytes)
    } catch {
      return undefined
    }
  }

  private picture(picture: Picture, { x, y, width, height }: Area): void {
    this.doc.image(picture as unknown as Buffer, x, y, { fit: [width, height], align: 'center', valign: 'center' })
  }

  private mark(mark: Mark, book: Pages, destinations: Map<string, string>): void {
    if (mark.kind === 'path') return this.path(mark)
    if (mark.kind === 'picture') return this.picture(mark.picture, mark.area)
    if (mark.kind === 'text') return void this.text(mark.text, mark.at, mark.style)
    const [place, name] = [book.anchors.get(mark.anchor), destinations.get(mark.anchor)]
    if (!place || !name) return void this.text('–', mark.at, { ...mark.style, color: INK.faint })
    const [left, width] = this.text(`${place.page}`, mark.at, { ...mark.style, color: INK.accent })
    this.doc.goTo(left - 3, mark.at[1] - mark.style.size, width + 6, mark.style.size + 2, name)
  }

  async paint(book: Pages, onPage: (done: number) => void): Promise<Buffer> {
    const { doc } = this
    const destinations = new Map([...book.anchors.keys()].map((anchor, i) => [anchor, `place${i}`]))
    const anchors = Map.groupBy(book.anchors, ([, { page }]) => page)
    const bookmarks = Map.groupBy(book.bookmarks, ({ page }) => page)
    const parents = [doc.outline]
    for (const [i, page] of book.pages.entries()) {
      doc.addPage({ size: page.size, margin: 0 })
      for (const [anchor, { y }] of anchors.get(i + 1) ?? [])
        doc.addNamedDestination(destinations.get(anchor) ?? '', 'XYZ', 0, y - 30, 0)
      for (const { title, depth } of bookmarks.get(i + 1) ?? [])
        parents[depth + 1] = parents[depth].addItem(title.replace(/\s+/g, ' '))
      for (const mark of page.marks) this.mark(mark, book, destinations)
      onPage((i + 1) / book.pages.length)
    }
    doc.end()
    return buffer(doc)
  }
}
