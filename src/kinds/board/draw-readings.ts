import { sum } from '../../core/numbers.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { type NamedValue, sayDetail } from '../details/words.ts';
import type { Board } from './model.ts';

export const READINGS_HEIGHT = 36;
const NAME = { size: 11 };
const CELL_MARGIN = 9;

/** A row of named figures. Those at the end give way when it is too narrow for all. */
export function drawReadings({ details, readings }: Board, area: Area, pen: Pen): void {
  const { palette, engraved } = pen;
  const valueStyle = { size: area.width >= 520 ? 17 : 14, color: palette.accent };
  const nameStyle = { ...NAME, color: palette.muted, role: 'aside' } as const;
  const widthOf = ({ name, value }: NamedValue): number =>
    Math.max(pen.measure(name, nameStyle), pen.measure(value, valueStyle)) + CELL_MARGIN * 2;

  const cells = details.flatMap((detail) => sayDetail(detail, readings, pen.locale));
  // The first cell has no margin before it.
  const spare = (): number => area.width + CELL_MARGIN - sum(cells.map(widthOf));
  while (cells.length > 0 && spare() < 0) cells.pop();

  let x = area.x - CELL_MARGIN;
  for (const [index, cell] of cells.entries()) {
    const width = widthOf(cell) + spare() / cells.length;
    if (index > 0)
      pen.line({ x, y: area.y + 2 }, { x, y: area.y + area.height - 2 }, { stroke: palette.grid });
    pen.pin(
      { x: x + (engraved ? width / 2 : CELL_MARGIN), y: area.y + area.height / 2 },
      (middle) => {
        const align = engraved ? 'middle' : 'start';
        middle.text(cell.name, { x: 0, y: -6 }, { ...nameStyle, align });
        middle.text(cell.value, { x: 0, y: 13 }, { ...valueStyle, align });
      },
    );
    x += width;
  }
}
