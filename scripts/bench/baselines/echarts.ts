// Draws a meteogram with ECharts' server-side SVG on each request: GET /NUMBER.
// To be fair to it, it draws no icons, no night and no summary, and verifies no token.
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { type EChartsOption, init } from 'echarts';
import { HOUR_MS } from '../../../src/core/time.ts';
import { hoursOf } from '../hours.ts';

const SIZE = { width: 780, height: 340 };
/** The level at which Weatherglass compresses a chart. */
const GZIP_LEVEL = 4;

function optionOf(index: number): EChartsOption {
  const { start, temperature, precipitation, wind_speed: wind } = hoursOf(index);
  const timed = (values: number[]): number[][] =>
    values.map((value, hour) => [Date.parse(start) + hour * HOUR_MS, value]);
  return {
    animation: false,
    title: { text: `Town ${index}` },
    xAxis: { type: 'time' },
    yAxis: [{ scale: true }, { splitLine: { show: false } }, { show: false }],
    series: [
      { type: 'line', data: timed(temperature), smooth: true, showSymbol: false },
      { type: 'bar', data: timed(precipitation), yAxisIndex: 1 },
      { type: 'line', data: timed(wind), showSymbol: false, yAxisIndex: 2 },
    ],
  };
}

function drawChart(index: number): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, ...SIZE });
  chart.setOption(optionOf(index));
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

createServer(({ url = '' }, response) => {
  const body = gzipSync(drawChart(Number(url.slice(1))), { level: GZIP_LEVEL });
  response.writeHead(200, { 'content-length': body.length }).end(body);
}).listen(Number(process.env.PORT), '127.0.0.1');
