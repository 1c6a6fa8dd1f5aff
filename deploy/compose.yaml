# POSTGRES_PASSWORD=… docker compose -f deploy/compose.yaml up --build

services:
  weatherglass:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    init: true
    restart: unless-stopped
    stop_grace_period: 15s
    ports: ['127.0.0.1:8080:8080']
    environment:
      WEATHERGLASS_BASE_URL: ${WEATHERGLASS_BASE_URL:-http://127.0.0.1:8080}
      WEATHERGLASS_DATABASE_URL: postgres://weatherglass@postgres/weatherglass
      # Apart from the URL, where a / ? # or % would need escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?}
      WEATHERGLASS_REDIS_URL: redis://redis
      WEATHERGLASS_TRUSTED_PROXIES: ${WEATHERGLASS_TRUSTED_PROXIES:-}
    volumes: ['secrets:/data']
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_started }

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: weatherglass
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U weatherglass
      interval: 2s
      retries: 30
    volumes: ['postgres:/var/lib/postgresql/data']

  redis:
    image: redis:7
    restart: unless-stopped
    # Counters and cached weather need not survive a restart.
    command: redis-server --save '' --maxmemory 256mb --maxmemory-policy volatile-ttl

volumes:
  secrets:
  postgres:
