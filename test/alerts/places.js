export const DETROIT = { lat: 42.331, lon: -83.046 };
export const WINDSOR = { lat: 42.317, lon: -83.03 };
export const KEHL = { lat: 48.573, lon: 7.815 };
export const STRASBOURG = { lat: 48.58, lon: 7.75 };
export const BERGEN = { lat: 60.393, lon: 5.324 };
