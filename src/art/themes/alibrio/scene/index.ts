import { el, join } from '../../../../core/svg.ts';
import type { Child } from '../../../../core/svg.ts';
import type { Subject, Theme } from '../../../theme.ts';
import { land } from '../land/index.ts';
import { MOTIONS } from '../motions.ts';
import { ROUND_STROKES, WHITE } from '../paint.ts';
import { inTheDistance, rainbow } from './distance.ts';
import { dustWall, groundWind } from './driven.ts';
import { emblem } from './emblem.ts';
import { fogBanks } from './fog-banks.ts';
import { settingOf } from './setting.ts';
import { backdrop, cloudBanks, stars } from './sky.ts';

const NAVY = '#06183a';

/**
 * Both stages have x = 0 at 76 % of the width, midway between the labels and the right edge. They
 * clip nothing: `overflow` spares resvg a layer, and their width defeats a page's CSS reset.
 */
const STAGE = { x: '-24%', width: '200%', overflow: 'visible' };

/** 300 units high and standing on the foot of the card. From −75 to 75 it is clear of the labels. */
function landStage(...children: Child[]): string {
  const frame = { viewBox: '-312 0 624 300', preserveAspectRatio: 'xMidYMax' };
  return el('svg', { ...STAGE, ...frame }, ...children);
}

/** Centred at 34 % of the height. From −34 to 34 it is in view and clear of the labels. */
function emblemStage(...children: Child[]): string {
  const frame = { y: '-66%', height: '200%', viewBox: '-142 -96 284 192' };
  return el('svg', { ...STAGE, ...frame }, ...children);
}

export function scene(subject: Subject): ReturnType<Theme['scene']> {
  const setting = settingOf(subject);
  const fog = fogBanks(setting);
  const { background, foreground } = land(setting);
  const near = setting.sighting === 'near';
  const ink = setting.night ? WHITE : NAVY;
  const stages = el(
    'g',
    ROUND_STROKES,
    landStage(
      stars(setting),
      cloudBanks(setting),
      rainbow(setting),
      !near && inTheDistance(setting),
      dustWall(setting),
      background,
      near && inTheDistance(setting),
      fog.far,
      foreground,
      fog.near,
      groundWind(setting),
    ),
    emblemStage(emblem(setting)),
  );
  return {
    markup: join(backdrop(setting), stages),
    motions: MOTIONS,
    inks: { text: ink, accent: ink },
  };
}
