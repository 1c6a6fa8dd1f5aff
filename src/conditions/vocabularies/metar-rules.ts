export interface Rule {
  /** Two-letter parts that must all be reported; `RA|DZ` is either. */
  needs: string;
  /** One code, or those of light, moderate and heavy. */
  gives: number | readonly [number, number, number];
  approximate?: boolean;
}

export const FALLING = 'DZ|RA|SN|SG|PL|GR|GS|UP|FZRA|FZDZ|FZUP';

/**
 * The weather at the station, most telling first. `RETS` (a thunderstorm that has just ended) and
 * `VCTS` (one near by) count as parts here, since they change the code of what falls.
 */
export const PRESENT: readonly Rule[] = [
  { needs: 'FC', gives: 19 },
  { needs: 'TS DS|SS', gives: 98 },
  { needs: 'TS|VCTS GR|GS', gives: [96, 96, 99] },
  { needs: `TS|VCTS ${FALLING}`, gives: [95, 95, 97] },
  { needs: 'TS', gives: 17 },
  { needs: 'FZRA', gives: [66, 67, 67] },
  { needs: 'FZDZ', gives: [56, 57, 57] },
  { needs: 'FZUP', gives: [66, 67, 67], approximate: true },
  { needs: 'RETS SN|GR|GS', gives: [93, 94, 94] },
  { needs: 'RETS RA', gives: [91, 92, 92] },
  { needs: 'GR', gives: [89, 90, 90] },
  { needs: 'GS', gives: [87, 88, 88] },
  { needs: 'PL', gives: 79 },
  { needs: 'SH RA SN', gives: [83, 84, 84] },
  { needs: 'SH SN', gives: [85, 86, 86] },
  { needs: 'SH RA', gives: [80, 81, 82] },
  { needs: 'RA|DZ SN', gives: [68, 69, 69] },
  { needs: 'RA DZ', gives: [58, 59, 59] },
  { needs: 'SN', gives: [71, 73, 75] },
  { needs: 'RA', gives: [61, 63, 65] },
  { needs: 'SG', gives: 77 },
  { needs: 'DZ', gives: [51, 53, 55] },
  { needs: 'SH', gives: [80, 81, 82], approximate: true },
  { needs: 'UP', gives: [61, 63, 65], approximate: true },
  { needs: 'IC', gives: 76 },
  { needs: 'DS|SS', gives: [31, 31, 34] },
  { needs: 'SQ', gives: 18 },
  { needs: 'FZFG', gives: 48 },
  { needs: 'FG', gives: 45 },
  { needs: 'BLSN', gives: [38, 38, 39] },
  { needs: 'VCFC', gives: 19 },
  { needs: 'VCTS', gives: 13 },
  { needs: 'BCFG|PRFG', gives: 41 },
  { needs: 'DRSN', gives: [36, 36, 37] },
  { needs: 'MIFG', gives: 12 },
  { needs: 'PO', gives: 8 },
  { needs: 'BLDU|DRDU|BLSA|DRSA|SA|BLPY|PY', gives: 7 },
  { needs: 'FU|VA', gives: 4 },
  { needs: 'DU', gives: 6 },
  { needs: 'BR', gives: 10 },
  { needs: 'HZ', gives: 5 },
];

/** What is in sight (`VC`) counts when nothing is reported at the station. */
export const NEARBY: readonly Rule[] = [
  { needs: `SH|${FALLING}`, gives: 16 },
  { needs: 'DS|SS', gives: 9 },
  { needs: 'FG|FZFG|BCFG|PRFG|MIFG', gives: 40 },
  { needs: 'PO', gives: 8 },
  { needs: 'BLSN', gives: 38, approximate: true },
  { needs: 'BLDU|BLSA', gives: 7, approximate: true },
  { needs: 'VA|FU', gives: 4, approximate: true },
];

/** What has just ended (`RE`) counts after that. */
export const RECENT: readonly Rule[] = [
  { needs: 'TS', gives: 29 },
  { needs: 'FZRA|FZDZ|FZUP', gives: 24 },
  { needs: 'GR|GS', gives: 27 },
  { needs: 'SH SN', gives: 26 },
  { needs: 'SH', gives: 25 },
  { needs: 'RA SN', gives: 23 },
  { needs: 'PL', gives: 23 },
  { needs: 'SN', gives: 22 },
  { needs: 'RA', gives: 21 },
  { needs: 'DZ|SG', gives: 20 },
  { needs: 'UP', gives: 21, approximate: true },
  { needs: 'FG|FZFG', gives: 28 },
  // Code 9 is a storm in sight, or at the station within the past hour.
  { needs: 'DS|SS', gives: 9 },
  { needs: 'SQ', gives: 18 },
  { needs: 'FC', gives: 19 },
];

/** Last comes the fullest layer of cloud. */
export const SKY: Readonly<Record<string, number>> = {
  CAVOK: 0,
  SKC: 0,
  CLR: 0,
  NSC: 0,
  NCD: 0,
  FEW: 1,
  SCT: 2,
  BKN: 3,
  OVC: 3,
  VV: 3,
};
