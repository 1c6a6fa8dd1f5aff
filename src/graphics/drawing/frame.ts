// The frame draws the panel, the heading and the credit, so that no kind can forget them.
import { clamp } from '../../core/numbers.ts';
import type { ChartContent } from '../content.ts';
import { inset, type Size, wholeArea } from '../layout/size.ts';
import { createColors, schemeOf } from './colors.ts';
import { drawCredit, showsCaution } from './credit.ts';
import { drawHeading, drawMessage } from './heading.ts';
import { mirrorShapes } from './mirror.ts';
import { Pen, type PenKit } from './pen.ts';
import { drawSceneHeading } from './scene-heading.ts';
import type { Layer, Layout, Margins } from './shapes.ts';

const NO_MARGINS = evenMargins(0);
/** Under this shorter side in pixels, a print's two rules would run together. */
const DOUBLE_RULE_FROM = 100;
/** Margins follow the shorter side, but past `leastSide` pixels at most this share of the width. */
const SPACING = { leastSide: 140, shape: 0.6 };
const HEADING_FROM_HEIGHT = 64;

export interface FrameOptions {
  /** Whether the panel's corners are round when the request does not say. */
  roundByDefault: boolean;
}

export function createPenKit({ common, look }: ChartContent, scope: string): PenKit {
  let count = 0;
  const colors = createColors(look, schemeOf(common.presentation, look));
  return {
    look,
    colors,
    locale: common.locale,
    nextId: () => `${scope}-${(count++).toString(36)}`,
  };
}

function evenMargins(margin: number): Margins {
  return { top: margin, right: margin, bottom: margin, left: margin };
}

/** From the edge to a print's heavy rule, to the content, and to the credit's baseline. */
function spacingOf(
  { width, height }: Size,
  ruled: boolean,
): { rule: number; padding: number; foot: number } {
  const side = Math.min(width, height, Math.max(SPACING.leastSide, width * SPACING.shape));
  if (!ruled) {
    const padding = Math.round(clamp(side * 0.065, 2, 22));
    return { rule: 0, padding, foot: Math.max(4, Math.round(padding * 0.55)) };
  }
  const rule = Math.round(clamp(side * 0.033, 1, 11));
  const gap = Math.round(clamp(side * 0.037, 2, 13));
  return { rule, padding: rule + gap, foot: rule + Math.max(4, Math.round(gap * 0.6)) };
}

export function drawLayout(
  { common, chart, part }: ChartContent,
  kit: PenKit,
  size: Size,
  { roundByDefault }: FrameOptions,
): Layout {
  const { background, corners } = common.presentation;
  const { palette } = kit.colors;
  const hasPanel = background !== 'transparent';
  const ruled = hasPanel && kit.look.engraved;
  const { rule, padding, foot } = spacingOf(size, ruled);
  const shorter = Math.min(size.width, size.height);
  const isRound = corners ? corners === 'round' : roundByDefault && !kit.look.engraved;
  const radius = isRound ? Math.min(shorter * 0.065, ruled ? rule * 1.3 : 18) : 0;

  function layer<Result>(
    purpose: Layer['purpose'],
    margins: Margins,
    draw: (pen: Pen, size: Size) => Result,
  ): [Layer, Result] {
    const width = Math.max(1, size.width - margins.left - margins.right);
    const height = Math.max(1, size.height - margins.top - margins.bottom);
    const pen = new Pen(kit, { width, height });
    const result = draw(pen, { width, height });
    const shapes = kit.locale.direction === 'rtl' ? mirrorShapes(pen.shapes, width) : pen.shapes;
    return [{ purpose, margins, width, height, shapes }, result];
  }

  function drawPanel(pen: Pen): void {
    if (!hasPanel) return;
    const isEven = palette.backgroundTop === palette.background;
    const fill = isEven
      ? palette.background
      : pen.gradient([palette.backgroundTop, palette.background]);
    pen.shapes.push({ type: 'rect', ...wholeArea(size), radius, paint: { fill } });
  }

  function ruleLayer(margin: number, strokeWidth: number, opacity?: number): Layer {
    const paint = { stroke: palette.text, strokeWidth, opacity };
    return layer('decoration', evenMargins(margin), (pen, inner) =>
      pen.rect(wholeArea(inner), paint),
    )[0];
  }

  function rules(): Layer[] {
    if (!ruled) return [];
    if (shorter < DOUBLE_RULE_FROM) return [ruleLayer(rule - 0.5, 1)];
    const heavy = shorter < 200 ? ruleLayer(rule + 0.5, 1) : ruleLayer(rule, 2);
    return [ruleLayer(Math.round(rule * 0.55) - 0.5, 1, 0.6), heavy];
  }

  const { caution } = chart;
  const smallPrint = { note: common.note, credits: common.credits, size, caution };
  const isCautionAlone =
    !!caution && !showsCaution(new Pen(kit, size), smallPrint, size.width - 2 * padding);

  /** What stands in for a drawing that has no room. */
  function message(): string {
    if (!caution) return common.name;
    return isCautionAlone ? caution : (chart.heading?.title ?? common.name);
  }

  function compose(withDrawing: boolean): Layout | undefined {
    const heading = withDrawing ? chart.heading : undefined;
    const [panel, drawn] = layer('decoration', NO_MARGINS, (pen) => {
      drawPanel(pen);
      if (!heading) return undefined;
      const area = inset(wholeArea(size), padding);
      if (!part) return drawHeading(pen, heading, size, area);
      return drawSceneHeading(pen, heading, size, { area, inks: part.inks, radius });
    });
    const place = drawn?.showsPlace ? undefined : chart.heading?.place;
    const line = isCautionAlone
      ? { note: '', credits: [], place: undefined, size }
      : { ...smallPrint, place };
    const creditMargins = { ...evenMargins(padding), bottom: foot };
    const [credit, creditHeight] = layer('credit', creditMargins, (pen, area) =>
      drawCredit(pen, line, area),
    );

    const top = Math.round(drawn?.bottom ?? padding);
    const margins = {
      ...evenMargins(padding),
      top,
      bottom: Math.max(padding, Math.round(foot + creditHeight)),
    };
    const [drawing, fits] = layer('drawing', margins, (pen, room) => {
      const isLargeEnough =
        room.width >= chart.smallest.width && room.height >= chart.smallest.height;
      if (!withDrawing) drawMessage(pen, message(), room, { role: 'title', size: 12 });
      else if (isLargeEnough) chart.draw(room, pen);
      return isLargeEnough;
    });
    if (withDrawing && !fits) return undefined;
    const layers = [panel, ...rules(), drawing, credit];
    return { ...size, layers: layers.filter((one) => one === drawing || one.shapes.length > 0) };
  }

  const mayDraw = !isCautionAlone && (!chart.heading || size.height >= HEADING_FROM_HEIGHT);
  return ((mayDraw && compose(true)) || compose(false)) as Layout;
}
