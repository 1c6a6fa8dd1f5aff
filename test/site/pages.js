export const MISSING_PAGE = '/no-such-page';

export const PUBLIC_PAGES = [
  '/',
  '/demo',
  '/gallery',
  '/gallery/sea_lithograph/icon/night',
  '/gallery/alibrio/kinds/light',
  '/gallery/shore_lithograph/kinds/dark',
  '/playground',
  '/playground?kind=forecast',
  '/doc',
  '/reference',
  MISSING_PAGE,
];
