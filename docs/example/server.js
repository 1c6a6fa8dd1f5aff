import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createClient } from 'weatherglass-client';

const { WEATHERGLASS_URL = 'http://127.0.0.1:8080', WEATHERGLASS_KEY, PORT = 3000 } = process.env;

const weatherglass = createClient({ baseUrl: WEATHERGLASS_URL, apiKey: WEATHERGLASS_KEY });
const weather = weatherglass.nodeHandler({
  kind: 'card',
  code: 63,
  city: 'Prague',
  temperature: 9,
});

const template = readFileSync(new URL('index.html', import.meta.url), 'utf8');
const page = template.replace('WEATHERGLASS_URL', WEATHERGLASS_URL);

const server = createServer((request, response) => {
  if (request.url === '/weather') {
    weather(request, response);
  } else if (request.url === '/') {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
  } else {
    response.writeHead(404).end();
  }
});

server.listen(PORT, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
