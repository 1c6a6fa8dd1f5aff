/**
 * What a render says of itself in `Server-Timing`. It is empty where the browser does not tell, or
 * something other than Weatherglass replied. A size is written as `480x300`.
 */
export interface Outcome {
  /** The graphic's usual size. */
  graphic?: string;
  /** The size of the notice that was drawn in its place, or nothing. */
  refused?: string;
  /** `auto` for a chart, which keeps its height in a narrow column. */
  ratio?: string;
  /** `dark` if its page takes that scheme as well as the light one. */
  scheme?: string;
  /** Its accessible name. */
  name?: string;
  /** The one line to show for the formats `text` and `json`. */
  text?: string;
}
